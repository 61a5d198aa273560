// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "picture.h"

#define ALTERNATE_MS	2000
#define MARK_ROWS	3
/* The eye sees even the lowest brightness as far from dark. */
#define DIMMEST		56

static bool has_dot(const struct emu_glass *glass, unsigned int x, unsigned int y)
{
	return !glass->cell_rows || (x % EMU_CELL_PITCH_X < EMU_CELL_PITCH_X - 1 &&
				     y % EMU_CELL_PITCH_Y < glass->cell_rows);
}

/* What stands in for the picture at this moment. */
static enum emu_saver effect(const struct emu_glass *glass, uint64_t ms, uint64_t blink_ms)
{
	unsigned int period = glass->blink_normal_ms + glass->blink_other_ms;

	if (!glass->powered || !glass->brightness)
		return EMU_SAVER_DARK;
	if (glass->saver == EMU_SAVER_INVERT && ms / ALTERNATE_MS % 2 == 0)
		return EMU_SAVER_NONE;
	if (glass->saver)
		return glass->saver;
	if (!glass->blink || (glass->blink_count && blink_ms / period >= glass->blink_count))
		return EMU_SAVER_NONE;
	return blink_ms % period < glass->blink_normal_ms ? EMU_SAVER_NONE : glass->blink;
}

/* Changes the dots of an area that are at least @from to @to. */
static void reshade(struct emu_shades *shades, const struct emu_char *area, uint8_t from,
		    uint8_t to)
{
	for (unsigned int y = area->y; y < area->y + area->height && y < shades->height; y++)
		for (unsigned int x = area->x; x < area->x + area->width && x < shades->width; x++)
			if (shades->dot[y][x] >= from)
				shades->dot[y][x] = to;
}

static void shade_chars(struct emu_shades *shades, const struct emu_glass *glass, uint8_t lit,
			bool phase)
{
	for (unsigned int line = 0; line < EMU_MAX_LINES; line++) {
		for (const struct emu_char *c = glass->chars[line]; c->code; c++) {
			if (c->attr & EMU_BLINK && !phase)
				reshade(shades, c, lit, EMU_DARK);
			else if (c->level < 8)
				reshade(shades, c, lit, lit * c->level / 8);
		}
	}
}

static void shade_cursor(struct emu_shades *shades, const struct emu_glass *glass, uint8_t lit,
			 bool phase)
{
	struct emu_char area = {
		.x = glass->cursor_x,
		.y = glass->cursor_y,
		.width = glass->cursor_width,
		.height = glass->cursor_height,
	};

	if (!glass->cursor || (glass->cursor != EMU_CURSOR_STEADY && !phase))
		return;
	if (glass->cell_rows && glass->cursor != EMU_CURSOR_BLOCK) {
		area.y += area.height - 1;
		area.height = 1;
	}
	reshade(shades, &area, EMU_DARK, lit);
}

static void add_marks(struct emu_shades *shades, const struct emu_glass *glass, uint8_t lit)
{
	for (unsigned int mark = 0; mark < glass->max_marks; mark++)
		for (unsigned int row = 0; row < MARK_ROWS; row++)
			memset(&shades->dot[glass->height + row][mark * EMU_CELL_PITCH_X + row],
			       glass->marks >> mark & 1 ? lit : EMU_DARK,
			       2 * (MARK_ROWS - row) - 1);
	shades->height += MARK_ROWS;
}

void emu_picture_shade(struct emu_shades *shades, const struct emu_glass *glass, uint64_t ms,
		       uint64_t blink_ms)
{
	enum emu_saver saver = effect(glass, ms, blink_ms);
	bool invert = saver == EMU_SAVER_INVERT;
	bool phase = ms / glass->blink_phase_ms % 2 == 0;
	uint8_t lit = DIMMEST + (255 - DIMMEST) * glass->brightness / glass->max_brightness;

	if (saver == EMU_SAVER_DARK)
		lit = EMU_DARK;
	memset(shades, EMU_NO_DOT, sizeof(*shades));
	shades->width = glass->width;
	shades->height = glass->height;
	for (unsigned int y = 0; y < glass->height; y++)
		for (unsigned int x = 0; x < glass->width; x++)
			if (has_dot(glass, x, y))
				shades->dot[y][x] = glass->dots[y][x] ^ invert ? lit : EMU_DARK;
	if (saver == EMU_SAVER_NONE) {
		shade_chars(shades, glass, lit, phase);
		shade_cursor(shades, glass, lit, phase);
	}
	if (glass->max_marks)
		add_marks(shades, glass, lit);
}

int emu_picture_pbm(FILE *file, const struct emu_glass *glass)
{
	fprintf(file, "P4\n%u %u\n", glass->width, glass->height);
	for (unsigned int y = 0; y < glass->height; y++) {
		uint8_t row[EMU_MAX_WIDTH / 8] = { };

		for (unsigned int x = 0; x < glass->width; x++)
			row[x / 8] |= glass->dots[y][x] << (7 - x % 8);
		fwrite(row, 1, (glass->width + 7) / 8, file);
	}
	return ferror(file) ? -1 : 0;
}

int emu_picture_text(FILE *file, const struct emu_glass *glass)
{
	unsigned int lines = glass->height / (glass->cell_rows ? EMU_CELL_PITCH_Y : 8);
	char text[EMU_MAX_WIDTH + 3 * EMU_MAX_CHARS];

	for (unsigned int line = 0; line < lines; line++) {
		emu_line_text(glass, line, text, sizeof(text));
		fprintf(file, "%s\n", text);
	}
	fputc('\n', file);
	for (unsigned int y = 0; y < glass->height; y++) {
		for (unsigned int x = 0; x < glass->width; x++)
			fputc(glass->dots[y][x] ? '#' : '.', file);
		fputc('\n', file);
	}
	return ferror(file) ? -1 : 0;
}

int emu_picture_save(const char *path, int (*writer)(FILE *file, const struct emu_glass *glass),
		     const struct emu_glass *glass)
{
	FILE *file = fopen(path, "w");
	int result;

	if (!file)
		return -1;
	result = writer(file, glass);
	return fclose(file) ? -1 : result;
}
