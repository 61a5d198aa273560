// SPDX-License-Identifier: GPL-2.0
/* How the emulator's pictures show what is not in the dots: time, levels, cursors and marks. */
#include "emu-probe.h"
#include "picture.h"

static unsigned int shade(unsigned int x, unsigned int y, u64 ms)
{
	static struct emu_shades shades;

	emu_picture_shade(&shades, &glass, ms, ms);
	return shades.dot[y][x];
}

TEST(a_lower_brightness_is_a_lower_shade)
{
	SWITCH_ON("gu128x32d-7003");
	SEND('H');
	EXPECT_EQ(255, shade(1, 0, 0));
	SEND(US, 'X', 1);
	EXPECT_LT(shade(1, 0, 0), 128);
	EXPECT_GT(shade(1, 0, 0), EMU_DARK);
}

TEST(the_alternating_saver_changes_every_two_seconds)
{
	SWITCH_ON("gu128x32d-7003");
	SEND(US, '(', 'a', 0x40, 4);
	EXPECT_EQ(EMU_DARK, shade(0, 0, 1999));
	EXPECT_EQ(255, shade(0, 0, 2000));
	EXPECT_EQ(EMU_DARK, shade(0, 0, 4000));
}

TEST(a_blink_action_ends_after_its_count)
{
	SWITCH_ON("gu128x32d-7003");
	SEND('H', US, '(', 'a', 0x11, 1, 10, 10, 2);
	EXPECT_EQ(255, shade(1, 0, 280));
	EXPECT_EQ(EMU_DARK, shade(1, 0, 420));
	EXPECT_EQ(255, shade(1, 0, 700));
}

TEST(characters_and_cursors_blink)
{
	SWITCH_ON("cu24043-y1a");
	SEND(US, 'X', 8, ESC, 'B', 'H', 0x15);
	EXPECT_EQ(255, shade(0, 0, 0));
	EXPECT_EQ(255, shade(6, 0, 0));
	EXPECT_EQ(EMU_DARK, shade(0, 0, 432));
	EXPECT_EQ(EMU_DARK, shade(6, 0, 432));
	SEND(0x13);
	EXPECT_EQ(EMU_DARK, shade(6, 6, 432));
	EXPECT_EQ(255, shade(6, 7, 432));
}

TEST(marks_are_below_the_cells_and_gaps_have_no_dots)
{
	SWITCH_ON("20l203da2m");
	SEND(0x18, 0x15);
	EXPECT_EQ(EMU_DARK, shade(0, 18, 0));
	EXPECT_EQ(255, shade(6, 18, 0));
	SEND(0x0f);
	EXPECT_EQ(EMU_NO_DOT, shade(5, 0, 0));
}

TEST_HARNESS_MAIN
