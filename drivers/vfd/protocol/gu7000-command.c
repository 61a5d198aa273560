// SPDX-License-Identifier: GPL-2.0
/* The commands of the Noritake GU-7000 family. */

#include <linux/kernel.h>

#include "gu7000-codes.h"
#include "gu7000-command.h"

/* Slot 0's character code. None of the 16 occurs in the flash rewrite sequence. */
#define FIRST_SLOT	0xf0

/* ESC & for every code from 20h to FFh. */
#define LONGEST_DEFINITION	(5 + 224 * (1 + GU7000_SLOT_COLUMNS))
/* The parameters of the scroll action, the longest of the slow commands. */
#define LONGEST_SLOW_TAIL	5

#define LE16(n)	(n) % 256, (n) / 256

static void put(struct gu7000 *gu, u8 byte, u32 busy_us)
{
	gu->cost += vfd_cost(&gu->wire, busy_us);
	if (gu->out)
		vfd_put(gu->out, byte, busy_us);
}

static void put_command(struct gu7000 *gu, u32 busy_us, const u8 *bytes, size_t length)
{
	while (--length)
		put(gu, *bytes++, gu->times->byte);
	put(gu, *bytes, busy_us);
}

#define slow_command(gu, busy_us, ...) \
	put_command(gu, busy_us, (const u8[]){ __VA_ARGS__ }, sizeof((u8[]){ __VA_ARGS__ }))

static void put_plain(struct gu7000 *gu, const u8 *bytes, size_t length)
{
	put_command(gu, gu->times->byte, bytes, length);
}

#define command(gu, ...) put_plain(gu, (const u8[]){ __VA_ARGS__ }, sizeof((u8[]){ __VA_ARGS__ }))

static bool change(u8 *mode, u8 value)
{
	bool differs = *mode != value;

	*mode = value;

	return differs;
}

static void write_mode(struct gu7000 *gu, enum gu7000_write_mode mode)
{
	if (change(&gu->mode.write_mode, mode))
		command(gu, US, mode);
}

static void specify_download_register(struct gu7000 *gu, bool on)
{
	if (change(&gu->mode.download, on))
		command(gu, DOWNLOAD_ENABLE, on);
}

/*
 * The datasheet can be read to wrap the cursor either after the last cell of a
 * row or before the next character, so there its place counts as unknown.
 */
static void draw_cell(struct gu7000 *gu, u8 code, unsigned int width)
{
	put(gu, code, gu->times->image * width * gu7000_cell_bands(&gu->mode));
	gu->mode.x += width;
	if (gu->mode.x + width > gu->width)
		gu->mode.placed = false;
}

void gu7000_character(struct gu7000 *gu, u8 code)
{
	write_mode(gu, GU7000_OVERWRITE);
	if (code >= FIRST_SLOT)
		specify_download_register(gu, false);
	draw_cell(gu, code, gu7000_cell_width(&gu->mode));
}

void gu7000_two_byte_character(struct gu7000 *gu, u8 first, u8 second)
{
	write_mode(gu, GU7000_OVERWRITE);
	specify_download_register(gu, false);
	command(gu, first);
	draw_cell(gu, second, 2 * gu7000_cell_width(&gu->mode));
}

void gu7000_download_character(struct gu7000 *gu, unsigned int slot)
{
	write_mode(gu, GU7000_OVERWRITE);
	gu7000_two_byte_mode(gu, false);
	specify_download_register(gu, true);
	draw_cell(gu, FIRST_SLOT + slot, gu7000_cell_width(&gu->mode));
}

void gu7000_define_download_character(struct gu7000 *gu, unsigned int slot, u64 columns)
{
	unsigned int i;

	if (gu->mode.defined & BIT(slot) && gu->mode.slot[slot] == columns)
		return;
	gu->mode.defined |= BIT(slot);
	gu->mode.slot[slot] = columns;

	command(gu, DOWNLOAD_DEFINE, FIRST_SLOT + slot, FIRST_SLOT + slot, GU7000_SLOT_COLUMNS);
	for (i = 0; i < GU7000_SLOT_COLUMNS; i++)
		command(gu, columns >> 8 * i & 0xff);
}

static void place(struct gu7000 *gu, unsigned int x, unsigned int band)
{
	gu->mode.placed = true;
	gu->mode.x = x;
	gu->mode.band = band;
}

static void back_space(struct gu7000 *gu)
{
	command(gu, BS);
	gu->mode.x -= gu7000_cell_width(&gu->mode);
}

static void horizontal_tab(struct gu7000 *gu)
{
	command(gu, HT);
	gu->mode.x += gu7000_cell_width(&gu->mode);
}

static void line_feed(struct gu7000 *gu)
{
	command(gu, LF);
	gu->mode.band += gu7000_cell_bands(&gu->mode);
}

static void home_position(struct gu7000 *gu)
{
	command(gu, HOM);
	place(gu, 0, 0);
}

static void carriage_return(struct gu7000 *gu)
{
	command(gu, CR);
	gu->mode.x = 0;
}

void gu7000_cursor_set(struct gu7000 *gu, unsigned int x, unsigned int band)
{
	if (gu->mode.placed && gu->mode.x == x && gu->mode.band == band)
		return;
	command(gu, CURSOR_SET, LE16(x), LE16(band));
	place(gu, x, band);
}

/* How many LF, HT and BS lead by @dx and @down, or too many if none do. */
static unsigned int steps(const struct gu7000 *gu, int dx, int down)
{
	unsigned int width = gu7000_cell_width(&gu->mode);
	unsigned int bands = gu7000_cell_bands(&gu->mode);
	unsigned int across = dx < 0 ? -dx : dx;

	if (down < 0 || down % bands || across % width)
		return GU7000_CURSOR_SET_BYTES;

	return down / bands + across / width;
}

void gu7000_move(struct gu7000 *gu, unsigned int x, unsigned int band)
{
	struct gu7000_modes *mode = &gu->mode;
	unsigned int direct = steps(gu, x - mode->x, band - mode->band);
	unsigned int by_return = 1 + steps(gu, x, band - mode->band);
	unsigned int by_home = 1 + steps(gu, x, band);
	unsigned int best = min(direct, by_return);

	/* Only where a whole cell fits is it certain that a step does not wrap. */
	if (!mode->placed || mode->x >= gu->width ||
	    x + gu7000_cell_width(mode) > gu->width ||
	    band + gu7000_cell_bands(mode) > gu->bands ||
	    min(best, by_home) >= GU7000_CURSOR_SET_BYTES) {
		gu7000_cursor_set(gu, x, band);
		return;
	}

	if (by_home < best)
		home_position(gu);
	else if (by_return < direct)
		carriage_return(gu);
	while (mode->x > x)
		back_space(gu);
	while (mode->x < x)
		horizontal_tab(gu);
	while (mode->band < band)
		line_feed(gu);
}

void gu7000_scroll_up(struct gu7000 *gu)
{
	unsigned int last = gu->bands - gu7000_cell_bands(&gu->mode);

	if (!gu->mode.placed || gu->mode.band != last || gu->mode.x >= gu->width)
		gu7000_move(gu, 0, last);
	write_mode(gu, GU7000_SCROLL_UP);
	slow_command(gu, gu->times->scroll, LF);
}

void gu7000_display_clear(struct gu7000 *gu)
{
	/* With the cursor in the hidden area, CLR would act there. */
	if (!gu->mode.placed || gu->mode.x >= gu->width)
		gu7000_cursor_set(gu, 0, 0);
	slow_command(gu, gu->times->clear, CLR);
	place(gu, 0, 0);
}

void gu7000_initialize_display(struct gu7000 *gu, bool asleep)
{
	slow_command(gu, asleep ? gu->times->wake : gu->times->clear, INITIALIZE);
	gu->mode = (struct gu7000_modes){
		.placed = true,
		.font_size = GU7000_5X7,
		.two_byte_type = GU7000_KOREAN,
		.width = GU7000_PITCH_7,
		.magnify_x = 1,
		.magnify_y = 1,
		.write_mode = GU7000_OVERWRITE,
		.brightness = 8,
		.saver = asleep ? GU7000_POWER_OFF : GU7000_POWER_ON,
	};
}

void gu7000_filler(struct gu7000 *gu)
{
	unsigned int longest_image = GU7000_IMAGE_BYTES + gu->memory_width * gu->bands;
	unsigned int i, count = max_t(unsigned int, longest_image, LONGEST_DEFINITION);

	/* Any of these may be image data, and the first few may end a slow command. */
	for (i = 0; i < count; i++)
		put(gu, NUL, i < LONGEST_SLOW_TAIL ? gu->times->action : gu->times->image);
}

void gu7000_cursor_on(struct gu7000 *gu, bool on)
{
	if (change(&gu->mode.cursor, on))
		command(gu, CURSOR_ON, on);
}

void gu7000_font_size(struct gu7000 *gu, enum gu7000_font_size size)
{
	if (change(&gu->mode.font_size, size))
		command(gu, FONT_SIZE, size);
}

void gu7000_two_byte_mode(struct gu7000 *gu, bool on)
{
	if (change(&gu->mode.two_byte, on))
		command(gu, TWO_BYTE_MODE, on);
}

void gu7000_two_byte_type(struct gu7000 *gu, enum gu7000_two_byte_type type)
{
	if (change(&gu->mode.two_byte_type, type))
		command(gu, TWO_BYTE_TYPE, type);
}

void gu7000_character_width(struct gu7000 *gu, enum gu7000_width width)
{
	if (change(&gu->mode.width, width))
		command(gu, CHARACTER_WIDTH, width);
}

void gu7000_font_magnify(struct gu7000 *gu, unsigned int x, unsigned int y)
{
	if (gu->mode.magnify_x == x && gu->mode.magnify_y == y)
		return;
	gu->mode.magnify_x = x;
	gu->mode.magnify_y = y;
	command(gu, FONT_MAGNIFY, x, y);
}

void gu7000_character_code_type(struct gu7000 *gu, u8 type)
{
	if (change(&gu->mode.code_type, type))
		command(gu, CODE_TYPE, type);
}

void gu7000_reverse(struct gu7000 *gu, bool on)
{
	if (change(&gu->mode.reverse, on))
		command(gu, REVERSE, on);
}

void gu7000_brightness(struct gu7000 *gu, unsigned int level)
{
	if (change(&gu->mode.brightness, level))
		slow_command(gu, gu->times->brightness, BRIGHTNESS, level);
}

void gu7000_screen_saver(struct gu7000 *gu, enum gu7000_saver saver)
{
	if (change(&gu->mode.saver, saver))
		command(gu, SCREEN_SAVER, saver);
}

/* The columns that can go out before one would complete the flash rewrite sequence. */
static unsigned int harmless_columns(const u64 *column, unsigned int width,
				     unsigned int band, unsigned int bands)
{
	static const u8 sequence[] = { REWRITE_MODE };
	unsigned int x, i, matched = 0;

	for (x = 0; x < width; x++) {
		for (i = band; i < band + bands; i++) {
			u8 byte = vfd_band(column[x], i);

			matched = byte == sequence[matched] ? matched + 1 : byte == sequence[0];
			if (matched == sizeof(sequence))
				return x;
		}
	}

	return width;
}

void gu7000_bit_image(struct gu7000 *gu, const u64 *column, unsigned int width,
		      unsigned int band, unsigned int bands)
{
	for (;;) {
		unsigned int x, i, part = harmless_columns(column, width, band, bands);

		command(gu, BIT_IMAGE, LE16(part), LE16(bands), 1);
		for (x = 0; x < part; x++)
			for (i = band; i < band + bands; i++)
				put(gu, vfd_band(column[x], i), gu->times->image);
		if (part == width)
			return;
		column += part;
		width -= part;
		gu7000_cursor_set(gu, gu->mode.x + part, gu->mode.band);
	}
}
