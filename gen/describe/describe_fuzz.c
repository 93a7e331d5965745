/* Bytes for the decoder. Their number picks what they are taken for. */
#include "gen/describe/describe.h"
#include "gen/testing/fuzzing.h"

static void check_inside(const json_t *fields, json_int_t size)
{
    for (size_t index = 0; index < json_array_size(fields); index++) {
        const json_t *field = json_array_get(fields, index);
        json_int_t offset = json_integer_value(json_object_get(field, "offset"));
        json_int_t length = json_integer_value(json_object_get(field, "length"));
        INVARIANT(offset >= 0 && length >= 0 && offset + length <= size);
        check_inside(json_object_get(field, "fields"), size);
    }
}

FUZZ(input)
{
    const struct describe_options options = {(enum describe_subject)(input.size % SUBJECT_COUNT),
                                             (uint8_t)(input.size / SUBJECT_COUNT % 3 * 2),
                                             ATTRIBUTE_MNH_DEFAULT};
    json_t *fields = describe(input, &options);
    INVARIANT(json_is_array(fields));
    check_inside(fields, (json_int_t)input.size);
    json_decref(fields);
}
