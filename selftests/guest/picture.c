// SPDX-License-Identifier: GPL-2.0
/* Pictures, and their form in a framebuffer. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "display.h"

static __u8 buffer[sizeof(struct picture) * 4];

void picture_random(struct picture *picture, unsigned int seed)
{
	__u8 *dot = picture->dots[0];
	int bits = 0;

	for (size_t i = 0; i < sizeof(*picture); i++, bits >>= 1) {
		if (i % 16 == 0)
			bits = rand_r(&seed) >> 8;
		dot[i] = bits & 1;
	}
}

static size_t screen_size(struct display *d)
{
	return d->fix.line_length * d->var.yres;
}

void picture_to_pixels(struct display *d, const struct picture *picture, __u8 *pixels)
{
	unsigned int bytes = d->var.bits_per_pixel / 8;

	for (unsigned int y = 0; y < d->var.yres; y++) {
		__u8 row[EMU_MAX_WIDTH * 4];

		memset(row, 0, d->fix.line_length);
		for (unsigned int x = 0; x < d->var.xres; x++) {
			if (bytes)
				memset(row + x * bytes, -picture->dots[y][x], bytes);
			else
				row[x / 8] |= picture->dots[y][x] << x % 8;
		}
		memcpy(pixels + y * d->fix.line_length, row, d->fix.line_length);
	}
}

int picture_write(struct display *d, const struct picture *picture)
{
	picture_to_pixels(d, picture, buffer);

	return pwrite(d->fb, buffer, screen_size(d), 0) < 0 ? -errno : 0;
}

/* For a picture in black and white: the first byte of a pixel decides. */
int picture_read(struct display *d, struct picture *picture)
{
	unsigned int depth = d->var.bits_per_pixel;

	if (pread(d->fb, buffer, screen_size(d), 0) < 0)
		return -errno;

	for (unsigned int y = 0; y < d->var.yres; y++) {
		for (unsigned int x = 0; x < d->var.xres; x++) {
			__u8 byte = buffer[y * d->fix.line_length + x * depth / 8];

			picture->dots[y][x] = byte >> (depth == 1 ? x % 8 : 7) & 1;
		}
	}

	return 0;
}

__u8 *display_map(struct display *d, int protection)
{
	void *pixels = mmap(NULL, d->fix.smem_len, protection, MAP_SHARED, d->fb, 0);

	return pixels == MAP_FAILED ? NULL : pixels;
}
