# SPDX-License-Identifier: GPL-2.0
#
# The driver's own guest suites. ../tests.mk describes the variables.

# $(call program_suite,NAME,PROGRAM,ARGUMENTS)
define program_suite
$1_NEEDS := $(GUEST)/$2-test
$1_COMMAND = $2-test $$(if $$(ONLY),-t $$(ONLY),$3)
endef

# A suite that is the script of the same name.
define script_suite
$1_NEEDS := selftests/guest/$1-test.sh
$1_COMMAND := $1-test.sh
endef

$(foreach name,fb text tty sysfs raw fault abuse lifetime inject, \
	$(eval $(call program_suite,$(name),$(name))))
$(foreach name,probe power console manual,$(eval $(call script_suite,$(name))))

QUICK_SUITES += bus fault probe fb text sysfs raw uart tty abuse power console manual
STOCK_SUITES += matrix lifetime
DEBUG_SUITES += lifetime inject

# bus-test's wirings, in two parts: one of each kind, and the rest.
BUS_WIRINGS := 7900_parallel_pbusy 7900_parallel_d7 7900_parallel_paced 7003_spi_sbusy \
	7003_spi_paced 7003_tty \
	$(foreach kind,cts gpio paced,$(addprefix 7003_uart_$(kind)_,9600 38400 115200)) \
	7806_m68_4_flag 7806_spi_sbusy cuy_spi_sbusy samsung_parallel_pbusy
$(eval $(call program_suite,bus,bus,$(addprefix -v ,$(BUS_WIRINGS))))
bus_WIRINGS := $(BUS_WIRINGS)
$(eval $(call program_suite,matrix,bus,$(addprefix -V ,$(BUS_WIRINGS) qemu)))

# No simulator: QEMU's own UART in real time, and the emulator on the host.
uart_RIG := tools/rig/with-emulator $(B)/host/vfd-emu gu128x32d-7003 ''
uart_AFTER := $(B)/host/vfd-emu
uart_NEEDS := selftests/guest/first-run-test.sh $(GUEST)/bus-test
uart_COMMAND := first-run-test.sh && bus-test -v qemu

lifetime_BOOT := --icount off --append console=ttyVFD1
console_BOOT := --append 'console=ttyVFD0 fbcon=font:TER16x32'
manual_NEEDS += Documentation/text.rst

power_RIG = selftests/guest/power-off $(SIMULATED)
power_NEEDS += $(B)/guest/vfdctl
power_COMMAND := prepare.sh && power-test.sh

# The power suite has to end with its displays in place.
debug_EPILOGUE = $(if $(filter power,$2),, && unload.sh)

.PHONY: soak

FRAMES ?= 100000
soak_NEEDS := $(GUEST)/soak
soak_BOOT := --timeout 7200
soak_COMMAND = soak $(FRAMES)

soak: $$(call suite_needs,$(KERNEL),soak) ## FRAMES=100000 frames, watching memory and time
	$(Q)$(call boot,$(KERNEL),soak)
