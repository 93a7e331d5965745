/* Threads that leave every signal to the main one. */
#ifndef GEN_SUPPORT_THREAD_H
#define GEN_SUPPORT_THREAD_H

#include <pthread.h>
#include <stdbool.h>

/* False, with errno set, if it could not be started. */
bool thread_start(pthread_t *thread, void *(*work)(void *context), void *context);

#endif
