// SPDX-License-Identifier: GPL-2.0
/* The characters on the glass, as lines of text. */
#include "core.h"

#define FIRST_CJK 0x2e80

void emu_list_char(struct emu_glass *glass, unsigned int line, const struct emu_char *c)
{
	struct emu_char *chars = glass->chars[line];
	unsigned int count = 0, at;

	while (chars[count].code)
		count++;
	for (at = count; at && chars[at - 1].x > c->x; at--)
		;
	if (at == EMU_MAX_CHARS - 1)
		return;
	/* A full line loses its rightmost character. */
	count = emu_min(count, EMU_MAX_CHARS - 2);
	memmove(chars + at + 1, chars + at, (count - at) * sizeof(*c));
	chars[at] = *c;
}

static unsigned int encode(uint32_t code, char *bytes)
{
	if (code < 0x80) {
		bytes[0] = code;
		return 1;
	}
	if (code < 0x800) {
		bytes[0] = 0xc0 | code >> 6;
		bytes[1] = 0x80 | (code & 0x3f);
		return 2;
	}
	bytes[0] = 0xe0 | code >> 12;
	bytes[1] = 0x80 | (code >> 6 & 0x3f);
	bytes[2] = 0x80 | (code & 0x3f);
	return 3;
}

/* The width of the space that goes with @c: half of a 2-byte character. */
static unsigned int space_width(const struct emu_char *c)
{
	return c->code >= FIRST_CJK && c->width % 16 == 0 && c->width >= c->height &&
	       c->code != EMU_USER_CHAR ? c->width / 2 : c->width;
}

void emu_line_text(const struct emu_glass *glass, unsigned int line, char *text, size_t size)
{
	unsigned int right = 0, spaces = 0;
	size_t length = 0;

	if (!size)
		return;
	for (const struct emu_char *c = glass->chars[line]; c->code; c++) {
		unsigned int count;
		char bytes[3];

		if (c->x > right)
			spaces += (c->x - right) / space_width(c);
		right = c->x + c->width;
		if (c->code == ' ') {
			spaces++;
			continue;
		}
		count = encode(c->code, bytes);
		if (length + spaces + count >= size)
			break;
		memset(text + length, ' ', spaces);
		memcpy(text + length + spaces, bytes, count);
		length += spaces + count;
		spaces = 0;
	}
	text[length] = '\0';
}
