// SPDX-License-Identifier: GPL-2.0
#include "font.h"
#include "port.h"

#define BLANK_WIDTH 2

void emu_glyph_load(struct emu_glyph *glyph, enum emu_font_id id, uint16_t code)
{
	const struct emu_font *font = &emu_fonts[id];
	unsigned int low = 0, high = font->count - 1;

	while (low < high) {
		unsigned int middle = (low + high) / 2;

		if (font->codes[middle] < code)
			low = middle + 1;
		else
			high = middle;
	}
	*glyph = (struct emu_glyph){ code, font->width, font->height };
	memcpy(glyph->column, font->columns + low * font->width,
	       font->width * sizeof(*glyph->column));
}

void emu_glyph_trim(struct emu_glyph *glyph)
{
	unsigned int left = 0, right = glyph->width;

	while (left < right && !glyph->column[left])
		left++;
	if (left == right) {
		glyph->width = BLANK_WIDTH;
		return;
	}
	while (!glyph->column[right - 1])
		right--;
	glyph->width = right - left;
	memmove(glyph->column, glyph->column + left, glyph->width * sizeof(*glyph->column));
}

void emu_glyph_pad(struct emu_glyph *glyph, unsigned int left, unsigned int right,
		   unsigned int below)
{
	uint16_t *column = glyph->column;

	memmove(column + left, column, glyph->width * sizeof(*column));
	memset(column, 0, left * sizeof(*column));
	memset(column + left + glyph->width, 0, right * sizeof(*column));
	glyph->width += left + right;
	glyph->height += below;
}
