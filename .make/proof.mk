# The whole suite against every fault and variation of the reference speaker; `make test` takes one
# fault of each rule. ONLY=TEXT runs those whose name contains TEXT.

.PHONY: proof
proof: test-packages all
	NHCSPEC_PROOF=all NHCSPEC_PROGRAMS="$$(realpath $(LIBEXEC))" \
		$(PYTHON) -m pytest harness/speaker $(if $(ONLY),-k '$(ONLY)')
