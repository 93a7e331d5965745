/* Where output goes: standard output for "-", else a path. A regular file is written under another
 * name and takes its place only when it is whole, so a failure leaves what was there. */
#ifndef GEN_OUTPUT_DESTINATION_H
#define GEN_OUTPUT_DESTINATION_H

#include "gen/support/error.h"
#include "gen/wire/reader.h"

struct destination {
    int descriptor;
    char *name, *temporary;
    bool nameless; /* it gets even its temporary name only at the end */
};

MUST_CHECK bool destination_open(struct destination *destination, const char *path,
                                 struct error *error);

/* Unbuffered: give it large pieces. */
MUST_CHECK bool destination_write(struct destination *destination, struct bytes bytes,
                                  struct error *error);

/* Sets the error for a write that failed with the errno `cause`, and is false. */
bool destination_failed(const struct destination *destination, int cause, struct error *error);

/* Keeps the output if it is `whole`. False if it is not, and if it could not be kept. */
bool destination_close(struct destination *destination, bool whole, struct error *error);

#endif
