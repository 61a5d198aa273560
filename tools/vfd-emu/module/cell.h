/* SPDX-License-Identifier: GPL-2.0 */
/* The glass of a character module: cells of 5 by 8 dots, with a gap after each. */
#ifndef EMU_CELL_H
#define EMU_CELL_H

#include "core.h"
#include "font.h"

#define EMU_CELL_WIDTH	5
#define EMU_CELL_HEIGHT	8

/* Loads a user's glyph from 5 bytes that run along the rows, from bit 0 or from bit 7. */
static inline void emu_cell_user_glyph(struct emu_glyph *glyph, const uint8_t *data,
				       unsigned int height, bool from_bit_7)
{
	*glyph = (struct emu_glyph){ EMU_USER_CHAR, EMU_CELL_WIDTH, height };
	for (unsigned int dot = 0; dot < EMU_CELL_WIDTH * height; dot++)
		if (data[dot / 8] & BIT(from_bit_7 ? 7 - dot % 8 : dot % 8))
			glyph->column[dot % EMU_CELL_WIDTH] |= BIT(dot / EMU_CELL_WIDTH);
}

static inline void emu_cell_draw(struct emu_glass *glass, unsigned int column, unsigned int row,
				 const uint16_t *columns)
{
	for (unsigned int y = 0; y < EMU_CELL_HEIGHT; y++) {
		uint8_t *dots = &glass->dots[row * EMU_CELL_PITCH_Y + y][column * EMU_CELL_PITCH_X];

		for (unsigned int x = 0; x < EMU_CELL_WIDTH; x++)
			dots[x] = columns[x] >> y & 1;
	}
}

/* A plain character that fills one cell. */
static inline struct emu_char emu_cell_char(uint32_t code, unsigned int column, unsigned int row)
{
	return (struct emu_char){
		code, column * EMU_CELL_PITCH_X, row * EMU_CELL_PITCH_Y,
		EMU_CELL_PITCH_X, EMU_CELL_PITCH_Y, .level = 8,
	};
}

static inline void emu_cell_cursor(struct emu_glass *glass, unsigned int column, unsigned int row)
{
	glass->cursor_x = column * EMU_CELL_PITCH_X;
	glass->cursor_y = row * EMU_CELL_PITCH_Y;
	glass->cursor_width = EMU_CELL_WIDTH;
	glass->cursor_height = glass->cell_rows;
}

#endif
