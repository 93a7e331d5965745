#include "harness/speaker/quirks/catalog.h"

const struct quirk receiving_faults[] = {{0}};
