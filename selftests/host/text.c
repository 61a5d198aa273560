// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>

#include "screen/unicode.h"
#include "text.h"

static bool printable(u32 ch)
{
	return ch <= 0x10ffff && (ch < 0xd800 || ch > 0xdfff) && !vfd_unicode_is_control(ch) &&
	       vfd_unicode_width(ch);
}

const char *grid_fault(const struct vfd_grid *grid)
{
	for (unsigned int y = 0; y < VFD_MAX_ROWS; y++) {
		bool tail_due = false;

		for (unsigned int x = 0; x < VFD_MAX_COLUMNS; x++) {
			struct vfd_cell cell = grid->cell[y][x];
			bool outside = x >= grid->columns || y >= grid->rows;
			bool tail = cell.ch == VFD_CH_TAIL;

			if (outside && (cell.ch != ' ' || cell.attr))
				return "a cell outside the grid is not blank";
			if (tail != tail_due)
				return "a wide character is cut in two";
			if (!tail && cell.ch >= VFD_GLYPHS && !printable(cell.ch))
				return "a cell is not printable";
			tail_due = !tail && vfd_unicode_width(cell.ch) == 2;
		}
		if (tail_due)
			return "a wide character stands in the last column";
	}
	for (unsigned int i = 0; i < VFD_GLYPHS * VFD_GLYPH_ROWS; i++) {
		if (grid->glyph[i / VFD_GLYPH_ROWS][i % VFD_GLYPH_ROWS] >> 5)
			return "a glyph is wider than 5 dots";
	}
	return NULL;
}

const char *grid_text(const struct vfd_grid *grid)
{
	static char text[VFD_GRID_UTF8_MAX + 1];
	size_t length = vfd_grid_to_utf8(grid, (u8 *)text), kept = 0;

	for (size_t i = 0; i < length; i++) {
		while (text[i] == '\n' && kept && text[kept - 1] == ' ')
			kept--;
		text[kept++] = text[i] == '\n' ? '|' : text[i];
	}
	while (kept && text[kept - 1] == '|')
		kept--;
	text[kept] = '\0';
	return text;
}

const char *spelt_out(const char *text, size_t length)
{
	static char spelt[16384];
	size_t used = 0;

	spelt[0] = '\0';
	for (size_t i = 0; i < length && used < sizeof(spelt) - 5; i++)
		used += sprintf(spelt + used, (u8)text[i] < ' ' ? "\\%03o" : "%c", text[i]);
	return spelt;
}
