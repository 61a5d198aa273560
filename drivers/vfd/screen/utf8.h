/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_UTF8_H
#define VFD_UTF8_H

#include <linux/types.h>

/* The most bytes that a character takes, and the most characters that a byte releases. */
#define VFD_UTF8_MAX	4

/**
 * struct vfd_utf8 - a decoder that takes a byte at a time, valid when zeroed
 * @held: the start of a character
 * @count: bytes in @held
 *
 * A byte that is part of no well-formed character counts as Windows-1252, which
 * is Latin-1 with more characters from 80h to 9Fh. A byte-order mark is dropped.
 */
struct vfd_utf8 {
	u8 held[VFD_UTF8_MAX - 1];
	u8 count;
};

/* Takes @byte, stores the characters that it completes in @ch, and returns how many. */
unsigned int vfd_utf8_decode(struct vfd_utf8 *utf8, u8 byte, u32 ch[VFD_UTF8_MAX]);

/* Likewise for the end of the input. */
unsigned int vfd_utf8_flush(struct vfd_utf8 *utf8, u32 ch[VFD_UTF8_MAX]);

/* The five bytes without a character stand for the control codes of their value. */
u32 vfd_from_windows_1252(u8 byte);

/* Writes @ch to @text, and returns its length. */
unsigned int vfd_utf8_encode(u32 ch, u8 *text);

#endif
