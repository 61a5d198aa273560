/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Each command takes its operands, ended by NULL, and returns the exit status.
 * It checks its arguments and reads its input before it touches a display.
 */
#ifndef COMMANDS_H
#define COMMANDS_H

int command_attach(char **operands);

#endif
