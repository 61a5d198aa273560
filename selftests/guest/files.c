// SPDX-License-Identifier: GPL-2.0
/* The small files of sysfs and debugfs, the clock and the kernel's log. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "display.h"

int file_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY), err;

	if (fd < 0)
		return -errno;
	err = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);

	return err;
}

const char *file_read(const char *path)
{
	static char text[256];
	int fd = open(path, O_RDONLY);
	ssize_t length = read(fd, text, sizeof(text) - 1);

	close(fd);
	text[length > 0 ? length : 0] = 0;
	text[strcspn(text, "\n")] = 0;

	return text;
}

double now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec + time.tv_nsec / 1e9;
}

int log_open(void)
{
	int kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);

	lseek(kmsg, 0, SEEK_END);

	return kmsg;
}

int log_count(int kmsg, const char *text)
{
	char line[2048];
	ssize_t length;
	int count = 0;

	while ((length = read(kmsg, line, sizeof(line) - 1)) > 0) {
		line[length] = 0;
		count += !!strstr(line, text);
	}

	return count;
}
