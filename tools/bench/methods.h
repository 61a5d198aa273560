/* SPDX-License-Identifier: GPL-2.0 */
/* The other ways to drive each family, for comparison. */
#ifndef METHODS_H
#define METHODS_H

#include "emu.h"
#include "protocol/model.h"

#define MAX_METHODS	4

/**
 * struct change - one frame's job
 * @model: the module
 * @port: its interface
 * @byte_us: the time of a byte on the wire
 * @shown: the picture before
 * @want: the picture after, which differs
 */
struct change {
	const struct vfd_model *model;
	enum emu_port port;
	double byte_us;
	const struct vfd_dots *shown;
	const struct vfd_dots *want;
};

/* A method returns its cost in microseconds. */
struct method {
	const char *name;
	double (*cost)(const struct change *change);
};

/* Each starts with the full frame, has the best method last, and ends with a null name. */
extern const struct method gu7000_methods[];
extern const struct method gu7806_methods[];

#endif
