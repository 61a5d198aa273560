// SPDX-License-Identifier: GPL-2.0
/* The models, and what is the same for all of them: counters, errors, savers. */
#include "core.h"

#define UART		BIT(EMU_UART)
#define SPI		BIT(EMU_SPI)
#define PARALLEL	BIT(EMU_PARALLEL)

#define BLINK_PHASE_MS	400

static const struct emu_type types[] = {
	{ { "gu128x32d-7003", UART | SPI, 38400 }, &emu_gu7000, 128, 32, 8 },
	{ { "gu128x32d-7900", UART | PARALLEL, 38400 }, &emu_gu7900, 128, 32, 8 },
	{ { "gu7000", UART | SPI | PARALLEL, 38400 }, &emu_gu7000, 0, 0, 8 },
	{ { "gu128x32f-7806a", UART | SPI | PARALLEL, 9600, true }, &emu_gu7806, 128, 32, 4 },
	{ { "gu128x32f-7806ac", UART | SPI | PARALLEL, 9600, true }, &emu_gu7806, 128, 32, 4,
	  .cyrillic = true },
	{ { "cu24043-y1a", UART | SPI | PARALLEL, 38400 }, &emu_cuy, 144, 36, 8, .cell_rows = 8 },
	{ { "20l203da2m", UART | PARALLEL, 9600 }, &emu_samsung, 120, 18, 5, .cell_rows = 7,
	  .max_marks = 20 },
};

const struct emu_model *emu_model(unsigned int index)
{
	return index < ARRAY_SIZE(types) ? &types[index].model : NULL;
}

static bool size_exists(const struct emu_config *config)
{
	return config->width >= EMU_MIN_WIDTH && config->width <= EMU_MAX_WIDTH &&
	       config->height >= EMU_MIN_HEIGHT && config->height <= EMU_MAX_HEIGHT &&
	       config->height % 8 == 0;
}

static const struct emu_type *find_type(const struct emu_config *config)
{
	for (const struct emu_type *type = types; type < types + ARRAY_SIZE(types); type++)
		if (!strcmp(type->model.name, config->model))
			return type->width || size_exists(config) ? type : NULL;
	return NULL;
}

size_t emu_size(const struct emu_config *config)
{
	const struct emu_type *type = find_type(config);

	return type ? type->family->size : 0;
}

struct emu *emu_init(void *memory, const struct emu_config *config)
{
	const struct emu_type *type = find_type(config);
	struct emu *emu = memory;

	memset(memory, 0, type->family->size);
	emu->type = type;
	emu->config = *config;
	if (type->width) {
		emu->config.width = type->width;
		emu->config.height = type->height;
	}
	type->family->reset(emu);
	return emu;
}

void emu_reset(struct emu *emu)
{
	emu->resets++;
	emu->type->family->reset(emu);
}

void emu_reset_panel(struct emu *emu, unsigned int brightness)
{
	emu->panel = (struct emu_panel){
		.powered = true,
		.brightness = brightness,
		.blink_phase_ms = BLINK_PHASE_MS,
	};
}

static uint32_t account(struct emu *emu, uint32_t busy_us)
{
	uint64_t busy_ns = busy_us * 1000ULL;

	emu->bytes++;
	emu->cost_ns += busy_ns > emu->config.byte_ns ? busy_ns : emu->config.byte_ns;
	return busy_us;
}

uint32_t emu_write(struct emu *emu, uint8_t byte)
{
	return account(emu, emu->type->family->write(emu, byte));
}

uint32_t emu_strobe(struct emu *emu, bool rs, uint8_t data)
{
	const struct emu_family *family = emu->type->family;

	return family->strobe ? account(emu, family->strobe(emu, rs, data)) : emu_write(emu, data);
}

bool emu_reboots(const struct emu *emu)
{
	return emu->rebooted_at == emu->bytes;
}

uint8_t emu_read_status(struct emu *emu, bool busy)
{
	const struct emu_family *family = emu->type->family;

	return family->status ? family->status(emu, busy) : busy << 7;
}

void emu_error(struct emu *emu, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(emu->error, sizeof(emu->error), format, args);
	va_end(args);
	emu->errors++;
	if (emu->config.report)
		emu->config.report(emu->config.context, emu->error);
}

bool emu_in_range(struct emu *emu, const char *name, unsigned int value, unsigned int low,
		  unsigned int high)
{
	if (value >= low && value <= high)
		return true;
	emu_error(emu, "%s: %s is %u, not %u to %u", emu->doing, name, value, low, high);
	return false;
}

void emu_bad_value(struct emu *emu, const char *name, unsigned int value)
{
	emu_error(emu, "%s: %s is %02Xh, which is not defined", emu->doing, name, value);
}

void emu_look(const struct emu *emu, struct emu_glass *glass)
{
	const struct emu_panel *panel = &emu->panel;

	memset(glass, 0, sizeof(*glass));
	glass->bytes = emu->bytes;
	glass->cost_ns = emu->cost_ns;
	glass->errors = emu->errors;
	glass->resets = emu->resets;
	glass->rewrites = emu->rewrites;
	glass->width = emu->config.width;
	glass->height = emu->config.height;
	glass->cell_rows = emu->type->cell_rows;
	glass->max_marks = emu->type->max_marks;
	glass->powered = panel->powered;
	glass->brightness = panel->brightness;
	glass->max_brightness = emu->type->max_brightness;
	glass->saver = panel->saver;
	glass->cursor = panel->cursor;
	glass->blink = panel->blink.pattern;
	glass->blink_start = panel->blink.start;
	glass->blink_count = panel->blink.count;
	glass->blink_normal_ms = panel->blink.normal_ms;
	glass->blink_other_ms = panel->blink.other_ms;
	glass->blink_phase_ms = panel->blink_phase_ms;
	memcpy(glass->error, emu->error, sizeof(glass->error));

	if (!panel->powered || !panel->brightness || panel->saver == EMU_SAVER_DARK)
		return;
	if (panel->saver != EMU_SAVER_LIT) {
		emu->type->family->look(emu, glass);
		return;
	}
	for (unsigned int y = 0; y < glass->height; y++)
		memset(glass->dots[y], 1, glass->width);
}
