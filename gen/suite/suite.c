#include "gen/suite/suite.h"

#include "gen/suite/expansion.h"
#include "gen/support/words.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <zlib.h>

static const char *const file_keys[] = {"suite",   "format", "document", "provisional", "claims",
                                        "anchors", "paths",  "rules",    "cases",       NULL};

void suite_add_text(struct suite *suite, const char *name, struct bytes text)
{
    struct suite_file file = {arena_format(&suite->arena, "%s", name),
                              {arena_copy(&suite->arena, text.data, text.size), text.size}};
    LIST_APPEND(suite->files, file);
}

static bool add_file(struct suite *suite, const char *path, struct error *error)
{
    struct suite_file file = {.name = arena_format(&suite->arena, "%s", path)};
    if (!document_read(&suite->arena, path, &file.text, error))
        return false;
    LIST_APPEND(suite->files, file);
    return true;
}

static int is_yaml(const struct dirent *entry)
{
    return fnmatch("[!.]*.y?(a)ml", entry->d_name, FNM_EXTMATCH | FNM_CASEFOLD) == 0;
}

bool suite_add_folder(struct suite *suite, const char *path, struct error *error)
{
    struct dirent **entries;
    int count = scandir(path, &entries, is_yaml, alphasort);
    if (count < 0)
        return errno == ENOTDIR
                   ? add_file(suite, path, error)
                   : FAIL(error, "cannot read the suite %s: %s", path, strerror(errno));
    bool good = count > 0 || FAIL(error, "the suite %s has no .yaml file", path);
    for (int index = 0; index < count; index++) {
        good = good &&
               add_file(suite, arena_format(&suite->arena, "%s/%s", path, entries[index]->d_name),
                        error);
        free(entries[index]);
    }
    free(entries);
    return good;
}

const struct rule *suite_find_rule(const struct suite *suite, const struct node *id,
                                   struct error *error)
{
    const char **ids = memory_zeroed(suite->rules.count + 1, sizeof *ids);
    for (size_t index = 0; index < suite->rules.count; index++)
        ids[index] = suite->rules.items[index]->id;
    unsigned found = 0;
    bool known = suite->rules.count ? node_word(id, "rule", ids, &found, error)
                                    : FAIL_AT(error, id, "there is no rule");
    free(ids);
    return known ? suite->rules.items[found] : NULL;
}

const struct rule *suite_rule_with_check(const struct suite *suite, enum sender_rule check)
{
    for (size_t index = 0; index < suite->rules.count; index++)
        if (suite->rules.items[index]->check == check)
            return suite->rules.items[index];
    return NULL;
}

static bool add_rules(struct suite *suite, const struct node *root, struct error *error)
{
    struct rule defaults = {.suite = "local", .document = "", .section = "", .keyword = true};
    const struct node *list = node_get(root, "rules");
    if (!node_text(node_get(root, "suite"), &defaults.suite, error) ||
        !node_text(node_get(root, "document"), &defaults.document, error) ||
        !node_flag(node_get(root, "provisional"), &defaults.provisional, error) ||
        !condition_read(root, &defaults.condition, error))
        return false;
    for (size_t index = 0; index < node_length(list); index++) {
        struct rule *rule = arena_copy(&suite->arena, &defaults, sizeof defaults);
        rule->index = suite->rules.count;
        if (rule->index == SUITE_RULE_LIMIT)
            return FAIL_AT(error, node_item(list, index), "the suites have over %d rules",
                           SUITE_RULE_LIMIT);
        if (!rule_read(node_item(list, index), rule, error))
            return false;
        for (size_t earlier = 0; earlier < rule->index; earlier++)
            if (strcasecmp(suite->rules.items[earlier]->id, rule->id) == 0)
                return FAIL_AT(error, node_item(list, index), "the rule '%s' exists already",
                               rule->id);
        LIST_APPEND(suite->rules, rule);
    }
    return true;
}

static bool add_paths(struct written *written, const struct node *paths, struct error *error)
{
    if (paths && paths->kind != NODE_MAPPING)
        return FAIL_AT(error, paths, "expected names, each with its axes");
    for (size_t index = 0; paths && index < paths->count; index++) {
        const struct node *name = paths->keys[index];
        for (size_t earlier = 0; earlier < written->path_names.count; earlier++)
            if (node_is(written->path_names.items[earlier], name->text))
                return FAIL_AT(error, name, "the paths '%s' exist already", name->text);
        LIST_APPEND(written->path_names, name);
        LIST_APPEND(written->path_axes, paths->items[index]);
    }
    return true;
}

/* A file that is a list holds cases alone. */
static bool read_file(struct suite *suite, const struct suite_file *file, struct written *written,
                      struct error *error)
{
    const struct node *root = document_parse(&suite->arena, file->name, file->text, error),
                      *cases = root;
    if (!root)
        return false;
    if (root->kind != NODE_SEQUENCE) {
        if (!node_format_known(root, SUITE_FORMAT, error) ||
            !node_keys_known(root, file_keys, error) || !add_rules(suite, root, error) ||
            !add_paths(written, node_get(root, "paths"), error))
            return false;
        cases = node_get(root, "cases");
    }
    for (size_t index = 0; index < node_length(cases); index++)
        LIST_APPEND(written->cases, node_item(cases, index));
    return true;
}

bool suite_expand(struct suite *suite, struct error *error)
{
    struct written written = {0};
    bool good = true;
    for (size_t index = 0; good && index < suite->files.count; index++)
        good = read_file(suite, &suite->files.items[index], &written, error);
    good = good && written_expand(&written, suite, error);
    free(written.cases.items);
    free(written.path_names.items);
    free(written.path_axes.items);
    return good;
}

bool suite_from_request(struct suite *suite, json_t *request, struct error *error)
{
    const json_t *folders = json_object_get(request, "suites");
    for (size_t index = 0; index < json_array_size(folders); index++) {
        const char *path = json_string_value(json_array_get(folders, index));
        if (!suite_add_folder(suite, path ? path : "", error))
            return false;
    }
    return suite_expand(suite, error);
}

struct phrase suite_digest(const struct suite *suite)
{
    uLong sum = 0;
    for (size_t index = 0; index < suite->files.count; index++)
        sum =
            crc32_z(sum, suite->files.items[index].text.data, suite->files.items[index].text.size);
    return phrase_of("%08lx", sum);
}

const struct node *case_steps(const struct test_case *test_case)
{
    const struct node *steps = node_get(test_case->body, "steps");
    return steps || test_case->watch ? steps : test_case->body;
}

void suite_free(struct suite *suite)
{
    free(suite->files.items);
    free(suite->rules.items);
    free(suite->cases.items);
    arena_free(&suite->arena);
    *suite = (struct suite){0};
}
