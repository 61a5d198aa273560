#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Loads the simulator and the driver, and leaves each display for a test to bind.
set -eu

modprobe -a vfd-sim spi-gpio fixed
for bus in serial spi platform; do
	echo 0 >/sys/bus/$bus/drivers_autoprobe
done
modprobe -a vfd-serdev vfd-spi vfd-parallel vfd-ldisc
