// SPDX-License-Identifier: GPL-2.0
/* The terminal. Sequences go by their mnemonics from ECMA-48 and DEC's manuals. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "unicode.h"
#include "vt.h"

#define SO	0x0e
#define SI	0x0f

#define EVERY_EIGHTH_COLUMN	0x0101010101010100ULL

void vfd_vt_init(struct vfd_vt *vt)
{
	memset(vt, 0, sizeof(*vt));
	vt->tabs = EVERY_EIGHTH_COLUMN;
	vt->wrap = true;
}

static void reset_region(struct vfd_vt *vt, const struct vfd_grid *grid)
{
	vt->top = 0;
	vt->bottom = grid->rows;
}

static bool in_region(const struct vfd_vt *vt, const struct vfd_grid *grid)
{
	return grid->y >= vt->top && grid->y < vt->bottom;
}

static void move_to(struct vfd_vt *vt, struct vfd_grid *grid, int x, int y)
{
	int top = vt->pen.origin ? vt->top : 0;
	int bottom = vt->pen.origin ? vt->bottom : grid->rows;

	grid->x = clamp(x, 0, (int)grid->columns - 1);
	grid->y = clamp(y, top, bottom - 1);
	vt->row_full = false;
	vt->base.ch = 0;
}

/* As move_to(), with @y as a program counts it. */
static void address(struct vfd_vt *vt, struct vfd_grid *grid, int x, int y)
{
	move_to(vt, grid, x, vt->pen.origin ? vt->top + y : y);
}

/* Moves by @rows, but not out of the scroll region through its margins. */
static void move_down(struct vfd_vt *vt, struct vfd_grid *grid, int x, int rows)
{
	int y = grid->y + rows;

	if (grid->y >= vt->top)
		y = max_t(int, y, vt->top);
	if (grid->y < vt->bottom)
		y = min_t(int, y, vt->bottom - 1);
	move_to(vt, grid, x, y);
}

/* Goes to column @x of the next row, or with a @step of -1 of the one before. */
static void feed(struct vfd_vt *vt, struct vfd_grid *grid, int x, int step)
{
	if (grid->y == (step > 0 ? vt->bottom - 1 : vt->top))
		vfd_grid_scroll(grid, vt->top, vt->bottom, step);
	move_down(vt, grid, x, step);
}

/* Passes @count tab stops, to the left if it is negative. */
static void tab(struct vfd_vt *vt, struct vfd_grid *grid, int count)
{
	int step = count > 0 ? 1 : -1;
	int edge = count > 0 ? grid->columns - 1 : 0;
	int x = grid->x;

	while (count && x != edge) {
		x += step;
		if (vt->tabs & BIT_ULL(x))
			count -= step;
	}
	if (x != grid->x)
		move_to(vt, grid, x, grid->y);
}

static u32 translate(const struct vfd_vt_pen *pen, u32 ch)
{
	/* DEC's set from _ to ~. The arrows and the block before it are the Linux console's. */
	static const u16 arrows[] = { 0x2192, 0x2190, 0x2191, 0x2193, '/', 0x2588 };
	static const u16 graphics[] = {
		0x0020, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,
		0x00b1, 0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
		0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,
		0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
	};
	u8 charset = pen->charset[pen->shifted_out];

	if (charset == '0' && ch >= '_' && ch <= '~')
		return graphics[ch - '_'];
	if (charset == '0' && ch >= '+' && ch <= '0')
		return arrows[ch - '+'];
	if (charset == 'A' && ch == '#')
		return 0x00a3;
	return ch;
}

static void print(struct vfd_vt *vt, struct vfd_grid *grid, u32 ch)
{
	unsigned int width = vfd_unicode_width(ch);

	if (!width) {
		vfd_grid_combine(grid, &vt->base, ch);
		return;
	}
	if (vt->wrap && (vt->row_full || grid->x + width > grid->columns))
		feed(vt, grid, 0, 1);
	if (vt->insert)
		vfd_grid_insert(grid, width);
	vt->base = vfd_grid_put(grid, grid->x, grid->y, ch, vt->pen.attr);
	vt->row_full = vt->wrap && grid->x + width >= grid->columns;
	grid->x = min(grid->x + width, grid->columns - 1);
}

static void control(struct vfd_vt *vt, struct vfd_grid *grid, u8 ch)
{
	switch (ch) {
	case '\b':
		move_to(vt, grid, grid->x - 1, grid->y);
		break;
	case '\t':
		tab(vt, grid, 1);
		break;
	case '\n':
	case '\v':
	case '\f':
		feed(vt, grid, vt->newline ? 0 : grid->x, 1);
		break;
	case '\r':
		move_to(vt, grid, 0, grid->y);
		break;
	case SO:
	case SI:
		vt->pen.shifted_out = ch == SO;
		break;
	}
}

static void save_cursor(struct vfd_vt *vt, const struct vfd_grid *grid)
{
	vt->saved_pen = vt->pen;
	vt->saved_x = grid->x;
	vt->saved_y = grid->y;
}

static void restore_cursor(struct vfd_vt *vt, struct vfd_grid *grid)
{
	vt->pen = vt->saved_pen;
	move_to(vt, grid, vt->saved_x, vt->saved_y);
}

static void show_cursor(struct vfd_grid *grid, bool on)
{
	grid->cursor = on;
	if (!on)
		grid->blink = false;
}

static void reset(struct vfd_vt *vt, struct vfd_grid *grid)
{
	vfd_vt_init(vt);
	reset_region(vt, grid);
	vfd_grid_erase_rows(grid, 0, grid->rows);
	move_to(vt, grid, 0, 0);
	show_cursor(grid, false);
	grid->display_off = false;
	grid->light_off = false;
}

static void run_esc(struct vfd_vt *vt, struct vfd_grid *grid, u8 final)
{
	u8 intermediate = vt->escape.intermediate;

	if (intermediate == '(' || intermediate == ')')		/* SCS */
		vt->pen.charset[intermediate - '('] = final;
	if (intermediate)
		return;

	switch (final) {
	case '7':	/* DECSC */
		save_cursor(vt, grid);
		break;
	case '8':	/* DECRC */
		restore_cursor(vt, grid);
		break;
	case 'D':	/* IND */
		feed(vt, grid, grid->x, 1);
		break;
	case 'E':	/* NEL */
		feed(vt, grid, 0, 1);
		break;
	case 'H':	/* HTS */
		vt->tabs |= BIT_ULL(grid->x);
		break;
	case 'M':	/* RI */
		feed(vt, grid, grid->x, -1);
		break;
	case 'c':	/* RIS */
		reset(vt, grid);
		break;
	}
}

static unsigned int param_count(const struct vfd_escape *esc)
{
	return min(esc->last + 1, VFD_ESCAPE_PARAMS);
}

static u8 apply_rendition(u8 attr, unsigned int code)
{
	static const struct {
		u8 on, off, attr;
	} renditions[] = {
		{ 1, 22, VFD_ATTR_BOLD },
		{ 2, 22, VFD_ATTR_DIM },
		{ 4, 24, VFD_ATTR_UNDERLINE },
		{ 21, 24, VFD_ATTR_UNDERLINE },
		{ 5, 25, VFD_ATTR_BLINK },
		{ 7, 27, VFD_ATTR_REVERSE },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(renditions); i++) {
		if (code == renditions[i].on)
			attr |= renditions[i].attr;
		else if (code == renditions[i].off || !code)
			attr &= ~renditions[i].attr;
	}
	return attr;
}

static void select_rendition(struct vfd_vt *vt)
{
	const struct vfd_escape *esc = &vt->escape;

	for (unsigned int i = 0; i < param_count(esc); i++) {
		unsigned int code = esc->param[i], next = esc->param[i + 1];
		bool colon_follows = esc->subparams & BIT(i + 1);

		if (esc->subparams & BIT(i))
			continue;

		/* 4:0 is no underline, and the numbers of a colour are no renditions. */
		if (code == 4 && colon_follows && !next)
			code = 24;
		else if ((code == 38 || code == 48 || code == 58) && !colon_follows)
			i += next == 2 ? 4 : 2;
		vt->pen.attr = apply_rendition(vt->pen.attr, code);
	}
}

static void set_modes(struct vfd_vt *vt, struct vfd_grid *grid, bool on)
{
	const struct vfd_escape *esc = &vt->escape;
	bool dec = esc->prefix;

	for (unsigned int i = 0; i < param_count(esc); i++) {
		unsigned int mode = esc->param[i];

		if (!dec && mode == 4) {		/* IRM */
			vt->insert = on;
		} else if (!dec && mode == 20) {	/* LNM */
			vt->newline = on;
		} else if (dec && mode == 6) {		/* DECOM */
			vt->pen.origin = on;
			address(vt, grid, 0, 0);
		} else if (dec && mode == 7) {		/* DECAWM */
			vt->wrap = on;
		} else if (dec && mode == 25) {		/* DECTCEM */
			show_cursor(grid, on);
		}
	}
}

static void set_region(struct vfd_vt *vt, struct vfd_grid *grid)
{
	unsigned int top = vt->escape.param[0] ?: 1;
	unsigned int bottom = min(vt->escape.param[1] ?: grid->rows, grid->rows);

	if (top >= bottom && grid->rows > 1)
		return;
	vt->top = min(top, bottom) - 1;
	vt->bottom = bottom;
	address(vt, grid, 0, 0);
}

/* @part is 0 from the cursor on, 1 up to and with the cursor, and 2 all. */
static void erase(struct vfd_grid *grid, unsigned int part, bool other_rows)
{
	if (part > 2)
		return;

	vfd_grid_erase(grid, grid->y, part ? 0 : grid->x, part == 1 ? grid->x + 1 : grid->columns);
	if (other_rows && part != 0)
		vfd_grid_erase_rows(grid, 0, grid->y);
	if (other_rows && part != 1)
		vfd_grid_erase_rows(grid, grid->y + 1, grid->rows);
}

/* Returns whether @final is one of the sequences that edit at the cursor. */
static bool edit(struct vfd_vt *vt, struct vfd_grid *grid, u8 final, int count)
{
	switch (final) {
	case '@':	/* ICH */
	case 'P':	/* DCH */
		vfd_grid_insert(grid, final == '@' ? count : -count);
		return true;
	case 'J':	/* ED */
	case 'K':	/* EL */
		erase(grid, vt->escape.param[0], final == 'J');
		return true;
	case 'L':	/* IL */
	case 'M':	/* DL */
		if (in_region(vt, grid))
			vfd_grid_scroll(grid, grid->y, vt->bottom, final == 'M' ? count : -count);
		return true;
	case 'X':	/* ECH */
		vfd_grid_erase(grid, grid->y, grid->x, grid->x + count);
		return true;
	default:
		return false;
	}
}

static void run_csi(struct vfd_vt *vt, struct vfd_grid *grid, u8 final)
{
	const struct vfd_escape *esc = &vt->escape;
	int count = esc->param[0] ?: 1;

	if (esc->intermediate)
		return;
	if ((final == 'h' || final == 'l') && (!esc->prefix || esc->prefix == '?'))
		set_modes(vt, grid, final == 'h');
	if (esc->prefix)
		return;

	if (edit(vt, grid, final, count)) {
		vt->row_full = false;
		return;
	}

	switch (final) {
	case 'A':	/* CUU */
		move_down(vt, grid, grid->x, -count);
		break;
	case 'B':	/* CUD */
	case 'e':	/* VPR */
		move_down(vt, grid, grid->x, count);
		break;
	case 'C':	/* CUF */
	case 'a':	/* HPR */
		move_to(vt, grid, grid->x + count, grid->y);
		break;
	case 'D':	/* CUB */
		move_to(vt, grid, grid->x - count, grid->y);
		break;
	case 'E':	/* CNL */
		move_down(vt, grid, 0, count);
		break;
	case 'F':	/* CPL */
		move_down(vt, grid, 0, -count);
		break;
	case 'G':	/* CHA */
	case '`':	/* HPA */
		move_to(vt, grid, count - 1, grid->y);
		break;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		address(vt, grid, (esc->param[1] ?: 1) - 1, count - 1);
		break;
	case 'I':	/* CHT */
	case 'Z':	/* CBT */
		tab(vt, grid, final == 'I' ? count : -count);
		break;
	case 'S':	/* SU */
	case 'T':	/* SD */
		vfd_grid_scroll(grid, vt->top, vt->bottom, final == 'S' ? count : -count);
		break;
	case 'd':	/* VPA */
		address(vt, grid, grid->x, count - 1);
		break;
	case 'g':	/* TBC */
		if (esc->param[0] == 0)
			vt->tabs &= ~BIT_ULL(grid->x);
		else if (esc->param[0] == 3)
			vt->tabs = 0;
		break;
	case 'm':	/* SGR */
		select_rendition(vt);
		break;
	case 'r':	/* DECSTBM */
		set_region(vt, grid);
		break;
	case 's':	/* SCOSC */
		save_cursor(vt, grid);
		break;
	case 'u':	/* SCORC */
		restore_cursor(vt, grid);
		break;
	}
}

static void take(struct vfd_vt *vt, struct vfd_grid *grid, u32 ch)
{
	switch (vfd_escape_scan(&vt->escape, ch)) {
	case VFD_TOKEN_TEXT:
		print(vt, grid, translate(&vt->pen, ch));
		break;
	case VFD_TOKEN_CONTROL:
		control(vt, grid, ch);
		break;
	case VFD_TOKEN_ESC:
		run_esc(vt, grid, ch);
		break;
	case VFD_TOKEN_CSI:
		run_csi(vt, grid, ch);
		break;
	case VFD_TOKEN_NONE:
		break;
	}
}

/* Catches up with a change of font, and with what /dev/vfdN has done to the cursor. */
static void adopt(struct vfd_vt *vt, struct vfd_grid *grid)
{
	bool resized = vt->columns != grid->columns || vt->rows != grid->rows;

	vfd_grid_unshift(grid);
	if (resized)
		reset_region(vt, grid);
	if (resized || vt->x != grid->x || vt->y != grid->y) {
		unsigned int x = grid->x;

		if (resized && vt->row_full && vt->x == x)
			x++;
		move_to(vt, grid, x, grid->y);
		vt->row_full = x >= grid->columns;
	}
}

void vfd_vt_write(struct vfd_vt *vt, struct vfd_grid *grid, const u8 *text, size_t length)
{
	u32 ch[VFD_UTF8_MAX];

	adopt(vt, grid);
	while (length--) {
		unsigned int count = vfd_utf8_decode(&vt->utf8, *text++, ch);

		for (unsigned int i = 0; i < count; i++)
			take(vt, grid, ch[i]);
	}
	vt->columns = grid->columns;
	vt->rows = grid->rows;
	vt->x = grid->x;
	vt->y = grid->y;
}

bool vfd_vt_finish(struct vfd_vt *vt, struct vfd_grid *grid)
{
	static const u8 cancel = VFD_ESCAPE_CANCEL;
	bool held = vt->utf8.count;

	if (held)
		vfd_vt_write(vt, grid, &cancel, 1);
	vfd_escape_abort(&vt->escape);
	return held;
}
