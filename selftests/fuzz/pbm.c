// SPDX-License-Identifier: GPL-2.0
/* The PBM reader, which must give sound images or a reason, and stay within its input. */

#include <assert.h>
#include <linux/types.h>
#include <stdlib.h>

#include "pbm.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct pbm_reader reader = { data, data + size };
	struct pbm_image image;
	size_t dots = 0;
	int result;

	while ((result = pbm_read(&reader, &image)) > 0) {
		assert(image.width && image.width <= PBM_MAX_SIDE);
		assert(image.height && image.height <= PBM_MAX_SIDE);
		for (size_t i = 0; i < image.width * image.height; i++, dots++)
			assert(image.dots[i] <= 1);
		assert(reader.next <= reader.end && dots <= 8 * (reader.next - data));
		free(image.dots);
	}
	assert(!image.dots);
	assert(result ? !!reader.error : reader.next == reader.end);

	return 0;
}
