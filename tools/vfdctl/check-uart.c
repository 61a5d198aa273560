// SPDX-License-Identifier: GPL-2.0
/* Who else writes to a display's UART. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "check.h"
#include "util.h"

/*
 * @tty is the display's own, or NULL under serdev. A port that serdev has taken
 * leaves /sys/class/tty, so there a console without a tty gives itself away.
 */
static bool is_same_port(const char *console, const char *tty)
{
	if (tty)
		return !strcmp(console, tty);
	return !strncmp(console, "tty", 3) && strncmp(console, "ttynull", 7) &&
	       !exists(string("/sys/class/tty/%s", console));
}

static void check_consoles(const struct display *display, const char *tty)
{
	FILE *list = fopen("/proc/consoles", "re");
	char name[32];

	if (!list)
		return;
	while (fscanf(list, "%31s%*[^\n]", name) == 1)
		if (is_same_port(name, tty))
			problem(display->name,
				string("the kernel's console %s is on the same UART", name),
				string("take console=%s (on a Raspberry Pi, console=serial0 in\n"
				       "  cmdline.txt) off the kernel's command line, leave console=tty1, and reboot",
				       name));
	fclose(list);
}

static bool holds_open(const char *process, const struct stat *port)
{
	struct stat file;

	for (char **fd = matches(string("%s/fd/*", process)); *fd; fd++)
		if (!stat(*fd, &file) && S_ISCHR(file.st_mode) && file.st_rdev == port->st_rdev)
			return true;
	return false;
}

/* Anyone may read a command line, but only root another user's open files. */
static bool names_port(const char *process, const char *tty)
{
	FILE *file = fopen(string("%s/cmdline", process), "re");
	bool found = false;
	char *word = NULL;
	size_t size;

	if (!file)
		return false;
	while (getdelim(&word, &size, '\0', file) > 0)
		found |= !strcmp(basename(word), tty);
	free(word);
	fclose(file);
	return found;
}

static void check_processes(const struct display *display, const char *tty)
{
	struct stat port;

	if (stat(string("/dev/%s", tty), &port))
		return;
	for (char **process = matches("/proc/[0-9]*"); *process; process++) {
		const char *name = first_line(string("%s/comm", *process)) ?: "";
		bool open = strcmp(name, "vfdctl") && holds_open(*process, &port);

		if (strstr(name, "getty") && (open || names_port(*process, tty)))
			problem(display->name,
				string("a getty (process %s) runs on %s", basename(*process), tty),
				string("sudo systemctl mask --now serial-getty@%s", tty));
		else if (open)
			problem(display->name,
				string("%s (process %s) has %s open", name, basename(*process), tty),
				"end that program");
	}
}

void check_uart(const struct display *display)
{
	const char *device = resolve(string("%s/device", display->sysfs));
	const char *kind = resolve(string("%s/device/subsystem", display->sysfs));

	if (!device || !kind)
		return;
	if (!strcmp(basename(kind), "serial")) {
		/* No getty can open such a port. */
		check_consoles(display, NULL);
	} else if (!strcmp(basename(kind), "tty")) {
		check_consoles(display, basename(device));
		check_processes(display, basename(device));
	}
}
