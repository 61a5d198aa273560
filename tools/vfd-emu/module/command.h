/* SPDX-License-Identifier: GPL-2.0 */
/* Command sets in which a command is a code of some bytes, parameters, and perhaps a payload. */
#ifndef EMU_COMMAND_H
#define EMU_COMMAND_H

#include "core.h"
#include "font.h"

#define ESC	0x1b
#define FS	0x1c
#define US	0x1f

/**
 * struct emu_command - a row of a command table, which ends with an empty one
 * @code: its first bytes, none of them 0
 * @params: how many bytes follow
 * @name: as in the datasheet
 * @run: gets the parameters, so p[-1] is the end of @code. Returns the
 *	command's own time, or 0 if it has none.
 */
struct emu_command {
	uint8_t code[12];
	unsigned int params;
	const char *name;
	uint32_t (*run)(struct emu *emu, const uint8_t *p);
};

/**
 * struct emu_parser - a command on its way in; all zeros between commands
 * @payload: while set, takes every byte, and returns as &emu_command.run
 * @command: once its code is complete
 * @length: of @command. Its @run may add to this, and is then run again.
 * @count: the bytes so far
 * @bytes: those bytes
 */
struct emu_parser {
	uint32_t (*payload)(struct emu *emu, uint8_t byte);
	const struct emu_command *command;
	unsigned int length;
	unsigned int count;
	uint8_t bytes[20];
};

static inline bool emu_parser_idle(const struct emu_parser *parser)
{
	return !parser->count && !parser->payload;
}

/*
 * Takes a byte for the commands of @tables, which end with NULL. A 00h between
 * commands does nothing. Bytes that begin no command are reported and dropped.
 * Returns as &emu_command.run.
 */
uint32_t emu_parse(struct emu *emu, struct emu_parser *parser,
		   const struct emu_command * const *tables, uint8_t byte);

/* A parameter of two bytes, the low one first. */
static inline unsigned int emu_word(const uint8_t *p)
{
	return p[0] | p[1] << 8;
}

/* The commands that Noritake's ESC and US sets share. */

/* In the order of US 01h to 03h. */
enum emu_write_mode { EMU_OVERWRITE, EMU_VERTICAL_SCROLL, EMU_HORIZONTAL_SCROLL };

#define EMU_DOWNLOADS 16

/* A @code of 0 marks a free slot. */
struct emu_download {
	uint8_t code;
	uint8_t count;
	uint8_t data[7];
};

/**
 * struct emu_downloads - the characters that ESC & defines
 * @slot: those that are complete
 * @next: the one on its way in
 * @filled: the bytes of its data so far
 * @last: the last code of the command
 * @enabled: by ESC %
 */
struct emu_downloads {
	struct emu_download slot[EMU_DOWNLOADS];
	struct emu_download next;
	unsigned int filled;
	unsigned int last;
	bool enabled;
};

const struct emu_download *emu_download_find(const struct emu_downloads *downloads, uint8_t code);

/* Takes the parameters of ESC &. Returns whether its payload follows. */
bool emu_download_begin(struct emu *emu, struct emu_downloads *downloads, const uint8_t *p);

/* Takes a byte of that payload, in which x is 5 or @other_width. Returns whether more follow. */
bool emu_download_byte(struct emu *emu, struct emu_downloads *downloads, uint8_t byte,
		       unsigned int other_width);

/* ESC ?. Returns whether it deleted a character. */
bool emu_download_delete(struct emu *emu, struct emu_downloads *downloads, const uint8_t *p);

/* ESC R */
void emu_select_nation(struct emu *emu, struct emu_charset *charset, uint8_t n);

/* ESC t. Returns whether @n is a code page. */
bool emu_select_page(struct emu *emu, struct emu_charset *charset, uint8_t n);

/* US ( a 01h */
uint32_t emu_wait(struct emu *emu, const uint8_t *p);

/* US ( a 11h, with patterns up to @last and times in units of @tick. Returns its time. */
uint32_t emu_blink(struct emu *emu, const uint8_t *p, unsigned int last, uint32_t tick);

/* US ( a 40h, with modes up to @last. */
void emu_screen_saver(struct emu *emu, unsigned int mode, unsigned int last);

#endif
