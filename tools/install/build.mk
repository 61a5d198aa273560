# SPDX-License-Identifier: GPL-2.0
#
# `make`, `make install` and `make uninstall`. They download nothing.

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
# Of the prefixes, udev looks only in these two.
UDEVDIR ?= $(if $(filter /usr /usr/local,$(PREFIX)),$(PREFIX)/lib,/etc)/udev/rules.d
DATADIR := $(PREFIX)/share

# Not kernel.release, which in Debian's headers can differ from `uname -r`.
RELEASE := $(shell sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' \
	$(KDIR)/include/generated/utsrelease.h 2>/dev/null)
MODULES := $(B)/kernel/$(RELEASE)

# With CROSS_COMPILE the programs are for that machine too, if its libraries are here.
ifdef CROSS_COMPILE
TARGET := $(notdir $(CROSS_COMPILE))cross
TARGET_PKG_CONFIG := \
	$(if $(filter undefined file,$(origin PKG_CONFIG)),$(CROSS_COMPILE)pkg-config,$(PKG_CONFIG))
NO_PROGRAMS := $(shell $(TARGET_PKG_CONFIG) --exists libpng freetype2 2>/dev/null || echo y)
$(TARGET)_cc = $(CROSS_COMPILE)gcc $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)

$(B)/$(TARGET)/%.o: %.c
	$(compile)
$(B)/$(TARGET)/%: private PKG_CONFIG = $(TARGET_PKG_CONFIG)
$(B)/$(TARGET)/tools/%.o: FLAGS += $(VFDCTL_FLAGS)
$(B)/$(TARGET)/vfdctl: LIBS = $(VFDCTL_LIBS)
$(B)/$(TARGET)/vfdctl: $$(call objects,$(TARGET),$$(VFDCTL_SOURCES))
	$(link)

-include $(shell find $(B)/$(TARGET) -name '*.d' 2>/dev/null)
else
TARGET := host
endif

SOURCE_TREE := Makefile Kbuild LICENSE Documentation debian drivers dts selftests tools \
	$(wildcard README.md examples)

PROGRAMS := $(addprefix $(B)/$(TARGET)/,vfdctl vfd-emu)
BUILT_TOOLS = $(if $(NO_PROGRAMS),,$(PROGRAMS)) $(OVERLAYS)

.PHONY: all modules tools built-tools install install-modules install-tools uninstall deb

all: modules tools ## the modules for the running kernel or KDIR, and the tools

modules: ## only the modules
	$(Q)tools/install/lacks modules '$(KDIR)' '$(CROSS_COMPILE)'
	$(call say,KBUILD,the driver for $(RELEASE))
	$(call kbuild,$(KDIR),$(MODULES),,CONFIG_DEBUG_INFO_BTF_MODULES=)

tools: ## only vfdctl, vfd-emu and the overlays
	$(Q)tools/install/lacks overlays
ifdef NO_PROGRAMS
	@echo "vfdctl and vfd-emu are left out: $(TARGET_PKG_CONFIG) finds no libpng and FreeType." \
		"Debian has them in pkgconf:ARCH, libpng-dev:ARCH and libfreetype-dev:ARCH." >&2
else
	$(Q)tools/install/lacks programs '$(firstword $(CC))' '$(X11_FONTS)' '$(UNIFONT)'
endif
	$(Q)+$(MAKE) built-tools

built-tools: $$(BUILT_TOOLS)
	@:

# Root builds nothing in another user's checkout, who could then not remove it.
ifeq ($(shell [ "$$(id -u)" -eq 0 ] && [ ! -O . ] || echo build),build)
install-modules: modules
install-tools: tools
endif

# $(call built,FILES)
built = @for file in $1; do [ -e $$file ] || { \
	echo "$$file is not built: run make first, with the same variables and without sudo" >&2; \
	exit 1; }; done

# $(call each_file,ACTION) calls ACTION with a mode, a file and the path that it is installed as.
into = $(foreach file,$3,$(call $1,$2,$(file),$4/$(notdir $(file))))
each_file = \
	$(call into,$1,755,$2,$(PREFIX)/bin) \
	$(call into,$1,644,$(wildcard tools/*/*.1),$(DATADIR)/man/man1) \
	$(foreach file,$(wildcard tools/*/*.bash),\
		$(call $1,644,$(file),$(DATADIR)/bash-completion/completions/$(basename $(notdir $(file))))) \
	$(call into,$1,644,$(wildcard tools/install/*.rules),$(UDEVDIR)) \
	$(call into,$1,644,$(OVERLAYS),$(DATADIR)/vfd/overlays) \
	$(call into,$1,755,tools/install/boot-overlays,$(DATADIR)/vfd) \
	$(foreach file,$(wildcard examples/* dts/example.dts),\
		$(call into,$1,$(shell [ -x $(file) ] && echo 755 || echo 644),$(file),$(DATADIR)/doc/vfd/examples))

define put
$(call say,INSTALL,$(DESTDIR)$3)
$(Q)install -D -m $1 $2 '$(DESTDIR)$3'

endef

define take
$(Q)rm -f '$(DESTDIR)$3'

endef

reload_udev = $(if $(DESTDIR),,$(Q)[ ! -S /run/udev/control ] || udevadm control --reload)

install: install-modules install-tools ## install them, under DESTDIR and PREFIX

install-modules:
	$(if $(RELEASE),,$(Q)tools/install/lacks modules '$(KDIR)' '$(CROSS_COMPILE)')
	$(call built,$(MODULES)/drivers/vfd/vfd.ko)
	$(call say,INSTALL,$(DESTDIR)/lib/modules/$(RELEASE)/updates/vfd)
	$(Q)tools/install/modules add '$(DESTDIR)' $(RELEASE) $(MODULES)/drivers/vfd/*.ko

install-tools:
	$(call built,$(BUILT_TOOLS))
	$(call each_file,put,$(if $(NO_PROGRAMS),,$(PROGRAMS)))
	$(Q)'$(DESTDIR)$(DATADIR)/vfd/boot-overlays' add '$(DESTDIR)'
	$(reload_udev)

uninstall: ## remove what `make install` put there, for every kernel
	$(Q)tools/install/modules remove '$(DESTDIR)'
	$(Q)script='$(DESTDIR)$(DATADIR)/vfd/boot-overlays'; \
		[ ! -e "$$script" ] || "$$script" remove '$(DESTDIR)'
	$(call each_file,take,$(PROGRAMS))
	$(Q)rm -rf '$(DESTDIR)$(DATADIR)/vfd' '$(DESTDIR)$(DATADIR)/doc/vfd'
	$(reload_udev)

# dpkg-buildpackage writes into the source and beside it, so it gets a copy.
deb: ## the packages vfd-dkms and vfd-tools, in build/deb
	$(Q)tools/install/lacks packages
	$(Q)rm -rf $(B)/deb && mkdir -p $(B)/deb/vfd
	$(Q)cp -R $(SOURCE_TREE) $(B)/deb/vfd
	$(Q)cd $(B)/deb/vfd && env -u MAKEFLAGS -u CACHE dpkg-buildpackage --build=binary --no-sign
	@ls $(B)/deb/*.deb
