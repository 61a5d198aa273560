# SPDX-License-Identifier: GPL-2.0
#
# How a user-space source becomes an object, in three flavours:
#
#   $(B)/host/    for this machine, optimised
#   $(B)/san/     for this machine, under ASan and UBSan, for the tests
#   $(B)/guest/   for the arm64 guest, to be linked statically

ifeq ($(V),1)
Q :=
say = @:
else
Q := @
say = @printf '  %-8s %s\n' '$1' '$(or $2,$@)'
endif

GUEST_CROSS := aarch64-linux-gnu-
CFLAGS ?= -O2 -g
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

# A target adds its own flags to FLAGS, and its libraries to LIBS.
FLAGS = -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers -D_GNU_SOURCE -DVFD_VERSION='"$(VERSION)"' -MMD -MP

host_cc = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
san_cc = $(CC) $(SANITIZE)
guest_cc = $(GUEST_CROSS)gcc -O2 -static

# The compiler of the flavour that the target belongs to.
flavour_cc = $($(firstword $(subst /, ,$(patsubst $(B)/%,%,$@)))_cc)

# $(call objects,FLAVOUR,SOURCES)
objects = $(patsubst %.c,$(B)/$1/%.o,$2)

define compile
$(call say,CC)
@mkdir -p $(@D)
$(Q)$(flavour_cc) $(FLAGS) -c -o $@ $<
endef

define link
$(call say,LD)
@mkdir -p $(@D)
$(Q)$(flavour_cc) -o $@ $(filter %.o,$^) $(filter %.a,$^) $(LIBS)
endef

define archive
$(call say,AR)
$(Q)rm -f $@ && $(AR) rcs $@ $^
endef

$(B)/host/%.o: %.c
	$(compile)
$(B)/san/%.o: %.c
	$(compile)
$(B)/guest/%.o: %.c
	$(compile)
