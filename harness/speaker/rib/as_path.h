/* AS_PATH and AS4_PATH: RFC 4271 §4.3, RFC 6793. `width` is the size of an AS number; stored paths,
 * and functions without a width, have 4 bytes. */
#ifndef HARNESS_SPEAKER_RIB_AS_PATH_H
#define HARNESS_SPEAKER_RIB_AS_PATH_H

#include "gen/wire/writer.h"

/* RFC 7606 §7.2. Confederation segments are malformed, as the speaker is in none. */
bool as_path_well_formed(struct bytes path, size_t width);

/* As route selection counts it: a set is one. */
size_t as_path_length(struct bytes path, size_t width);

bool as_path_contains(struct bytes path, uint32_t asn);

/* The neighboring AS, or 0 for a path that does not begin with a sequence. */
uint32_t as_path_first(struct bytes path);

/* Whether some number needs more than 2 bytes. */
bool as_path_is_wide(struct bytes path);

/* Rebuilds the true path from what a 2-byte speaker sent: RFC 6793 §4.2.3. */
void as_path_widen(struct writer *writer, struct bytes narrow, struct bytes as4_path);

/* With AS_TRANS for each number that does not fit. */
void as_path_narrow(struct writer *writer, struct bytes path);

void as_path_prepend(struct writer *writer, uint32_t asn, struct bytes path);

#endif
