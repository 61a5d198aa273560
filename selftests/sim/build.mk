# SPDX-License-Identifier: GPL-2.0
#
# The pin-level simulator, and the test that proves it.

SIM_EMU_OBJECTS = $(patsubst %.c,%.o,$(EMU_SOURCES) $(notdir $(EMU_FONTS)))

$(B)/modules-%/sim: $(CACHE)/kernel-%/Image $$(EMU_FONTS) FORCE
	$(call say,KBUILD,the simulator for $*)
	@mkdir -p $(@D) && ln -sf $(abspath $(EMU_FONTS)) $(@D)
	$(call kbuild,$(<D)/build,$(@D),selftests/sim,$(GUEST_KBUILD) EMU_OBJECTS='$(SIM_EMU_OBJECTS)')

SIM_TEST := $(B)/guest/selftests/sim/sim-test

$(SIM_TEST).o: $(LINUX)/unpacked
$(B)/guest/selftests/sim/%.o: FLAGS += -Itools/vfd-emu $(KSELFTEST_FLAGS)
$(SIM_TEST): $(SIM_TEST).o $(B)/guest/selftests/sim/host.o
	$(link)

$(B)/sim-test.dts: selftests/sim/dts selftests/sim/pins.h selftests/sim/test-wirings
	$(call say,GEN)
	$(Q)$< $(lastword $^) >$@

STOCK_SUITES += sim
sim_RIG = tools/rig/boot --dts $(B)/sim-test.dts --icount 0
sim_NEEDS := $(SIM_TEST)
sim_AFTER := $(B)/sim-test.dts
sim_COMMAND := modprobe -a vfd-sim spi-gpio && sim-test
