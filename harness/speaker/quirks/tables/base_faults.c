#include "harness/speaker/quirks/catalog.h"

const struct quirk base_faults[] = {{0}};
