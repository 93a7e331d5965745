#include "gen/support/words.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_COMPARED = 96 };

static int folded(char letter)
{
    return letter == '_' ? '-' : tolower((unsigned char)letter);
}

int words_find(const char *const *vocabulary, const char *word)
{
    for (int index = 0; vocabulary[index]; index++) {
        size_t at = 0;
        while (word[at] && folded(word[at]) == folded(vocabulary[index][at]))
            at++;
        if (!word[at] && !vocabulary[index][at])
            return index;
    }
    return -1;
}

static size_t edit_distance(const char *from, const char *to)
{
    size_t row[LONGEST_COMPARED + 1];
    size_t width = strnlen(to, LONGEST_COMPARED);
    for (size_t column = 0; column <= width; column++)
        row[column] = column;
    for (size_t line = 0; line < LONGEST_COMPARED && from[line]; line++) {
        size_t diagonal = row[0]++;
        for (size_t column = 1; column <= width; column++) {
            size_t replaced = diagonal + (folded(from[line]) != folded(to[column - 1]));
            size_t moved = 1 + (row[column] < row[column - 1] ? row[column] : row[column - 1]);
            diagonal = row[column];
            row[column] = replaced < moved ? replaced : moved;
        }
    }
    return row[width];
}

struct phrase words_advice(const char *const *vocabulary, const char *word)
{
    if (!vocabulary[0])
        return phrase_of("there is none to choose from");
    const char *nearest = vocabulary[0];
    size_t count = 0;
    for (; vocabulary[count]; count++)
        if (edit_distance(word, vocabulary[count]) < edit_distance(word, nearest))
            nearest = vocabulary[count];
    struct phrase advice = phrase_of("did you mean '%s'?", nearest);
    if (edit_distance(word, nearest) > 2 && count <= 20)
        for (size_t index = 0; index < count; index++)
            phrase_add(&advice, "%s%s", index ? ", " : " Valid: ", vocabulary[index]);
    return advice;
}
