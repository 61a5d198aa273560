/* SPDX-License-Identifier: GPL-2.0 */
/* Drawing for the benchmark's scenes. It flips dots, and clips at the edges. */
#ifndef PAINT_H
#define PAINT_H

#include "screen/dots.h"

/**
 * struct pen - a way to write
 * @font: the size of a Spleen console font, such as "5x8"
 * @pitch: from one character to the next, in dots
 * @bold: each stroke is a dot wider
 */
struct pen {
	const char *font;
	int pitch;
	bool bold;
};

void paint_box(struct vfd_dots *dots, int x, int y, int width, int height);

/* Writes ASCII, as by printf(). A font that is not installed ends the program. */
void paint_text(struct vfd_dots *dots, const struct pen *pen, int x, int y,
		const char *format, ...);

#endif
