#include "harness/judge/ruling.h"

/* The first case of each kind that can decide a rule. */
struct witnesses {
    const struct outcome *failed, *unjudged, *charged, *unseen, *other;
    const struct rule *moved_to; /* that one of its own cases failed under */
    size_t charged_count;
    bool decisive_pass;
};

static void hear(const struct outcome *outcome, struct witnesses *witnesses)
{
    const struct outcome **kind = &witnesses->other;
    if (outcome_failed(outcome))
        kind = &witnesses->failed;
    else if (outcome->cause == CAUSE_CHARGED)
        kind = &witnesses->charged;
    else if (outcome->verdict == VERDICT_INCONCLUSIVE)
        kind = &witnesses->unjudged;
    else if (outcome->cause == CAUSE_NO_PEER || outcome->cause == CAUSE_WINDOW_CLOSED)
        kind = &witnesses->unseen;
    if (!*kind)
        *kind = outcome;
    witnesses->charged_count += outcome->cause == CAUSE_CHARGED;
    witnesses->decisive_pass |= outcome->verdict == VERDICT_PASS && outcome->decisive;
}

static void decide(struct ruling *ruling, enum verdict verdict, struct phrase reason)
{
    ruling->verdict = verdict;
    ruling->reason = reason;
}

static void weigh(const struct witnesses *witnesses, struct ruling *ruling)
{
    const struct outcome *obstacle = witnesses->unjudged;
    if (!obstacle && !witnesses->decisive_pass)
        obstacle = witnesses->charged ? witnesses->charged : witnesses->unseen;
    ruling->excused = witnesses->decisive_pass ? witnesses->charged_count : 0;
    if (witnesses->failed)
        decide(ruling, witnesses->failed->verdict, witnesses->failed->reason);
    else if (obstacle)
        decide(ruling, VERDICT_INCONCLUSIVE, obstacle->reason);
    else if (witnesses->moved_to && !witnesses->decisive_pass)
        decide(ruling, VERDICT_INCONCLUSIVE,
               phrase_of("its cases were lost to a failure of %s", witnesses->moved_to->id));
    else if (ruling->counts[VERDICT_PASS])
        decide(ruling, VERDICT_PASS, (struct phrase){0});
    else
        decide(ruling, VERDICT_NOT_APPLICABLE,
               witnesses->other ? witnesses->other->reason : phrase_of("it has no case"));
}

struct ruling rule_on(const struct plan *plan, const struct outcome *outcomes,
                      const struct rule *rule)
{
    struct ruling ruling = {.reported = plan->selection.rules[rule->index]};
    struct witnesses witnesses = {0};
    for (size_t index = 0; index < plan->case_count; index++) {
        const struct outcome *outcome = &outcomes[index];
        if (!plan->selection.cases[index])
            continue;
        if (outcome->rule == rule) {
            ruling.reported = true;
            ruling.counts[outcome->verdict]++;
            hear(outcome, &witnesses);
        } else if (plan->suite.cases.items[index]->rule == rule) {
            witnesses.moved_to = outcome->rule;
        }
    }
    struct phrase unmet = condition_unmet(&rule->condition, plan->profile.bed.claims);
    if (unmet.text[0] && !witnesses.failed)
        decide(&ruling, VERDICT_NOT_APPLICABLE, unmet);
    else if (rule->untestable)
        decide(&ruling, VERDICT_UNTESTABLE, phrase_of("%s", rule->untestable));
    else
        weigh(&witnesses, &ruling);
    return ruling;
}
