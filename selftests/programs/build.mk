# SPDX-License-Identifier: GPL-2.0
#
# Stock programs from Debian's arm64 packages, unchanged, on the emulated glass.

PROGRAMS_ROOT := $(CACHE)/programs

$(PROGRAMS_ROOT)/unpacked:
	$(call say,UNPACK,stock programs for the guest)
	$(Q)tools/rig/debian arm64 closure $(@D) kbd fonts-spleen gzip dash fbset ffmpeg fbi \
		fonts-dejavu-core fbcat python3-luma.core brightnessctl lcdproc dialog \
		ncurses-base 2>/dev/null
	@touch $@

ONCE_SUITES += programs
programs_AFTER := $(PROGRAMS_ROOT)/unpacked
programs_NEEDS := selftests/programs/programs-test.sh examples/LCDd.conf
programs_BOOT := --share $(PROGRAMS_ROOT) --icount off
programs_COMMAND := programs-test.sh
