/* Keywords as people type them. A vocabulary is an array of words that ends in NULL. */
#ifndef GEN_SUPPORT_WORDS_H
#define GEN_SUPPORT_WORDS_H

#include "gen/support/phrase.h"

/* The word's position, whatever its letter case and with '-' and '_' alike; -1 if absent. */
int words_find(const char *const *vocabulary, const char *word);

/* "did you mean 'x'?" with the nearest word, and the others too if none is close. */
struct phrase words_advice(const char *const *vocabulary, const char *word);

#endif
