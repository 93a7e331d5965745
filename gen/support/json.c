#include "gen/support/json.h"

#include "gen/support/memory.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

json_t *json_build(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    json_t *value = json_vpack_ex(NULL, 0, format, arguments);
    va_end(arguments);
    return memory_checked(value);
}

json_t *json_text(const char *text)
{
    if (!text)
        return json_null();
    json_t *value = json_string(text);
    if (value)
        return value;
    char *ascii = memory_checked(strdup(text));
    for (char *letter = ascii; *letter; letter++)
        if (*letter & 0x80)
            *letter = '?';
    value = json_string(ascii);
    free(ascii);
    return memory_checked(value);
}

void json_put(json_t *object, const char *key, json_t *value)
{
    if (json_object_set_new(object, key, value) != 0)
        (void)memory_checked(NULL);
}

void json_push(json_t *array, json_t *value)
{
    if (json_array_append_new(array, value) != 0)
        (void)memory_checked(NULL);
}

bool json_emit(json_t *value, struct error *error)
{
    char *line = memory_checked(json_dumps(value, JSON_COMPACT));
    bool written = puts(line) != EOF && fflush(stdout) == 0;
    int cause = errno;
    free(line);
    json_decref(value);
    return written || FAIL(error, "cannot write to standard output: %s", strerror(cause));
}
