# SPDX-License-Identifier: GPL-2.0
#
# Debian's arm64 kernels and their source, and the modules built against them.

KERNEL ?= 6.12

# The Debian packages that `make demo` and `make test` install. Each part adds its own.
PACKAGES := gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm \
	device-tree-compiler cpio kmod xz-utils libelf1 pkg-config

# The few files of the kernel's source that the tests and the linters use.
LINUX := $(CACHE)/linux

$(CACHE)/source/unpacked:
	$(Q)tools/rig/debian arm64 unpack $(@D) linux-source-6.12
	@touch $@

$(LINUX)/unpacked: $(CACHE)/source/unpacked
	$(call say,UNPACK,kernel source)
	@mkdir -p $(@D)
	$(Q)tar -x -I 'xz -T0' -f $(<D)/usr/src/linux-source-6.12.tar.xz -C $(@D) \
		--strip-components=1 --wildcards --no-wildcards-match-slash \
		'*/tools/testing/selftests/kselftest*.h' '*/drivers/auxdisplay/charlcd.[ch]' \
		'*/scripts/checkpatch.pl' '*/scripts/spelling.txt' \
		'*/scripts/const_structs.checkpatch' '*/scripts/kernel-doc' \
		'*/Documentation/devicetree/bindings' '*/include/dt-bindings'
	@touch $@

$(CACHE)/kernel-%/Image:
	$(Q)tools/rig/stock-kernel arm64 $* $(@D)

CHECK_PACKAGES += flex bison bc libssl-dev

# By content, not by date: a checkout must not cost a kernel build.
$(CACHE)/debug.sum: FORCE
	@mkdir -p $(@D)
	@cat tools/rig/debug.config tools/rig/debug-kernel | cksum >$@.new
	@cmp -s $@.new $@ && rm $@.new || mv $@.new $@

$(CACHE)/kernel-debug/Image: $(CACHE)/source/unpacked $(CACHE)/debug.sum
	$(call say,KBUILD,the debug kernel: several minutes)
	$(Q)tools/rig/debug-kernel $(<D)/usr/src/linux-source-6.12.tar.xz $(@D)

# The kernel's build system writes beside the source, so it gets a tree of links.
# $(call kbuild,HEADERS,OUTPUT,DIRECTORY,ARGUMENTS)
define kbuild
@mkdir -p $2/$3 && find $(addprefix $2/,$(or $3,drivers)) -xtype l -delete 2>/dev/null || :
$(Q)cp -rsf $(addprefix $(CURDIR)/,$(if $3,selftests tools,Kbuild drivers)) $2
$(Q)+$(MAKE) $(if $(Q),-s) -C $1 M=$(abspath $2/$3) $4 modules
endef

GUEST_KBUILD := ARCH=arm64 CROSS_COMPILE=$(GUEST_CROSS) CONFIG_DEBUG_INFO_BTF_MODULES=

.PHONY: FORCE

$(B)/modules-%/driver: $(CACHE)/kernel-%/Image FORCE
	$(call say,KBUILD,the driver for $*)
	$(call kbuild,$(<D)/build,$(@D),,$(GUEST_KBUILD))
