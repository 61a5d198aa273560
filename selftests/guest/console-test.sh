#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A guest booted with console=ttyVFD0, and with a font for fbcon that is 32 dots tall.

# shellcheck source=selftests/guest/lib.sh
. lib.sh

holds() {
	wiring "$wiring" text | tr -d '\n ' | grep -qF -- "$(echo "$1" | tr -d ' ')"
}

kernel_messages_show_and_a_flood_ends_on_the_last() {
	use 7900-uart-paced
	grep -q '^ttyVFD0 ' /proc/consoles
	echo '<3>first words' >/dev/kmsg
	eventually holds 'first words'
	for i in $(seq 200); do
		echo "<3>message number $i of a flood" >/dev/kmsg
	done
	eventually holds 'number 200 of'
}

another_display_is_no_console() {
	wiring 7003-spi-sbusy up
	use 7900-uart-paced
	same 1 "$(grep -c ^ttyVFD /proc/consoles)"
	wiring 7003-spi-sbusy down
	same 0 "$(grep -c ^ttyVFD /proc/consoles)"
}

the_drivers_own_message_shows_once_and_feeds_no_loop() {
	use 7003-uart-cts-38400
	rough
	dmesg -c >/dev/null
	echo 1 >"$sim/stuck"
	echo '<3>stall' >/dev/kmsg
	eventually grep -qx stalled "$sys/status"
	echo 0 >"$sim/stuck"
	eventually holds 'until it heals'
	same 1 "$(dmesg | grep -c 'vfd vfd0')"
}

a_console_font_taller_than_the_screen_leaves_the_display_usable() {
	use 112x16-uart-cts
	wiring "$wiring" console
	seq 100 >/dev/tty1
	echo graphics >"$sys/layer"
	wiring "$wiring" mirrors
	echo text >"$sys/layer"
	printf '\fusable' >"$dev"
	holds usable
}

check kernel_messages_show_and_a_flood_ends_on_the_last
check another_display_is_no_console
check the_drivers_own_message_shows_once_and_feeds_no_loop
check a_console_font_taller_than_the_screen_leaves_the_display_usable
finish
