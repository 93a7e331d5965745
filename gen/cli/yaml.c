#include "gen/cli/commands.h"
#include "gen/yaml/document.h"

static json_t *tree_json(const struct node *node)
{
    if (node->kind == NODE_SCALAR)
        return json_build("{si ss sb}", "line", node->line, "scalar", node->text, "quoted",
                          node->quoted);
    json_t *members = json_build("[]");
    for (size_t index = 0; index < node->count; index++) {
        json_t *value = tree_json(node->items[index]);
        if (node->kind == NODE_MAPPING)
            value = json_build("{ss si so}", "key", node->keys[index]->text, "line",
                               node->keys[index]->line, "value", value);
        json_push(members, value);
    }
    return json_build("{si so}", "line", node->line,
                      node->kind == NODE_MAPPING ? "mapping" : "sequence", members);
}

bool command_yaml(json_t *request, struct error *error)
{
    const char *path;
    if (!request_unpack(request, error, "{ss}", "path", &path))
        return false;
    struct arena arena = {0};
    const struct node *root = document_load(&arena, path, error);
    bool done = root && json_emit(tree_json(root), error);
    arena_free(&arena);
    return done;
}
