# The commands for a fresh machine. Each installs the packages that it lacks, then builds.

DUT ?= reference

# What `make test` runs, in this order. Another fragment may add to TEST_TARGETS.
TEST_TARGETS += unit-test unit-test-sanitized python-test

QUIETLY := --silent --no-print-directory
ALL_CORES = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

.PHONY: run test build-packages test-packages lint-packages
build-packages test-packages lint-packages:
	@.make/install-packages build $(@:-packages=)

# ARGS are further words for `nhcspec run`.
run: build-packages
	@$(MAKE) $(QUIETLY) --question all || echo "Building"
	@$(MAKE) $(QUIETLY) $(ALL_CORES) all
	$(COMMAND) run '$(subst ','\'',$(DUT))' $(ARGS)

test: test-packages
	$(MAKE) $(QUIETLY) $(ALL_CORES) all $(BUILD)/unit-tests
	$(MAKE) $(QUIETLY) $(ALL_CORES) BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZERS)' \
		$(BUILD)/sanitized/unit-tests
	$(MAKE) --no-print-directory -j1 $(TEST_TARGETS)

lint-c lint-python: lint-packages
