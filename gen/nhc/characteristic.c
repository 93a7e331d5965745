#include "gen/nhc/characteristic.h"

#include "gen/nhc/bgpid.h"
#include "gen/nhc/nnhn.h"
#include "gen/support/memory.h"
#include "gen/wire/hex.h"

static bool is_empty(struct bytes value)
{
    return value.size == 0;
}

static const struct characteristic registry[] = {
    {CODE_ELCV3, "ELCv3", is_empty, hex_phrase},
    {CODE_NNHN, "NNHN", nnhn_well_formed, nnhn_text},
    {CODE_BGPID, "BGPID", bgpid_well_formed, bgpid_text},
    {CODE_IFIT, "IFIT", NULL, NULL},
    {CODE_AMETRIC, "AMetric", NULL, NULL},
};

const struct characteristic *characteristic_find(uint16_t code)
{
    for (size_t index = 0; index < COUNT_OF(registry); index++)
        if (registry[index].code == code)
            return &registry[index];
    return NULL;
}

const char *characteristic_name(uint16_t code)
{
    const struct characteristic *known = characteristic_find(code);
    if (known)
        return known->name;
    if (code == 0 || code == CODE_LAST)
        return "reserved";
    if (code >= CODE_EXPERIMENTAL_FIRST)
        return "experimental";
    return code >= CODE_PRIVATE_FIRST ? "private use" : "unassigned";
}

bool tlv_well_formed(const struct tlv *tlv)
{
    const struct characteristic *known = characteristic_find(tlv->code);
    return !known || !known->well_formed || known->well_formed(tlv->value);
}

struct phrase tlv_text(const struct tlv *tlv)
{
    const struct characteristic *known = characteristic_find(tlv->code);
    bool well_formed = tlv_well_formed(tlv);
    struct phrase phrase = known ? phrase_of("%s%s", well_formed ? "" : "malformed ", known->name)
                                 : phrase_of("%u", tlv->code);
    if (tlv->value.size)
        phrase_add(
            &phrase, "=%s",
            (known && known->text && well_formed ? known->text : hex_phrase)(tlv->value).text);
    return phrase;
}
