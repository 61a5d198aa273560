# SPDX-License-Identifier: GPL-2.0
#
# The benchmark's half that goes through the real driver, under QEMU.

RATE_WIRINGS := $(addprefix 7900-parallel-,pbusy d7 paced) $(addprefix 7003-spi-,sbusy paced) \
	$(foreach kind,cts gpio paced,$(addprefix 7003-uart-$(kind)-,9600 38400 115200)) \
	7003-tty 7003-tty-115200

# Each instruction of the guest takes 2^SHIFT ns.
SHIFT ?= 0

rate_NEEDS = $(GUEST)/play
rate_WIRINGS = $(RATE_WIRINGS)
rate_BOOT = --icount $(SHIFT)
rate_COMMAND = play rate $(RATE_WIRINGS)

SEQUENCES = $(or $(WORKLOADS),$(B)/sequences)
wire_NEEDS = $(GUEST)/play
wire_BOOT = --share $(SEQUENCES)
wire_COMMAND = for scroll in off screen memory; do play cost $$scroll /mnt/*.pbm || exit; done

.PHONY: bench bench-rate bench-wire

bench: ## all the benchmarks, on WORKLOADS=folder or on sequences of their own
	$(Q)tools/rig/need $(sort $(PACKAGES) $(BENCH_PACKAGES))
	$(Q)+$(MAKE) -j1 bench-planner bench-wire bench-rate

bench-rate: $$(call suite_needs,$(KERNEL),rate) ## each wiring's frame rate over the timing model's
	@printf '\nFull frames a second, at 2^$(SHIFT) ns an instruction\n'
	@printf '%-24s %8s %8s %8s\n' wiring reached model share
	$(Q)$(call boot,$(KERNEL),rate)

bench-wire: $$(call suite_needs,$(KERNEL),wire) $(BENCH) ## the real driver's bytes on the wire
	$(Q)$(if $(WORKLOADS),,mkdir -p $(SEQUENCES) && $(BENCH) --write $(SEQUENCES) >/dev/null)
	$(Q)$(call boot,$(KERNEL),wire) >$(B)/wire.txt
	$(Q)tools/bench/wire-table $(B)/wire.txt
