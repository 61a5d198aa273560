# SPDX-License-Identifier: GPL-2.0
#
# The suites, and the targets that run them. Each leaves its TAP in $(RESULTS).
#
# A guest suite NAME is one boot, and these variables describe it:
#
#   NAME_COMMAND  what the guest runs, once the simulator and the driver are loaded
#   NAME_NEEDS    programs and files to build, and to put on the guest's PATH
#   NAME_WIRINGS  the wirings to simulate; by default those that NAME_NEEDS mention
#   NAME_BOOT     more options for tools/rig/boot
#   NAME_AFTER    targets to make first
#
# A host suite NAME has NAME_COMMAND and NAME_AFTER alone. Lists say when it runs:
#
#   QUICK_SUITES  in the guest, by `make test`; by `make check` on all three kernels
#   STOCK_SUITES  in the guest, by `make check` on both stock kernels
#   ONCE_SUITES   in the guest, by `make check` on the newer stock kernel
#   DEBUG_SUITES  in the guest, by `make check` on the debug kernel
#   HOST_SUITES   on this machine, by `make check`

KSELFTEST_FLAGS := -isystem $(LINUX)/tools/testing/selftests
RESULTS := $(B)/results
JOBS ?= $(shell nproc)

include selftests/guest/suites.mk

modules = $(wildcard $(B)/modules-$1/drivers/vfd/*.ko $(B)/modules-$1/selftests/sim/*.ko)
GUEST_BASE := $(GUEST)/wiring selftests/tap.sh $(addprefix selftests/guest/,lib.sh prepare.sh unload.sh)

# For use in $(boot). Idle time is skipped, and an instruction takes 8 ns, or 2 ns
# in the debug kernel, which needs many more. Consoles go to a framebuffer that
# never exists, until a test asks for fbcon.
SIMULATED = --dts $(B)/wirings/$2.dts --icount $(if $(filter debug,$1),1,3) --append fbcon=map:O

# $(call suite_needs,KERNEL,SUITE)
suite_needs = $(B)/modules-$1/driver $(B)/modules-$1/sim $(B)/wirings/$2.dts $(GUEST_BASE) \
	$($2_NEEDS) $($2_AFTER)

# $(call boot,KERNEL,SUITE); NAME_RIG replaces the simulator with something else.
boot = $(or $($2_RIG),tools/rig/boot $(SIMULATED)) --kernel $(CACHE)/kernel-$1 \
	--log $(RESULTS)/$1/$2.log $(addprefix --add ,$(call modules,$1) $(GUEST_BASE) $($2_NEEDS)) \
	--timeout 900 $(GUEST_EXTRA) $($2_BOOT) \
	'export ONLY=$(ONLY); $(if $($2_RIG),,prepare.sh && )$($2_COMMAND)$($1_EPILOGUE) $(GUEST_LAST)'

host_test = $(filter %/$1,$(HOST_TESTS))

$(RESULTS)/host/%.tap: $$(or $$($$*_AFTER),$$(call host_test,$$*) $$(HOST_TEST_NEEDS)) FORCE
	$(Q)B=$(B) ONLY=$(ONLY) selftests/record $@ $(or $($*_COMMAND),$(call host_test,$*))

$(RESULTS)/%.tap: $$(call suite_needs,$$(*D),$$(*F))
	$(Q)selftests/record $@ $(call boot,$(*D),$(*F))

results = $(patsubst %,$(RESULTS)/$1/%.tap,$2)
HOST_RESULTS = $(call results,host,$(notdir $(HOST_TESTS)))

# $(call run,RESULTS): as many at once as there are processors. With KEEP=1, the
# results that are there already stand.
to_run = $(filter-out $(if $(KEEP),$(wildcard $1)),$1)
define run
@rm -f $(to_run)
$(Q)+$(MAKE) -k -j$(JOBS) $(to_run) || :
@selftests/tally $1
endef

.PHONY: test test-host check

test: ## get what is needed and run the tests, on KERNEL=6.12 or 6.1
	$(Q)tools/rig/need $(sort $(PACKAGES))
	$(call run,$(call results,$(KERNEL),$(QUICK_SUITES)) $(HOST_RESULTS))

test-host: ## only the tests that need no guest
	$(call run,$(HOST_RESULTS))

suite-%: ## one suite, such as suite-fb, on KERNEL=; ONLY=name picks a test
	$(call run,$(call results,$(if $(filter $*,$(HOST_SUITES) $(notdir $(HOST_TESTS))),host,$(KERNEL)),$*))

check: ## lint, and every suite on 6.1, 6.12 and a debug kernel
	$(Q)tools/rig/need $(sort $(PACKAGES) $(CHECK_PACKAGES))
	$(call run,$(call results,debug,$(DEBUG_SUITES) $(QUICK_SUITES)) \
		$(call results,host,$(HOST_SUITES)) $(call results,6.12,$(ONCE_SUITES)) \
		$(foreach kernel,6.12 6.1,$(call results,$(kernel),$(STOCK_SUITES) $(QUICK_SUITES))) \
		$(HOST_RESULTS))
