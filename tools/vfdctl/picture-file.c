// SPDX-License-Identifier: GPL-2.0
/* Pictures from and to PNG and PBM. */

#include <err.h>
#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "pbm.h"
#include "picture.h"
#include "util.h"

/* The PBM reader wants a whole image in memory. This much holds the largest raw one. */
#define PBM_MAX_BYTES	(16 << 20)

static void png_failed(png_structp png, const char *message)
{
	const char **error = png_get_error_ptr(png);

	*error = string("damaged PNG: %s", message);
	png_longjmp(png, 1);
}

/* Warnings are about chunks that do not change the dots. */
static void png_warned(png_structp png, const char *message)
{
}

static void png_fetch(png_structp png, png_bytep data, size_t size)
{
	FILE *file = png_get_io_ptr(png);

	if (fread(data, 1, size, file) != size)
		png_error(png, ferror(file) ? strerror(errno) : "it ends too early");
}

/* Leaves a grey and an alpha for each pixel in @picture, or returns false if it is too large. */
static bool decode_png(png_structp png, png_infop info, struct picture *picture)
{
	int passes;

	/* Gamma, profiles and compressed text would only cost time and memory. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_read_info(png, info);
	picture->width = png_get_image_width(png, info);
	picture->height = png_get_image_height(png, info);
	if (picture->width > PICTURE_MAX_SIDE || picture->height > PICTURE_MAX_SIDE)
		return false;

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_rgb_to_gray(png, PNG_ERROR_ACTION_NONE, 0.299, 0.587);
	png_set_add_alpha(png, 0xffff, PNG_FILLER_AFTER);
	passes = png_set_interlace_handling(png);
	png_read_update_info(png, info);
	if (png_get_rowbytes(png, info) != 2 * picture->width)
		png_error(png, "unexpected pixel format");

	picture->grey = allocate((size_t)2 * picture->width * picture->height);
	while (passes--)
		for (int y = 0; y < picture->height; y++)
			png_read_row(png, pixel(picture, 0, 2 * y), NULL);
	png_read_end(png, NULL);
	return true;
}

static const char *read_png(struct picture *picture, FILE *file, bool invert)
{
	/* Static, since longjmp() may lose changes to a local. */
	static const char *error;
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &error,
						 png_failed, png_warned);
	png_infop info = png_create_info_struct(png);

	if (!info)
		errx(EXIT_FAILURE, "out of memory");
	error = NULL;
	png_set_read_fn(png, file, png_fetch);
	if (!setjmp(png_jmpbuf(png))) {
		if (!decode_png(png, info, picture))
			error = string("too large: %dx%d, and the most is %dx%d", picture->width,
				       picture->height, PICTURE_MAX_SIDE, PICTURE_MAX_SIDE);
	}
	png_destroy_read_struct(&png, &info, NULL);
	if (error) {
		free(picture->grey);
		return error;
	}

	for (int i = 0; i < picture->width * picture->height; i++) {
		int grey = picture->grey[2 * i], alpha = picture->grey[2 * i + 1];

		picture->grey[i] = ((invert ? LIT - grey : grey) * alpha + 127) / 255;
	}
	return NULL;
}

static const char *read_pbm(struct picture *picture, FILE *file, bool invert)
{
	uint8_t *data = allocate(PBM_MAX_BYTES);
	size_t size = fread(data, 1, PBM_MAX_BYTES, file);
	struct pbm_reader reader = { data, data + size };
	bool is_pbm = data[1] == '1' || data[1] == '4';
	struct pbm_image image;
	int result = is_pbm ? pbm_read(&reader, &image) : -1;

	free(data);
	if (result != 1) {
		if (ferror(file))
			return strerror(errno);
		if (!is_pbm)
			return "neither a PNG nor a PBM";
		if (size == PBM_MAX_BYTES)
			return string("no whole PBM in the first %d MiB", PBM_MAX_BYTES >> 20);
		return string("unusable PBM: %s", reader.error);
	}

	*picture = (struct picture){ image.width, image.height, image.dots };
	for (int i = 0; i < picture->width * picture->height; i++)
		picture->grey[i] = picture->grey[i] != invert ? LIT : DARK;
	return NULL;
}

const char *picture_read(struct picture *picture, FILE *file, bool invert)
{
	int first = getc(file);

	*picture = (struct picture){};
	if (first == EOF)
		return ferror(file) ? strerror(errno) : "it is empty";
	ungetc(first, file);
	if (first == 0x89)
		return read_png(picture, file, invert);
	if (first == 'P')
		return read_pbm(picture, file, invert);
	return "neither a PNG nor a PBM";
}

void picture_write_png(const struct picture *picture, FILE *file)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = picture->width,
		.height = picture->height,
		.format = PNG_FORMAT_GRAY,
	};

	if (!png_image_write_to_stdio(&image, file, 0, picture->grey, 0, NULL) && !ferror(file))
		errx(EXIT_FAILURE, "cannot make a PNG: %s", image.message);
}

void picture_write_pbm(const struct picture *picture, FILE *file)
{
	fprintf(file, "P4\n%d %d\n", picture->width, picture->height);
	for (int y = 0; y < picture->height; y++) {
		for (int left = 0; left < picture->width; left += 8) {
			int byte = 0;

			for (int x = left; x < left + 8; x++)
				byte = byte << 1 | (x < picture->width && *pixel(picture, x, y));
			putc(byte, file);
		}
	}
}
