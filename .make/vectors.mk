# vectors/: every case as bytes, three files to a suite.

# $(call write_vectors,folder)
define write_vectors
mkdir -p $(1) && rm -f $(1)/*.json $(1)/*.hex $(1)/*.pcap
rules=$$($(COMMAND) list) && \
for suite in $$(echo "$$rules" | sed -n 's/^\([a-z0-9-]*\)\..*/\1/p' | sort -u); do \
	$(COMMAND) gen "$$suite.*" -o $(1)/$$suite.json && \
	$(COMMAND) gen "$$suite.*" -o $(1)/$$suite.hex --comments && \
	$(COMMAND) gen "$$suite.*" -o $(1)/$$suite.pcap || exit; \
done
endef

.PHONY: vectors vectors-test
vectors: all
	@$(call write_vectors,vectors)

TEST_TARGETS += vectors-test
vectors-test: all
	@$(call write_vectors,$(BUILD)/vectors)
	@diff --brief --exclude=README.md vectors $(BUILD)/vectors || \
		{ echo "vectors/ is stale: run 'make vectors'" >&2; exit 1; }
	@echo "vectors/ is up to date"
