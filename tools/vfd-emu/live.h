/* SPDX-License-Identifier: GPL-2.0 */
/* The glass in a terminal. */
#ifndef EMU_LIVE_H
#define EMU_LIVE_H

#include "picture.h"

/* How often to call live_draw(). */
#define LIVE_FRAME_MS 40

/**
 * struct live - a view; zeros but for the first two fields at the start
 * @fd: the terminal
 * @top: keep to its top rows, and let the rest scroll for others
 * @rows: that the picture takes, or 0 while there is none
 * @terminal_rows: when it was drawn
 * @terminal_columns: likewise
 * @blink_start: the latest value of &emu_glass.blink_start
 * @blink_began: when it took that value
 * @shown: the picture
 */
struct live {
	int fd;
	bool top;
	unsigned int rows;
	unsigned int terminal_rows;
	unsigned int terminal_columns;
	uint32_t blink_start;
	uint64_t blink_began;
	struct emu_shades shown;
};

/* Draws @glass as it is at the time @ms, unless that is what shows. */
void live_draw(struct live *live, const struct emu_glass *glass, uint64_t ms);

/* Makes way for a message. The next live_draw() draws below it. */
void live_make_way(struct live *live);

/* Gives the terminal back. The picture stays. */
void live_end(struct live *live);

#endif
