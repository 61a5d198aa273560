// SPDX-License-Identifier: GPL-2.0
/* A picture that looks like the glass: square dots of phosphor, and their glow. */
#include <errno.h>
#include <png.h>
#include <stdlib.h>

#include "picture.h"

/* In pixels. */
#define PITCH		7
#define DOT		5
#define MARGIN		(4 * PITCH)
#define GLOW_RADIUS	5

#define BLUR_PASSES	3

static const float glass_colour[] = { 5, 12, 14 };
static const float dark_dot_colour[] = { 7, 13, 13 };
static const float lit_dot_colour[] = { 120, 205, 175 };
static const float glow_colour[] = { 0, 190, 165 };

static uint8_t shade_at(const struct emu_shades *shades, int x, int y)
{
	x -= MARGIN;
	y -= MARGIN;
	if (x < 0 || y < 0 || x / PITCH >= shades->width || y / PITCH >= shades->height ||
	    x % PITCH >= DOT || y % PITCH >= DOT)
		return EMU_NO_DOT;
	return shades->dot[y / PITCH][x / PITCH];
}

static float light_of(uint8_t shade)
{
	return shade > EMU_DARK ? shade / 255.0f : 0;
}

/* Blurs each row of @from into a column of @to, so that two calls blur both ways. */
static void blur_and_turn(float *to, const float *from, int width, int height)
{
	for (int y = 0; y < height; y++, from += width) {
		float sum = 0;

		for (int x = -GLOW_RADIUS; x < width; x++) {
			if (x + GLOW_RADIUS < width)
				sum += from[x + GLOW_RADIUS];
			if (x > GLOW_RADIUS)
				sum -= from[x - GLOW_RADIUS - 1];
			if (x >= 0)
				to[x * height + y] = sum / (2 * GLOW_RADIUS + 1);
		}
	}
}

static void paint(uint8_t *pixel, uint8_t shade, float glow)
{
	for (int i = 0; i < 3; i++) {
		float value = glass_colour[i] + (shade != EMU_NO_DOT) * dark_dot_colour[i] +
			      light_of(shade) * lit_dot_colour[i] + glow * glow_colour[i];

		pixel[i] = value < 255 ? value + 0.5f : 255;
	}
}

/* @glow has room for twice the pixels. */
static void render(uint8_t *pixels, float *glow, const struct emu_shades *shades, int width,
		   int height)
{
	int count = width * height;

	for (int i = 0; i < count; i++)
		glow[i] = light_of(shade_at(shades, i % width, i / width));
	for (int pass = 0; pass < BLUR_PASSES; pass++) {
		blur_and_turn(glow + count, glow, width, height);
		blur_and_turn(glow, glow + count, height, width);
	}
	for (int i = 0; i < count; i++)
		paint(pixels + 3 * i, shade_at(shades, i % width, i / width), glow[i]);
}

int emu_picture_png(FILE *file, const struct emu_glass *glass)
{
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGB };
	struct emu_shades shades;
	uint8_t *pixels;
	int result = -1;
	float *glow;

	emu_picture_shade(&shades, glass, 0, 0);
	image.width = (shades.width - 1) * PITCH + DOT + 2 * MARGIN;
	image.height = (shades.height - 1) * PITCH + DOT + 2 * MARGIN;
	pixels = calloc(image.width * image.height, 3);
	glow = calloc(image.width * image.height, 2 * sizeof(*glow));
	if (pixels && glow) {
		render(pixels, glow, &shades, image.width, image.height);
		errno = EIO;
		result = png_image_write_to_stdio(&image, file, 0, pixels, 0, NULL) ? 0 : -1;
	}
	free(glow);
	free(pixels);
	return result;
}
