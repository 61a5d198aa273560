// SPDX-License-Identifier: GPL-2.0
#include "canvas.h"

static uint64_t low_bits(int count)
{
	return count < 64 ? (1ULL << count) - 1 : ~0ULL;
}

static uint64_t rows_of(const struct emu_rect *area)
{
	return low_bits(area->bottom) & ~low_bits(area->top);
}

static unsigned int bands(const struct emu_canvas *canvas)
{
	return canvas->height / 8;
}

/* A character is at most 32 dots high. */
static uint32_t add_to_digest(uint32_t digest, uint32_t column)
{
	digest = (digest ^ column) * 0x9e3779b1;
	return (digest ^ digest >> 15) + 1;
}

void emu_canvas_reset(struct emu_canvas *canvas, int width, int height)
{
	canvas->width = width;
	canvas->height = height;
	canvas->view = 0;
	canvas->count = 0;
	memset(canvas->column, 0, width * sizeof(*canvas->column));
}

static void mix_column(uint64_t *column, enum emu_mix mix, uint64_t dots, uint64_t mask)
{
	switch (mix) {
	case EMU_REPLACE:
		*column = (*column & ~mask) | (dots & mask);
		break;
	case EMU_OR:
		*column |= dots & mask;
		break;
	case EMU_AND:
		*column &= dots | ~mask;
		break;
	case EMU_XOR:
		*column ^= dots & mask;
		break;
	}
}

void emu_canvas_draw(struct emu_canvas *canvas, const struct emu_pen *pen, int x, int y,
		     uint64_t dots, int count)
{
	uint64_t mask = low_bits(count);

	if (x < pen->clip.left || x >= pen->clip.right || y >= pen->clip.bottom)
		return;
	if (pen->reverse)
		dots = ~dots;
	dots = y < 0 ? dots >> -y : dots << y;
	mask = y < 0 ? mask >> -y : mask << y;
	mix_column(&canvas->column[x], pen->mix, dots, mask & rows_of(&pen->clip));
}

static bool touches(const struct emu_char *c, const struct emu_rect *area)
{
	return c->x < area->right && c->x + c->width > area->left &&
	       c->y < area->bottom && c->y + c->height > area->top;
}

static bool contains(const struct emu_rect *outer, const struct emu_rect *inner)
{
	return inner->left >= outer->left && inner->right <= outer->right &&
	       inner->top >= outer->top && inner->bottom <= outer->bottom;
}

void emu_canvas_forget(struct emu_canvas *canvas, const struct emu_rect *area)
{
	for (unsigned int i = canvas->count; i--;)
		if (touches(&canvas->drawn[i].c, area))
			canvas->drawn[i] = canvas->drawn[--canvas->count];
}

void emu_canvas_fill(struct emu_canvas *canvas, const struct emu_rect *area, enum emu_mix mix,
		     bool lit)
{
	if (mix == EMU_REPLACE)
		emu_canvas_forget(canvas, area);
	for (int x = area->left; x < area->right; x++)
		mix_column(&canvas->column[x], mix, lit ? ~0ULL : 0, rows_of(area));
}

static uint32_t stretch(uint32_t column, int scale)
{
	uint32_t dots = 0;

	if (scale == 1)
		return column;
	for (int y = 0; column; y += scale, column >>= 1)
		if (column & 1)
			dots |= low_bits(scale) << y;
	return dots;
}

void emu_canvas_char(struct emu_canvas *canvas, const struct emu_pen *pen, int x, int y,
		     const struct emu_glyph *glyph, int scale_x, int scale_y)
{
	int width = glyph->width * scale_x, height = glyph->height * scale_y;
	struct emu_rect cell = { x, y, x + width, y + height };
	uint32_t digest = 0;

	for (int i = 0; i < width; i++) {
		uint32_t dots = stretch(glyph->column[i / scale_x], scale_y);

		emu_canvas_draw(canvas, pen, x + i, y, dots, height);
		digest = add_to_digest(digest, dots);
	}

	if (!contains(&pen->clip, &cell))
		return;
	emu_canvas_forget(canvas, &cell);
	if (canvas->count < EMU_CANVAS_CHARS)
		canvas->drawn[canvas->count++] = (struct emu_drawn){
			.c = { glyph->code, x, y, width, height, .level = 8 },
			.digest = digest,
		};
}

void emu_canvas_scroll(struct emu_canvas *canvas, const struct emu_rect *area, int left, int up)
{
	uint64_t rows = rows_of(area);

	for (int x = area->left; x < area->right; x++) {
		uint64_t dots = x + left < area->right ? canvas->column[x + left] & rows : 0;

		mix_column(&canvas->column[x], EMU_REPLACE, dots >> up, rows);
	}

	for (unsigned int i = canvas->count; i--;) {
		struct emu_char *c = &canvas->drawn[i].c;
		struct emu_rect to = { c->x - left, c->y - up, c->x + c->width, c->y + c->height };

		if (contains(area, &to)) {
			c->x = to.left;
			c->y = to.top;
		} else if (touches(c, area)) {
			canvas->drawn[i] = canvas->drawn[--canvas->count];
		}
	}
}

/* The memory runs down each column, so a turn by part of a column takes from the next. */
static uint64_t column_in_view(const struct emu_canvas *canvas, unsigned int x)
{
	unsigned int at = (x + canvas->view / bands(canvas)) % canvas->width;
	unsigned int skew = canvas->view % bands(canvas) * 8;
	uint64_t next = canvas->column[(at + 1) % canvas->width];

	if (!skew)
		return canvas->column[at];
	return (canvas->column[at] >> skew | next << (canvas->height - skew)) &
	       low_bits(canvas->height);
}

void emu_canvas_to_view(const struct emu_canvas *canvas, unsigned int *x, unsigned int *y)
{
	unsigned int size = canvas->width * bands(canvas);
	unsigned int at = (*x * bands(canvas) + *y / 8 + size - canvas->view) % size;

	*x = at / bands(canvas);
	*y = at % bands(canvas) * 8 + *y % 8;
}

static void char_to_view(const struct emu_canvas *canvas, struct emu_char *c)
{
	unsigned int x = c->x, y = c->y;

	emu_canvas_to_view(canvas, &x, &y);
	c->x = x;
	c->y = y;
}

void emu_canvas_turn(struct emu_canvas *canvas, unsigned int bytes, bool coordinates)
{
	canvas->view = (canvas->view + bytes) % (canvas->width * bands(canvas));
	if (!coordinates)
		return;

	for (int x = 0; x < canvas->width; x++)
		canvas->spare[x] = column_in_view(canvas, x);
	memcpy(canvas->column, canvas->spare, canvas->width * sizeof(*canvas->column));
	for (unsigned int i = 0; i < canvas->count; i++)
		char_to_view(canvas, &canvas->drawn[i].c);
	canvas->view = 0;
}

/* Lists @drawn if all of it is on the glass, as it was drawn or in reverse. */
static void look_at_char(const struct emu_canvas *canvas, const struct emu_drawn *drawn,
			 struct emu_glass *glass)
{
	struct emu_char c = drawn->c;
	uint32_t mask = low_bits(c.height), plain = 0, reverse = 0;

	char_to_view(canvas, &c);
	if (c.x + c.width > glass->width || c.y + c.height > glass->height)
		return;
	for (int x = c.x; x < c.x + c.width; x++) {
		uint32_t dots = column_in_view(canvas, x) >> c.y;

		plain = add_to_digest(plain, dots & mask);
		reverse = add_to_digest(reverse, ~dots & mask);
	}
	if (reverse == drawn->digest)
		c.attr = EMU_REVERSE;
	else if (plain != drawn->digest)
		return;
	emu_list_char(glass, c.y / 8, &c);
}

void emu_canvas_look(const struct emu_canvas *canvas, struct emu_glass *glass)
{
	for (unsigned int x = 0; x < glass->width; x++) {
		uint64_t dots = column_in_view(canvas, x);

		for (unsigned int y = 0; dots; y++, dots >>= 1)
			glass->dots[y][x] = dots & 1;
	}
	for (unsigned int i = 0; i < canvas->count; i++)
		look_at_char(canvas, &canvas->drawn[i], glass);
}
