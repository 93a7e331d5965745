#include "harness/speaker/quirks/catalog.h"

const struct quirk characteristic_faults[] = {{0}};
