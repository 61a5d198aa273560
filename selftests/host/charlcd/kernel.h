/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Just enough of a kernel for its charlcd.c to run in a test: one thread, no
 * timers, and a device that the test writes to through charlcd_file.
 */
#ifndef CHARLCD_KERNEL_H
#define CHARLCD_KERNEL_H

#include <errno.h>
#include <sys/types.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#define CONFIG_PANEL_BOOT_MESSAGE	""
#define CONFIG_CHARLCD_BL_ON

#define __user
#define WARN_ON(condition)		(condition)
#define simple_strtoul			strtoul
#define get_user(to, from)		((to) = *(from), 0)
#define cond_resched()			((void)0)

#define atomic_t			int
#define ATOMIC_INIT(value)		(value)
#define atomic_inc(counter)		(++*(counter))
#define atomic_dec_and_test(counter)	(!--*(counter))

struct mutex { /* has no one to keep out */ };

#define mutex_init(lock)		((void)(lock))
#define mutex_lock(lock)		((void)(lock))
#define mutex_unlock(lock)		((void)(lock))

struct work_struct;

struct delayed_work {
	void (*function)(struct work_struct *work);
};

#define HZ					1
#define INIT_DELAYED_WORK(work, handler)	((work)->function = (handler))
#define to_delayed_work(work)			((struct delayed_work *)(work))
#define cancel_delayed_work_sync(work)		((void)(work))
#define schedule_delayed_work(work, delay)	((void)(delay), charlcd_timer = (work))

enum { SYS_DOWN, SYS_HALT, SYS_POWER_OFF, NOTIFY_DONE, LCD_MINOR, FMODE_READ };

struct notifier_block {
	int (*notifier_call)(struct notifier_block *block, unsigned long code, void *data);
};

#define register_reboot_notifier(block)		((void)(block))
#define unregister_reboot_notifier(block)	((void)(block))

struct inode;

struct file {
	int f_mode;
};

struct file_operations {
	ssize_t (*write)(struct file *file, const char *text, size_t length, loff_t *offset);
	int (*open)(struct inode *inode, struct file *file);
	int (*release)(struct inode *inode, struct file *file);
};

struct miscdevice {
	int minor;
	const char *name;
	const struct file_operations *fops;
};

#define nonseekable_open(...)		0
#define misc_register(device)		(charlcd_file = (device)->fops, 0)
#define misc_deregister(device)		((void)(device))

extern const struct file_operations *charlcd_file;

/* The work that was scheduled last, for the test to run. */
extern struct delayed_work *charlcd_timer;

#endif
