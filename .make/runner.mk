# The nhcspec command, and the checks of the Python code.

COMMAND := $(BUILD)/bin/nhcspec

# $(call write_scripts,PREFIX,the Python code's root relative to it,True if installed)
# writes the command and the launcher of the shipped daemons.
write_script = sed -e 's|@PYTHON@|$(PYTHON)|' -e "s|@ROOT@|$(2)|" -e 's|@INSTALLED@|$(3)|' \
	-e 's|@MODULE@|$(4)|' -e 's|@PREFIX@|$(5)|' harness/runner/nhcspec.in > "$(1)" && chmod 755 "$(1)"
define write_scripts
install -d "$(1)/bin" "$(1)/libexec/nhcspec"
$(call write_script,$(1)/libexec/nhcspec/nhcspec-launch,$(2),$(3),harness.devices.launch,../..)
$(call write_script,$(1)/bin/nhcspec,$(2),$(3),harness.runner.cli,..)
endef

.PHONY: python-test lint-python
all: $(COMMAND)

$(COMMAND): harness/runner/nhcspec.in
	@$(call write_scripts,$(BUILD),$$(realpath --relative-to=$(BUILD) .),False)

# More than there are cores, as many tests wait for a device.
TEST_WORKERS ?= 4

# ONLY=TEXT runs the tests whose name or file contains TEXT.
python-test: all
	NHCSPEC_PROGRAMS="$$(realpath $(LIBEXEC))" $(PYTHON) -m pytest \
		$(if $(ONLY),-k '$(ONLY)',--numprocesses $(TEST_WORKERS) --dist loadfile)

lint-python:
	$(PYTHON) -m flake8
	$(PYTHON) -m mypy

lint: lint-python
