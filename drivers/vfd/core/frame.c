// SPDX-License-Identifier: GPL-2.0
/* Decides what the glass should show now: which layer, and under which saver. */

#include <linux/jhash.h>
#include <linux/math64.h>

#include "display.h"

/* Each half of the inverting saver's cycle, as on a module that has its own. */
#define VFD_INVERT_MS	2000

bool vfd_shows_text(struct vfd *vfd)
{
	u32 layer = READ_ONCE(vfd->wanted.settings.layer);

	if (!vfd->board.model->graphic)
		return true;
	if (layer == VFD_LAYER_AUTO)
		return test_bit(VFD_TEXT_LAST, &vfd->flags);

	return layer == VFD_LAYER_TEXT;
}

/* Whether @time has come. If not, the frame expires then. */
static bool vfd_frame_reached(struct vfd_frame *frame, ktime_t time, ktime_t now)
{
	if (now >= time)
		return true;
	frame->expires = min(frame->expires, time);

	return false;
}

static u32 vfd_screen_hash(const struct vfd_screen *screen)
{
	if (screen->text)
		return jhash(&screen->grid, sizeof(screen->grid), 0);

	return jhash(screen->dots.column, screen->dots.width * sizeof(u64), 1);
}

static void vfd_frame_take_content(struct vfd_frame *frame, struct vfd *vfd, ktime_t now)
{
	bool adjusted = test_and_clear_bit(VFD_ADJUSTED, &vfd->flags);
	bool drawn = test_and_clear_bit(VFD_DRAWN, &vfd->flags);
	struct vfd_screen *screen = &frame->screen;
	u32 hash;

	screen->text = vfd_shows_text(vfd);
	screen->grid = vfd->wanted.grid;
	if (!screen->text && vfd->wanted.pixels.memory)
		vfd_pixels_to_dots(&vfd->wanted.pixels, &screen->dots);

	/* Neither a cursor's blink nor the same content drawn again is a change. */
	if (!adjusted && !drawn)
		return;
	hash = vfd_screen_hash(screen);
	if (adjusted || hash != frame->hash)
		frame->changed = now;
	frame->hash = hash;
}

static enum vfd_saver vfd_frame_saver(struct vfd_frame *frame, struct vfd *vfd, ktime_t now)
{
	const struct vfd_wanted *wanted = &vfd->wanted;
	const struct vfd_settings *settings = &wanted->settings;
	enum vfd_saver saver = settings->saver;

	if (wanted->dark || test_bit(VFD_FB_BLANKED, &vfd->flags) ||
	    (test_bit(VFD_CONSOLE_BLANKED, &vfd->flags) && !frame->screen.text))
		return VFD_SAVER_POWER_SAVE;

	if (saver == VFD_SAVER_NONE && settings->idle_timeout &&
	    vfd_frame_reached(frame, frame->changed + ktime_set(settings->idle_timeout, 0), now))
		saver = settings->idle_action;
	if (saver == VFD_SAVER_POWER_SAVE)
		return saver;

	if (!settings->brightness || settings->backlight_off)
		return VFD_SAVER_BLANK;
	if (saver != VFD_SAVER_NONE || !frame->screen.text)
		return saver;

	if (wanted->grid.display_off ||
	    (wanted->grid.light_off && vfd_frame_reached(frame, wanted->flash_end, now)))
		return VFD_SAVER_BLANK;

	return VFD_SAVER_NONE;
}

void vfd_frame_take(struct vfd_frame *frame, struct vfd *vfd, ktime_t now)
{
	const struct vfd_settings *settings = &vfd->wanted.settings;
	struct vfd_screen *screen = &frame->screen;
	enum vfd_saver saver;

	lockdep_assert_held(&vfd->lock);

	frame->expires = KTIME_MAX;
	vfd_frame_take_content(frame, vfd, now);

	/* While dark, the module keeps the level that it had. */
	screen->brightness = settings->brightness ?: screen->brightness ?: 1;
	screen->font = settings->font;
	screen->marks = settings->marks;
	screen->scroll = settings->scroll;

	saver = vfd_frame_saver(frame, vfd, now);
	if (saver != screen->saver)
		frame->saver_start = now;
	screen->saver = saver;

	screen->negative = false;
	if (saver == VFD_SAVER_INVERT && vfd->board.model->protocol->draws_invert) {
		u64 half = div_u64(ktime_ms_delta(now, frame->saver_start), VFD_INVERT_MS);
		ktime_t end = ktime_add_ms(frame->saver_start, (half + 1) * VFD_INVERT_MS);

		screen->negative = !(half & 1);
		vfd_frame_reached(frame, end, now);
	}
}
