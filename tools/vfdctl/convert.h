/* SPDX-License-Identifier: GPL-2.0 */
/* From a picture file to dots, as --scale, --threshold, --dither and --invert say. */
#ifndef CONVERT_H
#define CONVERT_H

#include "picture.h"

/* Reads a file, or standard input for "-". Exits if it or one of those options is wrong. */
struct picture convert_read(const char *path);

/* Replaces @picture by one of DARK and LIT, of the given size. */
void convert_to_dots(struct picture *picture, int width, int height);

#endif
