#include "gen/output/recording.h"

#include "gen/output/destination.h"
#include "gen/support/command.h"
#include "gen/support/memory.h"
#include "gen/support/words.h"
#include "gen/wire/hex.h"

#include <stdlib.h>

enum {
    BUFFER_SIZE = 1 << 18,
    START_SECONDS = 1767225600, /* 2026 */
    MICROSECONDS = 1000000,
    MICROSECONDS_A_FRAME = 10,
    FIRST_CLIENT_PORT = 49152,
    /* Two segments out of order must stay inside the window. */
    MSS_LIMIT = 16384,
    MRT_BGP4MP = 16,
    MRT_MESSAGE = 1,
    MRT_MESSAGE_AS4 = 4,
    MRT_LONGEST_HEADER = 56
};

static const char *const format_names[FORMAT_COUNT + 1] = {"hex", "raw", "pcap", "mrt", "json"};

struct recording {
    struct recording_options options;
    struct frames *frames; /* for a capture; other formats have the members after `sessions` */
    LIST(struct conversation) sessions;
    struct destination destination;
    bool failed;
    struct error failure;
    struct writer pending;
    uint8_t buffer[BUFFER_SIZE];
};

static bool parse_segments(json_t *request, struct recording_options *options, struct error *error)
{
    json_int_t split = 0, reorder = 0, duplicate = 0, mss = 0, seed = 0;
    if (!request_unpack(request, error, "{s?I s?I s?I s?I s?I}", "split", &split, "reorder",
                        &reorder, "duplicate", &duplicate, "mss", &mss, "seed", &seed))
        return false;
    if ((uint64_t)split > 100 || (uint64_t)reorder > 100 || (uint64_t)duplicate > 100)
        return FAIL(error, "a percentage must be from 0 to 100");
    if ((uint64_t)mss > MSS_LIMIT)
        return FAIL(error, "the segment size must be from 1 to %d", MSS_LIMIT);
    options->mss = (uint16_t)mss;
    options->disorder =
        (struct disorder){(unsigned)split, (unsigned)reorder, (unsigned)duplicate, (uint64_t)seed};
    return options->format == FORMAT_PCAP ||
           !(split || reorder || duplicate || mss || options->interface) ||
           FAIL(error, "the format %s has no TCP segments; use --format pcap",
                format_names[options->format]);
}

bool recording_options_parse(json_t *request, struct recording_options *options,
                             struct error *error)
{
    const char *format;
    *options = (struct recording_options){.path = "-"};
    if (!request_unpack(request, error, "{ss s?s s?s}", "format", &format, "output", &options->path,
                        "interface", &options->interface))
        return false;
    int found = words_find(format_names, format);
    if (found < 0)
        return FAIL(error, "unknown format '%s'; %s", format,
                    words_advice(format_names, format).text);
    options->format = (enum recording_format)found;
    return parse_segments(request, options, error);
}

struct peering peering_of(const struct bed *bed, const struct peer *peer)
{
    struct peering peering = {peer->harness.session, peer->local.session, peer_open(peer),
                              peer_open(peer)};
    peering.receiver_open.asn = peer_device_asn(bed, peer);
    peering.receiver_open.identifier = bed->router_id;
    peering.receiver_open.as4 = true;
    return peering;
}

struct recording *recording_open(const struct recording_options *options, struct error *error)
{
    struct recording *recording = memory_zeroed(1, sizeof *recording);
    recording->options = *options;
    recording->pending = WRITER_ON(recording->buffer);
    if (options->format == FORMAT_PCAP)
        recording->frames = options->interface ? frames_to_interface(options->interface, error)
                                               : frames_to_file(options->path, error);
    if (options->format == FORMAT_PCAP
            ? recording->frames != NULL
            : destination_open(&recording->destination, options->path, error))
        return recording;
    free(recording);
    return NULL;
}

static void write_through(struct recording *recording, struct bytes bytes)
{
    recording->failed = recording->failed ||
                        !destination_write(&recording->destination, bytes, &recording->failure);
}

static void make_room(struct recording *recording, size_t size)
{
    if (size <= BUFFER_SIZE - recording->pending.size)
        return;
    write_through(recording, writer_bytes(&recording->pending));
    writer_truncate(&recording->pending, 0);
}

/* A large piece is not worth a copy. */
static void add_bytes(struct recording *recording, struct bytes bytes)
{
    bool large = bytes.size > BUFFER_SIZE / 8;
    make_room(recording, large ? BUFFER_SIZE : bytes.size);
    if (large)
        write_through(recording, bytes);
    else
        write_bytes(&recording->pending, bytes);
}

void recording_text(struct recording *recording, const char *text)
{
    add_bytes(recording, (struct bytes){(const uint8_t *)text, strlen(text)});
}

void recording_json(struct recording *recording, json_t *value)
{
    char *text = memory_checked(json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY));
    recording_text(recording, text);
    free(text);
    json_decref(value);
}

static void add_hex_line(struct recording *recording, struct bytes message)
{
    char *text = hex_string(message);
    recording_text(recording, text);
    recording_text(recording, "\n");
    free(text);
}

/* RFC 6396 §4.4.2 and §4.4.3. The subtype says how wide AS_PATH's numbers are. */
static void add_mrt_record(struct recording *recording, const struct peering *peering,
                           struct bytes message)
{
    bool as4 = peering->sender_open.as4 && peering->receiver_open.as4;
    const uint32_t asns[] = {peering->sender_open.asn, peering->receiver_open.asn};
    struct writer *writer = &recording->pending;
    make_room(recording, MRT_LONGEST_HEADER + message.size);
    write_u32(writer, START_SECONDS);
    write_u16(writer, MRT_BGP4MP);
    write_u16(writer, as4 ? MRT_MESSAGE_AS4 : MRT_MESSAGE);
    struct length_field length = write_length_begin(writer, 4);
    for (size_t side = 0; side < COUNT_OF(asns); side++)
        write_number(writer, as4 ? 4 : 2, as4 || asns[side] <= UINT16_MAX ? asns[side] : AS_TRANS);
    write_u16(writer, 0); /* interface index */
    write_u16(writer, peering->sender.size == IPV4_SIZE ? AFI_IPV4 : AFI_IPV6);
    write_bytes(writer, address_bytes(&peering->sender));
    write_bytes(writer, address_bytes(&peering->receiver));
    write_bytes(writer, message);
    write_length_end(writer, length);
}

static int64_t frame_time(const struct recording *recording)
{
    return (int64_t)START_SECONDS * MICROSECONDS +
           (int64_t)frames_count(recording->frames) * MICROSECONDS_A_FRAME;
}

static void establish(struct conversation *session, const struct peering *peering, int64_t time)
{
    const struct open *opens[] = {
        [TCP_CLIENT] = &peering->sender_open, [TCP_SERVER] = &peering->receiver_open};
    conversation_open(session, time);
    for (unsigned step = 0; step < 2 * COUNT_OF(opens); step++) {
        enum tcp_side side = step % COUNT_OF(opens);
        uint8_t storage[MESSAGE_CLASSIC_LIMIT];
        struct writer message = WRITER_ON(storage);
        if (step < COUNT_OF(opens))
            open_write(&message, opens[side]);
        else
            message_end(&message, message_begin(&message, MESSAGE_KEEPALIVE));
        conversation_send(session, side, time, writer_bytes(&message));
    }
}

static struct conversation *session_of(struct recording *recording, const struct peering *peering)
{
    size_t count = recording->sessions.count;
    for (size_t index = 0; index < count; index++)
        if (address_equal(&recording->sessions.items[index].ends[TCP_CLIENT].address,
                          &peering->sender))
            return &recording->sessions.items[index];
    struct conversation session = {
        .frames = recording->frames,
        .ends = {{peering->sender, (uint16_t)(FIRST_CLIENT_PORT + count)},
                 {peering->receiver, BGP_PORT}},
        .mss = recording->options.mss};
    establish(&session, peering, frame_time(recording));
    LIST_APPEND(recording->sessions, session);
    return &recording->sessions.items[count];
}

static void add_segments(struct recording *recording, const struct peering *peering,
                         struct bytes bytes)
{
    struct conversation *session = session_of(recording, peering);
    disorder_send(&recording->options.disorder, session, TCP_CLIENT, frame_time(recording), bytes);
}

void recording_message(struct recording *recording, const struct peering *peering,
                       struct bytes message, const size_t *cuts, size_t cut_count)
{
    enum recording_format format = recording->options.format;
    if (format == FORMAT_HEX) {
        add_hex_line(recording, message);
    } else if (format == FORMAT_RAW) {
        add_bytes(recording, message);
    } else if (format == FORMAT_MRT) {
        add_mrt_record(recording, peering, message);
    } else if (format == FORMAT_PCAP) {
        struct bytes rest = message, piece;
        for (size_t index = 0; index < cut_count &&
                               read_view(&rest, cuts[index] - (message.size - rest.size), &piece);
             index++)
            add_segments(recording, peering, piece);
        add_segments(recording, peering, rest);
    }
}

void recording_messages(struct recording *recording, const struct peering *peering,
                        struct bytes messages)
{
    if (recording->options.format == FORMAT_RAW || recording->options.format == FORMAT_PCAP) {
        recording_message(recording, peering, messages, NULL, 0);
        return;
    }
    struct message message;
    while (message_read(&messages, MESSAGE_EXTENDED_LIMIT, &message) == FRAMING_WHOLE)
        recording_message(recording, peering, message.whole, NULL, 0);
}

bool recording_ok(const struct recording *recording)
{
    return recording->frames ? frames_ok(recording->frames) : !recording->failed;
}

bool recording_close(struct recording *recording, bool whole, struct error *error)
{
    if (recording->frames) {
        for (size_t index = 0; index < recording->sessions.count; index++)
            conversation_close(&recording->sessions.items[index], TCP_CLIENT,
                               frame_time(recording));
        whole = frames_close(recording->frames, whole, error);
    } else {
        make_room(recording, BUFFER_SIZE);
        if (recording->failed)
            *error = recording->failure;
        whole = destination_close(&recording->destination, whole && !recording->failed, error);
    }
    free(recording->sessions.items);
    free(recording);
    return whole;
}
