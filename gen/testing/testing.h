/* Unit tests. Each file is a CUnit suite, and TEST(name) { ... } adds a test to it. */
#ifndef GEN_TESTING_TESTING_H
#define GEN_TESTING_TESTING_H

#include "gen/wire/reader.h"

#include <CUnit/CUnit.h>

void testing_register(const char *file, const char *name, CU_TestFunc test);

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        testing_register(__FILE__, #name, name);                                                   \
    }                                                                                              \
    static void name(void)

/* Like CU_ASSERT_FATAL, but the static analyser sees that the test ends. */
#define REQUIRE(condition)                                                                         \
    do {                                                                                           \
        bool required = (condition);                                                               \
        CU_assertImplementation(required, __LINE__, #condition, __FILE__, "", CU_TRUE);            \
        if (!required)                                                                             \
            __builtin_unreachable();                                                               \
    } while (0)

/* Bytes from hex, in an allocation of exactly their size that lasts until the tests end. */
struct bytes hex(const char *text);

/* On a difference, these show both sides. */
#define ASSERT_BYTES(actual, expected_hex)                                                         \
    testing_compare_bytes(actual, expected_hex, __FILE__, __LINE__)
#define ASSERT_TEXT(actual, expected) testing_compare_text(actual, expected, 0, __FILE__, __LINE__)
#define ASSERT_CONTAINS(actual, part) testing_compare_text(actual, part, 1, __FILE__, __LINE__)

void testing_compare_bytes(struct bytes actual, const char *expected_hex, const char *file,
                           unsigned line);
void testing_compare_text(const char *actual, const char *expected, bool part, const char *file,
                          unsigned line);

/* A seeded generator for property tests: the same state gives the same numbers, below `bound`. */
uint32_t testing_random(uint64_t *state, uint32_t bound);

#endif
