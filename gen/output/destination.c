#include "gen/output/destination.h"

#include "gen/support/memory.h"
#include "gen/support/phrase.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666 };

static const char own_descriptors[] = "/proc/self/fd";

/* A file without a name vanishes with the process, however that ends. */
static int open_nameless(const char *path, mode_t mode)
{
    char *copy = memory_checked(strdup(path));
    int descriptor = access(own_descriptors, X_OK) == 0
                         ? open(dirname(copy), O_WRONLY | O_TMPFILE | O_CLOEXEC, mode)
                         : -1;
    free(copy);
    return descriptor;
}

static int open_beside(struct destination *destination, const struct stat *replaced)
{
    char *temporary;
    if (asprintf(&temporary, "%s.%d.part", destination->name, (int)getpid()) < 0)
        temporary = NULL;
    destination->temporary = memory_checked(temporary);
    mode_t mode = replaced ? replaced->st_mode & ACCESSPERMS : NEW_FILE_MODE;
    int descriptor = open_nameless(destination->name, mode);
    destination->nameless = descriptor >= 0;
    return destination->nameless
               ? descriptor
               : open(destination->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
}

/* Pipes, devices and symbolic links such as /dev/stdout are written through, never replaced. */
static int open_path(struct destination *destination)
{
    struct stat status;
    if (lstat(destination->name, &status) != 0)
        return open_beside(destination, NULL);
    if (!S_ISREG(status.st_mode))
        return open(destination->name, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, NEW_FILE_MODE);
    return access(destination->name, W_OK) == 0 ? open_beside(destination, &status) : -1;
}

bool destination_open(struct destination *destination, const char *path, struct error *error)
{
    bool standard = strcmp(path, "-") == 0;
    *destination =
        (struct destination){.name = memory_checked(strdup(standard ? "standard output" : path))};
    destination->descriptor = standard ? dup(STDOUT_FILENO) : open_path(destination);
    if (destination->descriptor >= 0)
        return true;
    (void)destination_failed(destination, errno, error);
    free(destination->temporary);
    free(destination->name);
    return false;
}

bool destination_failed(const struct destination *destination, int cause, struct error *error)
{
    return FAIL(error, "cannot write to %s: %s", destination->name, strerror(cause));
}

bool destination_write(struct destination *destination, struct bytes bytes, struct error *error)
{
    while (bytes.size) {
        ssize_t taken = write(destination->descriptor, bytes.data, bytes.size);
        if (taken >= 0 && read_skip(&bytes, (size_t)taken))
            continue;
        /* A reader that has had enough is no error: end as other filters do. */
        if (errno == EPIPE && signal(SIGPIPE, SIG_DFL) != SIG_ERR)
            (void)raise(SIGPIPE);
        struct pollfd room = {destination->descriptor, POLLOUT, 0};
        if (errno != EAGAIN || poll(&room, 1, -1) < 0)
            return destination_failed(destination, errno, error);
    }
    return true;
}

bool destination_close(struct destination *destination, bool whole, struct error *error)
{
    if (destination->nameless && whole &&
        linkat(AT_FDCWD, phrase_of("%s/%d", own_descriptors, destination->descriptor).text,
               AT_FDCWD, destination->temporary, AT_SYMLINK_FOLLOW) != 0)
        whole = destination_failed(destination, errno, error);
    if (close(destination->descriptor) != 0 && whole)
        whole = destination_failed(destination, errno, error);
    if (destination->temporary && whole && rename(destination->temporary, destination->name) != 0)
        whole = destination_failed(destination, errno, error);
    if (destination->temporary && !whole)
        (void)unlink(destination->temporary);
    free(destination->temporary);
    free(destination->name);
    return whole;
}
