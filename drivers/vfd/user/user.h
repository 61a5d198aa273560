/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What programs open. Each vfd_*_add() creates one interface of a display, if
 * its model has that. The matching vfd_*_remove() may follow whether or not it
 * was called or succeeded, and files that are still open then get errors.
 */
#ifndef VFD_USER_H
#define VFD_USER_H

#include "../core/display.h"

/* backlight.c */
int vfd_backlight_add(struct vfd *vfd);
void vfd_backlight_remove(struct vfd *vfd);
/* Tells the backlight device that the brightness was set another way. */
void vfd_backlight_changed(struct vfd *vfd);

/* fb.c */
int vfd_fb_add(struct vfd *vfd);
void vfd_fb_remove(struct vfd *vfd);
/*
 * Takes note of writes through a mapping that deferred I/O has yet to report,
 * so that they do not count as later than what the caller writes. Needs &vfd.lock.
 */
void vfd_fb_flush(struct vfd *vfd);

/* raw.c */
int vfd_raw_init(void);
void vfd_raw_exit(void);
int vfd_raw_add(struct vfd *vfd);
void vfd_raw_remove(struct vfd *vfd);

/* sysfs.c */
extern const struct attribute_group *vfd_groups[];

/* text.c */
extern const struct file_operations vfd_text_fops;
/* Has the text layer shown after a write to the grid. Needs &vfd.lock. */
void vfd_text_written(struct vfd *vfd);

/* tty.c */
int vfd_tty_init(void);
void vfd_tty_exit(void);
int vfd_tty_add(struct vfd *vfd);
void vfd_tty_remove(struct vfd *vfd);
/* Gives the terminal the size of the grid. Needs &vfd.lock. */
void vfd_tty_resize(struct vfd *vfd);

/* console.c */
struct tty_driver;
struct vfd_console;
/* Returns NULL if the command line does not name this display as a console. */
struct vfd_console *vfd_console_add(struct vfd *vfd, struct tty_driver *driver);
void vfd_console_remove(struct vfd_console *console);

#endif
