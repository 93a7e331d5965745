/* The UPDATEs of a script. Each needs room for MESSAGE_EXTENDED_LIMIT bytes. */
#ifndef GEN_STIMULUS_MESSAGES_H
#define GEN_STIMULUS_MESSAGES_H

#include "gen/stimulus/marker.h"
#include "gen/stimulus/script.h"

/* `as4` is whether the session has 4-byte AS numbers. */
void step_write(struct writer *writer, const struct script *script, const struct step *step,
                unsigned round, bool as4);

/* All of the sender's prefixes, without anything under test; and their withdrawal. */
void plain_write(struct writer *writer, const struct script *script, const struct sender *sender,
                 struct marker marker, bool as4);
void withdrawal_write(struct writer *writer, const struct script *script,
                      const struct sender *sender);

#endif
