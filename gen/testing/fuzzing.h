/* Fuzz targets. Each NAME_fuzz.c defines one with FUZZ(input) { ... }; `make fuzz` runs them. */
#ifndef GEN_TESTING_FUZZING_H
#define GEN_TESTING_FUZZING_H
#include "gen/bgp/message.h"
#include "gen/bgp/update.h"

#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define FUZZ(input)                                                                                \
    static void fuzz(struct bytes);                                                                \
    int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)                                   \
    {                                                                                              \
        fuzz((struct bytes){data, size});                                                          \
        return 0;                                                                                  \
    }                                                                                              \
    static void fuzz(struct bytes input)

/* What must hold for any input, beyond the sanitizers' checks. */
#define INVARIANT(condition)                                                                       \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            (void)fprintf(stderr, "%s:%d: not true: %s\n", __FILE__, __LINE__, #condition);        \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

/* The seeds are whole UPDATEs. Any other input is taken for the attribute's value itself. */
static inline struct bytes fuzzing_attribute_value(struct bytes input, uint8_t type)
{
    struct bytes stream = input;
    struct message message;
    struct update update;
    if (message_read(&stream, MESSAGE_EXTENDED_LIMIT, &message) == FRAMING_WHOLE &&
        update_parse(message.body, &update))
        return attribute_find(update.attributes, type).value;
    return input;
}

#endif
