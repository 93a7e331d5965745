#include "gen/output/conversation.h"
#include "gen/testing/testing.h"

#include <netinet/tcp.h>
#include <pcap/pcap.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_FRAMES = 16, ETHERNET_SIZE = 14 };

struct seen {
    uint32_t port, sequence, acknowledged, flags;
    size_t payload;
    int64_t time;
};

/* RFC 1071. */
static uint32_t checksum(uint32_t sum, struct bytes bytes)
{
    uint8_t octet;
    for (unsigned shift = 8; read_u8(&bytes, &octet); shift ^= 8)
        sum += (uint32_t)octet << shift;
    while (sum >> 16)
        sum = (sum & 0xffff) + (sum >> 16);
    return sum;
}

static struct seen check_frame(struct bytes frame, bool ipv6)
{
    struct bytes ip, addresses;
    REQUIRE(read_skip(&frame, ETHERNET_SIZE) && read_view(&frame, ipv6 ? 40 : 20, &ip));
    CU_ASSERT(ipv6 || checksum(0, ip) == 0xffff);
    REQUIRE(read_skip(&ip, ipv6 ? 8 : 12) && read_view(&ip, ip.size, &addresses));
    CU_ASSERT_EQUAL(checksum(checksum(6 + (uint32_t)frame.size, addresses), frame), 0xffff);
    struct seen seen = {.payload = frame.size};
    uint8_t words;
    REQUIRE(read_number(&frame, 2, &seen.port) && read_skip(&frame, 2) &&
            read_u32(&frame, &seen.sequence) && read_u32(&frame, &seen.acknowledged) &&
            read_u8(&frame, &words) && read_number(&frame, 1, &seen.flags));
    seen.payload -= (size_t)(words >> 4) * 4;
    return seen;
}

static size_t read_back(const char *path, bool ipv6, struct seen *seen)
{
    char complaint[PCAP_ERRBUF_SIZE];
    pcap_t *capture = pcap_open_offline(path, complaint);
    REQUIRE(capture);
    size_t count = 0;
    struct pcap_pkthdr *header;
    for (const u_char *data; count < MOST_FRAMES && pcap_next_ex(capture, &header, &data) == 1;) {
        seen[count] = check_frame((struct bytes){data, header->caplen}, ipv6);
        seen[count++].time = header->ts.tv_sec * 1000000 + header->ts.tv_usec;
    }
    pcap_close(capture);
    return count;
}

static void converse(struct frames *frames, const char *client, const char *server)
{
    struct conversation talk = {frames, {{.port = 50000}, {.port = 179}}, .mss = 5};
    REQUIRE(address_parse(client, &talk.ends[TCP_CLIENT].address) &&
            address_parse(server, &talk.ends[TCP_SERVER].address));
    conversation_open(&talk, 1000001);
    conversation_send(&talk, TCP_CLIENT, 2000002, hex("ff01"));
    conversation_send(&talk, TCP_CLIENT, 2000002, hex("02030405060708"));
    conversation_send(&talk, TCP_SERVER, 3000003, hex("aa"));
    conversation_close(&talk, TCP_SERVER, 4000004);
}

static void check_conversation(const char *client, const char *server)
{
    char path[] = "/tmp/nhcspec-test-XXXXXX";
    REQUIRE(close(mkstemp(path)) == 0);
    struct error error;
    struct frames *frames = frames_to_file(path, &error);
    REQUIRE(frames);
    converse(frames, client, server);
    CU_ASSERT_EQUAL(frames_count(frames), 10);
    REQUIRE(frames_close(frames, true, &error));

    enum { DATA = TH_ACK | TH_PUSH, FIN = TH_ACK | TH_FIN };
    const struct seen expected[] = {
        {50000, 0, 0, TH_SYN, 0, 1000001}, {179, 0, 1, TH_SYN | TH_ACK, 0, 1000001},
        {50000, 1, 1, TH_ACK, 0, 1000001}, {50000, 1, 1, DATA, 2, 2000002},
        {50000, 3, 1, DATA, 5, 2000002},   {50000, 8, 1, DATA, 2, 2000002},
        {179, 1, 10, DATA, 1, 3000003},    {179, 2, 10, FIN, 0, 4000004},
        {50000, 10, 3, FIN, 0, 4000004},   {179, 3, 11, TH_ACK, 0, 4000004}};
    struct seen seen[MOST_FRAMES];
    REQUIRE(read_back(path, strchr(client, ':'), seen) == 10);
    for (size_t index = 0; index < 10; index++) {
        struct seen frame = seen[index];
        bool from_server = frame.port == 179;
        frame.sequence -= seen[from_server].sequence;
        frame.acknowledged -= index ? seen[!from_server].sequence : 0;
        CU_ASSERT(memcmp(&frame, &expected[index], sizeof frame) == 0);
    }
    CU_ASSERT_EQUAL(unlink(path), 0);
}

TEST(over_ipv4)
{
    check_conversation("192.0.2.2", "192.0.2.1");
}

TEST(over_ipv6)
{
    check_conversation("fe80::2", "fe80::1");
}

TEST(a_full_disk_is_reported)
{
    struct error error;
    struct frames *frames = frames_to_file("/dev/full", &error);
    REQUIRE(frames);
    converse(frames, "192.0.2.2", "192.0.2.1");
    CU_ASSERT_FALSE(frames_close(frames, true, &error));
    ASSERT_TEXT(error.text, "cannot write to /dev/full: No space left on device");
}

TEST(a_failure_leaves_the_old_file)
{
    char path[] = "/tmp/nhcspec-test-XXXXXX", kept[4] = "";
    int old = mkstemp(path);
    REQUIRE(write(old, "old", 3) == 3 && close(old) == 0);
    struct error error;
    struct frames *frames = frames_to_file(path, &error);
    REQUIRE(frames);
    converse(frames, "192.0.2.2", "fe80::1");
    CU_ASSERT_FALSE(frames_close(frames, true, &error));
    ASSERT_CONTAINS(error.text, "from 192.0.2.2 to fe80::1");
    FILE *file = fopen(path, "r");
    REQUIRE(file && fgets(kept, sizeof kept, file) && fclose(file) == 0 && unlink(path) == 0);
    ASSERT_TEXT(kept, "old");
}

TEST(a_missing_folder_or_interface_is_named)
{
    struct error error;
    CU_ASSERT_PTR_NULL(frames_to_file("/nonexistent/a.pcap", &error));
    ASSERT_TEXT(error.text, "cannot write to /nonexistent/a.pcap: No such file or directory");
    CU_ASSERT_PTR_NULL(frames_to_interface("nonexistent0", &error));
    ASSERT_TEXT(error.text, "there is no interface 'nonexistent0'");
}
