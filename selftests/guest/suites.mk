# SPDX-License-Identifier: GPL-2.0
#
# The driver's own guest suites. ../tests.mk describes the variables.

# A suite that is the kselftest program of the same name.
define program_suite
$1_NEEDS := $(GUEST)/$1-test
$1_COMMAND = $1-test $$(if $$(ONLY),-t $$(ONLY),$2)
endef

# A suite that is the script of the same name.
define script_suite
$1_NEEDS += selftests/guest/$1-test.sh
$1_COMMAND = $1-test.sh
endef

$(foreach name,fb text tty sysfs raw fault,$(eval $(call program_suite,$(name))))
$(foreach name,probe,$(eval $(call script_suite,$(name))))
QUICK_SUITES += fb text tty sysfs raw fault probe uart bus

$(eval $(call program_suite,bus,-V qemu))

# No simulator: QEMU's own UART in real time, and the emulator on the host.
uart_RIG := tools/rig/with-emulator $(B)/host/vfd-emu gu128x32d-7003 ''
uart_AFTER := $(B)/host/vfd-emu
uart_NEEDS := selftests/guest/first-run-test.sh $(GUEST)/bus-test
uart_COMMAND := first-run-test.sh && bus-test -v qemu
