// SPDX-License-Identifier: GPL-2.0
/* The emulated GU-7000: characters, fonts and write modes. */
#include "emu-gu7000.h"

#define FULL_LINE "abcdefghijklmnopqr"

TEST(the_width_modes_give_6_or_7_dots_or_fit_the_glyph)
{
	static const u8 letter[] = { 6, 7, 6, 7 }, space[] = { 6, 7, 3, 4 };

	for (u8 w = 0; w < 4; w++) {
		SWITCH_ON("gu128x32d-7003");
		SEND(FONT, 3, w, 'H', ' ');
		EXPECT_EQ(letter[w], glass.chars[0][0].width);
		EXPECT_EQ(space[w], glass.chars[0][1].width);
		EXPECT_EQ(0xfe, down(w & 1, 0));
	}
}

TEST(magnification_includes_the_spaces)
{
	SWITCH_ON("gu128x32d-7003");
	SEND(FONT, 0x40, 4, 2, 'H');
	EXPECT_STREQ("....####............####....", across(0, 1, 28));
	EXPECT_EQ(0xfc, down(4, 8));
	EXPECT_EQ(16, glass.chars[0][0].height);
	EXPECT_REPORT("do not fit", CURSOR(0, 3), 'H');
}

TEST(over_write_mode_wraps_to_the_top)
{
	SWITCH_ON("gu128x32d-7003");
	SEND(CURSOR(0, 3));
	say(FULL_LINE "s");
	EXPECT_STREQ(FULL_LINE, line(3));
	EXPECT_STREQ("s", line(0));
	SEND(LF, LF, LF);
	EXPECT_CURSOR(7, 24);
	SEND(LF);
	EXPECT_CURSOR(0, 0);
}

TEST(vertical_scroll_mode_moves_the_lines_up_at_the_next_character)
{
	SWITCH_ON("gu128x32d-7003");
	SEND(US, 2, CURSOR(0, 3));
	say(FULL_LINE);
	EXPECT_STREQ(FULL_LINE, line(3));
	EXPECT_EQ(6000, say("s"));
	SEND(LF);
	EXPECT_STREQ(FULL_LINE, line(1));
	EXPECT_STREQ("s", line(2));
	EXPECT_STREQ("", line(3));
	EXPECT_CURSOR(7, 24);
}

TEST(horizontal_scroll_mode_moves_one_line_left)
{
	SWITCH_ON("gu128x32d-7003");
	SEND('x', US, 3, US, 's', 31, CURSOR(0, 1));
	say(FULL_LINE "s\nt");
	EXPECT_STREQ("x", line(0));
	EXPECT_STREQ("cdefghijklmnopqrst", line(1));
	SEND(CR, BS);
	EXPECT_CURSOR(0, 8);
	SEND(US, 1, BS);
	EXPECT_CURSOR(119, 0);
}

TEST(the_short_moves_erase_nothing)
{
	SWITCH_ON("gu128x32d-7003");
	SEND(BS, 'a', 'b', BS, BS, HT, HT, HT);
	EXPECT_CURSOR(21, 0);
	SEND(CURSOR(122, 1), HT);
	EXPECT_CURSOR(0, 16);
	SEND(HT, HOM);
	EXPECT_CURSOR(0, 0);
	EXPECT_STREQ("ab", line(0));
}

TEST(a_character_is_listed_only_while_all_its_dots_stand)
{
	SWITCH_ON("gu128x32d-7003");
	say("HHHH");
	SEND(CURSOR(0, 0), IMAGE(2, 1), 0, 0);
	SEND(US, 'w', 1, CURSOR(8, 0), IMAGE(1, 1), 0x80, CURSOR(15, 0), IMAGE(1, 1), 0x01);
	EXPECT_STREQ(" H H", line(0));
	SEND(US, 'w', 3, CURSOR(7, 0), IMAGE(7, 1), 255, 255, 255, 255, 255, 255, 255);
	EXPECT_EQ(EMU_REVERSE, glass.chars[0][0].attr);
	SEND(SCROLL(4, 8, 0));
	EXPECT_EQ(13, glass.chars[0][0].x);
}

TEST(download_characters_come_in_two_sizes_and_stay_as_drawn)
{
	SWITCH_ON("gu128x32d-7003");
	SEND(ESC, '&', 1, 'a', 'b', 5, 0xff, 0, 0, 0, 0x80, 7, 0xff, 0, 0, 0, 0, 0x01, 0x02);
	SEND('a', ESC, '%', 1, 'a', 'b', FONT, 3, 0, 'b');
	EXPECT_STREQ("a\ue000\ue000\ue000", line(0));
	EXPECT_EQ(0xfe, down(8, 0));
	EXPECT_EQ(0xff, down(14, 0));
	EXPECT_EQ(0x02, down(20, 0));
	EXPECT_EQ(0x01, down(26, 0));
	EXPECT_EQ(0, down(27, 0));
	SEND(ESC, '&', 1, 'a', 'a', 5, 0, 0, 0, 0, 0, ESC, '?', 1, 'b', 'b');
	EXPECT_EQ(0xfe, down(8, 0));
	EXPECT_EQ('b', glass.chars[0][4].code);
	EXPECT_NO_ERROR();
}

TEST(a_17th_download_needs_a_free_slot)
{
	SWITCH_ON("gu128x32d-7003");
	SEND(ESC, '%', 1, ESC, '&', 1, 0xf0, 0xff);
	for (int i = 0; i < 16; i++)
		SEND(5, 2, 2, 2, 2, 2);
	EXPECT_REPORT("no slot", ESC, '&', 1, 'x', 'x', 5, 2, 2, 2, 2, 2, 'x');
	SEND(ESC, '?', 1, 0xf3, ESC, '&', 1, 'x', 'x', 5, 2, 2, 2, 2, 2, 'x');
	EXPECT_STREQ("x\ue000", line(0));
	EXPECT_EQ(1, glass.errors);
}

TEST(each_code_page_and_nation_has_its_letters)
{
	static const u8 pages[][2] = {
		{ 0, 0xe3 }, { 1, 0xb1 }, { 2, 0x9b }, { 3, 0x84 }, { 4, 0x84 }, { 5, 0xaf },
		{ 16, 0x80 }, { 17, 0x9f }, { 18, 0x9d }, { 19, 0xd5 },
	};

	SWITCH_ON("gu128x32d-7003");
	for (size_t i = 0; i < ARRAY_SIZE(pages); i++)
		SEND(ESC, 't', pages[i][0], pages[i][1]);
	SEND(ESC, 'R', 2, '[', ESC, 'R', 13, '\\', ESC, 'R', 0, '\\', 0x7f);
	EXPECT_STREQ("πｱøãÂ¤€ЯŁ€Ä₩\\\ufffd", line(0));
}

TEST(the_datasheets_2_byte_example_shows_its_character)
{
	SWITCH_ON("gu128x32d-7900");
	SEND(FONT, 0x01, 0x02, FONT, 0x02, 0x01, FONT, 0x0f, 0x02);
	EXPECT_EQ(16 * 2 * 152, SEND(0xb0, 0xa2));
	EXPECT_STREQ("阿", line(0));
	EXPECT_CURSOR(16, 0);
}

TEST(the_four_2_byte_sets_mix_with_8x16_text)
{
	SWITCH_ON("gu128x32d-7900");
	SEND(FONT, 1, 2, FONT, 2, 1, 0xc7, 0xd1, HT, FONT, 0x0f, 0, 0x93, 0x8c, 'a');
	SEND(FONT, 0x0f, 3, 0xa4, 0x40, FONT, 2, 0, 0x81);
	EXPECT_STREQ("한 東a一ü", line(0));
	EXPECT_NO_ERROR();
	EXPECT_REPORT("cannot follow", FONT, 2, 1, 0xa4, CR);
	EXPECT_CURSOR(0, 0);
	EXPECT_REPORT("no 8x16 form", ESC, '%', 1, ESC, '&', 1, 'x', 'x', 5, 2, 2, 2, 2, 2, 'x');
	EXPECT_REPORT("font size", FONT, 1, 3);
	EXPECT_REPORT("type", FONT, 0x0f, 4);
}

TEST(line_text_never_cuts_a_character)
{
	char text[4];

	SWITCH_ON("gu128x32d-7003");
	SEND('a', 'b', 0x81);
	emu_line_text(&glass, 0, text, sizeof(text));
	EXPECT_STREQ("ab", text);
}

TEST_HARNESS_MAIN
