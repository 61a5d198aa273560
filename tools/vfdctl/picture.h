/* SPDX-License-Identifier: GPL-2.0 */
/* Grey pictures in memory, and how they become dots. */
#ifndef PICTURE_H
#define PICTURE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define PICTURE_MAX_SIDE	8192

#define DARK	0
#define LIT	255

/**
 * struct picture - a rectangle of greys
 * @width: in pixels
 * @height: likewise
 * @grey: a byte for each, row by row, from DARK to LIT. Free it.
 */
struct picture {
	int width;
	int height;
	uint8_t *grey;
};

enum scale { SCALE_FIT, SCALE_FILL, SCALE_STRETCH, SCALE_NONE };

static inline uint8_t *pixel(const struct picture *picture, int x, int y)
{
	return picture->grey + (size_t)y * picture->width + x;
}

/* Returns a dark picture. */
struct picture picture_new(int width, int height);

/* Copies what fits of @from into @to, with its top left corner at @left, @top. */
void picture_paste(struct picture *to, const struct picture *from, int left, int top);

/* Returns a new picture with @from in its middle. Each pixel is the mean of what it covers. */
struct picture picture_scale(const struct picture *from, int width, int height, enum scale how);

/* These leave only DARK and LIT. */
void picture_threshold(struct picture *picture, int lowest_lit);
void picture_dither(struct picture *picture);

/*
 * Reads a PNG, or the first image of a PBM, in which 1 is lit. What is
 * transparent is dark, with @invert too. Returns NULL, or why it could not.
 */
const char *picture_read(struct picture *picture, FILE *file, bool invert);

/* These write a picture of DARK and LIT. ferror() tells whether they did. */
void picture_write_png(const struct picture *picture, FILE *file);
void picture_write_pbm(const struct picture *picture, FILE *file);

#endif
