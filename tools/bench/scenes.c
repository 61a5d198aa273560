// SPDX-License-Identifier: GPL-2.0
/* The benchmark's own sequences. A scene draws its frame number @t on a dark glass. */

#include <linux/kernel.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "paint.h"
#include "scenes.h"

#define FRAMES	120

static const struct pen tiny = { "5x8", 5 };
static const struct pen small = { "5x8", 6 };
static const struct pen heavy = { "5x8", 7, true };
static const struct pen medium = { "8x16", 8 };
static const struct pen large = { "12x24", 13, true };

#define SAILING	"The night ferry to the islands leaves from pier 4 at 22:15, and calls at every "
#define BOARDING "harbour on the way. Passengers with bicycles should board first. Hot drinks "
#define DRINKS	"are sold on deck."

static const char prose[] = SAILING BOARDING DRINKS;

/* A number below @range that depends only on @a and @b. */
static unsigned int chance(unsigned int a, unsigned int b, unsigned int range)
{
	u64 hash = ((u64)a << 32 | b) + 1;

	for (int i = 0; i < 3; i++)
		hash = (hash ^ hash >> 29) * 0x9e3779b97f4a7c15ULL;

	return (hash >> 32) % range;
}

/* Goes from 0 to @range and back. */
static int bounce(int t, int range)
{
	return range - abs(t % (2 * range) - range);
}

static void chart(struct vfd_dots *dots, int t)
{
	for (int x = 0; x < 128; x++) {
		int at = x + 2 * t, level = 10 + 5 * sin(at / 11.) + 4 * sin(at / 4.3);

		paint_box(dots, x, 30 - level - chance(at, 0, 3), 1, 32);
	}
	paint_text(dots, &tiny, 83, 0, "%3d kB/s", 200 + chance(t / 6, 1, 700));
}

static void wall_clock(struct vfd_dots *dots, int t)
{
	paint_text(dots, &large, 2, 0, "17:%02d:%02d", 28 + (t + 35) / 60, (t + 35) % 60);
	paint_text(dots, &small, 2, 24, "Thu 9 Apr");
}

static void console_log(struct vfd_dots *dots, int t)
{
	for (int row = 0; row < 4; row++) {
		int line = t + t / 7 + row;

		paint_text(dots, &tiny, 0, 8 * row, "%02d %.*s", line % 60,
			   10 + chance(line, 2, 18), prose + chance(line, 3, 140));
	}
}

static void console_status(struct vfd_dots *dots, int t)
{
	paint_text(dots, &heavy, 0, 0, "eth0 %7d pkt", 48211 + 37 * t + chance(t, 4, 30));
	paint_text(dots, &heavy, 0, 8, "temp %d.%d C", 47 + t / 50, chance(t / 2, 5, 10));
	paint_text(dots, &heavy, 0, 16, "disk 71%% of 32G");
	paint_text(dots, &heavy, 0, 24, "fan  %d rpm", 1180 + chance(t / 3, 6, 50));
}

static void console_typing(struct vfd_dots *dots, int t)
{
	int line = t / 16, top = max(line - 1, 0);

	for (int row = top; row <= line; row++)
		paint_text(dots, &medium, 0, 16 * (row - top), "%.*s", min(t - 16 * row, 16),
			   prose + 16 * row);
	paint_box(dots, t % 16 * 8, 16 * (line - top) + 14, 8, 2);
}

static void game(struct vfd_dots *dots, int t)
{
	for (int brick = 0; brick < 32; brick++)
		if (chance(brick, 7, 300) > t)
			paint_box(dots, brick % 16 * 8, brick / 16 * 4, 7, 3);
	paint_box(dots, bounce(3 * t, 125), 8 + bounce(2 * t, 19), 3, 3);
	paint_box(dots, bounce(3 * t, 125) * 112 / 125, 30, 16, 2);
}

static void menu(struct vfd_dots *dots, int t)
{
	static const char * const items[] = {
		"Input", "Tone and balance", "Speakers", "Night mode",
		"Wireless", "Update", "About",
	};
	int chosen = bounce(t, ARRAY_SIZE(items) - 1), page = chosen / 4 * 4;

	for (int i = page; i < page + 4 && i < ARRAY_SIZE(items); i++)
		paint_text(dots, &heavy, 3, 8 * (i - page), "%s", items[i]);
	paint_box(dots, 0, 8 * (chosen - page), 122, 8);
	paint_box(dots, 125, 4 * chosen, 3, 8);
}

static void player(struct vfd_dots *dots, int t)
{
	paint_text(dots, &heavy, 0, 0, "Harbour Lights");
	paint_text(dots, &tiny, -2 * t, 8, "%s", prose);
	paint_text(dots, &small, 0, 24, "2:%02d", 11 + t / 5);
	paint_box(dots, 30, 27, 20 + t / 4, 3);
}

static void spectrum(struct vfd_dots *dots, int t)
{
	for (int bar = 0; bar < 21; bar++) {
		int level = 17 - bar / 3 + 8 * sin(t / 3. + bar * bar) + chance(t, 8 + bar, 4);

		paint_box(dots, 1 + 6 * bar, 32 - level, 5, level);
	}
}

static void ticker(struct vfd_dots *dots, int t)
{
	paint_text(dots, &large, 100 - 3 * t, 4, "%s", prose);
}

/* Waves under an ordered dither. */
static void video(struct vfd_dots *dots, int t)
{
	for (int x = 0; x < 128; x++) {
		for (int y = 0; y < 32; y++) {
			double grey = 8 + 4 * sin(x / 17. + t / 19.) +
				      4 * sin(hypot(x - 40 - t / 3., 2 * y - 30) / 9);
			int mixed = x ^ y;

			if (grey > (mixed & 1) * 8 + (y & 1) * 4 + (mixed & 2) + (y & 2) / 2)
				paint_box(dots, x, y, 1, 1);
		}
	}
}

void scenes_typical(struct suite *suite)
{
	static const struct {
		const char *name;
		void (*draw)(struct vfd_dots *dots, int t);
	} scenes[] = {
		{ "chart", chart },
		{ "clock", wall_clock },
		{ "console-log", console_log },
		{ "console-status", console_status },
		{ "console-typing", console_typing },
		{ "game", game },
		{ "menu", menu },
		{ "player", player },
		{ "spectrum", spectrum },
		{ "ticker", ticker },
		{ "video", video },
	};

	suite->width = 128;
	suite->height = 32;
	for (unsigned int i = 0; i < ARRAY_SIZE(scenes); i++) {
		struct sequence *sequence = suite_add(suite, scenes[i].name);

		for (int t = 0; t < FRAMES; t++)
			scenes[i].draw(sequence_add(sequence, suite), t);
	}
}

/* Specks of every density, which make many short runs, and few patterns that all recur. */
void scenes_hardest(struct suite *suite)
{
	struct sequence *sequence = suite_add(suite, "specks");

	for (int t = 0; t < FRAMES; t++) {
		struct vfd_dots *dots = sequence_add(sequence, suite);

		for (int x = 0; x < dots->width; x++)
			for (int y = 0; y < dots->height; y += 8)
				if (!chance(t, x << 8 | y, 2 + t / 8))
					paint_box(dots, x, y, 1, 1);
	}
}
