// SPDX-License-Identifier: GPL-2.0
/* The emulated Samsung 20L203DA2M. */
#include "emu-probe.h"

TEST(a_reset_clears_all_and_starts_at_the_right_end)
{
	SWITCH_ON("20l203da2m");
	EXPECT_EQ(350, SEND(CR, 'a', 0x04, 0x20, 0x17, 0xff, 0x18, 0x14, 0, 0x1f));
	EXPECT_EQ(0, lit_dots() + glass.marks + glass.cursor);
	EXPECT_EQ(5, glass.brightness);
	EXPECT_CURSOR(19 * 6, 0);
	EXPECT_NO_ERROR();
}

TEST(the_position_wraps_both_ways_and_back_space_erases)
{
	SWITCH_ON("20l203da2m");
	SEND(0x10, 0x26, 'a', 'b', 'c', HT, 'd');
	EXPECT_STREQ("c d", line(0));
	EXPECT_STREQ("                  ab", line(1));
	SEND(0x10, 0x01, BS, BS);
	EXPECT_STREQ("  d", line(0));
	EXPECT_STREQ("                  a", line(1));
}

TEST(carriage_return_erases_and_keeps_level_and_cursor)
{
	SWITCH_ON("20l203da2m");
	SEND('a', 0x04, 0x60, 0x17, 0x88, CR);
	EXPECT_EQ(0, lit_dots());
	EXPECT_EQ(3, glass.brightness);
	EXPECT_EQ(EMU_CURSOR_BLINK, glass.cursor);
	EXPECT_CURSOR(0, 0);
	SEND('a', 0x04, 0);
	EXPECT_EQ(0, lit_dots() + glass.brightness);
}

TEST(only_a_reset_ends_all_display)
{
	SWITCH_ON("20l203da2m");
	SEND(0x04, 0x20, 0x0f, CR, 'a');
	EXPECT_EQ(EMU_SAVER_LIT, glass.saver);
	EXPECT_EQ(5, glass.brightness);
	SEND(0x1f);
	EXPECT_EQ(0, lit_dots());
}

TEST(triangles_count_from_the_left)
{
	SWITCH_ON("20l203da2m");
	SEND(0x18, 0x14, 0x18, 0x15, 0x18, 0x27, 0x19, 0x15);
	EXPECT_EQ(0x80001, glass.marks);
	SEND(0x1a);
	EXPECT_EQ(0, glass.marks);
}

/* In the third row the example's drawing departs from its own bytes and table of bits. */
TEST(the_datasheets_user_font_example_shows_its_design)
{
	static const char * const design[] = {
		"..##.", ".#...", ".###.", ".#...", "###..", ".#..#", "..##.", ".....",
	};

	SWITCH_ON("20l203da2m");
	SEND(CR, 0x1b, 0x0f, 0x32, 0x1c, 0x8e, 0x24, 0xc0, 0x1c, 0x0f);
	for (unsigned int y = 0; y < ARRAY_SIZE(design); y++)
		EXPECT_STREQ(design[y], across(0, y, 5));
	EXPECT_EQ(EMU_USER_CHAR, glass.chars[0][0].code);
}

TEST(only_the_japanese_font_has_named_upper_codes)
{
	SWITCH_ON("20l203da2m");
	SEND(CR, 0xb1, 0x1e, 0xb1, 'a', 0x1d, 0xb2);
	EXPECT_STREQ("ｱ\ufffdaｲ", line(0));
}

TEST(each_mistake_is_reported)
{
	SWITCH_ON("20l203da2m");
	EXPECT_REPORT("unknown command 0Ah", LF);
	EXPECT_REPORT("dimming", 0x04, 0x21);
	EXPECT_REPORT("display position", 0x10, 0x28);
	EXPECT_REPORT("cursor mode", 0x17, 1);
	EXPECT_REPORT("mark on", 0x18, 0x13);
	EXPECT_REPORT("mark off", 0x19, 0x28);
	EXPECT_REPORT("store", 0x1b, 0x10, 'a', 'a', 'a', 'a', 'a');
	EXPECT_REPORT("display a user font", 0x1c, 0x10);
	EXPECT_EQ(0, lit_dots());
}

TEST_HARNESS_MAIN
