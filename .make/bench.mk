# The benchmark. ONLY='PART...' runs some of harness/bench/parts. Standard output is Markdown.

.PHONY: bench
bench:
	@.make/install-packages build bench >&2
	@$(MAKE) $(QUIETLY) $(ALL_CORES) all >&2
	@NHCSPEC_PROGRAMS="$$(realpath $(LIBEXEC))" $(PYTHON) -m harness.bench $(ONLY)
