# SPDX-License-Identifier: GPL-2.0
#
# The binding and the overlays, against Debian's device trees of real boards.

CHECK_PACKAGES += dt-schema libfdt-dev
HOST_SUITES += overlays raspi

$(B)/host/dt-parameters: LIBS = -lfdt
$(B)/host/dt-parameters: $(B)/host/selftests/dts/parameters.o
	$(link)

$(B)/dts/%.dtbo: selftests/dts/%.dts
	$(overlay)

OVERLAY_TEST_NEEDS := $(OVERLAYS) $(B)/host/dt-parameters $(CACHE)/kernel-6.12/Image

overlays_AFTER := $(OVERLAY_TEST_NEEDS) $(B)/dts/example.dtbo $(B)/dts/rp1.dtbo $(LINUX)/unpacked
overlays_COMMAND := selftests/dts/overlays-test.sh

raspi_AFTER := $(OVERLAY_TEST_NEEDS) $(B)/modules-6.12/driver $(B)/host/vfd-emu $(B)/guest/vfdctl
raspi_COMMAND := selftests/dts/raspi-test.sh
