# SPDX-License-Identifier: GPL-2.0
#
# The programs that run in the guest. NAME-test.c is a kselftest program, and
# NAME-test.sh a script on top of lib.sh.

GUEST := $(B)/guest/selftests/guest
GUEST_HELPERS := $(addprefix $(GUEST)/,display.o files.o glass.o picture.o)
GUEST_MAINS := $(patsubst selftests/guest/%.c,$(GUEST)/%, \
	$(wildcard $(addprefix selftests/guest/,*-test.c wiring.c play.c soak.c)))

$(GUEST)/variants.h: selftests/guest/variants selftests/sim/wirings
	$(call say,GEN)
	@mkdir -p $(@D)
	$(Q)$^ >$@

$(GUEST_MAINS:=.o): $(LINUX)/unpacked $(GUEST)/variants.h
$(GUEST)/%.o: FLAGS += -Idrivers/vfd -Itools/vfd-emu -Itools/lib -I$(GUEST) $(KSELFTEST_FLAGS)

$(GUEST_MAINS): %: %.o $(GUEST_HELPERS) $(B)/guest/tools/lib/pbm.o $(B)/guest/libemu.a
	$(link)

WIRINGS := selftests/sim/wirings selftests/guest/wirings

$(B)/wirings/%.dts: selftests/sim/dts selftests/sim/pins.h $(WIRINGS) $$($$*_NEEDS) FORCE
	@mkdir -p $(@D)
	$(Q)$(if $($*_WIRINGS),echo $($*_WIRINGS),cat /dev/null $($*_NEEDS)) | \
		selftests/guest/pick $(WIRINGS) | selftests/sim/dts >$@
