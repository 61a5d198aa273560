// SPDX-License-Identifier: GPL-2.0
/* The commands text and marquee. */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "commands.h"
#include "console.h"
#include "font.h"
#include "options.h"

#define MAX_TEXT	8192

/* What --speed counts for a cell of the module's own font. */
#define CELL_DOTS	6

#define NS_PER_SECOND	1000000000LL

/* Returns the operands as echo would join them, or else standard input. */
static char *gather_text(char **operands)
{
	static char text[MAX_TEXT + 2];
	size_t size = 0;

	if (!operands[0] || (!strcmp(operands[0], "-") && !operands[1])) {
		size = fread(text, 1, MAX_TEXT + 1, stdin);
		if (ferror(stdin))
			err(EXIT_FAILURE, "standard input");
		if (memchr(text, '\0', size))
			errx(EXIT_FAILURE, "standard input is no text: it holds a NUL byte");
	} else {
		for (char **word = operands; *word && size <= MAX_TEXT; word++)
			size += snprintf(text + size, sizeof(text) - size, "%s%s",
					 word == operands ? "" : " ", *word);
	}
	if (size > MAX_TEXT)
		errx(EXIT_FAILURE, "the text is longer than %d bytes", MAX_TEXT);

	while (size && strchr("\r\n", text[size - 1]))
		text[--size] = '\0';
	return text;
}

/* Returns NULL for the module's own font. */
static FT_Face chosen_font(void)
{
	option_number(OPT_SIZE, FONT_MIN_SIZE, FONT_MAX_SIZE, 0);
	if (option(OPT_FONT))
		return font_open(option(OPT_FONT));
	if (option(OPT_SIZE) || option(OPT_ALIGN) || option(OPT_INVERT))
		usage_error("--size, --align and --invert need --font");
	return NULL;
}

/* Closes @font. */
static struct picture typeset(FT_Face font, const char *text, enum align align,
			      int width, int height)
{
	int size = option_number(OPT_SIZE, FONT_MIN_SIZE, FONT_MAX_SIZE, 0);
	struct picture dots;

	for (const char *rest = text; *rest;) {
		uint32_t code = next_character(&rest);

		if (code >= ' ' && code != 0xfeff && !FT_Get_Char_Index(font, code)) {
			warnx("the font lacks U+%04X", code);
			break;
		}
	}

	if (size)
		font_set_size(font, size);
	else
		font_fit(font, text, width, height);
	dots = font_render(font, text, align, height);
	font_close(font);
	if (dots.width > width || dots.height > height)
		warnx("the text does not fit, and is cut off");
	return dots;
}

static void show_dots(struct framebuffer *fb, const struct picture *dots, int left)
{
	struct picture frame = picture_new(fb->var.xres, fb->var.yres);

	picture_paste(&frame, dots, left, MAX(frame.height - dots->height, 0) / 2);
	for (int i = 0; option(OPT_INVERT) && i < frame.width * frame.height; i++)
		frame.grey[i] ^= LIT;
	framebuffer_show(fb, &frame);
	free(frame.grey);
}

/* One write, so that the cleared screen is never shown. */
static void show_cells(const struct display *display, int fd, int indent, const char *text)
{
	static char page[UCHAR_MAX + MAX_TEXT];
	int size = snprintf(page, sizeof(page), "\f%*s%s", indent, "", text);

	if (!write_all(fd, page, MIN(size, sizeof(page) - 1)) || fsync(fd))
		display_failed(display);
}

static void text_in_cells(char *text)
{
	struct display display = display_chosen();
	int rows = display_number(&display, "rows");
	char *end = strchr(text, '\n');

	/* Further lines would wrap round to the first row. */
	for (int row = 1; end && row < rows; row++)
		end = strchr(end + 1, '\n');
	if (end) {
		warnx("the text has more than %d lines, and is cut off", rows);
		*end = '\0';
	}
	show_cells(&display, display_open(display.text, O_WRONLY), 0, text);
}

static void text_in_dots(FT_Face font, const char *text, enum align align)
{
	struct framebuffer fb = framebuffer_open();
	struct picture dots = typeset(font, text, align, fb.var.xres, fb.var.yres);

	console_hide_cursor(&fb);
	show_dots(&fb, &dots, MAX((int)fb.var.xres - dots.width, 0) * align / 2);
	free(dots.grey);
}

int command_text(char **operands)
{
	static const char *const places[] = { "left", "center", "right", NULL };
	enum align align = option_choice(OPT_ALIGN, places, ALIGN_CENTER);
	FT_Face font = chosen_font();
	char *text = gather_text(operands);

	if (font)
		text_in_dots(font, text, align);
	else
		text_in_cells(text);
	return EXIT_SUCCESS;
}

/**
 * struct motion - the progress of a marquee
 * @speed: in dots a second
 * @passes: to make, or 0 for no end
 * @step_dots: the dots of one step
 * @steps: those of one pass, after the last of which the glass is empty
 * @start: the time of step 0, in nanoseconds
 * @taken: the steps since then
 */
struct motion {
	int speed;
	int passes;
	int step_dots;
	int steps;
	int64_t start;
	int64_t taken;
};

static int64_t now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * NS_PER_SECOND + time.tv_nsec;
}

/*
 * Waits for the next step and returns it, from 1 to &motion.steps, or 0 at the
 * end. Steps that a slow link has missed are skipped, so the speed holds.
 */
static int next_step(struct motion *motion)
{
	int64_t period = NS_PER_SECOND * motion->step_dots / motion->speed;
	int64_t last = motion->passes ? (int64_t)motion->passes * motion->steps : INT64_MAX;
	struct timespec due;
	int64_t time;

	if (motion->taken == last)
		return 0;
	if (!motion->taken)
		motion->start = now() - period;
	motion->taken = MIN(MAX(motion->taken + 1, (now() - motion->start) / period), last);
	time = motion->start + motion->taken * period;
	due = (struct timespec){ time / NS_PER_SECOND, time % NS_PER_SECOND };
	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
	return (motion->taken - 1) % motion->steps + 1;
}

static void marquee_in_cells(char *text, struct motion *motion)
{
	struct display display = display_chosen();
	int columns = display_number(&display, "columns");
	int fd = display_open(display.text, O_WRONLY);
	int step;

	/* One row moves, and a part of an escape sequence must not act. */
	for (char *c = text; *c; c++)
		if ((unsigned char)*c < ' ')
			*c = ' ';

	motion->step_dots = CELL_DOTS;
	motion->steps = columns;
	for (const char *rest = text; *rest; next_character(&rest))
		motion->steps++;

	while ((step = next_step(motion))) {
		const char *rest = text;

		for (int gone = 0; gone < step - columns; gone++)
			next_character(&rest);
		show_cells(&display, fd, MAX(columns - step, 0), rest);
	}
}

static void marquee_in_dots(FT_Face font, const char *text, struct motion *motion)
{
	struct framebuffer fb = framebuffer_open();
	struct picture dots = typeset(font, text, ALIGN_LEFT, INT_MAX, fb.var.yres);
	int step;

	console_hide_cursor(&fb);
	motion->step_dots = 1;
	motion->steps = fb.var.xres + dots.width;
	while ((step = next_step(motion)))
		show_dots(&fb, &dots, (int)fb.var.xres - step);
	free(dots.grey);
}

int command_marquee(char **operands)
{
	struct motion motion = {
		.speed = option_number(OPT_SPEED, 1, 1000, 30),
		.passes = option_number(OPT_COUNT, 1, 1000000, 0),
	};
	FT_Face font = chosen_font();
	char *text = gather_text(operands);

	if (font)
		marquee_in_dots(font, text, &motion);
	else
		marquee_in_cells(text, &motion);
	return EXIT_SUCCESS;
}
