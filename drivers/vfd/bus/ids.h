/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_IDS_H
#define VFD_IDS_H

#include <linux/mod_devicetable.h>
#include <linux/module.h>

/*
 * Every bus driver matches every model, so that one on a bus that it lacks gets
 * a message and not silence. The data is the model's name.
 */
static const struct of_device_id vfd_of_ids[] = {
	{ .compatible = "noritake,gu128x32d-7900", .data = "gu128x32d-7900" },
	{ .compatible = "noritake,gu128x32d-7003", .data = "gu128x32d-7003" },
	{ .compatible = "noritake,gu7000", .data = "gu7000" },
	{ .compatible = "noritake,gu128x32f-7806a", .data = "gu128x32f-7806a" },
	{ .compatible = "noritake,gu128x32f-7806ac", .data = "gu128x32f-7806ac" },
	{ .compatible = "noritake,cu24043-y1a", .data = "cu24043-y1a" },
	{ .compatible = "samsung,20l203da2m", .data = "20l203da2m" },
	{ }
};
MODULE_DEVICE_TABLE(of, vfd_of_ids);

#endif
