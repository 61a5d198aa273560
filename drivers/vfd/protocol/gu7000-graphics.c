// SPDX-License-Identifier: GPL-2.0
/* Sends the changed spans of each band as bit images. */

#include <linux/slab.h>
#include <linux/string.h>

#include "gu7000-graphics.h"

struct gu7000_graphics {
	u64 shown[VFD_MAX_WIDTH];
};

struct gu7000_graphics *gu7000_graphics_create(const struct gu7000 *gu)
{
	return kzalloc(sizeof(struct gu7000_graphics), GFP_KERNEL);
}

void gu7000_graphics_destroy(struct gu7000_graphics *graphics)
{
	kfree(graphics);
}

void gu7000_graphics_cleared(struct gu7000_graphics *graphics)
{
	memset(graphics->shown, 0, sizeof(graphics->shown));
}

void gu7000_graphics_update(struct gu7000_graphics *graphics, struct gu7000 *gu,
			    const struct vfd_dots *want, enum vfd_scroll scroll)
{
	const unsigned int gap = GU7000_CURSOR_SET_BYTES + GU7000_IMAGE_BYTES;
	unsigned int band, x, end, i;

	gu7000_cursor_on(gu, false);
	gu7000_reverse(gu, false);
	for (band = 0; band < gu->bands; band++) {
		for (x = 0; x < gu->width; x++) {
			if (!vfd_band(want->column[x] ^ graphics->shown[x], band))
				continue;
			for (i = x, end = x; i < gu->width && i <= end + gap; i++)
				if (vfd_band(want->column[i] ^ graphics->shown[i], band))
					end = i;
			gu7000_cursor_set(gu, x, band);
			gu7000_bit_image(gu, &want->column[x], end - x + 1, band, 1);
			x = end;
		}
	}
	memcpy(graphics->shown, want->column, sizeof(graphics->shown));
}
