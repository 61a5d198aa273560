/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CONSOLE_H
#define CONSOLE_H

#include "framebuffer.h"

/* Keeps fbcon's cursor from blinking through a picture on @fb, or says how to. */
void console_hide_cursor(const struct framebuffer *fb);

#endif
