// SPDX-License-Identifier: GPL-2.0
/*
 * The /dev/lcd language against the kernel's own charlcd.c, which drives a fake
 * controller here. The streams avoid the differences that the manual lists.
 */

#include <kselftest_harness.h>

#include "charlcd/kernel.h"
#include "charlcd.h"
#include "screen/lcd.h"
#include "text.h"

const struct file_operations *charlcd_file;
struct delayed_work *charlcd_timer;

/* An HD44780, but with a line of memory for each row, and so for any size. */
static struct {
	u8 memory[VFD_MAX_ROWS][VFD_MAX_COLUMNS];
	u8 glyph[VFD_GLYPHS][VFD_GLYPH_ROWS];
	unsigned int line, x, y, window;
	bool display, cursor, blink, light;
} chip;

static int chip_print(struct charlcd *lcd, int c)
{
	if (chip.x < chip.line && chip.y < lcd->height)
		chip.memory[chip.y][chip.x] = c;
	chip.x++;
	return 0;
}

static int chip_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	chip.x = x;
	chip.y = y;
	return 0;
}

static int chip_home(struct charlcd *lcd)
{
	return chip_gotoxy(lcd, 0, 0);
}

static int chip_clear(struct charlcd *lcd)
{
	memset(chip.memory, ' ', sizeof(chip.memory));
	chip.window = 0;
	return chip_home(lcd);
}

static int chip_init(struct charlcd *lcd)
{
	chip.display = true;
	chip.cursor = true;
	chip.blink = true;
	return chip_clear(lcd);
}

static int chip_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	chip.x = lcd->addr.x + (dir == CHARLCD_SHIFT_LEFT ? -1 : 1);
	return 0;
}

static int chip_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	chip.window = (chip.window + (dir == CHARLCD_SHIFT_LEFT ? 1 : chip.line - 1)) % chip.line;
	return 0;
}

static int chip_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	chip.display = on;
	return 0;
}

static int chip_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	chip.cursor = on;
	return 0;
}

static int chip_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	chip.blink = on;
	return 0;
}

static void chip_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	chip.light = on;
}

static int chip_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

static int chip_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return 0;
}

static int chip_redefine_char(struct charlcd *lcd, char *command)
{
	unsigned int glyph = command[1] - '0', rows, dots;

	if (!strchr(command, ';'))
		return 0;
	rows = glyph < VFD_GLYPHS ? strspn(command + 2, "0123456789abcdefABCDEF") / 2 : 0;
	for (unsigned int y = 0; y < rows && y < VFD_GLYPH_ROWS; y++) {
		if (sscanf(command + 2 + 2 * y, "%2x", &dots) == 1)
			chip.glyph[glyph][y] = dots % 32;
	}
	return 1;
}

static const struct charlcd_ops chip_ops = {
	.backlight = chip_backlight,
	.print = chip_print,
	.gotoxy = chip_gotoxy,
	.home = chip_home,
	.clear_display = chip_clear,
	.init_display = chip_init,
	.shift_cursor = chip_shift_cursor,
	.shift_display = chip_shift_display,
	.display = chip_display,
	.cursor = chip_cursor,
	.blink = chip_blink,
	.fontsize = chip_fontsize,
	.lines = chip_lines,
	.redefine_char = chip_redefine_char,
};

static int random_text(char *text)
{
	int length = 1 + below(12);

	for (int i = 0; i < length; i++)
		text[i] = below(8) ? ' ' + below(95) : below(VFD_GLYPHS);
	return length;
}

static int random_glyph(char *text)
{
	int length = sprintf(text, "\e[LG%u", below(10));

	for (int i = below(2) ? 16 : below(20); i; i--)
		text[length++] = "0123456789abcdefABCDEF"[below(22)];
	text[length++] = ';';
	return length;
}

static int random_piece(const struct charlcd *lcd, char *text)
{
	static const char * const fixed[] = {
		"\n", "\n", "\n", "\t", "\r\t", "\r\e[Lk", "\e[H", "\e[Lx;", "\e[Lxy1;", "\e[Lx1z;",
		"\e[Ly1x2y0;", "\e\n", "\e[\n", "\e[L\n", "\e[Lx1\n", "\e[LG0ff\n",
		"\e[Lx0000000000000000000001;",
	};
	static const char * const rare[] = { "\f", "\e[2J", "\e[LI\e[H\e[L+" };
	unsigned int x = below(lcd->width + 3), y = below(lcd->height + 1);

	switch (below(12)) {
	case 0 ... 3:
		return random_text(text);
	case 4 ... 6:
		return sprintf(text, "\e[L%c", "DdCcBb+-*fFnNllrrLLRRk"[below(22)]);
	case 7:
		if (below(2))
			return sprintf(text, "\e[Lx%uy%u;", x, y);
		return sprintf(text, "\e[L%c%u;", x % 2 ? 'x' : 'y', x % 2 ? x : y);
	case 8:
		return below(4) ? random_glyph(text) : sprintf(text, "%s", one_of(rare));
	case 9:
		return sprintf(text, "%s", lcd->addr.x <= lcd->width ? "\b" : "\n");
	default:
		return sprintf(text, "%s", one_of(fixed));
	}
}

static const char *difference(const struct charlcd *lcd, const struct vfd_grid *grid)
{
	unsigned int x = lcd->addr.x;

	if (x < lcd->width)
		x = (x + chip.line - chip.window) % chip.line;
	if (grid->x != x || grid->y != lcd->addr.y)
		return "the cursor";
	if (grid->cursor != chip.cursor || grid->blink != chip.blink ||
	    grid->display_off == chip.display || grid->light_off == chip.light)
		return "a switch";
	if (memcmp(grid->glyph, chip.glyph, sizeof(chip.glyph)))
		return "a glyph";
	for (unsigned int y = 0; y < lcd->height; y++) {
		for (x = 0; x < lcd->width; x++) {
			if (grid->cell[y][x].ch != chip.memory[y][(x + chip.window) % chip.line])
				return "the text";
		}
	}
	return NULL;
}

TEST(random_streams_give_the_same_screen_as_in_the_kernel)
{
	static const unsigned int sizes[][2] = {
		{ 21, 4 }, { 16, 4 }, { 20, 2 }, { 40, 2 }, { 42, 8 }, { 8, 1 }, { 1, 1 },
	};

	for (unsigned int seed = 0; seed < 100 * ARRAY_SIZE(sizes); seed++) {
		struct charlcd *kernel = charlcd_alloc(0);
		struct vfd_lcd lcd = {};
		struct vfd_grid grid;
		char stream[200 * 32];
		loff_t used = 0;

		srandom(seed + 1);
		kernel->ops = &chip_ops;
		kernel->width = sizes[seed % ARRAY_SIZE(sizes)][0];
		kernel->height = sizes[seed % ARRAY_SIZE(sizes)][1];
		memset(&chip, 0, sizeof(chip));
		chip.line = max(kernel->width, 40);
		ASSERT_EQ(0, charlcd_register(kernel));
		vfd_grid_init(&grid, kernel->width, kernel->height);

		for (unsigned int step = 0; step < 200; step++) {
			u8 *piece = (u8 *)stream + used;
			int length = random_piece(kernel, stream + used), split = below(length);
			bool flash = vfd_lcd_write(&lcd, &grid, piece, split);

			flash |= vfd_lcd_write(&lcd, &grid, piece + split, length - split);
			charlcd_timer = NULL;
			charlcd_file->write(NULL, stream + used, length, &used);
			ASSERT_EQ(flash, !!charlcd_timer);
			if (flash)
				charlcd_timer->function((struct work_struct *)charlcd_timer);

			ASSERT_EQ(NULL, difference(kernel, &grid)) {
				TH_LOG("%s differs at %ux%u after %s", difference(kernel, &grid),
				       grid.columns, grid.rows, spelt_out(stream, used));
			}
		}
		charlcd_unregister(kernel);
		charlcd_free(kernel);
	}
}

TEST_HARNESS_MAIN
