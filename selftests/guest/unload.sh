#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# After a suite on the debug kernel: unloads the driver, and looks for leaks.
set -eu

modprobe -r vfd-serdev vfd-spi vfd-parallel vfd-ldisc
[ ! -d /sys/module/vfd ] || rmmod vfd

# kmemleak reports only what has been unreferenced for five seconds and two scans.
leaks=/sys/kernel/debug/kmemleak
sleep 6
echo scan >$leaks
echo scan >$leaks
if grep . $leaks; then
	exit 1
fi
