# SPDX-License-Identifier: GPL-2.0
#
# The benchmark of the update planners.

# The tests run it too, but count no instructions.
PACKAGES += fonts-spleen zlib1g-dev
BENCH_PACKAGES += valgrind

BENCH := $(B)/host/vfd-bench
BENCH_SOURCES := $(wildcard tools/bench/*.c) selftests/host/panel.c
HOST_TEST_NEEDS += $(BENCH)

$(call objects,host,$(BENCH_SOURCES)): \
	FLAGS += $(DRIVER_FLAGS) -Itools/lib -Itools/vfd-emu -Iselftests/host

$(BENCH): LIBS += -Wl,--wrap=calloc -lz -lm
$(BENCH): $(call objects,host,$(BENCH_SOURCES) tools/lib/pbm.c) \
		$(B)/host/libdriver.a $(B)/host/libemu.a
	$(link)

.PHONY: bench-planner

bench-planner: $(BENCH) ## measure the planners, on WORKLOADS=folder or on sequences of its own
	$(Q)$(BENCH) $(WORKLOADS)

include tools/bench/guest.mk
