#include "gen/describe/field.h"

#include "gen/bgp/address.h"
#include "gen/wire/hex.h"

#include <stdarg.h>
#include <stdlib.h>

static void put_text(const struct field *field, const char *key, const char *format,
                     va_list arguments) __attribute__((format(printf, 3, 0)));

static void put_text(const struct field *field, const char *key, const char *format,
                     va_list arguments)
{
    json_put(field->json, key, json_vsprintf(format, arguments));
}

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

struct field field_add(const struct field *parent, const char *name, struct bytes view,
                       const char *format, ...)
{
    struct field child = *parent;
    child.json =
        json_build("{ss sI sI}", "name", name, "offset",
                   (json_int_t)bytes_offset(parent->input, view), "length", (json_int_t)view.size);
    va_list arguments;
    va_start(arguments, format);
    put_text(&child, "value", format, arguments);
    va_end(arguments);
    if (!json_object_get(parent->json, "fields"))
        json_put(parent->json, "fields", json_build("[]"));
    json_push(json_object_get(parent->json, "fields"), child.json);
    return child;
}

void field_end(const struct field *field, struct bytes rest)
{
    json_int_t start = json_integer_value(json_object_get(field->json, "offset"));
    json_put(field->json, "length",
             json_integer((json_int_t)bytes_offset(field->input, rest) - start));
}

void field_set_value(const struct field *field, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    put_text(field, "value", format, arguments);
    va_end(arguments);
}

void field_set_problem(const struct field *field, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    put_text(field, "problem", format, arguments);
    va_end(arguments);
}

struct field field_last(const struct field *parent)
{
    const json_t *children = json_object_get(parent->json, "fields");
    struct field last = *parent;
    last.json = json_array_get(children, json_array_size(children) - 1);
    return last;
}

static struct bytes take_at_most(struct bytes *from, size_t size)
{
    struct bytes taken = bytes_head(*from, size);
    return read_skip(from, taken.size) ? taken : (struct bytes){0};
}

bool field_bytes(const struct field *parent, const char *name, struct bytes *from, size_t size,
                 struct bytes *taken)
{
    *taken = take_at_most(from, size);
    char *text = hex_string(*taken);
    struct field field = field_add(parent, name, *taken, "%s", text);
    free(text);
    if (taken->size < size)
        field_set_problem(&field, "truncated: %zu of %zu byte%s", taken->size, size, plural(size));
    return taken->size == size;
}

bool field_number(const struct field *parent, const char *name, struct bytes *from, size_t width,
                  uint32_t *value)
{
    struct bytes taken;
    if (!field_bytes(parent, name, from, width, &taken) || !read_number(&taken, width, value))
        return false;
    struct field field = field_last(parent);
    field_set_value(&field, "%u", *value);
    return true;
}

bool field_address(const struct field *parent, const char *name, struct bytes *from, size_t size)
{
    struct bytes taken;
    struct address address;
    if (!field_bytes(parent, name, from, size, &taken) || !address_read(&taken, size, &address))
        return false;
    struct field field = field_last(parent);
    field_set_value(&field, "%s", address_text(&address).text);
    return true;
}

bool field_flags(const struct field *parent, struct bytes *from, const char *const names[8],
                 uint32_t *flags)
{
    if (!field_number(parent, "Flags", from, 1, flags))
        return false;
    struct phrase set = {0};
    for (unsigned bit = 0; bit < 8; bit++)
        if (*flags & 0x80U >> bit && names[bit])
            phrase_add(&set, "%s%s", *set.text ? ", " : "", names[bit]);
    struct field field = field_last(parent);
    field_set_value(&field, "0x%02x", *flags);
    if (*set.text)
        field_explain(parent, set.text);
    return true;
}

void field_explain(const struct field *parent, const char *meaning)
{
    struct field field = field_last(parent);
    field_set_value(&field, "%s (%s)", json_string_value(json_object_get(field.json, "value")),
                    meaning ? meaning : "unknown");
}

bool field_counted(const struct field *parent, const char *name, struct bytes *from, size_t width,
                   struct bytes *covered)
{
    uint32_t length;
    if (!field_number(parent, name, from, width, &length))
        return false;
    *covered = take_at_most(from, length);
    struct field field = field_last(parent);
    if (covered->size < length)
        field_set_problem(&field, "overruns by %zu byte%s", length - covered->size,
                          plural(length - covered->size));
    return true;
}

void field_opaque(const struct field *parent, const char *name, struct bytes *from)
{
    struct bytes taken;
    if (from->size)
        (void)field_bytes(parent, name, from, from->size, &taken);
}

void field_spare(const struct field *parent, struct bytes *from)
{
    size_t size = from->size;
    if (!size)
        return;
    field_opaque(parent, "Spare", from);
    struct field field = field_last(parent);
    field_set_problem(&field, "%zu byte%s left over", size, plural(size));
}
