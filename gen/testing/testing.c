#include "gen/testing/testing.h"

#include "gen/support/memory.h"
#include "gen/wire/hex.h"

#include <CUnit/Basic.h>
#include <stdlib.h>

struct registered_test {
    const char *file, *name;
    CU_TestFunc test;
};

static LIST(struct registered_test) tests;
static LIST(void *) allocations;

void testing_register(const char *file, const char *name, CU_TestFunc test)
{
    LIST_APPEND(tests, ((struct registered_test){file, name, test}));
}

struct bytes hex(const char *text)
{
    size_t room = strlen(text) / 2;
    void *storage = memory_zeroed(room, 1);
    struct writer writer = writer_over(storage, room);
    CU_ASSERT(hex_parse(text, &writer));
    storage = memory_checked(realloc(storage, writer.size ? writer.size : 1));
    LIST_APPEND(allocations, storage);
    return (struct bytes){storage, writer.size};
}

void testing_compare_text(const char *actual, const char *expected, bool part, const char *file,
                          unsigned line)
{
    bool same = actual && (part ? strstr(actual, expected) != NULL : !strcmp(actual, expected));
    if (!same)
        printf("\n%s:%u:\n  expected %s\n  actual   %s\n", file, line, expected,
               actual ? actual : "NULL");
    CU_assertImplementation(same, line, "actual differs from expected", file, "", CU_FALSE);
}

void testing_compare_bytes(struct bytes actual, const char *expected_hex, const char *file,
                           unsigned line)
{
    char *actual_text = hex_string(actual);
    char *expected_text = hex_string(hex(expected_hex));
    testing_compare_text(actual_text, expected_text, false, file, line);
    free(actual_text);
    free(expected_text);
}

uint32_t testing_random(uint64_t *state, uint32_t bound)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)((*state >> 32) * bound >> 32);
}

static bool add_tests(const char *only)
{
    CU_pSuite suite = NULL;
    for (size_t index = 0; index < tests.count; index++) {
        const struct registered_test *entry = &tests.items[index];
        if (!strstr(entry->file, only))
            continue;
        if (!suite || strcmp(suite->pName, entry->file) != 0)
            suite = CU_add_suite(entry->file, NULL, NULL);
        if (!suite || !CU_add_test(suite, entry->name, entry->test))
            return false;
    }
    return suite;
}

int main(int argc, char **argv)
{
    bool passed = CU_initialize_registry() == CUE_SUCCESS && add_tests(argc > 1 ? argv[1] : "") &&
                  CU_basic_run_tests() == CUE_SUCCESS && CU_get_number_of_failures() == 0;
    CU_cleanup_registry();
    for (size_t index = 0; index < allocations.count; index++)
        free(allocations.items[index]);
    return passed ? 0 : 1;
}
