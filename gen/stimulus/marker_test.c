#include "gen/stimulus/marker.h"
#include "gen/testing/testing.h"

enum { DEVICE_ASN = 65000 };

static struct marker marker_in(const char *attributes)
{
    struct marker marker;
    REQUIRE(marker_find(hex(attributes), DEVICE_ASN, &marker));
    return marker;
}

TEST(the_latest_marker_counts)
{
    struct marker marker = marker_in("c0080c fc020009 fc030004 fc030002");
    CU_ASSERT(marker.round == 3 && marker.mark == 4);
}

TEST(a_tag_under_the_devices_as_is_no_marker)
{
    struct marker marker = marker_in("c0080c fde80001 fc030004 fde803e7");
    CU_ASSERT(marker.round == 3 && marker.mark == 4);
}

TEST(the_round_that_is_numbered_like_the_device_is_still_read)
{
    struct marker marker = marker_in("c00804 fde80004");
    CU_ASSERT(marker_community(marker) == 0xfde80004);
}

TEST(other_communities_are_no_marker)
{
    struct marker marker;
    CU_ASSERT(!marker_find(hex("c00808 fbf00001 ffffff01"), DEVICE_ASN, &marker));
}
