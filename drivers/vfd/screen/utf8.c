// SPDX-License-Identifier: GPL-2.0
/* UTF-8, mixed with the Latin-1 that older programs and files hold. */

#include "utf8.h"

#define BYTE_ORDER_MARK	0xfeff

u32 vfd_from_windows_1252(u8 byte)
{
	static const u16 extra[] = {
		0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
		0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
		0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
		0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
	};

	return byte >= 0x80 && byte < 0xa0 ? extra[byte - 0x80] : byte;
}

/* The length of the character that @byte starts, and 1 if it can start none. */
static unsigned int length_from(u8 byte)
{
	if (byte < 0xc2 || byte > 0xf4)
		return 1;
	return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

static bool continues(const struct vfd_utf8 *utf8, u8 byte)
{
	if ((byte & 0xc0) != 0x80)
		return false;
	if (utf8->count > 1)
		return true;

	/* The second byte rules out overlong forms, surrogates and what lies past U+10FFFF. */
	switch (utf8->held[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

static u32 complete(struct vfd_utf8 *utf8, u8 last)
{
	u32 ch = utf8->held[0] & (0x3f >> utf8->count);

	for (unsigned int i = 1; i < utf8->count; i++)
		ch = ch << 6 | (utf8->held[i] & 0x3f);
	utf8->count = 0;
	return ch << 6 | (last & 0x3f);
}

unsigned int vfd_utf8_flush(struct vfd_utf8 *utf8, u32 ch[VFD_UTF8_MAX])
{
	unsigned int count = utf8->count;

	for (unsigned int i = 0; i < count; i++)
		ch[i] = vfd_from_windows_1252(utf8->held[i]);
	utf8->count = 0;
	return count;
}

unsigned int vfd_utf8_decode(struct vfd_utf8 *utf8, u8 byte, u32 ch[VFD_UTF8_MAX])
{
	unsigned int count;

	if (utf8->count && continues(utf8, byte)) {
		if (utf8->count + 1 < length_from(utf8->held[0])) {
			utf8->held[utf8->count++] = byte;
			return 0;
		}
		ch[0] = complete(utf8, byte);
		return ch[0] != BYTE_ORDER_MARK;
	}

	count = vfd_utf8_flush(utf8, ch);
	if (length_from(byte) > 1)
		utf8->held[utf8->count++] = byte;
	else
		ch[count++] = vfd_from_windows_1252(byte);
	return count;
}

unsigned int vfd_utf8_encode(u32 ch, u8 *text)
{
	static const u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	for (unsigned int i = more; i; i--, ch >>= 6)
		text[i] = 0x80 | (ch & 0x3f);
	text[0] = lead[more] | ch;
	return more + 1;
}
