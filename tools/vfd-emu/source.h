/* SPDX-License-Identifier: GPL-2.0 */
/* Where bytes come from. A function that cannot do its work ends the program. */
#ifndef EMU_SOURCE_H
#define EMU_SOURCE_H

#include <sys/types.h>

/* @fd has the bytes, or is -1 until somebody connects to @listener, which is at @path. */
struct source {
	int fd;
	int listener;
	const char *path;
};

#define SOURCE_NONE { -1, -1 }

/* NULL is standard input. */
struct source source_file(const char *path);
struct source source_socket(const char *path);

/* Prints the name of the new terminal. Writers may come and go: it never ends. */
struct source source_pty(void);

/* The descriptor to poll, or -1. */
int source_poll_fd(const struct source *source);

/* Never waits. Returns the number of bytes, 0 if there are none now, or -1 at their end. */
ssize_t source_read(struct source *source, void *buffer, size_t size);

/* Ends the connection. A socket then takes a new one. */
void source_hang_up(struct source *source);

/* Ends the connection, and removes a socket from the file system. */
void source_close(struct source *source);

#endif
