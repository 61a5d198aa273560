/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The commands of a GU128X32D that the driver has no interface for, through the
 * raw device. Each function returns once its bytes are out, and exits when it fails.
 */
#ifndef GU7000_H
#define GU7000_H

#include <stddef.h>
#include <stdint.h>

#include "display.h"

#define FLASH_BANKS		16
#define FLASH_BANK_BYTES	32768

struct gu7000 {
	struct display display;
	int fd;
};

/* Keeps the driver off the module, and leaves that on, blank and with its defaults. */
struct gu7000 gu7000_open(const struct display *display);

/* Has the driver resynchronise and repaint. */
void gu7000_hand_back(const struct gu7000 *module);

/* Clears the glass, powers it on, and restores the defaults but the brightness. */
void gu7000_initialize(const struct gu7000 *module);

void gu7000_send(const struct gu7000 *module, const void *bytes, size_t size);
void gu7000_cursor_set(const struct gu7000 *module, int x, int row);
void gu7000_all_screen_mode(const struct gu7000 *module);
void gu7000_scroll_action(const struct gu7000 *module, int bytes);
void gu7000_downloaded_image(const struct gu7000 *module, uint32_t address, int width, int rows);

void gu7000_rewrite_mode_shift(const struct gu7000 *module);
/* FLASH_BANK_BYTES must follow. */
void gu7000_image_definition(const struct gu7000 *module, int bank);
void gu7000_sum_compare(const struct gu7000 *module, uint32_t sum);
void gu7000_rewrite_mode_end(const struct gu7000 *module);

#endif
