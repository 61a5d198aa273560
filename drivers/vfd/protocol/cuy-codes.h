/* SPDX-License-Identifier: GPL-2.0 */
/* The CU-Y's opcodes, for the files that write or parse its commands. */
#ifndef VFD_CUY_CODES_H
#define VFD_CUY_CODES_H

#define NUL	0x00
#define HT	0x09
#define LF	0x0a
#define HOM	0x0b
#define CLR	0x0c
#define CR	0x0d
#define ESC	0x1b
#define US	0x1f

#define RAM_USER_FONT		ESC, '%'
#define DEFINE_RAM_FONT		ESC, '&', 0x01
#define INITIALIZE		ESC, '@'
#define BLINK_OFF		ESC, 'A'
#define BLINK_ON		ESC, 'B'
#define UNDERLINE_ON		ESC, 'U'
#define UNDERLINE_OFF		ESC, 'W'
#define INSERT_CHARACTER	ESC, 'X', 0xf3
#define DELETE_CHARACTER	ESC, 'X', 0xf4
#define INSERT_LINE		ESC, 'X', 0xf5
#define DELETE_LINE		ESC, 'X', 0xf6
#define RESET			ESC, 'X', 0xff
#define CODE_TYPE		ESC, 't'
#define OVERWRITE_MODE		US, 0x01
#define VERTICAL_SCROLL_MODE	US, 0x02
#define HORIZONTAL_SCROLL_MODE	US, 0x03
#define CURSOR_SET		US, '$'
#define BRIGHTNESS		US, 'X'
#define SCROLL_SPEED		US, 's'
#define WAIT			US, '(', 'a', 0x01
#define DISPLAY_BLINK		US, '(', 'a', 0x11
#define SCREEN_SAVER		US, '(', 'a', 0x40
#define SETUP_START		US, '(', 'e', 0x01, 'I', 'N'
#define SETUP_END		US, '(', 'e', 0x02, 'O', 'U', 'T'
#define SERIAL_OUT_START	US, '(', 'e', 0x83, 'I', 'N'
#define SERIAL_OUT_END		US, '(', 'e', 0x84, 'O', 'U', 'T'
#define MAGNIFICATION		US, '(', 'g', 0x40
#define CHARACTER_LEVEL		US, '(', 'g', 0x50

/* A font has the codes from 20h to FFh, and a character of it this many bytes. */
#define FONT_CODES	224
#define PATTERN_BYTES	5

#endif
