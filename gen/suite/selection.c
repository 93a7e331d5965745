#include "gen/suite/selection.h"

#include "gen/support/words.h"

#include <fnmatch.h>

static bool matches(const char *glob, const char *id)
{
    return fnmatch(glob, id, FNM_LEADING_DIR | FNM_CASEFOLD) == 0;
}

static bool pick(const struct suite *suite, const char *glob, const struct selection *selection)
{
    bool any = false;
    for (size_t index = 0; index < suite->rules.count; index++)
        if (matches(glob, suite->rules.items[index]->id))
            any = selection->rules[index] = true;
    for (size_t index = 0; index < suite->cases.count; index++) {
        const struct test_case *test_case = suite->cases.items[index];
        if (matches(glob, test_case->id))
            any = selection->cases[index] = selection->rules[test_case->rule->index] = true;
    }
    return any;
}

static bool complain(struct suite *suite, const char *glob, struct error *error)
{
    bool of_case = strchr(glob, '/') != NULL;
    size_t count = of_case ? suite->cases.count : suite->rules.count;
    if (!count)
        return FAIL(error, "nothing matches '%s': the suites are empty", glob);
    const char **ids = ARENA_NEW(&suite->arena, const char *, count + 1);
    for (size_t index = 0; index < count; index++)
        ids[index] = of_case ? suite->cases.items[index]->id : suite->rules.items[index]->id;
    struct phrase advice = words_advice(ids, glob);
    return FAIL(error, "no rule or case matches '%s'; %.*s See 'nhcspec list'.", glob,
                (int)strcspn(advice.text, "?") + 1, advice.text);
}

bool selection_make(struct suite *suite, const json_t *globs, struct selection *selection,
                    struct error *error)
{
    selection->rules = ARENA_NEW(&suite->arena, bool, suite->rules.count + 1);
    selection->cases = ARENA_NEW(&suite->arena, bool, suite->cases.count + 1);
    if (!json_array_size(globs))
        return pick(suite, "*", selection) || complain(suite, "*", error);
    for (size_t index = 0; index < json_array_size(globs); index++) {
        const char *glob = json_string_value(json_array_get(globs, index));
        if (!glob)
            return FAIL(error, "a selection is a list of texts");
        if (!pick(suite, glob, selection))
            return complain(suite, glob, error);
    }
    return true;
}
