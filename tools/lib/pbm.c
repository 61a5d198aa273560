// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <stdlib.h>

#include "pbm.h"

#define TEXT(x)		#x
#define NUMBER(x)	TEXT(x)

static const char cut_short[] = "the PBM image is cut short";
static const char bad_size[] = "the PBM header has no valid size";

/* Stops at the end of the line, which counts as white space. */
static void skip_comment(struct pbm_reader *reader)
{
	if (reader->next == reader->end || *reader->next != '#')
		return;
	while (reader->next < reader->end && *reader->next != '\n' && *reader->next != '\r')
		reader->next++;
}

/* Returns whether anything is left. */
static bool skip_space(struct pbm_reader *reader)
{
	for (;; reader->next++) {
		skip_comment(reader);
		if (reader->next == reader->end)
			return false;
		if (!isspace(*reader->next))
			return true;
	}
}

/* Takes the number and the one white space that ends it. */
static const char *read_side(struct pbm_reader *reader, unsigned int *side)
{
	if (!skip_space(reader))
		return cut_short;
	for (*side = 0; reader->next < reader->end && isdigit(*reader->next); reader->next++) {
		*side = *side * 10 + *reader->next - '0';
		if (*side > PBM_MAX_SIDE)
			return "the PBM image has more than " NUMBER(PBM_MAX_SIDE) " dots a side";
	}
	skip_comment(reader);
	if (reader->next == reader->end)
		return cut_short;

	return *side && isspace(*reader->next++) ? NULL : bad_size;
}

static const char *read_plain(struct pbm_reader *reader, struct pbm_image *image)
{
	for (size_t i = 0; i < image->width * image->height; i++) {
		if (!skip_space(reader))
			return cut_short;
		if (*reader->next != '0' && *reader->next != '1')
			return "a dot of the PBM image is neither 0 nor 1";
		image->dots[i] = *reader->next++ - '0';
	}

	return NULL;
}

static void read_raw(struct pbm_reader *reader, struct pbm_image *image, size_t stride)
{
	uint8_t *dot = image->dots;

	for (unsigned int y = 0; y < image->height; y++, reader->next += stride)
		for (unsigned int x = 0; x < image->width; x++)
			*dot++ = reader->next[x / 8] >> (7 - x % 8) & 1;
}

static const char *read_image(struct pbm_reader *reader, struct pbm_image *image)
{
	const uint8_t *magic = reader->next;
	const char *error;
	size_t stride;
	bool plain;

	if (reader->end - magic < 2 || magic[0] != 'P' || (magic[1] != '1' && magic[1] != '4'))
		return "not a PBM image: it starts with neither P1 nor P4";
	plain = magic[1] == '1';
	reader->next += 2;

	error = read_side(reader, &image->width) ?: read_side(reader, &image->height);
	if (error)
		return error;
	stride = plain ? image->width : (image->width + 7) / 8;
	if (reader->end - reader->next < stride * image->height)
		return cut_short;

	image->dots = malloc(image->width * image->height);
	if (!image->dots)
		return "no memory for the PBM image";
	if (plain)
		return read_plain(reader, image);
	read_raw(reader, image, stride);

	return NULL;
}

int pbm_read(struct pbm_reader *reader, struct pbm_image *image)
{
	*image = (struct pbm_image){ 0 };
	if (!skip_space(reader))
		return 0;
	reader->error = read_image(reader, image);
	if (!reader->error)
		return 1;
	free(image->dots);
	image->dots = NULL;

	return -1;
}
