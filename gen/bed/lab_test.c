#include "gen/bed/lab.h"
#include "gen/support/memory.h"
#include "gen/testing/testing.h"

static struct bed lab(unsigned claims, unsigned families, struct arena *arena)
{
    struct bed bed = lab_device();
    bed.claims = claims;
    bed.families = families;
    lab_add_peers(&bed, arena);
    return bed;
}

static bool all_peers_differ(const struct bed *bed)
{
    bool differ = true;
    for (const struct peer *one = bed->peers; one < &bed->peers[bed->peer_count]; one++) {
        differ &= one->router_id != bed->router_id;
        for (const struct peer *other = bed->peers; other < one; other++)
            differ &= strcmp(one->name, other->name) != 0 && one->router_id != other->router_id &&
                      !address_equal(&one->harness.session, &other->harness.session) &&
                      !address_equal(&one->harness.link_local, &other->harness.link_local);
    }
    return differ;
}

TEST(no_two_peers_share_a_name_an_identifier_or_an_address)
{
    struct arena arena = {0};
    struct bed bed = lab(CLAIMS_ALL, FAMILIES_ALL, &arena);
    CU_ASSERT(bed.peer_count > ROLE_COUNT && all_peers_differ(&bed));
    lab_move_to_loopback(&bed, 1179);
    CU_ASSERT(all_peers_differ(&bed));
    for (size_t index = 0; index < bed.peer_count; index++)
        CU_ASSERT(bed.peers[index].harness.session.octets[0] == 127 &&
                  bed.peers[index].port == 1179);
    arena_free(&arena);
}

TEST(a_peer_is_the_same_whichever_others_there_are)
{
    struct arena arena = {0};
    struct bed full = lab(CLAIMS_ALL, FAMILIES_ALL, &arena), least = lab(0, 1, &arena);
    const struct peer *one = bed_find(&full, ROLE_EXTERNAL, FAMILY_IPV4_UNICAST),
                      *other = bed_find(&least, ROLE_EXTERNAL, FAMILY_IPV4_UNICAST);
    REQUIRE(one && other);
    CU_ASSERT(address_equal(&one->harness.ipv4, &other->harness.ipv4));
    CU_ASSERT_EQUAL(one->router_id, other->router_id);
    CU_ASSERT_PTR_NULL(bed_find(&least, ROLE_LL_CLIENT_IN, FAMILY_IPV4_UNICAST));
    CU_ASSERT_PTR_NULL(bed_find(&least, ROLE_EXTERNAL, FAMILY_IPV4_LABELED));
    arena_free(&arena);
}

TEST(labeled_routes_have_peers_of_their_own_and_link_local_clients_share_a_link)
{
    struct arena arena = {0};
    struct bed bed = lab(CLAIMS_ALL, FAMILIES_ALL, &arena);
    for (size_t index = 0; index < bed.peer_count; index++) {
        unsigned families = bed.peers[index].families;
        CU_ASSERT(!(families & FAMILIES_LABELED) || !(families & FAMILIES_UNICAST));
    }
    const struct peer *in = bed_find(&bed, ROLE_LL_CLIENT_IN, FAMILY_IPV6_LABELED),
                      *out = bed_find(&bed, ROLE_LL_CLIENT_OUT, FAMILY_IPV6_LABELED);
    REQUIRE(in && out);
    CU_ASSERT(in->link == out->link && !peer_next_hop(in, FAMILY_IPV6_LABELED).first.size);
    CU_ASSERT(peer_open(in).link_local);
    arena_free(&arena);
}

TEST(no_two_fixed_prefixes_overlap)
{
    struct prefix prefixes[4 * (1 + AGGREGATES_PER_FAMILY)];
    size_t count = 0;
    for (enum family family = 0; family <= FAMILY_IPV6_LABELED; family++) {
        prefixes[count++] = bed_originated(family);
        for (unsigned index = 0; index < AGGREGATES_PER_FAMILY; index++)
            prefixes[count++] = bed_aggregate(family, index);
    }
    for (size_t one = 0; one < count; one++)
        for (size_t other = 0; other < count; other++)
            CU_ASSERT_EQUAL(prefix_contains(&prefixes[one], &prefixes[other]), one == other);
}
