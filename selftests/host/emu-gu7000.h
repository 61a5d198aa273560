/* SPDX-License-Identifier: GPL-2.0 */
/* The GU-7000's longer commands, as arguments of SEND(). */
#ifndef EMU_GU7000_TEST_H
#define EMU_GU7000_TEST_H

#include "emu-probe.h"

#define CURSOR(x, y)		BYTES(US, '$', WORD(x), WORD(y))
#define IMAGE(x, y)		BYTES(US, '(', 'f', 0x11, WORD(x), WORD(y), 1)
#define SCROLL(w, c, s)		BYTES(US, '(', 'a', 0x10, WORD(w), WORD(c), s)
#define WINDOW(a, x, y, w, h) \
	BYTES(US, '(', 'w', 0x02, a, 1, WORD(x), WORD(y), WORD(w), WORD(h))
#define ACTION			BYTES(US, '(', 'a')
#define FONT			BYTES(US, '(', 'g')

#endif
