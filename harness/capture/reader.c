#include "harness/capture/reader.h"

#include "gen/support/memory.h"
#include "harness/capture/pcapng.h"

#include <stdio_ext.h>

static uint32_t magic_of(struct bytes start)
{
    uint32_t magic;
    return read_u32(&start, &magic) ? magic : 0;
}

bool capture_recognised(struct bytes start)
{
    /* pcap with microseconds, with nanoseconds and with Kuznetzov's longer headers */
    static const uint32_t known[] = {0xa1b2c3d4, 0xa1b23c4d, 0xa1b2cd34, PCAPNG_SECTION};
    uint32_t magic = magic_of(start);
    for (size_t index = 0; index < COUNT_OF(known); index++)
        if (magic == known[index] || __builtin_bswap32(magic) == known[index])
            return true;
    return false;
}

static ssize_t read_for_stdio(void *input, char *to, size_t room)
{
    struct bytes next = bytes_head(input_peek(input, 1), room);
    size_t size = next.size;
    input_consume(input, size);
    return read_copy(&next, to, size) ? (ssize_t)size : -1;
}

static bool pcap_file_read(struct input *input, struct dissector *dissector, struct error *error)
{
    FILE *stream =
        memory_checked(fopencookie(input, "r", (cookie_io_functions_t){.read = read_for_stdio}));
    __fsetlocking(stream, FSETLOCKING_BYCALLER);
    char complaint[PCAP_ERRBUF_SIZE];
    pcap_t *file = pcap_fopen_offline(stream, complaint);
    if (!file) {
        (void)fclose(stream); /* libpcap takes the stream over only if it succeeds */
        return FAIL(error, "%s", complaint);
    }
    struct dissector_source source = {dissector, pcap_datalink(file)};
    bool whole = pcap_loop(file, -1, dissector_add_captured, (u_char *)&source) == 0;
    if (input_fault(input) || !whole)
        dissector_lose_rest(dissector, input_fault(input) ? input_fault(input) : pcap_geterr(file));
    pcap_close(file);
    return true;
}

bool capture_read_input(struct input *input, const struct capture_handlers *handlers,
                        struct capture_totals *totals, struct error *error)
{
    *totals = (struct capture_totals){0};
    struct bytes start = input_peek(input, sizeof(uint32_t));
    if (!capture_recognised(start))
        return FAIL(error, "not a pcap or pcapng file");
    struct dissector dissector;
    dissector_begin(&dissector, handlers);
    bool read = magic_of(start) == PCAPNG_SECTION ? pcapng_read(input, &dissector, error)
                                                  : pcap_file_read(input, &dissector, error);
    *totals = dissector_finish(&dissector);
    return read;
}

bool capture_read(const char *path, const struct capture_handlers *handlers,
                  struct capture_totals *totals, struct error *error)
{
    struct input *input = input_open(path, error);
    bool read = input && capture_read_input(input, handlers, totals, error);
    if (input)
        input_close(input);
    return read || FAIL(error, "%s: %s", path, error->text);
}
