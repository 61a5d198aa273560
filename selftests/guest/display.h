/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display in the guest, seen from both sides: through the driver's devices,
 * and on the emulated glass. It is named by its wiring: a row of
 * ../sim/wirings, or "qemu" for the machine's UART and the emulator on the host.
 */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <linux/fb.h>
#include <unistd.h>

#include "emu.h"

#define PATH_SIZE	160

/**
 * struct display - one display
 * @wiring: its name
 * @number: the N of /dev/vfdN
 * @line: for a bare UART, the tty that holds the line discipline; else -1
 * @text: /dev/vfdN
 * @fb: /dev/fbN, or -1 for a character module
 * @var: of @fb
 * @fix: of @fb
 * @glass: as display_look() last saw it
 * @fail_nth: unless 0, display_bind() has this allocation of the probe fail
 * @failed: the probe got as far as that allocation
 */
struct display {
	char wiring[32];
	int number;
	int line;
	int text;
	int fb;
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	struct emu_glass glass;
	int fail_nth;
	bool failed;
};

struct picture {
	__u8 dots[EMU_MAX_HEIGHT][EMU_MAX_WIDTH];
};

/* Calls that return int give 0, or a negative errno. */

int file_write(const char *path, const char *text);
/* The first line of a file, or "". Valid until the next call. */
const char *file_read(const char *path);
/* Seconds on the monotonic clock. */
double now(void);
/* Counts the lines that hold @text in the kernel's log, from where @kmsg stands. */
int log_count(int kmsg, const char *text);
/* Opens /dev/kmsg at its end. */
int log_open(void);

/* Names the display, without touching it. An underscore stands for a hyphen. */
void display_init(struct display *d, const char *wiring);
int display_bind(struct display *d);
int display_unbind(struct display *d);
/* Finds a display that is bound, and opens it. */
int display_open(struct display *d);
void display_close(struct display *d);
/* All of it: a new module, bound, opened and painted, without fbcon. */
int display_start(struct display *d, const char *wiring);
void display_stop(struct display *d);

/* Opens /dev/<prefix>N, such as "ttyVFD" or "vfdraw". Returns as open(). */
int display_node(struct display *d, const char *prefix, int flags);
/* Attributes in sysfs. */
int display_set(struct display *d, const char *name, const char *value);
const char *display_get(struct display *d, const char *name);
/* One of the driver's counters in debugfs. */
long display_counter(struct display *d, const char *name);
/* Files of the simulator. */
int sim_write(struct display *d, const char *name, const void *bytes, size_t size);
int sim_set(struct display *d, const char *name, const char *value);
long sim_get(struct display *d, const char *name);

int display_print(struct display *d, const char *text);
int display_set_depth(struct display *d, unsigned int depth);
/* Gives the framebuffer to fbcon, or takes fbcon off all framebuffers. */
int display_console(struct display *d, bool on);

/* Fills @glass, without waiting for anything. */
struct emu_glass *display_look(struct display *d);
/* Sends a request to the emulator on the host. Returns where to read the answer. */
int host_ask(const char *request);
/* Waits for the driver as a program would, then looks. */
int display_sync(struct display *d);
/* No byte was lost, and neither the pins nor the emulator saw a fault. Else says which. */
bool display_sound(struct display *d);

/* The rows of text that @glass held, without blank rows at the end. */
const char *glass_text(const struct emu_glass *glass);
unsigned int glass_lit(const struct emu_glass *glass);
unsigned int glass_wrong_dots(const struct emu_glass *glass, const struct picture *picture);
/* display_sync(), then glass_text(). */
const char *display_text(struct display *d);
/* display_sync(), then the number of dots that differ from @picture. */
int display_wrong_dots(struct display *d, const struct picture *picture);

void picture_random(struct picture *picture, unsigned int seed);
/* Between a picture and a framebuffer's memory at its present depth. */
void picture_to_pixels(struct display *d, const struct picture *picture, __u8 *pixels);
int picture_read(struct display *d, struct picture *picture);
int picture_write(struct display *d, const struct picture *picture);
/* Maps the whole framebuffer, or returns NULL. */
__u8 *display_map(struct display *d, int protection);

/* Polls @condition, which no file descriptor reports, for at most @seconds. */
#define within(seconds, condition) ({				\
	double within_end = now() + (seconds);			\
	bool within_met;					\
								\
	while (!(within_met = (condition)) && now() < within_end)	\
		usleep(20000);					\
	within_met;						\
})

#endif
