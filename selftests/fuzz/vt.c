// SPDX-License-Identifier: GPL-2.0
/* The terminal. */

#include "parser.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	fuzz_parser(true, data, size);
	return 0;
}
