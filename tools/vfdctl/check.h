/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of the check command. */
#ifndef CHECK_H
#define CHECK_H

#include "display.h"

/* Prints a problem of @subject and what to do about it, and makes the command fail. */
void problem(const char *subject, const char *cause, const char *remedy);

/* Reports each display in the device tree that has no driver. Returns how many the tree has. */
int check_device_tree(void);

/* Reports who else uses the UART of @display. */
void check_uart(const struct display *display);

#endif
