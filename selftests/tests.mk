# SPDX-License-Identifier: GPL-2.0
#
# The test suites.

KSELFTEST_FLAGS := -isystem $(LINUX)/tools/testing/selftests

.PHONY: test-host

test-host: $(HOST_TESTS) $(HOST_TEST_NEEDS) ## the tests that need no guest
	$(Q)for test in $(HOST_TESTS); do B=$(B) $$test || exit; done
