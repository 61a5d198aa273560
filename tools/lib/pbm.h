/* SPDX-License-Identifier: GPL-2.0 */
/* Reads PBM images, plain (P1) and raw (P4), any number in a row, from memory. */
#ifndef PBM_H
#define PBM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The most dots on either side. */
#define PBM_MAX_SIDE	8192

/**
 * struct pbm_reader - what is left to read
 * @next: set it to the first byte
 * @end: set it past the last byte
 * @error: after a failure, its cause, as a constant string
 */
struct pbm_reader {
	const uint8_t *next;
	const uint8_t *end;
	const char *error;
};

/**
 * struct pbm_image - one image
 * @width: in dots, at least 1
 * @height: likewise
 * @dots: a byte for each dot, 0 or 1 as in the file, row by row. Free it.
 */
struct pbm_image {
	unsigned int width;
	unsigned int height;
	uint8_t *dots;
};

/*
 * Returns 1 with the next image, 0 if only white space is left, or -1 with
 * &pbm_reader.error set. Only with 1 is there anything to free.
 */
int pbm_read(struct pbm_reader *reader, struct pbm_image *image);

#endif
