# The page that is generated from suites/.

.PHONY: docs
docs: all
	NHCSPEC_PROGRAMS="$$(realpath $(LIBEXEC))" $(PYTHON) -m harness.runner.manual rules \
		> $(BUILD)/rules.md
	mv $(BUILD)/rules.md docs/rules.md
