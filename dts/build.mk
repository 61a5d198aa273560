# SPDX-License-Identifier: GPL-2.0
#
# The overlays. None needs a preprocessor, so dtc alone can build an edited copy.

OVERLAYS := $(patsubst dts/%-overlay.dts,$(B)/dts/%.dtbo,$(wildcard dts/*-overlay.dts)) \
	$(patsubst dts/%.dtso,$(B)/dts/%.dtbo,$(wildcard dts/*.dtso))

# dtc takes __overrides__ and dormant fragments for devices, and a display has
# the address of the spidev that it disables.
DTC_FLAGS := -@ $(addprefix -Wno-,model_is_string label_is_string unit_address_vs_reg \
	unique_unit_address)

define overlay
$(call say,DTC)
@mkdir -p $(@D)
$(Q)dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $<
endef

$(B)/dts/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	$(overlay)
$(B)/dts/%.dtbo: dts/%.dtso
	$(overlay)
$(B)/dts/%.dtbo: dts/%.dts
	$(overlay)
