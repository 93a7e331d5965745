#include "harness/speaker/quirks/catalog.h"

const struct quirk legal_variations[] = {{0}};
