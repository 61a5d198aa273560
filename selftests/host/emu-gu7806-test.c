// SPDX-License-Identifier: GPL-2.0
/* The emulated 7806. */
#include "emu-probe.h"

#define COMMAND		0x0f
#define AT(x, y)	BYTES(COMMAND, 0xf0, x, y)
#define AREA		BYTES(COMMAND, 0xf1)
#define FONT(name)	BYTES(COMMAND, 0xf2, name)

static void switch_on_with_4_lines(void)
{
	SWITCH_ON("gu128x32f-7806a", .port = EMU_SPI);
	SEND(FONT('4'));
}

static u32 strobe(bool rs, u8 data)
{
	u32 busy = emu_strobe(emu, rs, data);

	emu_look(emu, &glass);
	return busy;
}

TEST(the_four_lines_are_at_the_datasheets_addresses)
{
	switch_on_with_4_lines();
	SEND(COMMAND, 0x80, '1', COMMAND, 0xc1, '2', COMMAND, 0x96, '3', COMMAND, 0xd7, '4');
	EXPECT_STREQ("1", line(0));
	EXPECT_STREQ(" 2", line(1));
	EXPECT_STREQ("  3", line(2));
	EXPECT_STREQ("   4", line(3));
	SEND(FONT('3'));
	EXPECT_STREQ("  3", line(3));
	SEND(FONT('L'));
	EXPECT_STREQ(" 2", line(2));
	EXPECT_EQ(16, glass.chars[2][0].height);
	EXPECT_NO_ERROR();
}

TEST(the_address_counter_moves_both_ways_and_wraps)
{
	switch_on_with_4_lines();
	SEND(COMMAND, 0xa7, 'x', 'y', COMMAND, 0x14, COMMAND, 0x14, COMMAND, 0x10);
	SEND(COMMAND, 0x04, 'b', 'a');
	EXPECT_STREQ("yab", line(1));
	EXPECT_EQ(150, SEND(COMMAND, 0x01));
	say("ok");
	EXPECT_STREQ("ok", line(0));
	EXPECT_STREQ("", line(1));
}

TEST(the_display_shifts_by_command_and_on_write_until_home)
{
	switch_on_with_4_lines();
	EXPECT_EQ(150, SEND('a', 'b', COMMAND, 0x1c));
	EXPECT_STREQ(" ab", line(0));
	EXPECT_EQ(190, SEND(COMMAND, 0x18, COMMAND, 0x07, 'c'));
	EXPECT_STREQ("bc", line(0));
	EXPECT_EQ(500, SEND(COMMAND, 0x02));
	EXPECT_STREQ("abc", line(0));
}

TEST(a_user_glyph_has_two_codes_and_changes_on_the_glass)
{
	switch_on_with_4_lines();
	SEND(1, 9, COMMAND, 0x48, 0x10, 0, 0, 0, 0, 0, 0, 0x03);
	EXPECT_STREQ("#.......#.......", across(0, 0, 16));
	EXPECT_STREQ("...##......##...", across(0, 7, 16));
	EXPECT_STREQ("\ue000\ue000", line(0));
}

TEST(the_cursor_is_on_from_the_start_on_the_uart_alone_and_takes_time)
{
	SWITCH_ON("gu128x32f-7806a", .port = EMU_UART);
	EXPECT_EQ(EMU_CURSOR_BLOCK, glass.cursor);
	EXPECT_EQ(60, SEND('a'));
	EXPECT_CURSOR(8, 0);
	switch_on_with_4_lines();
	EXPECT_EQ(EMU_CURSOR_OFF, glass.cursor);
	EXPECT_EQ(40, SEND('a'));
	EXPECT_EQ(50, SEND(COMMAND, 0x08));
	EXPECT_EQ(0, lit_dots() + glass.powered);
	SEND(COMMAND, 0x0f);
	EXPECT_EQ(EMU_CURSOR_BLOCK, glass.cursor);
	EXPECT_EQ(40, SEND(AT(0, 7)));
	EXPECT_EQ(EMU_CURSOR_OFF, glass.cursor);
}

TEST(the_brightness_byte_is_optional)
{
	switch_on_with_4_lines();
	SEND(COMMAND, 0x30, 3, 'a', COMMAND, 0x30, COMMAND, 0, 'b');
	EXPECT_EQ(1, glass.brightness);
	EXPECT_STREQ("ab", line(0));
	EXPECT_NO_ERROR();
}

TEST(areas_include_both_corners)
{
	switch_on_with_4_lines();
	EXPECT_EQ(540, SEND(AREA, 1, 1, 5, 3, 'F'));
	EXPECT_EQ(15, lit_dots());
	SEND(AREA, 2, 2, 2, 2, 'C', AREA, 4, 2, 7, 2, 'I');
	EXPECT_STREQ(".#.#..##.", across(0, 2, 9));
	SEND(AREA, 0, 0, 127, 31, 'C', AREA, 0, 0, 127, 31, 'O');
	EXPECT_EQ(2 * 128 + 2 * 30, lit_dots());
	SEND(AREA, 0, 0, 127, 31, 'F', AREA, 0, 0, 3, 3, 'o');
	EXPECT_STREQ(".##.#", across(0, 1, 5));
}

TEST(images_run_in_four_orders_and_are_masked_to_their_area)
{
	switch_on_with_4_lines();
	EXPECT_EQ(250, SEND(AREA, 1, 0, 10, 1, 'H', 0x80, 0xff, 0x01, 0x40));
	SEND(AREA, 1, 2, 10, 3, 'h', 0x80, 0x01, 0xff, 0x40);
	for (int y = 0; y < 4; y += 2) {
		EXPECT_STREQ(".#.......##.", across(0, y, 12));
		EXPECT_STREQ("........#.#.", across(0, y + 1, 12));
	}
	SEND(AREA, 20, 3, 21, 12, 'V', 0x81, 0x42, 0xff, 0x40);
	SEND(AREA, 22, 3, 23, 12, 'v', 0x81, 0xff, 0x42, 0x40);
	for (int x = 20; x < 24; x += 2) {
		EXPECT_EQ(0x81, down(x, 3));
		EXPECT_EQ(0xc0, down(x, 11));
		EXPECT_EQ(0x42, down(x + 1, 3));
		EXPECT_EQ(0x40, down(x + 1, 11));
	}
	SEND(AT(40, 7), 'a');
	EXPECT_STREQ("     a", line(0));
}

TEST(a_0fh_in_an_image_ends_it_and_makes_a_command_of_the_next_byte)
{
	switch_on_with_4_lines();
	SEND(AREA, 0, 0, 9, 7, 'v', 0xff, 0x0f, 0x08);
	EXPECT_EQ(0, glass.powered);
}

TEST(graphic_mode_keeps_the_dots_until_an_lcd_command_redraws)
{
	switch_on_with_4_lines();
	SEND('a', AT(8, 6), 'b', COMMAND, 0, FONT('d'), 'c');
	EXPECT_STREQ("abc", line(0));
	SEND(COMMAND, 0x0c);
	EXPECT_STREQ("a", line(0));
}

TEST(two_characters_from_0_7_stand_above_the_cursor)
{
	switch_on_with_4_lines();
	EXPECT_EQ(250, SEND(FONT('B'), AT(0, 7), 'H', 'H'));
	EXPECT_EQ(0x7f, down(0, 0));
	EXPECT_EQ(0x7f, down(6, 0));
	EXPECT_STREQ("HH", line(0));
}

TEST(each_font_has_its_size_and_spacing)
{
	static const u8 sizes[][2] = {
		{ 5, 5 }, { 5, 7 }, { 10, 14 }, { 7, 7 }, { 7, 15 }, { 20, 28 }
	};

	for (u8 i = 0; i < ARRAY_SIZE(sizes); i++) {
		const struct emu_char *c = glass.chars[(32 - sizes[i][1]) / 8];

		switch_on_with_4_lines();
		SEND(FONT('A' + i), AT(0, 31), 'I', FONT('2'), 'I', FONT('P'), '!', FONT('M'), '!');
		EXPECT_EQ(sizes[i][0] + 1, c[0].width);
		EXPECT_EQ(sizes[i][1], c[0].height);
		EXPECT_EQ(sizes[i][0] + 2, c[1].width);
		EXPECT_LT(c[2].width, c[3].width);
		EXPECT_NO_ERROR();
	}
}

TEST(the_sets_name_only_what_the_datasheet_shows)
{
	switch_on_with_4_lines();
	SEND('\\', '~', 0xb1, 0xe9, 0xff);
	EXPECT_STREQ("¥→ｱ\ufffd█", line(0));
	SEND(FONT('d'));
	EXPECT_STREQ("¥→±éÿ", line(0));
	SWITCH_ON("gu128x32f-7806ac");
	SEND(FONT('d'), 0xb1, 0xc0, 0xff);
	EXPECT_STREQ("\ufffdАя", line(0));
}

TEST(in_4_bit_mode_strobes_and_status_come_in_halves)
{
	SWITCH_ON("gu128x32f-7806a", .port = EMU_PARALLEL);
	strobe(false, 0xc5);
	EXPECT_EQ(0xc5, emu_read_status(emu, true));
	strobe(false, 0x20);
	EXPECT_EQ(0, strobe(true, 0x0f));
	EXPECT_EQ(40, strobe(true, 0x2f));
	EXPECT_EQ(2, glass.brightness);
	EXPECT_EQ(0x40, emu_read_status(emu, false));
	EXPECT_EQ(0x50, emu_read_status(emu, false));
	strobe(true, 0x40);
	strobe(true, 0x10);
	EXPECT_STREQ("     A", line(2));
}

TEST(three_30h_strobes_reach_8_bit_mode_from_between_two_halves)
{
	SWITCH_ON("gu128x32f-7806a", .port = EMU_PARALLEL);
	strobe(false, 0x20);
	strobe(false, 0x80);
	for (int i = 0; i < 3; i++)
		strobe(false, 0x30);
	strobe(false, 0x01);
	SEND('A', 0x0f);
	EXPECT_STREQ("A\ue000", line(0));
}

TEST(port_commands_keep_their_data_off_the_glass)
{
	static const u8 commands[] = { 0xf4, 0xf6, 0xf8 };

	SWITCH_ON("gu128x32f-7806a", .port = EMU_PARALLEL);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		strobe(false, commands[i]);
		SEND(2);
	}
	say("xya");
	strobe(false, 0xf5);
	strobe(false, 0xf7);
	EXPECT_STREQ("a", line(0));
	EXPECT_NO_ERROR();
	strobe(false, 0xfe);
	EXPECT_EQ(1, glass.errors);
}

TEST(each_mistake_is_reported)
{
	switch_on_with_4_lines();
	EXPECT_REPORT("unknown command E8h", COMMAND, 0xfe, COMMAND, 0xff, COMMAND, 0xe8);
	EXPECT_REPORT("no RAM", COMMAND, 0xa8);
	EXPECT_REPORT("lum", COMMAND, 0x30, 4);
	EXPECT_REPORT("parallel", COMMAND, 0xf4);
	EXPECT_REPORT("xpos", AT(128, 0));
	EXPECT_REPORT("ypos", AT(0, 32));
	EXPECT_REPORT("x2", AREA, 5, 0, 4, 0, 'F');
	EXPECT_REPORT("y2", AREA, 0, 0, 4, 32, 'F');
	EXPECT_REPORT("cmd", AREA, 0, 0, 4, 0, 'X');
	EXPECT_REPORT("font", FONT('G'));
	EXPECT_REPORT("user character", 3);
	EXPECT_EQ(0, lit_dots());
	EXPECT_REPORT("do not fit", AT(122, 7), 'a');
	EXPECT_REPORT("do not fit", AT(0, 5), 'a');
}

TEST_HARNESS_MAIN
