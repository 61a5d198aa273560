// SPDX-License-Identifier: GPL-2.0
#include "command.h"

#define WAIT_TICK	500000
#define DOWNLOAD_WIDTH	5

static const struct emu_command *match(const struct emu_parser *parser,
				       const struct emu_command * const *tables)
{
	if (!parser->bytes[parser->count - 1])
		return NULL;
	for (; *tables; tables++)
		for (const struct emu_command *command = *tables; command->run; command++)
			if (command->code[0] == parser->bytes[0] &&
			    !memcmp(command->code, parser->bytes, parser->count))
				return command;
	return NULL;
}

static void report_unknown(struct emu *emu, const struct emu_parser *parser)
{
	static const char digits[] = "0123456789ABCDEF";
	char text[sizeof(parser->bytes) * 4 + 1], *end = text;

	for (unsigned int i = 0; i < parser->count; i++) {
		*end++ = ' ';
		*end++ = digits[parser->bytes[i] >> 4];
		*end++ = digits[parser->bytes[i] & 0xf];
		*end++ = 'h';
	}
	*end = '\0';
	emu_error(emu, "unknown command%s", text);
}

uint32_t emu_parse(struct emu *emu, struct emu_parser *parser,
		   const struct emu_command * const *tables, uint8_t byte)
{
	const struct emu_command *command = parser->command;
	uint32_t time;

	if (parser->payload)
		return parser->payload(emu, byte);
	if (!parser->count && !byte)
		return 0;

	parser->bytes[parser->count++] = byte;
	if (!command) {
		command = match(parser, tables);
		if (!command) {
			report_unknown(emu, parser);
			parser->count = 0;
			return 0;
		}
		if (command->code[parser->count])
			return 0;
		parser->command = command;
		parser->length = parser->count + command->params;
	}
	if (parser->count < parser->length)
		return 0;

	emu->doing = command->name;
	time = command->run(emu, parser->bytes + strlen((const char *)command->code));
	if (parser->count >= parser->length) {
		parser->command = NULL;
		parser->count = 0;
	}
	return time;
}

static unsigned int slot_of(const struct emu_downloads *downloads, uint8_t code)
{
	unsigned int i = 0;

	while (i < EMU_DOWNLOADS && downloads->slot[i].code != code)
		i++;
	return i;
}

const struct emu_download *emu_download_find(const struct emu_downloads *downloads, uint8_t code)
{
	unsigned int i = slot_of(downloads, code);

	return i < EMU_DOWNLOADS ? &downloads->slot[i] : NULL;
}

bool emu_download_begin(struct emu *emu, struct emu_downloads *downloads, const uint8_t *p)
{
	downloads->next = (struct emu_download){ .code = p[1] };
	downloads->last = p[2];
	return emu_in_range(emu, "a", p[0], 1, 1) && emu_in_range(emu, "c1", p[1], ' ', 255) &&
	       emu_in_range(emu, "c2", p[2], p[1], 255);
}

static void store_download(struct emu *emu, struct emu_downloads *downloads)
{
	unsigned int i = slot_of(downloads, downloads->next.code);

	if (i == EMU_DOWNLOADS)
		i = slot_of(downloads, 0);
	if (i == EMU_DOWNLOADS)
		emu_error(emu, "%s: no slot for %02Xh, as all %d are in use", emu->doing,
			  downloads->next.code, EMU_DOWNLOADS);
	else
		downloads->slot[i] = downloads->next;
}

bool emu_download_byte(struct emu *emu, struct emu_downloads *downloads, uint8_t byte,
		       unsigned int other_width)
{
	struct emu_download *next = &downloads->next;

	if (!next->count) {
		if (byte != DOWNLOAD_WIDTH && byte != other_width) {
			emu_bad_value(emu, "x", byte);
			return false;
		}
		next->count = byte;
		downloads->filled = 0;
		return true;
	}
	next->data[downloads->filled++] = byte;
	if (downloads->filled < next->count)
		return true;
	store_download(emu, downloads);
	next->count = 0;
	return next->code++ != downloads->last;
}

bool emu_download_delete(struct emu *emu, struct emu_downloads *downloads, const uint8_t *p)
{
	unsigned int i = slot_of(downloads, p[1]);

	if (!emu_in_range(emu, "a", p[0], 1, 1) || !emu_in_range(emu, "c", p[1], ' ', 255) ||
	    i == EMU_DOWNLOADS)
		return false;
	downloads->slot[i].code = 0;
	return true;
}

void emu_select_nation(struct emu *emu, struct emu_charset *charset, uint8_t n)
{
	if (emu_in_range(emu, "n", n, 0, EMU_NATIONS - 1))
		charset->nation = n;
}

bool emu_select_page(struct emu *emu, struct emu_charset *charset, uint8_t n)
{
	static const uint8_t numbers[EMU_PAGES] = { 0, 1, 2, 3, 4, 5, 16, 17, 18, 19 };

	for (unsigned int page = 0; page < EMU_PAGES; page++) {
		if (numbers[page] == n) {
			charset->page = page;
			return true;
		}
	}
	emu_bad_value(emu, "n", n);
	return false;
}

uint32_t emu_wait(struct emu *emu, const uint8_t *p)
{
	return p[0] * WAIT_TICK;
}

uint32_t emu_blink(struct emu *emu, const uint8_t *p, unsigned int last, uint32_t tick)
{
	static const enum emu_saver patterns[] = {
		EMU_SAVER_NONE, EMU_SAVER_DARK, EMU_SAVER_INVERT
	};

	if (!emu_in_range(emu, "p", p[0], 0, last) || !emu_in_range(emu, "t1", p[1], 1, 255) ||
	    !emu_in_range(emu, "t2", p[2], 1, 255))
		return 0;
	emu->panel.blink = (struct emu_blink){
		.pattern = patterns[p[0]],
		.start = emu->bytes + 1,
		.count = p[3],
		.normal_ms = p[1] * tick / 1000,
		.other_ms = p[2] * tick / 1000,
	};
	return (p[1] + p[2]) * tick * p[3];
}

void emu_screen_saver(struct emu *emu, unsigned int mode, unsigned int last)
{
	static const enum emu_saver savers[] = { EMU_SAVER_DARK, EMU_SAVER_LIT, EMU_SAVER_INVERT };

	if (!emu_in_range(emu, "p", mode, 0, last))
		return;
	if (mode < 2)
		emu->panel.powered = mode;
	else
		emu->panel.saver = savers[mode - 2];
}
