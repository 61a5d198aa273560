// SPDX-License-Identifier: GPL-2.0
/* A failure at each allocation of each probe. It needs the debug kernel. */

#include "fixture.h"

FIXTURE(probe) {
	struct display d;
};

FIXTURE_VARIANT(probe) {
	const char *wiring;
};

WIRING(probe, 7003_uart_power)
WIRING(probe, 7003_spi_power)
WIRING(probe, 7806_m68_4_power)
WIRING(probe, cuy_tty)

FIXTURE_SETUP(probe)
{
	ASSERT_EQ(0, file_write("/sys/kernel/debug/failslab/verbose", "0"));
	ASSERT_EQ(0, file_write("/sys/kernel/debug/failslab/ignore-gfp-wait", "N"));
	ASSERT_EQ(0, file_write("/sys/kernel/debug/fail_page_alloc/verbose", "0"));
	ASSERT_EQ(0, file_write("/sys/kernel/debug/fail_page_alloc/ignore-gfp-wait", "N"));
	ASSERT_EQ(0, file_write("/sys/kernel/debug/fail_page_alloc/min-order", "0"));
	display_init(D, variant->wiring);
}

FIXTURE_TEARDOWN(probe)
{
	display_stop(D);
}

TEST_F(probe, fails_cleanly_at_each_allocation_and_then_succeeds)
{
	int refusals = 0, err;

	for (D->fail_nth = 1; ; D->fail_nth++) {
		err = display_bind(D);
		if (!D->failed)
			break;

		/* The kernel can do without some of them. */
		refusals += !!err;
		if (!err || D->line >= 0)
			ASSERT_EQ(0, display_unbind(D));
		ASSERT_EQ(-ENODEV, display_open(D));
	}
	TH_LOG("%d of %d failures refused the probe", refusals, D->fail_nth - 1);
	EXPECT_GT(refusals, 20);

	ASSERT_EQ(0, err ?: display_open(D));
	EXPECT_EQ(0, D->number);
	PRINT("at last");
	EXPECT_TEXT("at last");
}

TEST_HARNESS_MAIN
