// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "live.h"

#define CSI		"\033["
#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

/* The fewest rows to leave for what else runs in the terminal. */
#define OTHER_ROWS	6

/* The terminal may be shared with a program that has made it non-blocking. */
static void send_text(struct live *live, const char *text, size_t size)
{
	while (size) {
		ssize_t count = write(live->fd, text, size);

		if (count < 0 && errno == EAGAIN) {
			poll(&(struct pollfd){ live->fd, POLLOUT }, 1, -1);
			continue;
		}
		if (count < 0)
			return;
		text += count;
		size -= count;
	}
}

/* The lit dots of a character cell, a bit each by columns, and the brightest of them. */
static unsigned int gather(const struct emu_shades *shades, unsigned int left, unsigned int top,
			   unsigned int size, uint8_t *brightest)
{
	unsigned int bits = 0;

	for (unsigned int dot = 0; dot < size * 2 * size; dot++) {
		unsigned int x = left + dot / (2 * size), y = top + dot % (2 * size);

		if (x >= shades->width || y >= shades->height || shades->dot[y][x] <= EMU_DARK)
			continue;
		bits |= 1 << dot;
		if (shades->dot[y][x] > *brightest)
			*brightest = shades->dot[y][x];
	}
	return bits;
}

static void put_cell(FILE *out, unsigned int bits, unsigned int size)
{
	static const char * const blocks[] = { " ", "▀", "▄", "█" };
	/* Braille numbers its bottom row last. */
	unsigned int braille = (bits & 0x87) | (bits & 0x70) >> 1 | (bits & 0x08) << 3;

	if (size == 1 || !bits)
		fputs(blocks[bits], out);
	else
		fprintf(out, "\xe2%c%c", 0xa0 | braille >> 6, 0x80 | (braille & 0x3f));
}

/* A cell holds @size by twice @size dots: a half block each, or braille. */
static void put_picture(FILE *out, const struct live *live, unsigned int size)
{
	static const uint8_t greens[] = { 23, 23, 29, 30, 36, 43, 50, 86 };
	const struct emu_shades *shades = &live->shown;

	for (unsigned int y = 0; y < shades->height; y += 2 * size) {
		unsigned int colour = 0;

		fputs("\r" CSI "0m" CSI "K" CSI "48;5;232m", out);
		for (unsigned int x = 0; x < shades->width && x / size < live->terminal_columns;
		     x += size) {
			uint8_t shade = 0;
			unsigned int bits = gather(shades, x, y, size, &shade);

			if (bits && colour != greens[shade / 32]) {
				colour = greens[shade / 32];
				fprintf(out, CSI "38;5;%um", colour);
			}
			put_cell(out, bits, size);
		}
		fputs(CSI "0m\r\n", out);
	}
}

static void put_frame(FILE *out, struct live *live, bool resized)
{
	const struct emu_shades *shades = &live->shown;
	bool roomy = shades->width <= live->terminal_columns &&
		     shades->height / 2 + OTHER_ROWS <= live->terminal_rows;
	unsigned int size = roomy ? 1 : 2, rows = (shades->height + 2 * size - 1) / (2 * size);

	if (live->top && resized)
		fprintf(out, CSI "2J" CSI "%u;%ur" CSI "%uH", rows + 2, live->terminal_rows,
			rows + 2);
	if (live->top)
		fputs(SAVE_CURSOR CSI "H", out);
	else if (live->rows)
		fprintf(out, CSI "%uA%s", live->rows, resized ? "\r" CSI "J" : "");
	put_picture(out, live, size);
	if (live->top)
		fputs(RESTORE_CURSOR, out);
	live->rows = rows;
}

void live_draw(struct live *live, const struct emu_glass *glass, uint64_t ms)
{
	struct emu_shades shades;
	struct winsize window;
	bool resized;
	size_t size;
	char *text;
	FILE *out;

	if (glass->blink_start != live->blink_start) {
		live->blink_start = glass->blink_start;
		live->blink_began = ms;
	}
	emu_picture_shade(&shades, glass, ms, ms - live->blink_began);
	if (ioctl(live->fd, TIOCGWINSZ, &window) || !window.ws_row || !window.ws_col)
		window = (struct winsize){ 24, 80 };
	resized = window.ws_row != live->terminal_rows || window.ws_col != live->terminal_columns;
	if (live->rows && !resized && !memcmp(&shades, &live->shown, sizeof(shades)))
		return;

	/* A frame goes out in one write, so that another program's output does not split it. */
	out = open_memstream(&text, &size);
	if (!out)
		return;
	live->shown = shades;
	live->terminal_rows = window.ws_row;
	live->terminal_columns = window.ws_col;
	put_frame(out, live, resized);
	if (!fclose(out))
		send_text(live, text, size);
	free(text);
}

void live_make_way(struct live *live)
{
	char text[32];

	if (live->top || !live->rows)
		return;
	send_text(live, text, snprintf(text, sizeof(text), CSI "%uA" CSI "J", live->rows));
	live->rows = 0;
}

void live_end(struct live *live)
{
	static const char whole_screen[] = SAVE_CURSOR CSI "r" RESTORE_CURSOR;

	if (live->top)
		send_text(live, whole_screen, strlen(whole_screen));
}
