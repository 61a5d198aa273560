/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests and the fuzzers of the text parsers share. */
#ifndef TEXT_H
#define TEXT_H

#include <stdlib.h>
#include <linux/kernel.h>

#include "screen/grid.h"

/* A seeded number below @limit; srandom() sets the seed. */
static inline unsigned int below(unsigned int limit)
{
	return random() % limit;
}

#define one_of(array)	({ typeof(array) *all = &(array); (*all)[below(ARRAY_SIZE(*all))]; })

/* The first promise of grid.h that @grid breaks, or NULL. */
const char *grid_fault(const struct vfd_grid *grid);

/* The rows without their trailing blanks, joined by '|'. Valid until the next call. */
const char *grid_text(const struct vfd_grid *grid);

/* @text with its control characters spelt out. Valid until the next call. */
const char *spelt_out(const char *text, size_t length);

#endif
