# SPDX-License-Identifier: GPL-2.0
#
# The kernel's charlcd.c for charlcd-test. kernel.h stands in for all the headers
# that it asks for.

CHARLCD := $(B)/san/selftests/host/charlcd

$(CHARLCD)/charlcd.c: $(LINUX)/unpacked selftests/host/charlcd/build.mk
	@mkdir -p $(@D)
	$(Q)sed 's|^#include <.*|#include "charlcd/kernel.h"|; /^EXPORT_/d; /^MODULE_/d' \
		$(LINUX)/drivers/auxdisplay/charlcd.c >$@

$(CHARLCD)/charlcd.o: $(CHARLCD)/charlcd.c
	$(compile)

$(CHARLCD)/charlcd.o $(CHARLCD)-test.o: FLAGS += -Iselftests/host -I$(LINUX)/drivers/auxdisplay
$(CHARLCD)-test: $(CHARLCD)/charlcd.o
