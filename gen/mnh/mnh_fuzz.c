/* The value of a MultiNexthop attribute. */
#include "gen/mnh/mnh.h"
#include "gen/testing/fuzzing.h"

static void write_again(struct writer *writer, struct bytes from, enum mnh_level level)
{
    if (level == MNH_OPAQUE) {
        write_bytes(writer, from);
        return;
    }
    for (struct mnh_element element; from.size && mnh_read(&from, level, &element);) {
        const char *name = mnh_type_name(level, element.type);
        INVARIANT(!name || name[0]);
        struct length_field length = mnh_begin(writer, &element);
        write_again(writer, element.body, mnh_child_level(&element));
        mnh_end(writer, length);
    }
}

FUZZ(input)
{
    static uint8_t storage[1 << 20];
    struct bytes value = fuzzing_attribute_value(input, ATTRIBUTE_MNH_DEFAULT);
    struct writer again = WRITER_ON(storage);
    INVARIANT(mnh_text(value).text[0]);
    write_again(&again, value, MNH_ATTRIBUTE);
    INVARIANT(!mnh_well_framed(value) || bytes_equal(writer_bytes(&again), value));
}
