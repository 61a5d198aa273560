// SPDX-License-Identifier: GPL-2.0
/*
 * A bouncing square, drawn through mmap at whatever depth the framebuffer has.
 *
 *   make bounce
 *   ./bounce [DEVICE [FRAMES]]
 */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#define SIDE	6

static struct fb_var_screeninfo var;
static struct fb_fix_screeninfo fix;

static void light(__u8 *frame, int x, int y)
{
	__u8 *line = frame + y * fix.line_length;
	int bytes = var.bits_per_pixel / 8;

	if (bytes)
		memset(line + x * bytes, 0xff, bytes);
	else
		line[x / 8] |= 1 << x % 8;
}

/* Goes from 0 to @range and back. */
static int to_and_fro(long time, int range)
{
	return range - labs(time % (2 * range) - range);
}

int main(int argc, char **argv)
{
	const char *device = argc > 1 ? argv[1] : "/dev/fb0";
	long frames = argc > 2 ? atol(argv[2]) : -1;
	int fd = open(device, O_RDWR);
	__u32 screen = 0;
	__u8 *frame;

	if (fd < 0 || ioctl(fd, FBIOGET_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "%s", device);
	frame = mmap(NULL, fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (frame == MAP_FAILED)
		err(1, "mmap");

	for (long time = 0; time != frames; time++) {
		int left = to_and_fro(time, var.xres - SIDE);
		int top = to_and_fro(time, var.yres - SIDE);

		memset(frame, 0, fix.line_length * var.yres);
		for (int i = 0; i < SIDE * SIDE; i++)
			light(frame, left + i % SIDE, top + i / SIDE);

		/* Without this pair, a slow link skips frames instead of slowing the program. */
		if (fsync(fd) || ioctl(fd, FBIO_WAITFORVSYNC, &screen))
			err(1, "%s", device);
		usleep(20000);
	}
	return 0;
}
