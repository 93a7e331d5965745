#include "harness/speaker/quirks/catalog.h"

const struct quirk sending_faults[] = {{0}};
