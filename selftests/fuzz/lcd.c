// SPDX-License-Identifier: GPL-2.0
/* The /dev/lcd language. */

#include "parser.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	fuzz_parser(false, data, size);
	return 0;
}
