/* BGP bytes, field by field, for people. Malformed input is described as far as it can be read,
 * and every byte belongs to some field. */
#ifndef GEN_DESCRIBE_DESCRIBE_H
#define GEN_DESCRIBE_DESCRIBE_H

#include "gen/support/json.h"
#include "gen/wire/reader.h"

enum describe_subject {
    SUBJECT_GUESS,
    SUBJECT_MESSAGE,   /* one or more, after any link, IP and TCP headers */
    SUBJECT_UPDATE,    /* the body alone */
    SUBJECT_ATTRIBUTE, /* one or more */
    SUBJECT_NHC,       /* the value alone */
    SUBJECT_MNH,       /* the value alone */
    SUBJECT_COUNT
};
extern const char *const describe_subject_names[SUBJECT_COUNT + 1];

struct describe_options {
    enum describe_subject subject;
    uint8_t as_width; /* 2 or 4; 0 for whichever fits */
    uint8_t mnh_code;
};

/* An array of {name, offset, length, value, problem?, fields?}. */
json_t *describe(struct bytes bytes, const struct describe_options *options);

#endif
