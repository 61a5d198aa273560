// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <unistd.h>

#include "gu7000.h"
#include "util.h"

#define ESC	0x1b
#define FS	0x1c
#define US	0x1f

#define SEND(module, ...) \
	gu7000_send(module, (const uint8_t []){ __VA_ARGS__ }, sizeof((uint8_t []){ __VA_ARGS__ }))

void gu7000_send(const struct gu7000 *module, const void *bytes, size_t size)
{
	if (!write_all(module->fd, bytes, size) || fsync(module->fd))
		display_failed(&module->display);
}

static void power_on(const struct gu7000 *module)
{
	SEND(module, US, '(', 'a', 0x40, 1);
}

static void brightness_level(const struct gu7000 *module, int level)
{
	SEND(module, US, 'X', level);
}

void gu7000_initialize(const struct gu7000 *module)
{
	SEND(module, ESC, '@');
	power_on(module);
	brightness_level(module, display_number(&module->display, "brightness") ?: 1);
}

/* Another program may have left a command half sent, or a bank of flash open. */
static void resynchronize(const struct display *display)
{
	int text;

	/* This fails if that program is still at work. */
	close(display_open(display->raw, O_WRONLY));
	text = display_open(display->text, O_WRONLY);
	display_set(display, "reset", "1");
	if (fsync(text))
		display_failed(display);
	close(text);
}

struct gu7000 gu7000_open(const struct display *display)
{
	struct gu7000 module = { *display };

	if (!display_is(display, "status", "ok"))
		resynchronize(display);
	module.fd = display_open(display->raw, O_WRONLY | O_EXCL);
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
	SEND(module, US, '$', x, x >> 8, row, row >> 8);
}

void gu7000_all_screen_mode(const struct gu7000 *module)
{
	SEND(module, US, '(', 'w', 0x10, 1);
}

void gu7000_scroll_action(const struct gu7000 *module, int bytes)
{
	SEND(module, US, '(', 'a', 0x10, bytes, bytes >> 8, 1, 0, 0);
}

void gu7000_downloaded_image(const struct gu7000 *module, uint32_t address, int width, int rows)
{
	SEND(module, US, '(', 'f', 0x10, 1, address, address >> 8, address >> 16,
	     rows, rows >> 8, width, width >> 8, rows, rows >> 8, 1);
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
