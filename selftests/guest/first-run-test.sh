#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What an owner meets first, on the machine's own UART with the emulator on the host.

# shellcheck source=selftests/guest/lib.sh
. lib.sh

wiring=qemu sys=/sys/class/vfd/vfd0

the_modules_load_by_modalias_and_give_the_devices() {
	modprobe "$(cat /sys/bus/serial/devices/serial0-0/modalias)"
	eventually test -c /dev/fb0
	for node in vfd0 ttyVFD0 vfdraw0; do
		[ -c "/dev/$node" ]
	done
	[ -d /sys/class/backlight/vfd0 ]
}

fbcon_takes_the_display_and_the_glass_equals_the_framebuffer() {
	same "4 16" "$(stty -F /dev/tty1 size)"
	printf 'one\ntwo\nthree\nfour\nfive' >/dev/tty1
	wiring qemu mirrors
	[ "$(glass lit)" -gt 200 ]
}

text_shows_in_rows() {
	printf '\fHello\nworld\n' >/dev/vfd0
	shows "Hello
world"
}

brightness_dims_and_refuses_what_is_out_of_range() {
	echo 3 >"$sys/brightness"
	refuses "Invalid argument" sh -c "echo 9 >$sys/brightness"
	same 3 "$(glass brightness)"
}

check the_modules_load_by_modalias_and_give_the_devices
check fbcon_takes_the_display_and_the_glass_equals_the_framebuffer
check text_shows_in_rows
check brightness_dims_and_refuses_what_is_out_of_range
wiring qemu down
finish
