#include "gen/nhc/bgpid.h"

#include "gen/bgp/address.h"

bool bgpid_parse(struct bytes value, struct bgpid *bgpid)
{
    return bgpid_well_formed(value) && read_u32(&value, &bgpid->identifier) &&
           read_u32(&value, &bgpid->asn);
}

void bgpid_write(struct writer *writer, const struct bgpid *bgpid)
{
    write_u32(writer, bgpid->identifier);
    write_u32(writer, bgpid->asn);
}

bool bgpid_well_formed(struct bytes value)
{
    return value.size == BGPID_SIZE;
}

struct phrase bgpid_text(struct bytes value)
{
    struct bgpid bgpid;
    if (!bgpid_parse(value, &bgpid))
        return phrase_of("malformed");
    return phrase_of("%s/AS%u", identifier_text(bgpid.identifier).text, bgpid.asn);
}
