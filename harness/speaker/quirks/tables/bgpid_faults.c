#include "harness/speaker/quirks/catalog.h"

const struct quirk bgpid_faults[] = {{0}};
