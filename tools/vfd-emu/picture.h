/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Pictures of the glass. All but emu_picture_png() need only the C library, and
 * are in libemu.a. The writers return 0, or -1 with errno set.
 */
#ifndef EMU_PICTURE_H
#define EMU_PICTURE_H

#include <stdio.h>

#include "emu.h"

/* The shade of a dot that is dark, and of a place that has no dot. */
#define EMU_DARK	1
#define EMU_NO_DOT	0

/* How bright each dot is, up to 255. The cursor is drawn in, and the marks are added below. */
struct emu_shades {
	unsigned int width;
	unsigned int height;
	uint8_t dot[EMU_MAX_HEIGHT][EMU_MAX_WIDTH];
};

/*
 * Shades @glass as it is at the time @ms, and @blink_ms after its blink action
 * began. With both 0, whatever blinks or alternates is in its normal phase.
 */
void emu_picture_shade(struct emu_shades *shades, const struct emu_glass *glass, uint64_t ms,
		       uint64_t blink_ms);

/* &emu_glass.dots. 1 is lit. */
int emu_picture_pbm(FILE *file, const struct emu_glass *glass);

/* Each line of characters, an empty line, then the dots as '#' and '.'. */
int emu_picture_text(FILE *file, const struct emu_glass *glass);

/* As the glass looks, with its brightness and its glow. In picture-png.c; needs libpng. */
int emu_picture_png(FILE *file, const struct emu_glass *glass);

/* Runs one of the writers on a new file. */
int emu_picture_save(const char *path, int (*writer)(FILE *file, const struct emu_glass *glass),
		     const struct emu_glass *glass);

#endif
