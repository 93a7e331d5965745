#include "harness/speaker/quirks/catalog.h"

const struct quirk mnh_faults[] = {{0}};
