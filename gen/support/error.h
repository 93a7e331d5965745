/* Why something failed, in a buffer that the caller owns. */
#ifndef GEN_SUPPORT_ERROR_H
#define GEN_SUPPORT_ERROR_H

#include <stdbool.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

struct error {
    char text[768];
};

/* Replaces the text. The old text may be one of the arguments. */
void error_format(struct error *error, const char *format, ...) PRINTF_LIKE(2);

/* Sets the text and is false, for `return FAIL(error, "...")`. */
#define FAIL(error, ...) (error_format(error, __VA_ARGS__), false)

#endif
