// SPDX-License-Identifier: GPL-2.0
/* The terminal against libvterm, on random streams. */

#include <vterm.h>
#include <kselftest_harness.h>

#include "screen/vt.h"
#include "text.h"

struct pair {
	VTerm *vterm;
	VTermScreen *screen;
	bool cursor;
	struct vfd_vt vt;
	struct vfd_grid grid;
};

static int set_property(VTermProp property, VTermValue *value, void *user)
{
	struct pair *pair = user;

	if (property == VTERM_PROP_CURSORVISIBLE)
		pair->cursor = value->boolean;
	return 1;
}

static void open_pair(struct pair *pair, unsigned int columns, unsigned int rows)
{
	static const VTermScreenCallbacks callbacks = { .settermprop = set_property };

	pair->vterm = vterm_new(rows, columns);
	vterm_set_utf8(pair->vterm, 1);
	pair->screen = vterm_obtain_screen(pair->vterm);
	vterm_screen_set_callbacks(pair->screen, &callbacks, pair);
	vterm_screen_reset(pair->screen, 1);
	vfd_vt_init(&pair->vt);
	vfd_grid_init(&pair->grid, columns, rows);
}

static u8 attributes(const VTermScreenCell *cell)
{
	/* libvterm erases with the current attributes, a VT102 with none. */
	if (!cell->chars[0])
		return 0;
	return cell->attrs.reverse * VFD_ATTR_REVERSE | cell->attrs.blink * VFD_ATTR_BLINK |
	       !!cell->attrs.underline * VFD_ATTR_UNDERLINE | cell->attrs.bold * VFD_ATTR_BOLD;
}

static const char *difference(const struct pair *pair)
{
	const struct vfd_grid *grid = &pair->grid;
	VTermScreenCell cell;
	VTermPos at;

	vterm_state_get_cursorpos(vterm_obtain_state(pair->vterm), &at);
	/* libvterm waits to wrap on the first half of a wide character. */
	if (pair->vt.row_full && grid->cell[grid->y][grid->x].ch == VFD_CH_TAIL)
		at.col++;
	if (at.col != grid->x || at.row != grid->y || pair->cursor != grid->cursor)
		return "the cursor";

	for (at.row = 0; at.row < grid->rows; at.row++) {
		for (at.col = 0; at.col < grid->columns; at.col++) {
			struct vfd_cell ours = grid->cell[at.row][at.col];

			vterm_screen_get_cell(pair->screen, at, &cell);
			if (ours.ch != (cell.chars[0] == -1 ? VFD_CH_TAIL : cell.chars[0] ?: ' '))
				return "the text";
			if (ours.ch != VFD_CH_TAIL && ours.attr != attributes(&cell))
				return "an attribute";
		}
	}
	return NULL;
}

/* Text, with wrapping and scrolling. Only here is it wide: libvterm leaves halves behind. */
static int random_prose(const struct pair *pair, char *text)
{
	static const char * const words[] = { "a", "bc", " ", "é", "Ж", "東", "한", "\r\n" };

	return sprintf(text, "%s", one_of(words));
}

static int random_sequence(const struct pair *pair, char *text)
{
	static const char * const fixed[] = {
		"\r", "\n", "\r\n", "\b", "\t", "\v", "\f", "\a", "\eD", "\eE", "\eM", "\eH",
		"\e[g", "\e[3g", "\e[H", "\e[J", "\e[1J", "\e[2J", "\e[K", "\e[1K", "\e[2K", "\e[r",
		"\e[4h", "\e[4l", "\e[20h", "\e[20l", "\e[?7h", "\e[?7l", "\e[?25h", "\e[?25l",
		"\e[?6h", "\e[?6l", "\e[m", "\e[0;1;7m", "\e[38;5;1m", "\e[48;2;1;4;7m",
		"\e(0lqkxjmntuvw`a~\e(B", "\e)0\016lqk\017", "\e]0;title\a", "\e[?1h\e=",
		"\e[1\030", "\e7\e[2;2H\e[7m\e8", "\ec\e[?25l",
	};
	static const int renditions[] = { 0, 1, 4, 5, 7, 10, 22, 24, 25, 27, 31, 39, 44 };
	const struct vfd_grid *grid = &pair->grid;
	unsigned int top = 1 + below(grid->rows);

	switch (below(10)) {
	case 0 ... 2:
		return sprintf(text, "%.*s", 1 + below(9), &"The quick brown fox jumps"[below(16)]);
	case 3:
		return sprintf(text, "\e[%u;%u%c", below(grid->rows + 2), below(grid->columns + 2),
			       "Hf"[below(2)]);
	case 4 ... 5:
		return sprintf(text, "\e[%.0u%c", below(below(4) ? 4 : 50),
			       "@ABCDEFGILMPSTXZ`ade"[below(20)]);
	case 6:
		if (below(2) && top < grid->rows)
			return sprintf(text, "\e[%u;%ur", top, top + 1 + below(grid->rows));
		return sprintf(text, "\e[%d;%dm", one_of(renditions), one_of(renditions));
	default:
		return sprintf(text, "%s", one_of(fixed));
	}
}

/* Whether libvterm is known to depart from a VT102 on @text, in this state. */
static bool disputed(const struct pair *pair, const char *text, int length)
{
	const struct vfd_vt *vt = &pair->vt;
	bool csi = text[0] == '\e' && text[1] == '[';
	char final = text[length - 1];

	/* It keeps a pending wrap through whatever does not change the cursor's place. */
	if (vt->row_full && (u8)text[0] < ' ' && text[0] != '\r' && !(csi && strchr("Hfm", final)))
		return true;
	/* It inserts and deletes characters only within the margins. */
	if (csi && strchr("@P", final))
		return pair->grid.y < vt->top || pair->grid.y >= vt->bottom;
	/* It moves the cursor through the margins. */
	return csi && strchr("ABEFe", final) && (vt->top || vt->bottom < pair->grid.rows);
}

FIXTURE(streams) {
	struct pair pair;
};

FIXTURE_VARIANT(streams) {
	int (*make)(const struct pair *pair, char *text);
};

FIXTURE_VARIANT_ADD(streams, of_prose) { random_prose };
FIXTURE_VARIANT_ADD(streams, of_sequences) { random_sequence };

FIXTURE_SETUP(streams)
{
}

FIXTURE_TEARDOWN(streams)
{
}

TEST_F(streams, give_the_same_screen_as_in_libvterm)
{
	static const unsigned int sizes[][2] = {
		{ 21, 4 }, { 16, 4 }, { 20, 2 }, { 42, 8 }, { 10, 1 }, { 3, 3 },
	};
	struct pair *pair = &self->pair;

	for (unsigned int seed = 0; seed < 60 * ARRAY_SIZE(sizes); seed++) {
		const unsigned int *size = sizes[seed % ARRAY_SIZE(sizes)];
		char stream[200 * 32] = "\e[?25l";
		int length = strlen(stream), used = 0;

		srandom(seed + 1);
		open_pair(pair, size[0], size[1]);
		for (unsigned int step = 0; step < 200; step++) {
			vterm_input_write(pair->vterm, stream + used, length);
			while (length--)
				vfd_vt_write(&pair->vt, &pair->grid, (u8 *)stream + used++, 1);
			ASSERT_EQ(NULL, difference(pair)) {
				TH_LOG("%s differs at %ux%u after %s", difference(pair), size[0],
				       size[1], spelt_out(stream, used));
			}
			do
				length = variant->make(pair, stream + used);
			while (disputed(pair, stream + used, length));
		}
		vterm_free(pair->vterm);
	}
}

TEST_HARNESS_MAIN
