#include "gen/stimulus/marker.h"

#include "gen/bgp/attribute.h"

enum { FIRST_PRIVATE_ASN = 64512 };
enum { FIRST_TRACER = 0x7431, SECOND_TRACER = 0x7432 }; /* "t1" and "t2" */

uint32_t marker_community(struct marker marker)
{
    return (FIRST_PRIVATE_ASN + marker.round) << 16 | marker.mark;
}

bool marker_find(struct bytes attributes, uint32_t device_asn, struct marker *marker)
{
    struct bytes communities = attribute_find(attributes, ATTRIBUTE_COMMUNITIES).value;
    uint32_t latest = 0, doubtful = 0;
    for (uint32_t community; read_u32(&communities, &community);) {
        uint32_t *best = community >> 16 == device_asn ? &doubtful : &latest;
        if ((community >> 16) - FIRST_PRIVATE_ASN < ROUND_LIMIT && community > *best)
            *best = community;
    }
    latest = latest ? latest : doubtful;
    *marker = (struct marker){latest ? (latest >> 16) - FIRST_PRIVATE_ASN : 0, (uint16_t)latest};
    return latest != 0;
}

void tracer_write(struct writer *value, uint16_t serial, bool second)
{
    write_u16(value, second ? SECOND_TRACER : FIRST_TRACER);
    write_u16(value, serial);
}

bool tracer_read(const struct tlv *tlv, uint16_t *serial)
{
    struct bytes value = tlv->value;
    uint16_t kind;
    return tlv->code == CODE_TRACER && read_u16(&value, &kind) &&
           (kind == FIRST_TRACER || kind == SECOND_TRACER) && read_u16(&value, serial) &&
           !value.size;
}
