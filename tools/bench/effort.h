/* SPDX-License-Identifier: GPL-2.0 */
/* What planning takes of the processor and of memory. */
#ifndef EFFORT_H
#define EFFORT_H

#include "protocol/model.h"
#include "sequence.h"

/**
 * struct effort - what a suite took
 * @mean: instructions a frame
 * @worst: instructions of the busiest frame
 * @hardest: the same, with scenes_hardest() too
 * @memory: bytes that one display allocates
 * @allocations: made on the way of the frames
 */
struct effort {
	double mean;
	double worst;
	double hardest;
	size_t memory;
	unsigned int allocations;
};

/* Plans all of @suite for a link at 38400 baud, and throws the bytes away. */
struct effort effort_plan(const struct suite *suite, const struct vfd_model *model);

/*
 * As effort_plan(), and counts the instructions: it runs this program under
 * callgrind, with the arguments "--plan", the model's name, and a folder.
 */
struct effort effort_count(const struct suite *suite, const struct vfd_model *model);

#endif
