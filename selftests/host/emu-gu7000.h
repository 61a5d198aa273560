/* SPDX-License-Identifier: GPL-2.0 */
/* The GU-7000's longer commands, as arguments of SEND(). */
#ifndef EMU_GU7000_TEST_H
#define EMU_GU7000_TEST_H

#include "emu-probe.h"

#define WORD(n)			(u8)(n), (n) >> 8
#define CURSOR(x, y)		US, '$', WORD(x), WORD(y)
#define IMAGE(x, y)		US, '(', 'f', 0x11, WORD(x), WORD(y), 1
#define SCROLL(w, c, s)		US, '(', 'a', 0x10, WORD(w), WORD(c), s
#define WINDOW(a, x, y, w, h)	US, '(', 'w', 0x02, a, 1, WORD(x), WORD(y), WORD(w), WORD(h)
#define ACTION			US, '(', 'a'
#define FONT			US, '(', 'g'

#endif
