// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "options.h"
#include "source.h"

struct source source_file(const char *path)
{
	int fd = path ? open(path, O_RDONLY | O_NOCTTY) : STDIN_FILENO;

	if (fd < 0)
		err(EXIT_TROUBLE, "%s", path);
	return (struct source){ fd, -1, path };
}

struct source source_socket(const char *path)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd = socket(AF_UNIX, SOCK_STREAM, 0);
	struct stat old;

	if (strlen(path) >= sizeof(address.sun_path))
		errx(EXIT_TROUBLE, "%s: too long for the name of a socket", path);
	memcpy(address.sun_path, path, strlen(path));
	if (!lstat(path, &old) && S_ISSOCK(old.st_mode))
		unlink(path);
	if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof(address)) || listen(fd, 1))
		err(EXIT_TROUBLE, "%s", path);
	return (struct source){ -1, fd, path };
}

struct source source_pty(void)
{
	struct termios raw;
	int ours, theirs;

	/* Their side stays open here, so that it keeps its settings between writers. */
	if (openpty(&ours, &theirs, NULL, NULL, NULL) || tcgetattr(theirs, &raw))
		err(EXIT_TROUBLE, "--pty");
	cfmakeraw(&raw);
	if (tcsetattr(theirs, TCSANOW, &raw))
		err(EXIT_TROUBLE, "--pty");
	puts(ttyname(theirs));
	fflush(stdout);
	return (struct source){ ours, -1, "the pty" };
}

int source_poll_fd(const struct source *source)
{
	return source->fd >= 0 ? source->fd : source->listener;
}

static bool ready(int fd)
{
	return poll(&(struct pollfd){ fd, POLLIN }, 1, 0) > 0;
}

ssize_t source_read(struct source *source, void *buffer, size_t size)
{
	ssize_t count;

	if (source->fd < 0 && ready(source->listener)) {
		source->fd = accept(source->listener, NULL, NULL);
		if (source->fd < 0)
			err(EXIT_TROUBLE, "%s", source->path);
	}
	if (!ready(source->fd))
		return 0;

	count = read(source->fd, buffer, size);
	if (count > 0)
		return count;
	if (!count || errno == ECONNRESET)
		return -1;
	if (errno != EAGAIN)
		err(EXIT_TROUBLE, "%s", source->path ?: "standard input");
	return 0;
}

void source_hang_up(struct source *source)
{
	if (source->fd >= 0)
		close(source->fd);
	source->fd = -1;
}

void source_close(struct source *source)
{
	source_hang_up(source);
	if (source->listener >= 0)
		unlink(source->path);
}
