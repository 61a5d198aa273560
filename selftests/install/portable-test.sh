#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The kernel's own way to build, for the processors that the guest is not.

. selftests/tap.sh

unset MAKEFLAGS

# build HEADERS ARGUMENT...: fails if anything is said.
build() {
	headers=$CACHE/headers-$1/build
	shift
	cp -R Makefile Kbuild drivers "$tmp"
	same "" "$(make -s -C "$headers" M="$tmp" W=1 KCFLAGS=-g0 CONFIG_DEBUG_INFO_BTF_MODULES= "$@" 2>&1 ||
		echo failed)"
}

the_modules_build_without_a_warning_for_x86_64() {
	build amd64 ARCH=x86 CROSS_COMPILE=x86_64-linux-gnu- modules
	same 5 "$(readelf -h "$tmp"/drivers/vfd/*.ko | grep -c 'Machine:.*X86-64')"
}

# This stops short of modpost: Debian's, on a 64-bit host, refuses every 32-bit
# module with a device-tree table. The symbols would show a 64-bit division.
the_objects_build_without_a_warning_for_32_bit_arm_and_need_only_exported_symbols() {
	build armhf ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- drivers/vfd/
	same 5 "$(readelf -h "$tmp"/drivers/vfd/vfd*.o | grep -c 'Machine:.*ARM')"
	{
		cut -f 2 "$headers/Module.symvers"
		nm -j --defined-only "$tmp/drivers/vfd/vfd.o"
	} | sort -u >"$tmp/known"
	same __this_module "$(nm -j -u "$tmp"/drivers/vfd/vfd*.o | sort -u | comm -23 - "$tmp/known")"
}

check the_modules_build_without_a_warning_for_x86_64
check the_objects_build_without_a_warning_for_32_bit_arm_and_need_only_exported_symbols
finish
