/* SPDX-License-Identifier: GPL-2.0 */
/* The GU-7000's opcodes, for the files that write or parse its commands. */
#ifndef VFD_GU7000_CODES_H
#define VFD_GU7000_CODES_H

#define NUL	0x00
#define BS	0x08
#define HT	0x09
#define LF	0x0a
#define HOM	0x0b
#define CLR	0x0c
#define CR	0x0d
#define ESC	0x1b
#define FS	0x1c
#define US	0x1f

#define CURSOR_SET		US, '$'
#define CURSOR_ON		US, 'C'
#define INITIALIZE		ESC, '@'
#define DOWNLOAD_ENABLE		ESC, '%'
#define DOWNLOAD_DEFINE		ESC, '&', 0x01
#define DOWNLOAD_DELETE		ESC, '?', 0x01
#define INTERNATIONAL_SET	ESC, 'R'
#define CODE_TYPE		ESC, 't'
#define SCROLL_SPEED		US, 's'
#define REVERSE			US, 'r'
#define MIXTURE			US, 'w'
#define BRIGHTNESS		US, 'X'
#define WAIT			US, '(', 'a', 0x01
#define SCROLL_ACTION		US, '(', 'a', 0x10
#define BLINK			US, '(', 'a', 0x11
#define SCREEN_SAVER		US, '(', 'a', 0x40
#define STORED_IMAGE		US, '(', 'f', 0x10
#define BIT_IMAGE		US, '(', 'f', 0x11
#define FONT_SIZE		US, '(', 'g', 0x01
#define TWO_BYTE_MODE		US, '(', 'g', 0x02
#define CHARACTER_WIDTH		US, '(', 'g', 0x03
#define TWO_BYTE_TYPE		US, '(', 'g', 0x0f
#define FONT_MAGNIFY		US, '(', 'g', 0x40
#define WINDOW_SELECT		US, '(', 'w', 0x01
#define WINDOW_DEFINE		US, '(', 'w', 0x02
#define SCREEN_MODE		US, '(', 'w', 0x10
#define REWRITE_MODE		FS, '|', 'M', 0xd0, 'M', 'O', 'D', 'E', 'I', 'N'

/* In the memory rewrite mode. */
#define FROM_DEFINE		'B', 0xbd
#define FROM_COMPARE		'S', 0xac
#define REWRITE_END		'E', 0xba

#define FROM_BANK_BYTES		32768

#endif
