// SPDX-License-Identifier: GPL-2.0
/* CU-Y: the user set-up mode, which writes the flash, and the serial OUT mode. */
#include "cuy.h"

#define MODE(function, ...) { US, '(', 'e', function, __VA_ARGS__ }

enum { VERSION = 0x02, CHECKSUM = 0x20, FONT_SUM_LISTED, PRODUCT = 0x30, USER_FONT = 0x80 };

static uint32_t set_up_start(struct emu *emu, const uint8_t *p)
{
	to_cuy(emu)->set.mode = CUY_SET_UP;
	emu->rewrites++;
	return emu_cuy_clear(emu, p);
}

static uint32_t serial_start(struct emu *emu, const uint8_t *p)
{
	if (emu->config.port != EMU_UART) {
		emu_error(emu, "%s needs the asynchronous interface", emu->doing);
		return 0;
	}
	to_cuy(emu)->set.mode = CUY_SERIAL;
	emu_cuy_clear(emu, p);
	return CUY_SERIAL_OUT;
}

const struct emu_command emu_cuy_mode_commands[] = {
	{ MODE(0x01, 'I', 'N'), 0, "user set-up mode start", set_up_start },
	{ MODE(0x83, 'I', 'N'), 0, "serial OUT mode start", serial_start },
	{ }
};

static uint32_t from_font_data(struct emu *emu, uint8_t byte)
{
	struct cuy *cuy = to_cuy(emu);

	cuy->from[cuy->from_filled++] = byte;
	if (cuy->from_filled < sizeof(cuy->from))
		return 0;
	cuy->parser.payload = NULL;
	cuy->from_defined = true;
	emu->panel.powered = true;
	return emu_cuy_clear(emu, NULL);
}

static uint32_t define_from_font(struct emu *emu, const uint8_t *p)
{
	to_cuy(emu)->from_filled = 0;
	to_cuy(emu)->parser.payload = from_font_data;
	emu->panel.powered = false;
	return 0;
}

/* There is no firmware to sum. The datasheet gives two numbers for the sum of the font. */
static uint32_t display_status(struct emu *emu, const uint8_t *p)
{
	struct cuy *cuy = to_cuy(emu);
	unsigned int sum = 0;
	char text[9] = "F093";

	if (p[0] == FONT_SUM_LISTED || p[0] == PRODUCT) {
		for (unsigned int i = 0; i < sizeof(cuy->from); i++)
			sum += cuy->from[i];
	} else if (p[0] != VERSION && p[0] != CHECKSUM) {
		emu_bad_value(emu, "a", p[0]);
		return 0;
	}
	if (p[0] != VERSION)
		snprintf(text, sizeof(text), "%08X", sum);

	emu_cuy_clear(emu, p);
	for (unsigned int i = 0; text[i]; i++)
		emu_cuy_character(cuy, text[i]);
	return CUY_REDRAW;
}

const struct emu_command emu_cuy_set_up_commands[] = {
	{ MODE(0x02, 'O', 'U', 'T'), 0, "user set-up mode end", emu_cuy_reset },
	{ MODE(0x14), 0, "define FROM user font", define_from_font },
	{ MODE(0x41), 1, "display status", display_status },
	{ }
};

/* The link has no way back, so a request is only checked. */
static uint32_t read_status(struct emu *emu, const uint8_t *p)
{
	if (p[-1] == USER_FONT)
		emu_in_range(emu, "b", p[0], ' ', 255);
	return 0;
}

static uint32_t serial_end(struct emu *emu, const uint8_t *p)
{
	to_cuy(emu)->set.mode = CUY_DIRECT;
	return CUY_SERIAL_OUT;
}

const struct emu_command emu_cuy_serial_commands[] = {
	{ MODE(0x40, VERSION), 0, "read status", read_status },
	{ MODE(0x40, CHECKSUM), 4, "read status", read_status },
	{ MODE(0x40, PRODUCT), 0, "read status", read_status },
	{ MODE(0x40, USER_FONT), 1, "read status", read_status },
	{ MODE(0x84, 'O', 'U', 'T'), 0, "serial OUT mode end", serial_end },
	{ }
};
