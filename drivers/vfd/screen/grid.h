/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_GRID_H
#define VFD_GRID_H

#include <linux/bits.h>
#include <linux/types.h>

#define VFD_MAX_COLUMNS	42
#define VFD_MAX_ROWS	8

#define VFD_GLYPHS	8
#define VFD_GLYPH_ROWS	8

/* The cell to the right of a wide character, which that character covers. */
#define VFD_CH_TAIL	0x110000

#define VFD_ATTR_REVERSE	BIT(0)
#define VFD_ATTR_UNDERLINE	BIT(1)
#define VFD_ATTR_BLINK		BIT(2)
#define VFD_ATTR_BOLD		BIT(3)
#define VFD_ATTR_DIM		BIT(4)

/**
 * struct vfd_cell - one position of the text grid
 * @ch: below VFD_GLYPHS a user glyph, else VFD_CH_TAIL or a printable code
 *	point. A blank is a space.
 * @attr: VFD_ATTR_* flags
 */
struct vfd_cell {
	u32 ch:24;
	u32 attr:8;
};

/**
 * struct vfd_grid - a screen of text
 * @columns: cells in a row
 * @rows: rows in use
 * @x: the cursor's column. It may lie past the right edge, and is hidden there.
 * @y: the cursor's row, likewise
 * @cursor: the cursor is shown as an underline
 * @blink: the cursor is shown as a blinking block
 * @display_off: the text is switched off, and the glass dark
 * @light_off: the backlight is switched off, which on a VFD is dark too
 * @glyph: the user glyphs, 5 dots wide: rows from the top, bit 4 at the left
 * @cell: by row, then column. A wide character is always followed by
 *	VFD_CH_TAIL in the same row, and VFD_CH_TAIL stands nowhere else.
 */
struct vfd_grid {
	unsigned int columns;
	unsigned int rows;
	unsigned int x;
	unsigned int y;
	bool cursor;
	bool blink;
	bool display_off;
	bool light_off;
	u8 glyph[VFD_GLYPHS][VFD_GLYPH_ROWS];
	struct vfd_cell cell[VFD_MAX_ROWS][VFD_MAX_COLUMNS];
};

/* Makes @grid blank and switched on, with the cursor at home and hidden. */
void vfd_grid_init(struct vfd_grid *grid, unsigned int columns, unsigned int rows);

/* Changes the size of @grid, and keeps the text that still fits. */
void vfd_grid_resize(struct vfd_grid *grid, unsigned int columns, unsigned int rows);

/* Each cell as up to 4 bytes, and a newline after each row. */
#define VFD_GRID_UTF8_MAX	(VFD_MAX_ROWS * (VFD_MAX_COLUMNS * 4 + 1))

/* Writes @grid to @text, which holds VFD_GRID_UTF8_MAX bytes. Returns the length. */
size_t vfd_grid_to_utf8(const struct vfd_grid *grid, u8 *text);

#endif
