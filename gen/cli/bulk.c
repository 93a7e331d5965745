#include "gen/bed/lab.h"
#include "gen/bulk/stream.h"
#include "gen/cli/commands.h"
#include "gen/output/recording.h"
#include "gen/support/memory.h"
#include "gen/wire/hex.h"

#include <stdlib.h>

/* Large enough to make system calls rare, and small enough to stay in the processor's cache. */
enum { CHUNK_SIZE = 1 << 18, BULK_JSON_FORMAT = 1 };

static bool parse_next_hop(const char *text, enum family family, struct address *next_hop,
                           struct error *error)
{
    if (!address_parse(text, next_hop))
        return FAIL(error, "the next hop '%s' is not an IP address", text);
    if (address_is_link_local(next_hop))
        return FAIL(error, "give a global next hop; the kind 'link-local' has its own");
    return next_hop->size >= family_address_size(family) ||
           FAIL(error, "%s routes need an IPv6 next hop", family_names[family]);
}

/* The sender is the lab's client-in, with what the request changes. */
static bool parse_sender(json_t *request, const struct bulk_spec *spec, struct bulk_sender *sender,
                         struct peering *peering, struct error *error)
{
    struct arena arena = {0};
    const struct bed bed = lab_device();
    const struct peer peer =
        lab_peer(&bed, ROLE_CLIENT_IN, family_in(spec->family, FAMILIES_LABELED), &arena);
    *peering = peering_of(&bed, &peer);
    arena_free(&arena);
    const char *next_hop = NULL, *router_id = NULL;
    json_int_t asn = 0;
    struct address identifier = address_from_number(peer.router_id);
    if (!request_unpack(request, error, "{s?s s?s s?I}", "next_hop", &next_hop, "router_id",
                        &router_id, "asn", &asn))
        return false;
    if ((uint64_t)asn > UINT32_MAX)
        return FAIL(error, "the AS number must be from 1 to %u", UINT32_MAX);
    if (router_id && (!address_parse(router_id, &identifier) || identifier.size != IPV4_SIZE))
        return FAIL(error, "the router ID '%s' is not an IPv4 address", router_id);
    struct open *open = &peering->sender_open;
    open->identifier = address_to_number(&identifier);
    open->asn = asn ? (uint32_t)asn : open->asn;
    open->link_local = peering->receiver_open.link_local = spec->weights[KIND_LINK_LOCAL];
    *sender = (struct bulk_sender){.next_hop = peer_next_hop(&peer, spec->family).first,
                                   .path_asn = (uint32_t)asn,
                                   .as4 = true,
                                   .link_local = peer.harness.link_local,
                                   .bgpid = {open->identifier, open->asn}};
    return !next_hop || parse_next_hop(next_hop, spec->family, &sender->next_hop, error);
}

static void write_json_updates(struct recording *recording, const struct bulk_stream *stream,
                               uint64_t update, struct bytes messages)
{
    struct message message;
    for (; message_read(&messages, MESSAGE_CLASSIC_LIMIT, &message) == FRAMING_WHOLE; update++) {
        const char *kind = bulk_kind_names[shape_kind(bulk_shape_of(stream, update))];
        recording_text(recording, update ? ",\n" : "\n");
        recording_json(recording,
                       json_build("{ss so}", "kind", kind, "hex", hex_json(message.whole)));
    }
}

static void write_stream(struct recording *recording, bool as_json, const struct peering *peering,
                         const struct bulk_stream *stream)
{
    uint8_t *storage = memory_zeroed(CHUNK_SIZE, 1);
    uint64_t end = bulk_updates(&stream->spec);
    if (as_json) {
        recording_text(recording, phrase_of("{\"format\":%d,\"stream\":", BULK_JSON_FORMAT).text);
        recording_json(recording, bulk_spec_json(&stream->spec));
        recording_text(recording, ",\"updates\":[");
    }
    for (uint64_t first = 0, next; first < end && recording_ok(recording); first = next) {
        struct writer chunk = writer_over(storage, CHUNK_SIZE);
        next = bulk_write(stream, first, end, 0, &chunk);
        if (as_json)
            write_json_updates(recording, stream, first, writer_bytes(&chunk));
        else
            recording_messages(recording, peering, writer_bytes(&chunk));
    }
    if (as_json)
        recording_text(recording, "\n]}\n");
    free(storage);
}

bool command_bulk(json_t *request, struct error *error)
{
    struct bulk_spec spec;
    struct bulk_sender sender;
    struct peering peering;
    struct recording_options options;
    if (!bulk_spec_parse(request, FAMILY_IPV6_UNICAST, &spec, error) ||
        !parse_sender(request, &spec, &sender, &peering, error) ||
        !recording_options_parse(request, &options, error))
        return false;
    struct bulk_stream *stream = bulk_stream_new(&spec, &sender, error);
    struct recording *recording = stream ? recording_open(&options, error) : NULL;
    if (recording)
        write_stream(recording, options.format == FORMAT_JSON, &peering, stream);
    free(stream);
    return recording && recording_close(recording, true, error);
}
