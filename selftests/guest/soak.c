// SPDX-License-Identifier: GPL-2.0
/* Many frames, mixed with text and settings: memory and the time of a frame must stay flat. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"

/* The slab allocator moves by some pages whatever the driver does. */
#define SLACK_KIB	256
#define SLACK_TIME	1.05

static struct display d;
static struct picture picture;

static long kernel_kib(void)
{
	FILE *file = fopen("/proc/meminfo", "r");
	long total = 0, size;
	char line[80];

	while (fgets(line, sizeof(line), file))
		if (sscanf(line, "SUnreclaim: %ld", &size) == 1 ||
		    sscanf(line, "VmallocUsed: %ld", &size) == 1)
			total += size;
	fclose(file);

	return total;
}

static void step(unsigned int frame, unsigned int *seed)
{
	static const char *const settings[][2] = {
		{ "brightness", "3" }, { "screensaver", "blank" }, { "font", "10x14" },
		{ "screensaver", "none" }, { "brightness", "8" }, { "font", "5x7" },
	};
	unsigned int left = rand_r(seed) % 120, top = rand_r(seed) % 24;
	int err = 0;

	for (unsigned int y = top; y < top + 8; y++)
		for (unsigned int x = left; x < left + 8; x++)
			picture.dots[y][x] = rand_r(seed) >> 8 & 1;

	if (frame % 200 == 0)
		err = dprintf(d.text, "\fframe %u\nЖ é", frame) < 0 || display_sync(&d);
	for (int i = 0; i < 6 && frame % 500 == 0; i++)
		err = err ?: display_set(&d, settings[i][0], settings[i][1]) ?: display_sync(&d);
	if (err || picture_write(&d, &picture) || fsync(d.text))
		errx(1, "frame %u failed", frame);
}

int main(int argc, char **argv)
{
	unsigned int frames = argc > 1 ? atoi(argv[1]) : 100000, tenth = frames / 10, seed = 1;
	double first_time = 0, time = 0;
	long first_kib = 0, kib = 0;
	bool exact, flat, steady;

	if (!tenth || display_start(&d, "7900-uart-paced"))
		errx(1, "cannot start");

	for (unsigned int frame = 0; frame < 10 * tenth;) {
		double start = now();

		do
			step(frame++, &seed);
		while (frame % tenth);
		time = (now() - start) / tenth;
		kib = kernel_kib();
		first_time = first_time ?: time;
		first_kib = first_kib ?: kib;
		printf("%7u frames  %7.3f ms a frame  %ld KiB in the kernel\n",
		       frame, time * 1e3, kib);
		fflush(stdout);
	}

	exact = !display_wrong_dots(&d, &picture) && display_sound(&d);
	flat = kib <= first_kib + SLACK_KIB;
	steady = time <= first_time * SLACK_TIME;
	printf("the last picture is %s, memory %s, and the time of a frame %s\n",
	       exact ? "exact" : "WRONG", flat ? "is flat" : "GROWS", steady ? "is flat" : "GROWS");

	return !(exact && flat && steady);
}
