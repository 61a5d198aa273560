# SPDX-License-Identifier: GPL-2.0
#
# The fuzzers. NAME.c is a libFuzzer entry point that starts from seeds/NAME/. It
# is linked with the driver's plain parts, the emulator and $(FUZZ_SOURCES_NAME).
# `make fuzz FUZZERS=NAME` runs one, and $(B)/fuzz/bin/NAME FILE repeats a finding.

CHECK_PACKAGES += clang libclang-rt-14-dev

FUZZERS := $(basename $(notdir $(wildcard selftests/fuzz/*.c)))
FUZZ_SECONDS ?= 600

# The inputs that the suite gives a fuzzer, unless FUZZ_RUNS_NAME says otherwise.
FUZZ_RUNS ?= 8000

FUZZ_SOURCES_lcd := selftests/host/text.c
FUZZ_SOURCES_pbm := tools/lib/pbm.c
FUZZ_SOURCES_vt := selftests/host/text.c

fuzz_cc = clang $(SANITIZE) -fsanitize=fuzzer

$(B)/fuzz/%.o: FLAGS += $(DRIVER_FLAGS) -Itools/vfd-emu -Itools/lib -Iselftests/host
$(B)/fuzz/%.o: %.c
	$(compile)

$(B)/fuzz/bin/%: $(B)/fuzz/selftests/fuzz/%.o $$(call objects,fuzz,$$(FUZZ_SOURCES_$$*)) \
		$(B)/fuzz/libdriver.a $(B)/fuzz/libemu.a
	$(link)

.PHONY: fuzz

fuzz: $(FUZZERS:%=$(B)/fuzz/bin/%) ## run each fuzzer for FUZZ_SECONDS
	$(Q)for name in $(FUZZERS); do \
		mkdir -p $(B)/fuzz/corpus/$$name && \
		$(B)/fuzz/bin/$$name -max_total_time=$(FUZZ_SECONDS) -timeout=60 \
			-artifact_prefix=$(B)/fuzz/$$name- \
			$(B)/fuzz/corpus/$$name selftests/fuzz/seeds/$$name || exit; \
	done

HOST_SUITES += fuzz
fuzz_AFTER = $(FUZZERS:%=$(B)/fuzz/bin/%)
fuzz_COMMAND = selftests/fuzz/run \
	$(foreach name,$(FUZZERS),$(name) $(or $(FUZZ_RUNS_$(name)),$(FUZZ_RUNS)))

-include $(shell find $(B)/fuzz -name '*.d' 2>/dev/null)
