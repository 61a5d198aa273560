# SPDX-License-Identifier: GPL-2.0
#
# The driver under QEMU, with the emulated glass in view.

MODEL ?= gu128x32d-7900
DEMO_PROGRAMS = tools/demo/tour $(GUEST)/wiring $(B)/guest/vfdctl

.PHONY: demo demo-parts

demo-parts: $(B)/modules-$(KERNEL)/driver $(B)/host/vfd-emu $$(DEMO_PROGRAMS)

demo: ## get what is needed and watch the driver under QEMU; MODEL= chooses the module
	$(Q)tools/rig/need $(sort $(PACKAGES))
	$(Q)+$(MAKE) -j$(JOBS) demo-parts
	$(Q)tools/demo/run $(B)/host/vfd-emu '$(MODEL)' $(B)/demo --kernel $(CACHE)/kernel-$(KERNEL) \
		$(foreach file,vfd vfd-serdev,--add $(B)/modules-$(KERNEL)/drivers/vfd/$(file).ko) \
		$(addprefix --add ,$(DEMO_PROGRAMS))
