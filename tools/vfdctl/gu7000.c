// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <unistd.h>

#include "gu7000.h"
#include "util.h"

#define ESC	0x1b
#define FS	0x1c
#define US	0x1f

#define LE16(value)	((value) & 0xff), ((value) >> 8 & 0xff)

/* The largest bit image, with its header: 512 by 64 dots. */
#define LONGEST_COMMAND	(9 + 512 * 8)

/* The driver paces raw bytes without knowing which commands take long. */
#define WAKE_MS		256
#define COMMAND_MS	20
#define IMAGE_MS	80

#define SEND(module, ...) \
	gu7000_send(module, (const uint8_t []){ __VA_ARGS__ }, sizeof((uint8_t []){ __VA_ARGS__ }))

void gu7000_send(const struct gu7000 *module, const void *bytes, size_t size)
{
	if (!write_all(module->fd, bytes, size) || fsync(module->fd))
		display_failed(&module->display);
}

static void allow(const struct gu7000 *module, int ms)
{
	if (display_is(&module->display, "flow_control", "paced"))
		usleep(ms * 1000);
}

static void power_on(const struct gu7000 *module)
{
	SEND(module, US, '(', 'a', 0x40, 1);
	allow(module, WAKE_MS);
}

static void brightness_level(const struct gu7000 *module, int level)
{
	SEND(module, US, 'X', level);
	allow(module, COMMAND_MS);
}

void gu7000_initialize(const struct gu7000 *module)
{
	SEND(module, ESC, '@');
	allow(module, COMMAND_MS);
	brightness_level(module, display_number(&module->display, "brightness") ?: 1);
}

struct gu7000 gu7000_open(const struct display *display)
{
	static const uint8_t filler[LONGEST_COMMAND];
	bool used = display_is(display, "status", "raw");
	struct gu7000 module = { *display, display_open(display->raw, O_WRONLY | O_EXCL) };

	/* The driver leaves no command half sent, but another program may have. */
	if (used)
		gu7000_send(&module, filler,
			    display_is(display, "model", "gu7000") ? sizeof(filler) : 9 + 256 * 4);
	power_on(&module);
	gu7000_initialize(&module);
	return module;
}

void gu7000_hand_back(const struct gu7000 *module)
{
	close(module->fd);
	display_set(&module->display, "reset", "1");
}

void gu7000_cursor_set(const struct gu7000 *module, int x, int row)
{
	SEND(module, US, '$', LE16(x), LE16(row));
}

void gu7000_scroll_action(const struct gu7000 *module, int bytes)
{
	SEND(module, US, '(', 'a', 0x10, LE16(bytes), LE16(1), 1);
	allow(module, COMMAND_MS);
}

void gu7000_downloaded_image(const struct gu7000 *module, uint32_t address, int width, int rows)
{
	SEND(module, US, '(', 'f', 0x10, 1, LE16(address), address >> 16, LE16(rows),
	     LE16(width), LE16(rows), 1);
	allow(module, IMAGE_MS);
}

void gu7000_rewrite_mode_shift(const struct gu7000 *module)
{
	SEND(module, FS, '|', 'M', 0xd0, 'M', 'O', 'D', 'E', 'I', 'N');
}

void gu7000_image_definition(const struct gu7000 *module, int bank)
{
	SEND(module, 'B', 0xbd, bank);
}

void gu7000_sum_compare(const struct gu7000 *module, uint32_t sum)
{
	SEND(module, 'S', 0xac, sum >> 24, sum >> 16, sum >> 8, sum, 0);
}

void gu7000_rewrite_mode_end(const struct gu7000 *module)
{
	SEND(module, 'E', 0xba);
}
