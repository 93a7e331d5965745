/* Jansson, with allocation failures handled once. */
#ifndef GEN_SUPPORT_JSON_H
#define GEN_SUPPORT_JSON_H

#include "gen/support/error.h"

#include <jansson.h>

/* json_pack() that never gives NULL. Strings must be UTF-8: pass others through json_text(). */
json_t *json_build(const char *format, ...);

/* A string in which bytes that are not UTF-8 become '?'; null for NULL. */
json_t *json_text(const char *text);

/* Both take over `value`. */
void json_put(json_t *object, const char *key, json_t *value);
void json_push(json_t *array, json_t *value);

/* Prints `value` as one line on standard output, flushes, and releases it. */
bool json_emit(json_t *value, struct error *error);

#endif
