/* SPDX-License-Identifier: GPL-2.0 */
/* One emulated module, for the tests of the emulator itself. */
#ifndef EMU_PROBE_H
#define EMU_PROBE_H

#include <kselftest_harness.h>
#include <linux/kernel.h>

#include "emu.h"

enum { BS = 0x08, HT, LF, HOM, CLR, CR, ESC = 0x1b, US = 0x1f };

static struct emu *emu;
/* As of the latest byte. */
static struct emu_glass glass;

static inline void switch_on(struct emu_config config)
{
	free(emu);
	emu = emu_init(malloc(emu_size(&config)), &config);
	emu_look(emu, &glass);
}

#define SWITCH_ON(...) switch_on((struct emu_config){ __VA_ARGS__ })

/* These three return the busy time of their last byte. */
static inline u32 send_bytes(const u8 *bytes, size_t count)
{
	u32 busy = 0;

	while (count--)
		busy = emu_write(emu, *bytes++);
	emu_look(emu, &glass);
	return busy;
}

/* An argument of SEND() is a byte, several BYTES(), or a WORD(), whose low byte goes first. */
#define IS_WORD		0x10000
#define WORD(n)		(IS_WORD | (n))
#define BYTES(...)	__VA_ARGS__
#define SEND(...)	send_items((const int []){ __VA_ARGS__, -1 })

static inline u32 send_items(const int *item)
{
	u32 busy = 0;

	for (; *item >= 0; item++) {
		busy = emu_write(emu, *item);
		if (*item & IS_WORD)
			busy = emu_write(emu, *item >> 8);
	}
	emu_look(emu, &glass);
	return busy;
}

static inline u32 say(const char *text)
{
	return send_bytes((const u8 *)text, strlen(text));
}

static inline const char *line(unsigned int number)
{
	static char text[256];

	emu_line_text(&glass, number, text, sizeof(text));
	return text;
}

/* Eight dots downwards, the first in bit 7. */
static inline unsigned int down(unsigned int x, unsigned int y)
{
	unsigned int byte = 0;

	for (unsigned int i = 0; i < 8; i++)
		byte = byte << 1 | glass.dots[y + i][x];
	return byte;
}

/* @count dots to the right, as '#' and '.'. */
static inline const char *across(unsigned int x, unsigned int y, unsigned int count)
{
	static char text[EMU_MAX_WIDTH + 1];

	for (unsigned int i = 0; i < count; i++)
		text[i] = glass.dots[y][x + i] ? '#' : '.';
	text[count] = '\0';
	return text;
}

static inline unsigned int lit_dots(void)
{
	unsigned int count = 0;

	for (unsigned int y = 0; y < glass.height; y++)
		for (unsigned int x = 0; x < glass.width; x++)
			count += glass.dots[y][x];
	return count;
}

#define EXPECT_CURSOR(x, y) do {		\
	EXPECT_EQ(x, glass.cursor_x);		\
	EXPECT_EQ(y, glass.cursor_y);		\
} while (0)

#define EXPECT_NO_ERROR() EXPECT_STREQ("", glass.error)

/* The bytes cause one error, whose message holds @text. */
#define EXPECT_REPORT(text, ...) do {			\
	u32 errors = glass.errors;			\
							\
	SEND(__VA_ARGS__);				\
	EXPECT_EQ(errors + 1, glass.errors);		\
	EXPECT_NE(NULL, strstr(glass.error, text))	\
		TH_LOG("%s", glass.error);		\
} while (0)

#endif
