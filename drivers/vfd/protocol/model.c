// SPDX-License-Identifier: GPL-2.0
/* The models, as data. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "gu7000.h"
#include "model.h"

/* The datasheets give no times. The image's is a published measurement; the rest are cautious. */
static const struct gu7000_times gu7000_times = {
	.byte = 50,
	.image = 152,
	.clear = 3000,
	.wake = 256000,
	.scroll = 6000,
	.brightness = 15000,
	.action = 15000,
	.wait = 500000,
};

static const struct gu7000_variant gu128x32d = { &gu7000_times, 256 };
static const struct gu7000_variant gu7000_any_size = { &gu7000_times, 512 };

#define GU7000_SMALL_FONTS					\
	{ "5x7", 6, 8, GU7000_FONT(GU7000_5X7, 1, 1) },		\
	{ "5x14", 6, 16, GU7000_FONT(GU7000_5X7, 1, 2) },	\
	{ "10x7", 12, 8, GU7000_FONT(GU7000_5X7, 2, 1) },	\
	{ "10x14", 12, 16, GU7000_FONT(GU7000_5X7, 2, 2) },	\
	{ "15x7", 18, 8, GU7000_FONT(GU7000_5X7, 3, 1) },	\
	{ "15x14", 18, 16, GU7000_FONT(GU7000_5X7, 3, 2) },	\
	{ "20x7", 24, 8, GU7000_FONT(GU7000_5X7, 4, 1) },	\
	{ "20x14", 24, 16, GU7000_FONT(GU7000_5X7, 4, 2) }

static const struct vfd_font gu7000_fonts[] = {
	GU7000_SMALL_FONTS,
	{ }
};

static const struct vfd_font gu7900_fonts[] = {
	GU7000_SMALL_FONTS,
	{ "8x16", 8, 16, GU7000_FONT(GU7000_8X16, 1, 1) },
	{ "8x32", 8, 32, GU7000_FONT(GU7000_8X16, 1, 2) },
	{ "16x16", 16, 16, GU7000_FONT(GU7000_8X16, 2, 1) },
	{ "16x32", 16, 32, GU7000_FONT(GU7000_8X16, 2, 2) },
	{ "24x16", 24, 16, GU7000_FONT(GU7000_8X16, 3, 1) },
	{ "24x32", 24, 32, GU7000_FONT(GU7000_8X16, 3, 2) },
	{ "32x16", 32, 16, GU7000_FONT(GU7000_8X16, 4, 1) },
	{ "32x32", 32, 32, GU7000_FONT(GU7000_8X16, 4, 2) },
	{ }
};

#define GU7000_FAMILY			\
	.protocol = &vfd_gu7000,	\
	.graphic = true,		\
	.max_brightness = 8,		\
	.default_brightness = 8,	\
	.buffer = 12,			\
	.headroom = 12,			\
	.reset_ms = 100,		\
	.uart = { { 38400, 9600, 19200, 115200 } }

static const struct vfd_model models[] = {
	{
		.name = "gu128x32d-7900",
		GU7000_FAMILY,
		.variant = &gu128x32d,
		.width = 128,
		.height = 32,
		.fonts = gu7900_fonts,
		.scroll_action = true,
		.parallel = VFD_PARALLEL | VFD_PARALLEL_READ,
	}, {
		.name = "gu128x32d-7003",
		GU7000_FAMILY,
		.variant = &gu128x32d,
		.width = 128,
		.height = 32,
		.fonts = gu7000_fonts,
		.scroll_action = true,
		.spi = { .max_hz = 2000000, .mode = 3, .lsb_first = true },
	}, {
		.name = "gu7000",
		GU7000_FAMILY,
		.variant = &gu7000_any_size,
		.fonts = gu7000_fonts,
		.spi = { .max_hz = 2000000, .mode = 3, .lsb_first = true },
		.parallel = VFD_PARALLEL | VFD_PARALLEL_READ,
	},
};

const struct vfd_model *vfd_model_by_name(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];

	return NULL;
}
