// SPDX-License-Identifier: GPL-2.0
/* The emulated CU24043-Y1A. */
#include "emu-probe.h"

#define CURSOR(x, y)	BYTES(US, '$', x, 0, y, 0)
#define ACTION		BYTES(US, '(', 'a')
#define MODE		BYTES(US, '(', 'e')
#define FONT		BYTES(US, '(', 'g')
#define FULL_LINE	"abcdefghijklmnopqrstuvwx"

TEST(it_starts_at_level_4_with_an_underline_cursor)
{
	SWITCH_ON("cu24043-y1a");
	EXPECT_EQ(EMU_CURSOR_STEADY, glass.cursor);
	EXPECT_EQ(4, glass.brightness);
	EXPECT_EQ(15000, SEND(0, 0x14, ESC, 'S', ESC, 'E', US, 'X', '8'));
	EXPECT_EQ(EMU_CURSOR_OFF, glass.cursor);
	EXPECT_EQ(8, glass.brightness);
	SEND(0x15);
	EXPECT_EQ(EMU_CURSOR_BLOCK, glass.cursor);
	SEND(0x16, ESC, 'T', 0xfe);
	EXPECT_EQ(EMU_CURSOR_BLINK, glass.cursor);
	EXPECT_EQ(127 * 135 / 10, glass.blink_phase_ms);
	EXPECT_EQ(3000, SEND('a', ESC, '@'));
	EXPECT_EQ(4, glass.brightness);
	EXPECT_EQ(0, lit_dots());
	EXPECT_EQ(100000, SEND(ESC, 'X', 0xff));
	EXPECT_EQ(2, glass.resets);
	EXPECT_NO_ERROR();
}

TEST(the_last_cell_sends_the_cursor_home_or_scrolls_at_once)
{
	SWITCH_ON("cu24043-y1a");
	EXPECT_EQ(152, SEND(CURSOR(23, 3), 'a'));
	EXPECT_CURSOR(0, 0);
	EXPECT_EQ(3000, SEND(US, 2, CURSOR(23, 3), 'b'));
	EXPECT_EQ('b', glass.chars[2][0].code);
	EXPECT_CURSOR(0, 27);
	SEND(HT, LF);
	EXPECT_EQ('b', glass.chars[1][0].code);
	EXPECT_CURSOR(6, 27);
	SEND(US, 1, LF);
	EXPECT_CURSOR(0, 0);
}

TEST(horizontal_scroll_starts_after_the_last_cell_and_ends_with_a_move)
{
	SWITCH_ON("cu24043-y1a");
	SEND(US, 3, US, 's', 2);
	EXPECT_EQ(152, say(FULL_LINE));
	EXPECT_EQ(3000 + 27000, say("y\t"));
	EXPECT_STREQ("cdefghijklmnopqrstuvwxy", line(0));
	say("\nz");
	EXPECT_STREQ("cdefghijklmnopqrstuvwxyz", line(0));
}

TEST(the_short_moves_erase_nothing)
{
	SWITCH_ON("cu24043-y1a");
	SEND(BS, 'a', LF, CR, BS);
	EXPECT_CURSOR(23 * 6, 0);
	SEND(HT, HT);
	EXPECT_CURSOR(6, 9);
	SEND(HOM);
	EXPECT_CURSOR(0, 0);
	EXPECT_STREQ("a", line(0));
	EXPECT_EQ(3000, SEND(CLR));
	EXPECT_EQ(0, lit_dots());
}

TEST(characters_and_lines_are_inserted_and_deleted)
{
	SWITCH_ON("cu24043-y1a");
	say(FULL_LINE "two");
	EXPECT_EQ(3000, SEND(CURSOR(1, 0), ESC, 'X', 0xf3));
	EXPECT_STREQ("a bcdefghijklmnopqrstuvw", line(0));
	SEND(ESC, 'X', 0xf4, ESC, 'X', 0xf4);
	EXPECT_STREQ("acdefghijklmnopqrstuvw", line(0));
	SEND(ESC, 'X', 0xf6);
	EXPECT_STREQ("two", line(0));
	EXPECT_CURSOR(6, 0);
	SEND(ESC, 'X', 0xf5);
	EXPECT_STREQ("two", line(1));
	EXPECT_CURSOR(0, 0);
}

TEST(a_user_glyph_runs_along_its_rows_and_changes_on_the_glass)
{
	SWITCH_ON("cu24043-y1a");
	SEND(ESC, '&', 1, '[', '[', 5, 0x21, 0x02, 0, 0, 0x80, '[', ESC, '%', '1', '[');
	EXPECT_STREQ("[\ue000", line(0));
	EXPECT_STREQ("#....", across(6, 0, 5));
	EXPECT_STREQ("#...#", across(6, 1, 5));
	EXPECT_STREQ("....#", across(6, 7, 5));
	SEND(ESC, '&', 1, '[', '[', 5, 0x1f, 0, 0, 0, 0);
	EXPECT_STREQ("#####", across(6, 0, 5));
	SEND(ESC, 'R', 2, ESC, '?', 1, '[', ESC, 't', 17, 0x9f);
	EXPECT_STREQ("[ÄЯ", line(0));
}

TEST(each_character_keeps_its_attributes)
{
	SWITCH_ON("cu24043-y1a");
	SEND(ESC, 'B', 'a', ESC, 'A', ESC, 'U', 'b', ESC, 'W', FONT, 0x50, 5, 0, 0, 'c');
	EXPECT_EQ(EMU_BLINK, glass.chars[0][0].attr);
	EXPECT_EQ(EMU_UNDERLINE, glass.chars[0][1].attr);
	EXPECT_STREQ("......#####......", across(0, 7, 17));
	EXPECT_EQ(8, glass.chars[0][1].level);
	EXPECT_EQ(5, glass.chars[0][2].level);
}

TEST(only_the_5x8_font_has_descenders)
{
	SWITCH_ON("cu24043-y1a");
	SEND('p', FONT, 4, 0x80, 'p');
	EXPECT_STRNE(".....", across(0, 7, 5));
	EXPECT_STREQ(".....", across(6, 7, 5));
}

TEST(a_magnified_character_covers_cells_and_skips_dead_space)
{
	SWITCH_ON("cu24043-y1a");
	EXPECT_EQ(4 * 152, SEND(FONT, 6, 1, FONT, 0x40, 2, 2, CURSOR(21, 0), 'H'));
	EXPECT_CURSOR(23 * 6, 0);
	SEND('H');
	EXPECT_STREQ("H", line(2));
	EXPECT_STREQ("##.......##", across(0, 18, 11));
	EXPECT_EQ(18, glass.chars[2][0].height);
	SEND(FONT, 0x40, 1, 1, CURSOR(1, 3), 'x');
	EXPECT_STREQ("", line(2));
	EXPECT_NO_ERROR();
}

TEST(the_actions_darken_light_blink_and_wait)
{
	SWITCH_ON("cu24043-y1a");
	SEND('a', ACTION, 0x40, '3');
	EXPECT_EQ(EMU_SAVER_LIT, glass.saver);
	SEND(ACTION, 0x40, 2);
	EXPECT_EQ(0, lit_dots());
	EXPECT_EQ(1000000, SEND(ACTION, 1, 2));
	EXPECT_STREQ("a", line(0));
	EXPECT_EQ(2 * 10 * 13500, SEND(ACTION, 0x11, 1, 4, 6, 2));
	EXPECT_EQ(256000, SEND(ACTION, 0x40, 0, ESC, '@'));
}

TEST(the_datasheets_four_steps_define_and_show_a_from_font)
{
	static const u8 font[1120] = { [('!' - ' ') * 5] = 0x1f };

	SWITCH_ON("cu24043-y1a");
	SEND('a', MODE, 0x01, 0x49, 0x4e, MODE, 0x14);
	EXPECT_EQ(0, glass.powered);
	send_bytes(font, sizeof(font));
	SEND(MODE, 0x41, 0x30);
	EXPECT_STREQ("0000001F", line(0));
	SEND(MODE, 0x02, 0x4f, 0x55, 0x54, ESC, 0x74, 0xff, '!');
	EXPECT_STREQ("#####", across(0, 0, 5));
	EXPECT_EQ(5, lit_dots());
	EXPECT_EQ(1, glass.rewrites);
	EXPECT_NO_ERROR();
}

TEST(the_serial_out_mode_takes_only_its_own_commands)
{
	SWITCH_ON("cu24043-y1a");
	EXPECT_REPORT("unknown command 62h", 'a', MODE, 0x83, 'I', 'N', 'b');
	SEND(MODE, 0x40, 2, MODE, 0x40, 0x20, 1, 2, 3, 4, MODE, 0x40, 0x30, MODE, 0x40, 0x80, 'x');
	SEND(MODE, 0x84, 'O', 'U', 'T', 'c');
	EXPECT_STREQ("c", line(0));
	EXPECT_EQ(1, glass.errors);
	SWITCH_ON("cu24043-y1a", .port = EMU_SPI);
	EXPECT_REPORT("asynchronous", MODE, 0x83, 'I', 'N');
}

TEST(each_mistake_is_reported)
{
	SWITCH_ON("cu24043-y1a");
	EXPECT_REPORT("unknown command 10h", 0x10);
	EXPECT_REPORT("unknown command 1Fh 28h 65h 14h", MODE, 0x14);
	EXPECT_REPORT("x is 24", CURSOR(24, 0));
	EXPECT_REPORT("y is 4", CURSOR(0, 4));
	EXPECT_REPORT("brightness", US, 'X', 9);
	EXPECT_REPORT("x is 07h", ESC, '&', 1, 'a', 'a', 7);
	EXPECT_REPORT("y is 1", FONT, 0x40, 2, 1);
	EXPECT_REPORT("d1", FONT, 0x50, 0, 0, 0);
	EXPECT_REPORT("5x8", FONT, 4, 1);
	EXPECT_REPORT("saver", ACTION, 0x40, 4);
	EXPECT_REPORT("p is 2", ACTION, 0x11, 2, 1, 1, 1);
	EXPECT_REPORT("never defined", ESC, 't', 0xff);
	EXPECT_REPORT("too low", US, 3, FONT, 0x40, 1, 2, CURSOR(0, 3), 'a');
}

TEST_HARNESS_MAIN
