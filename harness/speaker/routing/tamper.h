/* The habits that act on a sent NHC. They edit what the conforming logic has made, so that logic
 * needs no hook for them. */
#ifndef HARNESS_SPEAKER_ROUTING_TAMPER_H
#define HARNESS_SPEAKER_ROUTING_TAMPER_H

#include "harness/speaker/rib/decision.h"

void tamper_with_nhc(struct scene *scene, const struct chosen_routes *chosen,
                     struct attribute_set *set);

/* The speaker's own values, as the WRONG_HEADER, WRONG_BGPID and WRONG_NNHN details get them. */
struct next_hop wrong_header(const struct scene *scene, const struct rib_path *best,
                             uint64_t detail);
void write_wrong_bgpid(const struct scene *scene, uint64_t detail, struct writer *writer);
void write_wrong_nnhn(const struct scene *scene, const struct chosen_routes *chosen,
                      uint64_t detail, struct writer *writer);

#endif
