# SPDX-License-Identifier: GPL-2.0
#
# Installing, from source and from the packages; the udev rules; other processors.

CHECK_PACKAGES += build-essential debhelper dh-dkms dkms git lintian pkgconf gcc-arm-linux-gnueabihf
HOST_SUITES += install portable
ONCE_SUITES += udev

install_AFTER := $(CACHE)/kernel-6.12/Image $(B)/host/vfd-emu $(B)/guest/vfdctl \
	$(B)/guest/selftests/guest/wiring
install_COMMAND = selftests/install/install-test.sh $(SOURCE_TREE)

$(CACHE)/headers-%/unpacked:
	$(Q)tools/rig/stock-kernel $* 6.12 $(@D)
	@touch $@

portable_AFTER := $(CACHE)/headers-armhf/unpacked $(CACHE)/headers-amd64/unpacked
portable_COMMAND := selftests/install/portable-test.sh

$(CACHE)/udev/unpacked:
	$(Q)tools/rig/debian arm64 closure $(@D) udev
	@touch $@

udev_AFTER := $(CACHE)/udev/unpacked
udev_NEEDS := selftests/install/udev-test.sh tools/install/60-vfd.rules $(B)/guest/vfdctl
udev_BOOT := --share $(CACHE)/udev
udev_COMMAND := udev-test.sh
