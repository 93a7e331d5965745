#include "gen/output/frames.h"

#include "gen/output/destination.h"
#include "gen/support/memory.h"

#include <errno.h>
#include <libnet.h>
#include <netinet/tcp.h>
#include <pcap/pcap.h>

enum {
    SNAP_LENGTH = 262144,
    FILE_BUFFER_SIZE = 1 << 18,
    HOP_LIMIT = 255,
    NETWORK_CONTROL = 0xc0,
    WINDOW = 65535,
    MICROSECONDS = 1000000
};

struct frames {
    libnet_t *builder, *injector;
    struct destination destination;
    pcap_t *format;
    pcap_dumper_t *dumper;
    uint64_t count;
    bool failed;
    struct error failure;
    char file_buffer[FILE_BUFFER_SIZE];
};

static struct frames *frames_new(struct error *error)
{
    char complaint[LIBNET_ERRBUF_SIZE] = "";
    libnet_t *builder = libnet_init(LIBNET_NONE, NULL, complaint);
    if (!builder) {
        error_format(error, "cannot start libnet: %s", complaint);
        return NULL;
    }
    struct frames *frames = memory_zeroed(1, sizeof *frames);
    frames->builder = builder;
    return frames;
}

static void frames_free(struct frames *frames)
{
    if (frames->dumper)
        pcap_dump_close(frames->dumper);
    if (frames->format)
        pcap_close(frames->format);
    if (frames->injector)
        libnet_destroy(frames->injector);
    libnet_destroy(frames->builder);
    free(frames);
}

/* libpcap closes the stream that it is given, so it gets a descriptor of its own. */
static bool start_dumper(struct frames *frames, struct error *error)
{
    int descriptor = dup(frames->destination.descriptor);
    if (descriptor < 0)
        return destination_failed(&frames->destination, errno, error);
    FILE *stream = memory_checked(fdopen(descriptor, "wb"));
    (void)setvbuf(stream, frames->file_buffer, _IOFBF, sizeof frames->file_buffer);
    frames->format = memory_checked(pcap_open_dead(DLT_EN10MB, SNAP_LENGTH));
    frames->dumper = pcap_dump_fopen(frames->format, stream);
    return frames->dumper || FAIL(error, "cannot start a capture: %s", pcap_geterr(frames->format));
}

struct frames *frames_to_file(const char *path, struct error *error)
{
    struct frames *frames = frames_new(error);
    if (!frames)
        return NULL;
    if (destination_open(&frames->destination, path, error)) {
        if (start_dumper(frames, error))
            return frames;
        (void)destination_close(&frames->destination, false, error);
    }
    frames_free(frames);
    return NULL;
}

struct frames *frames_to_interface(const char *name, struct error *error)
{
    /* libnet would take an address, or no name, as leave to choose an interface itself. */
    if (!if_nametoindex(name)) {
        error_format(error, "there is no interface '%s'", name);
        return NULL;
    }
    struct frames *frames = frames_new(error);
    if (!frames)
        return NULL;
    char complaint[LIBNET_ERRBUF_SIZE] = "";
    frames->injector = libnet_init(LIBNET_LINK_ADV, name, complaint);
    if (frames->injector)
        return frames;
    error_format(error, "cannot send on %s (it must be up, and that needs CAP_NET_RAW): %.*s", name,
                 (int)strcspn(complaint, "\n"), complaint);
    frames_free(frames);
    return NULL;
}

static bool build_tcp(libnet_t *builder, const struct tcp_segment *segment, size_t *size)
{
    uint8_t storage[4];
    struct writer options = WRITER_ON(storage);
    if (segment->mss) {
        write_u8(&options, TCPOPT_MAXSEG);
        write_u8(&options, TCPOLEN_MAXSEG);
        write_u16(&options, segment->mss);
    }
    const struct bytes *payload = &segment->payload;
    *size = LIBNET_TCP_H + options.size + payload->size;
    /* Layers go in from the inside out; the checksums of 0 are filled in on coalescing. */
    return (!options.size ||
            libnet_build_tcp_options(storage, (uint32_t)options.size, builder, 0) != -1) &&
           libnet_build_tcp(segment->from->port, segment->to->port, segment->sequence,
                            segment->acknowledged, segment->flags, WINDOW, 0, 0, (uint16_t)*size,
                            payload->size ? payload->data : NULL, (uint32_t)payload->size, builder,
                            0) != -1;
}

static bool build_ip(libnet_t *builder, const struct tcp_segment *segment, size_t tcp_size)
{
    const struct address *from = &segment->from->address, *to = &segment->to->address;
    if (from->size == IPV4_SIZE)
        return libnet_build_ipv4((uint16_t)(LIBNET_IPV4_H + tcp_size), NETWORK_CONTROL, 0, IP_DF,
                                 HOP_LIMIT, IPPROTO_TCP, 0, htonl(address_to_number(from)),
                                 htonl(address_to_number(to)), NULL, 0, builder, 0) != -1;
    struct libnet_in6_addr source, target;
    memcpy(&source, from->octets, sizeof source);
    memcpy(&target, to->octets, sizeof target);
    return libnet_build_ipv6(NETWORK_CONTROL, 0, (uint16_t)tcp_size, IPPROTO_TCP, HOP_LIMIT, source,
                             target, NULL, 0, builder, 0) != -1;
}

/* Locally administered, and ending as the IP address does. */
static void hardware_address(const struct address *address, uint8_t octets[ETHER_ADDR_LEN])
{
    struct writer writer = writer_over(octets, ETHER_ADDR_LEN);
    struct bytes ending = address_bytes(address);
    write_u16(&writer, 0x0200);
    if (read_skip(&ending, ending.size - IPV4_SIZE))
        write_bytes(&writer, ending);
}

static bool build_ethernet(libnet_t *builder, const struct tcp_segment *segment)
{
    uint8_t source[ETHER_ADDR_LEN] = {0}, target[ETHER_ADDR_LEN] = {0};
    hardware_address(&segment->from->address, source);
    hardware_address(&segment->to->address, target);
    uint16_t type = segment->from->address.size == IPV4_SIZE ? ETHERTYPE_IP : ETHERTYPE_IPV6;
    return libnet_build_ethernet(target, source, type, NULL, 0, builder, 0) != -1;
}

static bool inject(struct frames *frames, const uint8_t *frame, uint32_t size)
{
    enum { TRIES = 1000, PAUSE_MICROSECONDS = 1000 };
    /* A full transmit queue refuses the frame instead of blocking. */
    for (unsigned tries = 0; tries < TRIES; tries++) {
        if (libnet_adv_write_link(frames->injector, frame, size) == (int)size)
            return true;
        if (errno != ENOBUFS || usleep(PAUSE_MICROSECONDS) != 0)
            break;
    }
    int cause = errno;
    return FAIL(&frames->failure, "cannot send a frame of %u bytes on %s: %s", size,
                libnet_getdevice(frames->injector), strerror(cause));
}

static bool dump(struct frames *frames, int64_t time, const uint8_t *frame, uint32_t size)
{
    const struct pcap_pkthdr header = {{time / MICROSECONDS, time % MICROSECONDS}, size, size};
    pcap_dump((u_char *)frames->dumper, &header, frame);
    return !ferror(pcap_dump_file(frames->dumper)) ||
           destination_failed(&frames->destination, errno, &frames->failure);
}

static bool add(struct frames *frames, const struct tcp_segment *segment)
{
    if (!segment->from->address.size || segment->from->address.size != segment->to->address.size ||
        segment->payload.size > SEGMENT_PAYLOAD_LIMIT)
        return FAIL(&frames->failure, "no TCP segment carries %zu bytes from %s to %s",
                    segment->payload.size, address_text(&segment->from->address).text,
                    address_text(&segment->to->address).text);
    libnet_t *builder = frames->builder;
    libnet_clear_packet(builder);
    size_t tcp_size;
    uint8_t *frame;
    uint32_t size;
    /* libnet_adv_cull_packet() would refuse a context that cannot send. */
    if (!build_tcp(builder, segment, &tcp_size) || !build_ip(builder, segment, tcp_size) ||
        !build_ethernet(builder, segment) || libnet_pblock_coalesce(builder, &frame, &size) == -1)
        return FAIL(&frames->failure, "cannot build a frame: %s", libnet_geterror(builder));
    bool done =
        frames->injector ? inject(frames, frame, size) : dump(frames, segment->time, frame, size);
    libnet_adv_free_packet(builder, frame);
    return done;
}

void frames_add(struct frames *frames, const struct tcp_segment *segment)
{
    frames->failed = frames->failed || !add(frames, segment);
    frames->count += !frames->failed;
}

uint64_t frames_count(const struct frames *frames)
{
    return frames->count;
}

bool frames_ok(const struct frames *frames)
{
    return !frames->failed;
}

bool frames_close(struct frames *frames, bool whole, struct error *error)
{
    if (frames->failed) {
        *error = frames->failure;
        whole = false;
    }
    if (frames->dumper) {
        if (pcap_dump_flush(frames->dumper) != 0 && whole)
            whole = destination_failed(&frames->destination, errno, error);
        whole = destination_close(&frames->destination, whole, error);
    }
    frames_free(frames);
    return whole;
}
