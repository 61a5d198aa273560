// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/wait.h>
#include <unistd.h>

#include "font.h"
#include "util.h"

#define GENERIC_NAMES	"@(sans|serif|mono|monospace)?(:*)"
#define ANSWER		"-f '%{index} %{file}\\n'"
#define MATCH		"fc-match " ANSWER " -- \"$FONT\""

/* In dots, with the right and the bottom edge outside. */
struct box {
	int left, top, right, bottom;
};

/* Runs a Fontconfig command on $FONT. Returns the first file that it names, or NULL. */
static const char *ask_fontconfig(const char *command, int *index)
{
	FILE *answer = popen(command, "re");
	char path[4096];
	int fields, status;

	if (!answer)
		err(EXIT_FAILURE, "cannot run Fontconfig");
	fields = fscanf(answer, "%d %4095[^\n]", index, path);
	status = pclose(answer);
	if (WIFEXITED(status) && WEXITSTATUS(status) == 127)
		errx(EXIT_FAILURE, "to find a font by name, install the package fontconfig");
	return fields == 2 ? string("%s", path) : NULL;
}

static const char *find_installed(const char *name, int *index)
{
	const char *path;

	/* In a pattern, a hyphen would start a size. */
	setenv("FONT", strcasecmp(name, "sans-serif") ? name : "sans", 1);

	/* fc-match always offers some font, which would hide a misspelt name. */
	if (!fnmatch(GENERIC_NAMES, getenv("FONT"), FNM_EXTMATCH | FNM_CASEFOLD))
		path = ask_fontconfig(MATCH, index);
	else
		path = ask_fontconfig("fc-list -q -- \"${FONT%%:*}\" && " MATCH, index) ?:
		       ask_fontconfig("fc-list " ANSWER " \":fullname=$FONT\"", index);
	if (!path)
		errx(EXIT_FAILURE, "no font '%s' is installed; 'fc-list : family' names them",
		     name);
	return path;
}

FT_Face font_open(const char *name)
{
	const char *path = name;
	FT_Library library;
	int index = 0;
	FT_Face font;

	if (!strchr(name, '/') && !exists(name))
		path = find_installed(name, &index);
	if (access(path, R_OK))
		err(EXIT_FAILURE, "%s", path);
	if (FT_Init_FreeType(&library) || FT_New_Face(library, path, index, &font))
		errx(EXIT_FAILURE, "%s is no font that FreeType can read", path);
	/* FreeType picks a map by itself only if that is Unicode. */
	if (!font->charmap && font->num_charmaps)
		FT_Set_Charmap(font, font->charmaps[0]);
	return font;
}

void font_close(FT_Face font)
{
	FT_Done_FreeType(font->glyph->library);
}

static int nearest_strike(FT_Face font, int size)
{
	int best = 0;

	for (int i = 1; i < font->num_fixed_sizes; i++) {
		int height = font->available_sizes[i].height;
		int so_far = font->available_sizes[best].height;

		if (so_far > size ? height < so_far : height > so_far && height <= size)
			best = i;
	}
	return best;
}

void font_set_size(FT_Face font, int size)
{
	if (FT_IS_SCALABLE(font) ? FT_Set_Pixel_Sizes(font, 0, size) :
				   FT_Select_Size(font, nearest_strike(font, size)))
		errx(EXIT_FAILURE, "the font has no size %d", size);
}

uint32_t next_character(const char **text)
{
	const uint8_t *bytes = (const uint8_t *)*text;
	int length = *bytes < 0xc2 || *bytes > 0xf4 ? 1 : 2 + (*bytes >= 0xe0) + (*bytes >= 0xf0);
	uint32_t code = *bytes & 0x7f >> length;

	for (int i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			length = 1;
		code = code << 6 | (bytes[i] & 0x3f);
	}
	*text += length;
	return length == 1 ? *bytes : code;
}

static bool inked(const FT_Bitmap *glyph, int x, int y)
{
	const uint8_t *row = glyph->buffer + y * glyph->pitch;

	switch (glyph->pixel_mode) {
	case FT_PIXEL_MODE_MONO:
		return row[x / 8] & 0x80 >> x % 8;
	case FT_PIXEL_MODE_GRAY:
		return row[x] >= 128;
	default:
		errx(EXIT_FAILURE, "the font's glyphs are neither black and white nor grey");
	}
}

static void extend(struct box *box, int left, int top, int right, int bottom)
{
	box->left = MIN(box->left, left);
	box->top = MIN(box->top, top);
	box->right = MAX(box->right, right);
	box->bottom = MAX(box->bottom, bottom);
}

/*
 * Sets one line from @x on the baseline @y, in @canvas if there is one. Returns a
 * box around its dots and the pen's path.
 */
static struct box set_line(FT_Face font, const char *text, struct picture *canvas, int x, int y)
{
	FT_GlyphSlot glyph = font->glyph;
	struct box box = { x, y, x, y };
	FT_UInt previous = 0;

	while (*text && *text != '\n') {
		uint32_t code = next_character(&text);
		FT_UInt index = FT_Get_Char_Index(font, code == '\t' ? ' ' : code);
		FT_Vector kerning = {};
		int left, top;

		if ((code < ' ' && code != '\t') || code == 0xfeff)
			continue;
		if (FT_Load_Glyph(font, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO))
			errx(EXIT_FAILURE, "the font cannot draw U+%04X", code);
		FT_Get_Kerning(font, previous, index, FT_KERNING_DEFAULT, &kerning);
		previous = index;
		x += kerning.x / 64;
		left = x + glyph->bitmap_left;
		top = y - glyph->bitmap_top;
		x += (glyph->advance.x + 32) / 64;
		extend(&box, left, top, MAX(x, left + (int)glyph->bitmap.width),
		       top + glyph->bitmap.rows);

		for (int row = 0; canvas && row < glyph->bitmap.rows; row++)
			for (int column = 0; column < glyph->bitmap.width; column++)
				if (inked(&glyph->bitmap, column, row))
					*pixel(canvas, left + column, top + row) = LIT;
	}
	return box;
}

static const char *next_line(const char *text)
{
	text = strchr(text, '\n');
	return text ? text + 1 : NULL;
}

static int line_pitch(FT_Face font)
{
	return (font->size->metrics.height + 32) / 64;
}

/* The first baseline is at 0, and so is the left edge. */
static struct box measure(FT_Face font, const char *text, int *last_baseline)
{
	struct box all = {};

	for (int y = 0; text; text = next_line(text), y += line_pitch(font)) {
		struct box line = set_line(font, text, NULL, 0, y);

		extend(&all, 0, line.top, line.right - line.left, line.bottom);
		*last_baseline = y;
	}
	return all;
}

void font_fit(FT_Face font, const char *text, int width, int height)
{
	int low = FONT_MIN_SIZE, high = clamp(height * 3 / 2, low, FONT_MAX_SIZE);

	while (low < high) {
		int size = (low + high + 1) / 2, baseline;
		struct box box;

		font_set_size(font, size);
		box = measure(font, text, &baseline);
		if (box.right <= width && box.bottom - box.top <= height)
			low = size;
		else
			high = size - 1;
	}
	font_set_size(font, low);
}

struct picture font_render(FT_Face font, const char *text, enum align align, int height)
{
	const FT_Size_Metrics *metrics = &font->size->metrics;
	int baseline;
	struct box box = measure(font, text, &baseline), roomy = box;
	struct picture canvas;

	extend(&roomy, 0, -metrics->ascender / 64, 0, baseline - metrics->descender / 64);
	if (roomy.bottom - roomy.top <= height)
		box = roomy;

	canvas = picture_new(box.right, box.bottom - box.top);
	for (int y = -box.top; text; text = next_line(text), y += line_pitch(font)) {
		struct box line = set_line(font, text, NULL, 0, y);
		int spare = canvas.width - (line.right - line.left);

		set_line(font, text, &canvas, spare * align / 2 - line.left, y);
	}
	return canvas;
}
