// SPDX-License-Identifier: GPL-2.0
/* The brightness as a backlight class device. */

#include <linux/backlight.h>
#include <linux/fb.h>

#include "../compat.h"
#include "user.h"

static int vfd_backlight_update_status(struct backlight_device *backlight)
{
	struct vfd *vfd = bl_get_data(backlight);
	struct vfd_settings *settings = &vfd->wanted.settings;

	mutex_lock(&vfd->lock);
	vfd_adjust(vfd, &settings->brightness, backlight->props.brightness);
	vfd_adjust(vfd, &settings->backlight_off, backlight_is_blank(backlight));
	mutex_unlock(&vfd->lock);

	return 0;
}

static int vfd_backlight_get_brightness(struct backlight_device *backlight)
{
	struct vfd *vfd = bl_get_data(backlight);

	return READ_ONCE(vfd->wanted.settings.brightness);
}

/* It follows no framebuffer: the display's own blanks the glass by itself. */
static VFD_BACKLIGHT_MATCH(vfd_backlight_follows)
{
	return false;
}

static const struct backlight_ops vfd_backlight_ops = {
	.update_status = vfd_backlight_update_status,
	.get_brightness = vfd_backlight_get_brightness,
	.vfd_backlight_match = vfd_backlight_follows,
};

void vfd_backlight_changed(struct vfd *vfd)
{
	mutex_lock(&vfd->backlight_lock);
	if (vfd->backlight)
		backlight_force_update(vfd->backlight, BACKLIGHT_UPDATE_SYSFS);
	mutex_unlock(&vfd->backlight_lock);
}

int vfd_backlight_add(struct vfd *vfd)
{
	struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.scale = BACKLIGHT_SCALE_LINEAR,
		.max_brightness = vfd->board.model->max_brightness,
	};
	struct backlight_device *backlight;

	mutex_lock(&vfd->backlight_lock);
	props.brightness = READ_ONCE(vfd->wanted.settings.brightness);
	backlight = backlight_device_register(dev_name(&vfd->dev), &vfd->dev, vfd,
					      &vfd_backlight_ops, &props);
	if (!IS_ERR(backlight))
		vfd->backlight = backlight;
	mutex_unlock(&vfd->backlight_lock);

	return PTR_ERR_OR_ZERO(backlight);
}

void vfd_backlight_remove(struct vfd *vfd)
{
	struct backlight_device *backlight;

	mutex_lock(&vfd->backlight_lock);
	backlight = vfd->backlight;
	vfd->backlight = NULL;
	mutex_unlock(&vfd->backlight_lock);

	backlight_device_unregister(backlight);
}
