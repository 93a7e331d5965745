#include "gen/bgp/update.h"

static bool parse_multiprotocol(struct bytes value, bool reach, struct route_list *list)
{
    if (list->nlri.data || !read_u16(&value, &list->afi) || !read_u8(&value, &list->safi))
        return false;
    if (reach && (!read_counted(&value, 1, &list->next_hop) || !read_skip(&value, 1)))
        return false;
    list->family = family_find(list->afi, list->safi);
    list->nlri = value;
    return true;
}

bool update_parse(struct bytes body, struct update *update)
{
    static const struct route_list classic = {.afi = AFI_IPV4, .safi = SAFI_UNICAST};
    static const struct route_list none = {.family = FAMILY_OTHER};
    /* Member by member: compilers clear a whole struct of this size with a slow instruction. */
    update->withdrawn[LIST_CLASSIC] = update->announced[LIST_CLASSIC] = classic;
    update->withdrawn[LIST_MULTIPROTOCOL] = update->announced[LIST_MULTIPROTOCOL] = none;
    update->attributes = update->overrun = (struct bytes){0};
    struct bytes withdrawn, block;
    if (!read_counted(&body, 2, &withdrawn) || !read_counted(&body, 2, &block))
        return false;
    update->withdrawn[LIST_CLASSIC].nlri = withdrawn;
    update->announced[LIST_CLASSIC].nlri = body;

    struct bytes rest = block;
    struct attribute attribute;
    while (attribute_read(&rest, &attribute)) {
        bool reach = attribute.type == ATTRIBUTE_MP_REACH;
        struct route_list *lists = reach ? update->announced : update->withdrawn;
        if ((reach || attribute.type == ATTRIBUTE_MP_UNREACH) &&
            !parse_multiprotocol(attribute.value, reach, &lists[LIST_MULTIPROTOCOL]))
            return false;
        if (attribute.type == ATTRIBUTE_NEXT_HOP && !update->announced[LIST_CLASSIC].next_hop.data)
            update->announced[LIST_CLASSIC].next_hop = attribute.value;
    }
    update->attributes = bytes_head(block, block.size - rest.size);
    update->overrun = rest;
    return true;
}
