/* Holds an advertisement of a run to the sender rules, with what the plan says of its route. */
#ifndef HARNESS_JUDGE_WATCH_H
#define HARNESS_JUDGE_WATCH_H

#include "harness/judge/attempt.h"
#include "harness/judge/sender_rules.h"

/* Whether the device advertised a route of the plan that can be tied to its cause. */
bool event_is_advertisement(const struct event *event);

/* Whether its next hop is one that the route was sent with. */
bool next_hop_kept(const struct event *event);

/* Whether its NHC has the tracer of an UPDATE that it does not stem from. */
bool has_foreign_tracer(const struct event *event);

struct sender_findings watch_advertisement(const struct transcript *transcript,
                                           const struct event *event);

#endif
