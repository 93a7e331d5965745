/* The command line of nhcspec-speaker. */
#ifndef HARNESS_SPEAKER_OPTIONS_H
#define HARNESS_SPEAKER_OPTIONS_H

#include "harness/speaker/quirks/quirk.h"

enum speaker_action { SPEAKER_SERVE, SPEAKER_LIST, SPEAKER_HELP, SPEAKER_VERSION };

struct speaker_options {
    enum speaker_action action;
    const char *sheet;
};

extern const char speaker_usage[];

/* Switches on the faults and variations that are named. */
bool speaker_options_parse(struct speaker_options *options, int argc, char *const *argv,
                           struct quirks *quirks, struct error *error);

#endif
