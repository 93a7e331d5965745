#include "gen/support/phrase.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

__attribute__((format(printf, 2, 0))) static void append(struct phrase *phrase, const char *format,
                                                         va_list arguments)
{
    size_t used = strlen(phrase->text);
    size_t room = sizeof phrase->text - used;
    int length = vsnprintf(phrase->text + used, room, format, arguments);
    if (length >= 0 && (size_t)length < room)
        return;
    size_t cut = sizeof phrase->text - sizeof "...";
    while (cut > 0 && (phrase->text[cut] & 0xc0) == 0x80) /* not inside a UTF-8 character */
        phrase->text[cut--] = '.';
    phrase->text[cut] = '.';
    memcpy(phrase->text + sizeof phrase->text - sizeof "...", "...", sizeof "...");
}

struct phrase phrase_of(const char *format, ...)
{
    struct phrase phrase = {0};
    va_list arguments;
    va_start(arguments, format);
    append(&phrase, format, arguments);
    va_end(arguments);
    return phrase;
}

void phrase_add(struct phrase *phrase, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    append(phrase, format, arguments);
    va_end(arguments);
}
