/* SPDX-License-Identifier: GPL-2.0 */
/* The little that the modules need, in the kernel and outside it. */
#ifndef EMU_PORT_H
#define EMU_PORT_H

#ifdef __KERNEL__
#include <linux/kernel.h>
#include <linux/stdarg.h>
#include <linux/string.h>
#else
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
/* The kernel's build checks the formats. */
#define __printf(...)
#endif

static inline unsigned int emu_min(unsigned int a, unsigned int b)
{
	return a < b ? a : b;
}

static inline unsigned int emu_max(unsigned int a, unsigned int b)
{
	return a > b ? a : b;
}

#endif
