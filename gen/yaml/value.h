/* What a node means. Each reader takes NULL for a key that is absent: it then succeeds and leaves
 * the value as it was, so that a default can be set beforehand. Keywords may have any case. */
#ifndef GEN_YAML_VALUE_H
#define GEN_YAML_VALUE_H

#include "gen/bgp/address.h"
#include "gen/support/json.h"
#include "gen/yaml/document.h"

/* Requires a mapping whose keys are all in the vocabulary, each once. */
MUST_CHECK bool node_keys_known(const struct node *mapping, const char *const *vocabulary,
                                struct error *error);

/* NULL if the key is absent or has no value, and if `mapping` is NULL or no mapping. */
const struct node *node_get(const struct node *mapping, const char *key);

/* Fails unless every key, up to a NULL, has a value. */
MUST_CHECK bool node_requires(const struct node *mapping, struct error *error, ...)
    __attribute__((sentinel));

/* A sequence's items; anything else is a list of itself alone, and NULL an empty one. */
size_t node_length(const struct node *list);
const struct node *node_item(const struct node *list, size_t index);

/* Whether it is a scalar that spells the keyword. */
bool node_is(const struct node *node, const char *word);

MUST_CHECK bool node_text(const struct node *node, const char **text, struct error *error);
MUST_CHECK bool node_flag(const struct node *node, bool *flag, struct error *error);

/* Decimal, or hexadecimal after 0x. */
MUST_CHECK bool node_number(const struct node *node, uint32_t least, uint32_t most,
                            uint32_t *number, struct error *error);

/* Plain or dotted (RFC 5396). */
MUST_CHECK bool node_asn(const struct node *node, uint32_t *asn, struct error *error);

/* `size` is IPV4_SIZE, IPV6_SIZE, or 0 for either. */
MUST_CHECK bool node_address(const struct node *node, uint8_t size, struct address *address,
                             struct error *error);
MUST_CHECK bool node_identifier(const struct node *node, uint32_t *identifier, struct error *error);

/* The word's position in the vocabulary. `what` names the kind of word in a complaint. */
MUST_CHECK bool node_word(const struct node *node, const char *what, const char *const *vocabulary,
                          unsigned *index, struct error *error);

/* A list of words, as the set of their positions. */
MUST_CHECK bool node_word_set(const struct node *list, const char *what,
                              const char *const *vocabulary, unsigned *set, struct error *error);

/* The other way: the words of a set, as a JSON array. */
json_t *word_set_json(const char *const *vocabulary, unsigned set);

/* Requires `format` to be absent or at most `newest`. */
MUST_CHECK bool node_format_known(const struct node *root, uint32_t newest, struct error *error);

#endif
