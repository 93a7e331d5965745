/* What lets a case set any length, flag or byte. */
#include "gen/stimulus/composition.h"
#include "gen/wire/hex.h"

bool compose_hex(const struct node *node, struct writer *writer, struct error *error)
{
    const char *text = "";
    if (!node || !writer_ok(writer))
        return true;
    return node_text(node, &text, error) &&
           (hex_parse(text, writer) ||
            FAIL_AT(error, node, "expected pairs of hexadecimal digits that fit a message"));
}

bool override_length(const struct node *node, struct writer *writer, struct length_field field,
                     struct error *error)
{
    const char *text = NULL;
    if (!node_text(node, &text, error))
        return false;
    struct bytes written = writer_bytes(writer);
    uint32_t length = 0, number = 0, most = (1U << (8 * field.width)) - 1;
    if (!text || !read_skip(&written, field.at) || !read_number(&written, field.width, &length))
        return true;
    bool more = text[0] == '+', less = text[0] == '-';
    struct node digits = *node;
    digits.text = text + (more || less);
    if (!node_number(&digits, 0, more ? most - length : less ? length : most, &number, error))
        return false;
    write_patch(writer, field.at, field.width,
                more   ? length + number
                : less ? length - number
                       : number);
    return true;
}

bool flip_bit(const struct node *node, uint8_t *bytes, size_t size, struct error *error)
{
    uint32_t position = 0;
    if (!node)
        return true;
    if (!size)
        return FAIL_AT(error, node, "there is no byte to flip");
    if (!node_number(node, 0, (uint32_t)size - 1, &position, error))
        return false;
    bytes[position] ^= (uint8_t)(1U << (7 - position % 8));
    return true;
}

bool frame_attribute(const struct node *mapping, uint8_t flags, uint8_t type, struct writer *value,
                     struct writer *writer, struct error *error)
{
    uint32_t chosen = flags, keep = (uint32_t)value->size, cut = 0;
    if (!node_number(node_get(mapping, "flags"), 0, UINT8_MAX, &chosen, error) ||
        !node_number(node_get(mapping, "keep"), 0, keep, &keep, error) ||
        !node_number(node_get(mapping, "cut"), 0, keep, &cut, error))
        return false;
    writer_truncate(value, keep - cut);
    if (!compose_hex(node_get(mapping, "append"), value, error))
        return false;
    if (!writer_ok(value))
        return FAIL_AT(error, mapping, "the attribute does not fit a message");
    if (value->size > UINT8_MAX)
        chosen |= FLAG_EXTENDED_LENGTH;
    struct length_field length = attribute_begin(writer, (uint8_t)chosen, type);
    write_bytes(writer, writer_bytes(value));
    write_length_end(writer, length);
    return override_length(node_get(mapping, "length"), writer, length, error);
}

bool compose_attribute(struct composition *composition, const struct node *node,
                       struct writer *writer)
{
    static const char *const keys[] = {"type", "flags", "value", "length", NULL};
    struct error *error = composition->error;
    uint8_t storage[MESSAGE_EXTENDED_LIMIT];
    struct writer value = WRITER_ON(storage);
    uint32_t type = 0;
    return node_keys_known(node, keys, error) && node_requires(node, error, "type", NULL) &&
           node_number(node_get(node, "type"), 0, UINT8_MAX, &type, error) &&
           compose_hex(node_get(node, "value"), &value, error) &&
           frame_attribute(node, FLAGS_OPTIONAL_TRANSITIVE | composition->script->test_case->flags,
                           (uint8_t)type, &value, writer, error);
}
