#include "gen/support/error.h"

#include <stdarg.h>
#include <stdio.h>

void error_format(struct error *error, const char *format, ...)
{
    struct error fresh;
    va_list arguments;
    va_start(arguments, format);
    if (vsnprintf(fresh.text, sizeof fresh.text, format, arguments) < 0)
        fresh.text[0] = '\0';
    va_end(arguments);
    *error = fresh;
}
