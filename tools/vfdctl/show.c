// SPDX-License-Identifier: GPL-2.0
/* The commands show and pattern. */

#include <stdlib.h>

#include "commands.h"
#include "console.h"
#include "convert.h"
#include "options.h"

static int present(struct framebuffer *fb, struct picture *dots)
{
	console_hide_cursor(fb);
	framebuffer_show(fb, dots);
	free(dots->grey);
	return EXIT_SUCCESS;
}

int command_show(char **operands)
{
	struct picture picture = convert_read(operands[0]);
	struct framebuffer fb = framebuffer_open();

	convert_to_dots(&picture, fb.var.xres, fb.var.yres);
	return present(&fb, &picture);
}

enum pattern { ALL, CHECKER, ROWS, COLUMNS, BORDER, BITS };

static bool lights(enum pattern pattern, const struct picture *dots, int x, int y)
{
	switch (pattern) {
	case CHECKER:
		return (x + y) % 2 == 0;
	case ROWS:
		return y % 2 == 0;
	case COLUMNS:
		return x % 2 == 0;
	case BORDER:
		return !x || !y || x == dots->width - 1 || y == dots->height - 1;
	case BITS:
		/* A byte is 8 dots of a column, so each step is one data line, D7 first. */
		return y % 8 == x * 8 / dots->width;
	default:
		return true;
	}
}

int command_pattern(char **operands)
{
	static const char *const names[] = {
		"all", "checker", "rows", "columns", "border", "bits", NULL
	};
	enum pattern pattern = parse_choice("the pattern", operands[0] ?: "all", names);
	struct framebuffer fb = framebuffer_open();
	struct picture dots = picture_new(fb.var.xres, fb.var.yres);
	bool invert = option(OPT_INVERT);

	for (int y = 0; y < dots.height; y++)
		for (int x = 0; x < dots.width; x++)
			*pixel(&dots, x, y) = lights(pattern, &dots, x, y) != invert ? LIT : DARK;
	return present(&fb, &dots);
}
