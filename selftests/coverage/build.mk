# SPDX-License-Identifier: GPL-2.0
#
# Line coverage of drivers/: the guest suites on the debug kernel, which has gcov,
# and the host tests. It is built apart, in $(B)/coverage.

.PHONY: coverage coverage-run

coverage: ## the share of the driver's lines that the tests run
	$(Q)tools/rig/need $(sort $(PACKAGES) $(CHECK_PACKAGES))
	$(Q)find $(B)/coverage -name '*.gcda' -delete 2>/dev/null || :
	$(Q)+$(MAKE) B=$(B)/coverage COVERAGE=1 coverage-run
	$(Q)selftests/coverage/report $(B)/coverage $(GUEST_CROSS)gcov

ifdef COVERAGE
SANITIZE := -O1 -g --coverage
# The harness ends each test with _exit(), which would not save the counters.
$(B)/san/selftests/host/%.o: FLAGS += -D_exit=exit
$(B)/modules-debug/driver: GUEST_KBUILD += GCOV_PROFILE=y
GUEST_EXTRA = --add selftests/coverage/collect
GUEST_LAST = && collect

coverage-run:
	$(call run,$(call results,debug,$(DEBUG_SUITES) $(QUICK_SUITES)) $(HOST_RESULTS))
endif
