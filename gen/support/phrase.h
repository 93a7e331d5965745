/* A line of text for people, built piece by piece and passed by value. What does not fit is cut
 * and ends in "...". A zeroed phrase is empty. */
#ifndef GEN_SUPPORT_PHRASE_H
#define GEN_SUPPORT_PHRASE_H

#include "gen/support/error.h"

struct phrase {
    char text[400];
};

struct phrase phrase_of(const char *format, ...) PRINTF_LIKE(1);
void phrase_add(struct phrase *phrase, const char *format, ...) PRINTF_LIKE(2);

#endif
