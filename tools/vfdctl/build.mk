# SPDX-License-Identifier: GPL-2.0
#
# vfdctl, its examples and its tests.

PACKAGES += libpng-dev libfreetype-dev libfontconfig-dev

VFDCTL_SOURCES := $(wildcard tools/vfdctl/*.c) tools/lib/pbm.c
VFDCTL_LIBRARIES := libpng freetype2 fontconfig

# The guest's programs are static, so it needs the libraries' archives for arm64.
GUEST_LIBS := $(CACHE)/guest-libs

$(GUEST_LIBS)/unpacked:
	$(Q)tools/rig/debian arm64 unpack $(@D) libpng-dev libfreetype-dev libfontconfig-dev \
		zlib1g-dev libbrotli-dev libbz2-dev libexpat1-dev
	@touch $@

PKG_CONFIG ?= pkg-config
VFDCTL_FLAGS = -Idrivers/vfd -Itools/lib $(shell $(PKG_CONFIG) --cflags $(VFDCTL_LIBRARIES))
VFDCTL_LIBS = $(shell $(PKG_CONFIG) --libs $(VFDCTL_LIBRARIES))

$(B)/host/tools/vfdctl/%.o: FLAGS += $(VFDCTL_FLAGS)
$(B)/san/tools/vfdctl/%.o: FLAGS += $(VFDCTL_FLAGS)
$(B)/guest/tools/vfdctl/%.o: FLAGS += -Idrivers/vfd -Itools/lib \
	$(addprefix -isystem $(GUEST_LIBS)/usr/include/,. freetype2 aarch64-linux-gnu)
$(call objects,guest,$(VFDCTL_SOURCES)): $(GUEST_LIBS)/unpacked

$(B)/host/vfdctl $(B)/san/vfdctl: LIBS = $(VFDCTL_LIBS)
$(B)/guest/vfdctl: LIBS = -L$(GUEST_LIBS)/usr/lib/aarch64-linux-gnu -lfontconfig -lexpat \
	-lfreetype -lpng -lz -lbz2 -lbrotlidec -lbrotlicommon -lm

$(B)/host/vfdctl $(B)/san/vfdctl $(B)/guest/vfdctl: $(B)/%/vfdctl: \
		$$(call objects,$$*,$(VFDCTL_SOURCES))
	$(link)
