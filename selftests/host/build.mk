# SPDX-License-Identifier: GPL-2.0
#
# The tests that run on this machine. NAME-test.c is a kselftest program, built
# under the sanitizers with the driver's plain parts, the emulator, and what it
# uses of the other sources here. NAME-test.sh is a script; see ../tap.sh.

HOST_TEST_SOURCES := $(wildcard selftests/host/*-test.c)
HOST_TEST_HELPERS := $(filter-out $(HOST_TEST_SOURCES),$(wildcard selftests/host/*.c))
HOST_TESTS += $(patsubst %.c,$(B)/san/%,$(HOST_TEST_SOURCES)) $(wildcard selftests/host/*-test.sh)

$(call objects,san,$(HOST_TEST_SOURCES) $(HOST_TEST_HELPERS)): $(LINUX)/unpacked
$(B)/san/selftests/host/%.o: FLAGS += $(DRIVER_FLAGS) -Itools/vfd-emu $(KSELFTEST_FLAGS)

$(B)/san/libtest.a: $(call objects,san,$(HOST_TEST_HELPERS))
	$(archive)

$(B)/san/selftests/host/%-test: $(B)/san/selftests/host/%-test.o $(B)/san/libtest.a \
		$(B)/san/libdriver.a $(B)/san/libemu.a
	$(link)

# What the text parsers are compared with.
PACKAGES += libvterm-dev unicode-data
$(B)/san/selftests/host/vterm-test: LIBS += -lvterm
include selftests/host/charlcd/build.mk
