// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "convert.h"
#include "options.h"

static enum scale scale(void)
{
	static const char *const names[] = { "fit", "fill", "stretch", "none", NULL };

	return option_choice(OPT_SCALE, names, SCALE_FIT);
}

static int lowest_lit(void)
{
	if (option(OPT_THRESHOLD) && option(OPT_DITHER))
		usage_error("choose either --threshold or --dither");
	return option_number(OPT_THRESHOLD, 1, LIT, 128);
}

struct picture convert_read(const char *path)
{
	bool piped = !strcmp(path, "-");
	struct picture picture;
	const char *error;
	FILE *file;

	/* A wrong option is refused before any wait for input. */
	scale();
	lowest_lit();

	file = piped ? stdin : fopen(path, "re");
	if (!file)
		err(EXIT_FAILURE, "%s", path);
	error = picture_read(&picture, file, option(OPT_INVERT));
	if (error)
		errx(EXIT_FAILURE, "%s: %s", piped ? "standard input" : path, error);
	if (!piped)
		fclose(file);
	return picture;
}

void convert_to_dots(struct picture *picture, int width, int height)
{
	struct picture dots = picture_scale(picture, width, height, scale());

	if (option(OPT_DITHER))
		picture_dither(&dots);
	else
		picture_threshold(&dots, lowest_lit());
	free(picture->grey);
	*picture = dots;
}
