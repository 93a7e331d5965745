#include "gen/bgp/family.h"

const char *const family_names[FAMILY_COUNT + 1] = {
    "ipv4-unicast", "ipv6-unicast", "ipv4-labeled",  "ipv6-labeled",
    "ipv4-vpn",     "ipv6-vpn",     "ipv4-flowspec", "ipv6-flowspec",
};

static const struct {
    uint16_t afi;
    uint8_t safi;
} codes[FAMILY_COUNT + 1] = {
    {AFI_IPV4, SAFI_UNICAST},  {AFI_IPV6, SAFI_UNICAST},  {AFI_IPV4, SAFI_LABELED},
    {AFI_IPV6, SAFI_LABELED},  {AFI_IPV4, SAFI_VPN},      {AFI_IPV6, SAFI_VPN},
    {AFI_IPV4, SAFI_FLOWSPEC}, {AFI_IPV6, SAFI_FLOWSPEC},
};

enum family family_find(uint16_t afi, uint8_t safi)
{
    enum family family = 0;
    while (family < FAMILY_COUNT && (codes[family].afi != afi || codes[family].safi != safi))
        family++;
    return family;
}

uint16_t family_afi(enum family family)
{
    return codes[family].afi;
}

uint8_t family_safi(enum family family)
{
    return codes[family].safi;
}
