#include "harness/capture/tap.h"

#include "harness/session/clock.h"

#include <errno.h>
#include <poll.h>

/* The kernel hands over a block of frames when it is full or has waited. Immediate mode would give
 * each frame a slot of the snap length, and so overflow in any burst. A buffer of 256 blocks lets
 * the reader fall two seconds behind a trickle, or 64 MB behind a flood. */
enum { SNAP_LENGTH = 262144, BUFFER_SIZE = 64 << 20, BLOCK_WAIT_MS = 8 };

/* A block is handed over within two waits; the rest is for a late timer. */
enum { LINGER_MS = 6 * BLOCK_WAIT_MS };

static bool set_filter(pcap_t *tap, const char *filter)
{
    struct bpf_program program;
    if (pcap_compile(tap, &program, filter, true, PCAP_NETMASK_UNKNOWN) != 0)
        return false;
    bool set = pcap_setfilter(tap, &program) == 0;
    pcap_freecode(&program);
    return set;
}

/* Negative on failure. A positive status is only a warning. */
static int activate(pcap_t *tap, const char *interface, const char *filter)
{
    bool all = strcmp(interface, "any") == 0;
    if (pcap_set_snaplen(tap, SNAP_LENGTH) || pcap_set_buffer_size(tap, BUFFER_SIZE) ||
        pcap_set_timeout(tap, BLOCK_WAIT_MS) || pcap_set_promisc(tap, !all))
        return PCAP_ERROR_ACTIVATED;
    int status = pcap_activate(tap);
    return status >= 0 && filter && !set_filter(tap, filter) ? PCAP_ERROR : status;
}

pcap_t *tap_open(const char *interface, const char *filter, bool *denied, struct error *error)
{
    char complaint[PCAP_ERRBUF_SIZE] = "";
    pcap_t *tap = pcap_create(interface, complaint);
    int status = tap ? activate(tap, interface, filter) : PCAP_ERROR;
    *denied = status == PCAP_ERROR_PERM_DENIED || status == PCAP_ERROR_PROMISC_PERM_DENIED;
    if (status >= 0 && pcap_setnonblock(tap, true, complaint) == 0)
        return tap;
    if (*denied)
        error_format(error, "no right to capture: it takes root or CAP_NET_RAW");
    else if (complaint[0])
        error_format(error, "%s", complaint);
    else
        error_format(error, "%s",
                     pcap_geterr(tap)[0] ? pcap_geterr(tap) : pcap_statustostr(status));
    if (tap)
        pcap_close(tap);
    return NULL;
}

static bool drain(pcap_t *tap, pcap_handler handler, void *context, struct error *error)
{
    return pcap_dispatch(tap, -1, handler, context) >= 0 || FAIL(error, "%s", pcap_geterr(tap));
}

bool tap_run(pcap_t *tap, int stop, pcap_handler handler, void *context, struct error *error)
{
    struct pollfd watched[] = {{.fd = pcap_get_selectable_fd(tap), .events = POLLIN},
                               {.fd = stop, .events = POLLIN}};
    while (!watched[1].revents) {
        /* libpcap asks to be called now and then while an interface is down. */
        int wait = pcap_get_required_select_timeout(tap) ? BLOCK_WAIT_MS : -1;
        if (poll(watched, 2, wait) < 0 && errno != EINTR)
            return FAIL(error, "%s", strerror(errno));
        if (!drain(tap, handler, context, error))
            return false;
    }
    int64_t end = clock_milliseconds() + LINGER_MS;
    for (bool last = false; !last;) {
        last = clock_milliseconds() >= end;
        if (!last && poll(watched, 1, BLOCK_WAIT_MS) < 0 && errno != EINTR)
            return FAIL(error, "%s", strerror(errno));
        if (!drain(tap, handler, context, error))
            return false;
    }
    return true;
}

uint64_t tap_dropped(pcap_t *tap)
{
    struct pcap_stat counts;
    return pcap_stats(tap, &counts) == 0 ? (uint64_t)counts.ps_drop + counts.ps_ifdrop : 0;
}
