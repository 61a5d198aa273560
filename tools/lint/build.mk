# SPDX-License-Identifier: GPL-2.0
#
# The linters, the manual, and what editors want.

CHECK_PACKAGES += sparse shellcheck perl git python3-sphinx

HOST_SUITES += lint
lint_COMMAND = env LINUX=$(LINUX) tools/lint/run
lint_AFTER = $(LINUX)/unpacked $(CACHE)/kernel-6.1/Image $(CACHE)/kernel-6.12/Image

.PHONY: lint html compile_commands.json

lint: ## checkpatch, shellcheck, sparse with W=1, and the manual's build
	$(Q)tools/rig/need $(sort $(PACKAGES) $(CHECK_PACKAGES))
	$(Q)+$(MAKE) suite-lint

# Apart from the modules that the tests load, and always afresh, so that each warning shows.
sparse-%: $(CACHE)/kernel-%/Image
	@rm -rf $(B)/sparse-$*
	$(call kbuild,$(<D)/build,$(B)/sparse-$*,,$(GUEST_KBUILD) W=1 C=1)

html: ## the manual, in build/html
	$(Q)sphinx-build -q -W -E -C -D project=vfd -D version=$(VERSION) -D highlight_language=none \
		Documentation $(B)/html

compile_commands.json: ## for clangd; needs the package bear
	$(Q)bear --output $@ -- $(MAKE) B=$(B)/bear CACHE=$(CACHE) $(B)/bear/modules-$(KERNEL)/driver \
		$(addprefix $(B)/bear/host/,vfdctl vfd-emu)
	@rm -rf $(B)/bear/modules-*/drivers/vfd/*/*.o $(B)/bear/host
