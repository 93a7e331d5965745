/* What the readers of the several formats share. Zeroed but for the handlers, it is ready. */
#ifndef HARNESS_FEED_STATE_H
#define HARNESS_FEED_STATE_H
#include "harness/capture/table.h"
#include "harness/feed/feed.h"

/* Past this, the OPENs of the session that has been quiet longest are forgotten. */
enum { FEED_MOST_SESSIONS = 65536 };

struct session_opens {
    struct open open[2];
    bool seen[2];
};

struct feed {
    struct feed_handlers handlers;
    struct capture_totals totals;
    struct table sessions; /* of BMP and MRT peers */
};

/* NULL if the session has none yet, unless `create`. It lasts until the next call. */
struct session_opens *feed_session(struct feed *feed, struct bytes key, bool create);

/* Keeps the message if it is an OPEN, from end `side` of the session. */
void session_note(struct session_opens *session, unsigned side, const struct message *message);

/* Tells the sighting of the OPENs, if any; its sender is end `side`. */
void session_apply(const struct session_opens *session, unsigned side, struct sighting *sighting);

/* Passes on the message if it is an UPDATE. */
static inline void feed_message(const struct feed *feed, const struct sighting *sighting,
                                const struct message *message)
{
    if (message->type == MESSAGE_UPDATE && feed->handlers.update)
        feed->handlers.update(feed->handlers.context, sighting, message);
}

void feed_loss(struct feed *feed, const struct capture_place *place, enum loss_kind kind,
               uint64_t bytes, const char *why);

#endif
