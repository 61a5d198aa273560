# SPDX-License-Identifier: GPL-2.0
#
# The emulator: a library of modules, in module/, and the program around it.

PACKAGES += xfonts-base unifont libfreetype-dev libpng-dev

EMU_SOURCES := $(wildcard tools/vfd-emu/module/*.c)
# Generated. It needs tools/vfd-emu/module on the include path.
EMU_FONTS := $(B)/generated/emu-fonts.c

X11_FONTS ?= /usr/share/fonts/X11/misc
UNIFONT ?= /usr/share/unifont/unifont.hex

EMU_FONTGEN := $(call objects,host,$(wildcard tools/vfd-emu/fontgen/*.c))

$(EMU_FONTGEN): FLAGS += $(shell pkg-config --cflags freetype2)
$(B)/host/emu-fontgen: LIBS = $(shell pkg-config --libs freetype2)
$(B)/host/emu-fontgen: $(EMU_FONTGEN)
	$(link)

$(EMU_FONTS): $(B)/host/emu-fontgen
	$(call say,GEN)
	@mkdir -p $(@D)
	$(Q)$< $(X11_FONTS) $(UNIFONT) >$@

$(B)/%/emu-fonts.o: private FLAGS += -Itools/vfd-emu/module
$(B)/%/emu-fonts.o: $(EMU_FONTS)
	$(compile)

EMU_LIBRARY := $(EMU_SOURCES) tools/vfd-emu/picture.c
EMU_PROGRAM := $(filter-out $(EMU_LIBRARY),$(wildcard tools/vfd-emu/*.c))

$(B)/%/libemu.a: $$(call objects,$$*,$(EMU_LIBRARY)) $(B)/%/emu-fonts.o
	$(archive)

$(B)/%/vfd-emu: private LIBS = $(shell $(PKG_CONFIG) --libs libpng)
$(B)/%/vfd-emu: $$(call objects,$$*,$(EMU_PROGRAM)) $(B)/%/libemu.a
	$(link)

.PHONY: vfd-emu

vfd-emu: $(B)/host/vfd-emu ## the emulator alone

PACKAGES += socat
HOST_TEST_NEEDS += $(B)/san/vfd-emu
FUZZ_RUNS_emu := 4000
