# SPDX-License-Identifier: GPL-2.0
#
# Outside a kernel tree there is no Kconfig: build each bus that the kernel has.

export CONFIG_VFD := m
export CONFIG_VFD_SERDEV := $(if $(CONFIG_SERIAL_DEV_BUS),m)
export CONFIG_VFD_SPI := $(if $(CONFIG_SPI_MASTER),m)
export CONFIG_VFD_PARALLEL := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_VFD_LDISC := m

obj-m += drivers/vfd/
