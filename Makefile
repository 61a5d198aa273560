# SPDX-License-Identifier: GPL-2.0
#
# The front door: `make help` lists the targets. The kernel's build system reads
# Kbuild instead.

VERSION := 1.0.0

# Generated files, and among them the downloads, which `make clean` keeps.
B ?= build
export CACHE ?= $(B)/cache

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY:
.SECONDEXPANSION:
.DEFAULT_GOAL := all

include tools/make/rules.mk
include tools/rig/rig.mk
include $(sort $(wildcard tools/*/build.mk selftests/*/build.mk dts/build.mk))
include selftests/tests.mk

.PHONY: help clean distclean

help: ## list the targets
	@sed -n 's/^\([a-z%-]*\):.*## /\1\t/p' $(filter %.mk Makefile,$(MAKEFILE_LIST)) | \
		sort | expand -t 20

clean: ## remove what was built, and keep the downloads
	rm -rf $(filter-out $(CACHE),$(wildcard $(B)/*))

distclean: ## remove the downloads too
	rm -rf $(B)

-include $(shell find $(B)/host $(B)/san $(B)/guest -name '*.d' 2>/dev/null)
