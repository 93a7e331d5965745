#include "gen/bgp/attribute.h"
#include "gen/cli/commands.h"
#include "gen/describe/describe.h"
#include "gen/support/words.h"
#include "gen/wire/hex.h"

/* Twice the longest message. Its tree can take a thousand times as much memory. */
enum { INPUT_LIMIT = 131072 };

static bool decode_one(json_t *item, struct describe_options options, json_t *decoded,
                       struct error *error)
{
    const char *text, *subject = describe_subject_names[SUBJECT_GUESS];
    if (!request_unpack(item, error, "{ss s?s}", "hex", &text, "subject", &subject))
        return false;
    int found = words_find(describe_subject_names, subject);
    if (found < 0)
        return FAIL(error, "cannot decode a '%s'; %s", subject,
                    words_advice(describe_subject_names, subject).text);
    options.subject = (enum describe_subject)found;
    const json_t *as4 = json_object_get(item, "as4");
    options.as_width = json_is_true(as4) ? 4 : json_is_false(as4) ? 2 : 0;

    static uint8_t storage[INPUT_LIMIT];
    struct writer bytes = WRITER_ON(storage);
    if (!hex_parse(text, &bytes))
        return writer_ok(&bytes) ? FAIL(error, "the input is not pairs of hexadecimal digits")
                                 : FAIL(error,
                                        "the input is over the limit of %d bytes; "
                                        "'nhcspec audit' reads whole captures",
                                        INPUT_LIMIT);
    json_push(decoded, json_build("{so}", "fields", describe(writer_bytes(&bytes), &options)));
    return true;
}

static bool decode_all(json_t *request, struct error *error)
{
    json_t *items;
    int mnh_code = ATTRIBUTE_MNH_DEFAULT;
    if (!request_unpack(request, error, "{so s?i}", "messages", &items, "mnh_code", &mnh_code))
        return false;
    if (mnh_code < 1 || mnh_code > UINT8_MAX)
        return FAIL(error, "the MultiNexthop type code must be from 1 to 255");
    const struct describe_options options = {.mnh_code = (uint8_t)mnh_code};
    json_t *decoded = json_build("[]");
    bool done = true;
    for (size_t index = 0; done && index < json_array_size(items); index++)
        done = decode_one(json_array_get(items, index), options, decoded, error);
    done = done && json_emit(json_build("{sO}", "messages", decoded), error);
    json_decref(decoded);
    return done;
}

bool command_decode(json_t *request, struct error *error)
{
    const char *path = json_string_value(json_object_get(request, "path"));
    if (!path)
        return decode_all(request, error);
    json_error_t complaint;
    json_t *stored = json_load_file(path, 0, &complaint);
    bool done = stored ? decode_all(stored, error) : FAIL(error, "%s: %s", path, complaint.text);
    json_decref(stored);
    return done;
}
