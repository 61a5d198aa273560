/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Text as dots, through FreeType. Text is UTF-8, in which a stray byte counts as
 * Latin-1 and a newline starts a line. Each function exits when it fails.
 */
#ifndef FONT_H
#define FONT_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include "picture.h"

#define FONT_MIN_SIZE	6
#define FONT_MAX_SIZE	128

/* The value is how many halves of the spare room lie to the left. */
enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* Opens a font file, or else the installed font with that name or Fontconfig pattern. */
FT_Face font_open(const char *name);
void font_close(FT_Face font);

/* A bitmap font takes its largest size that is no larger, or else its smallest. */
void font_set_size(FT_Face font, int size);

/* Sets the largest size at which @text fits, or else the smallest. */
void font_fit(FT_Face font, const char *text, int width, int height);

/*
 * Returns a picture just large enough for @text. It has room for any ascender and
 * descender if that fits in @height, so that the baseline stays put between texts.
 */
struct picture font_render(FT_Face font, const char *text, enum align align, int height);

/* Returns the character at *@text, and moves past it. */
uint32_t next_character(const char **text);

#endif
