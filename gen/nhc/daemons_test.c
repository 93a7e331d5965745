/* The bodies of messages that real daemons sent, copied from captures. */
#include "gen/bgp/notification.h"
#include "gen/bgp/open.h"
#include "gen/bgp/update.h"
#include "gen/nhc/nhc.h"
#include "gen/testing/testing.h"

static struct open open_of(const char *body)
{
    struct open open;
    REQUIRE(open_parse(hex(body), &open));
    CU_ASSERT(open.version == BGP_VERSION && open.asn == 65000 && open.as4);
    CU_ASSERT(open.identifier == 0xcb007101 && open.families == FAMILIES_UNICAST);
    return open;
}

TEST(their_opens_are_read)
{
    struct open bird =
        open_of("04fde800f0cb0071011e021c01040001000101040002000102004002007841040000fde84600"
                "4700");
    CU_ASSERT(bird.hold_time == 240 && !bird.extended_messages);
    struct open frr =
        open_of("04fde800b4cb0071015e02060104000100010206010400020001020202000202460002064104"
                "0000fde802020600020a45080001010100020101020c4c0a0001010000000201000002064904"
                "02766d0002044002c0780210470e0001018000000000020180000000");
    CU_ASSERT(frr.hold_time == 180 && frr.extended_messages && !frr.link_local);
    CU_ASSERT(frr.add_path_receive == FAMILIES_UNICAST && !frr.add_path_send);
    struct open gobgp =
        open_of("04fde8005acb0071013402320200490402766d004b0c0b476f4247502f342e382e3006000104"
                "0001000101040002000141040000fde80506000100010002");
    CU_ASSERT(gobgp.extended_messages && gobgp.ipv6_next_hops == FAMILY_BIT(FAMILY_IPV4_UNICAST));
    struct open openbgpd =
        open_of("04fde8005acb0071011a021801040001000101040002000102004002800041040000fde8");
    CU_ASSERT(openbgpd.hold_time == 90 && !openbgpd.ipv6_next_hops);
}

static struct phrase route_of(const char *body)
{
    struct update update;
    struct nlri nlri;
    struct next_hop next_hop;
    REQUIRE(update_parse(hex(body), &update));
    struct route_list list = update.announced[LIST_CLASSIC];
    if (!list.nlri.size)
        list = update.announced[LIST_MULTIPROTOCOL];
    REQUIRE(nlri_read(&list.nlri, list.family, 0, &nlri) && !list.nlri.size &&
            next_hop_parse(list.next_hop, &next_hop));
    struct attribute nhc = attribute_find(update.attributes, ATTRIBUTE_NHC);
    return phrase_of("%s %s via %s, %02x %s", family_names[list.family],
                     prefix_text(&nlri.prefix).text, next_hop_text(&next_hop).text, nhc.flags,
                     nhc_text(nhc.value).text);
}

TEST(their_nhcs_are_read)
{
    /* BIRD 3.4.0 reflects it, with Partial. */
    ASSERT_TEXT(
        route_of("0000003b40010100400200400304c000020240050400000064c00804fc000002800904c63364"
                 "01800a04cb007101e0270e00010104c0000202ff780002616218c61201")
            .text,
        "ipv4-unicast 198.18.1.0/24 via 192.0.2.2, e0 NHC{192.0.2.2; 65400=6162}");
    /* OpenBGPD 9.3 passes on a malformed one. */
    ASSERT_TEXT(
        route_of("0000002b4001010040020602010000fde8400304c0000219c00804fc000002e0270d00010104"
                 "c0000202ff7800026118c61204")
            .text,
        "ipv4-unicast 198.18.4.0/24 via 192.0.2.25, e0 NHC{192.0.2.2; malformed rest ff78000261}");
    /* GoBGP 4.8.0 changes the next hop, and sets no Partial. */
    ASSERT_TEXT(
        route_of("0000002c4001010040020602010000fde8400304c0000229c00804fc000002c0270e00010104"
                 "c0000202ff780002616218c61201")
            .text,
        "ipv4-unicast 198.18.1.0/24 via 192.0.2.41, c0 NHC{192.0.2.2; 65400=6162}");
    /* FRR 10.7.1 uses Extended Length, and rebuilds with a zero header. */
    ASSERT_TEXT(
        route_of("0000003f900e001000010404c00002510030000033c61212400101005002000602010000fde8"
                 "c00804fc000002d0270012000104040000000000010000ff7800026162")
            .text,
        "ipv4-labeled 198.18.18.0/24 via 192.0.2.81, d0 NHC{0.0.0.0; ELCv3, 65400=6162}");
    /* FRR 10.7.1 sends a link-local next hop twice, and a BGPID of 4 bytes. */
    ASSERT_TEXT(
        route_of("0000006f900e002c00020120fe800000000000000000000000070001fe800000000000000000"
                 "000000070001003020010db80119400101005002000a02020000fde80000fdebc00804fc0000"
                 "02d0270022000201100000000000000000000000000000000000030004c6336407ff78000261"
                 "62")
            .text,
        "ipv6-unicast 2001:db8:119::/48 via fe80::7:1+fe80::7:1, d0 NHC{::; malformed "
        "BGPID=c6336407, 65400=6162}");
}

TEST(a_labeled_withdrawal_and_an_end_of_rib_from_frr_are_read)
{
    struct update update;
    struct nlri nlri;
    REQUIRE(update_parse(hex("0000000e900f000a00010430800000c6120d"), &update));
    struct route_list list = update.withdrawn[LIST_MULTIPROTOCOL];
    REQUIRE(nlri_read(&list.nlri, list.family, NLRI_WITHDRAWN, &nlri));
    ASSERT_TEXT(prefix_text(&nlri.prefix).text, "198.18.13.0/24");
    REQUIRE(update_parse(hex("00000006800f03000201"), &update));
    list = update.withdrawn[LIST_MULTIPROTOCOL];
    CU_ASSERT(list.family == FAMILY_IPV6_UNICAST && !list.nlri.size);
}

TEST(the_answer_of_frr_and_openbgpd_to_two_nhcs_is_read)
{
    struct notification notification;
    REQUIRE(notification_parse(hex("0301"), &notification));
    ASSERT_TEXT(notification_text(&notification).text,
                "NOTIFICATION 3/1 (UPDATE message error: malformed attribute list)");
}
