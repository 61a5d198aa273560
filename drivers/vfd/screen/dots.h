/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_DOTS_H
#define VFD_DOTS_H

#include <linux/types.h>

#define VFD_MAX_WIDTH	256
#define VFD_MAX_HEIGHT	64

/**
 * struct vfd_dots - a monochrome picture, stored as the modules take it
 * @width: in dots
 * @height: in dots, a multiple of 8
 * @column: from the left. Bit 63 is the top dot and 1 is lit. Every bit
 *	outside @width and @height is 0.
 *
 * Eight rows of dots that start at a multiple of 8 are called a band.
 */
struct vfd_dots {
	unsigned int width;
	unsigned int height;
	u64 column[VFD_MAX_WIDTH];
};

/* The bit of a column that holds row @y. */
static inline u64 vfd_dot(unsigned int y)
{
	return 1ULL << (63 - y);
}

/* The eight dots that @column has in @band, the top one in bit 7. */
static inline u8 vfd_band(u64 column, unsigned int band)
{
	return column >> (56 - 8 * band) & 0xff;
}

#endif
