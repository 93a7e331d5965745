#include "gen/nhc/nnhn.h"

#include "gen/bgp/address.h"

bool nnhn_well_formed(struct bytes value)
{
    return value.size >= 8 && value.size % 4 == 0;
}

struct phrase nnhn_text(struct bytes value)
{
    struct phrase phrase = {0};
    uint32_t identifier;
    for (size_t index = 0; read_u32(&value, &identifier); index++)
        phrase_add(&phrase, "%s%s",
                   index == 0   ? ""
                   : index == 1 ? ">"
                                : "+",
                   identifier_text(identifier).text);
    return phrase;
}
