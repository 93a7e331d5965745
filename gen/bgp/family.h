/* The address families whose NLRI this codec reads and writes. */
#ifndef GEN_BGP_FAMILY_H
#define GEN_BGP_FAMILY_H

#include <stdbool.h>
#include <stdint.h>

enum { AFI_IPV4 = 1, AFI_IPV6 = 2 };
enum { SAFI_UNICAST = 1, SAFI_LABELED = 4, SAFI_VPN = 128, SAFI_FLOWSPEC = 133 };

enum family {
    FAMILY_IPV4_UNICAST,
    FAMILY_IPV6_UNICAST,
    FAMILY_IPV4_LABELED,
    FAMILY_IPV6_LABELED,
    FAMILY_IPV4_VPN,
    FAMILY_IPV6_VPN,
    FAMILY_IPV4_FLOWSPEC,
    FAMILY_IPV6_FLOWSPEC,
    FAMILY_COUNT,
    FAMILY_OTHER = FAMILY_COUNT
};

/* A set of families is an unsigned of these bits. */
#define FAMILY_BIT(family) (1U << (family))
enum {
    FAMILIES_UNICAST = 0x03,
    FAMILIES_LABELED = 0x0c,
    FAMILIES_VPN = 0x30,
    FAMILIES_FLOWSPEC = 0xc0,
    FAMILIES_IPV4 = 0x55,
    FAMILIES_IPV6 = 0xaa,
    FAMILIES_ALL = 0xff
};

/* Indexed by family, with NULL at the end. */
extern const char *const family_names[FAMILY_COUNT + 1];

enum family family_find(uint16_t afi, uint8_t safi);

/* Both are 0 for FAMILY_OTHER. */
uint16_t family_afi(enum family family);
uint8_t family_safi(enum family family);

static inline bool family_in(enum family family, unsigned set)
{
    return set & FAMILY_BIT(family);
}

static inline bool family_has_labels(enum family family)
{
    return family_in(family, FAMILIES_LABELED | FAMILIES_VPN);
}

static inline uint8_t family_address_size(enum family family)
{
    return family_in(family, FAMILIES_IPV4) ? 4 : 16;
}

#endif
