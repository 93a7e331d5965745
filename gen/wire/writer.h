/* The one writer of wire bytes, over storage that the caller owns. A write that does not fit marks
 * the writer as failed, and later ones do nothing: check writer_ok() once, at the end. */
#ifndef GEN_WIRE_WRITER_H
#define GEN_WIRE_WRITER_H

#include "gen/wire/reader.h"

struct writer {
    uint8_t *data;
    size_t size, capacity;
    bool failed;
};

/* A length that is filled in once what it covers has been written. */
struct length_field {
    size_t at, width;
};

static inline struct writer writer_over(void *storage, size_t capacity)
{
    return (struct writer){.data = storage, .capacity = capacity};
}
#define WRITER_ON(array) writer_over(array, sizeof(array))

MUST_CHECK static inline bool writer_ok(const struct writer *writer)
{
    return !writer->failed;
}

static inline struct bytes writer_bytes(const struct writer *writer)
{
    return (struct bytes){writer->data, writer->size};
}

/* Takes the next `size` bytes without setting them. */
MUST_CHECK static inline bool writer_claim(struct writer *writer, size_t size)
{
    if (writer->failed || size > writer->capacity - writer->size) {
        writer->failed = true;
        return false;
    }
    writer->size += size;
    return true;
}

static inline void write_bytes(struct writer *writer, struct bytes bytes)
{
    if (bytes.size && writer_claim(writer, bytes.size))
        memcpy(writer->data + writer->size - bytes.size, bytes.data, bytes.size);
}

static inline void write_fill(struct writer *writer, uint8_t value, size_t size)
{
    if (size && writer_claim(writer, size))
        memset(writer->data + writer->size - size, value, size);
}

/* Overwrites 1 to 4 bytes that were already written, big-endian. The value must fit. */
static inline void write_patch(struct writer *writer, size_t at, size_t width, uint64_t value)
{
    if (at > writer->size || width > writer->size - at || value >> (8 * width))
        writer->failed = true;
    for (size_t index = 0; !writer->failed && index < width; index++)
        writer->data[at + index] = (uint8_t)(value >> (8 * (width - 1 - index)));
}

/* The same for 8 bytes, in one store. */
static inline void write_patch_u64(struct writer *writer, size_t at, uint64_t value)
{
    uint64_t big_endian = htobe64(value);
    if (at > writer->size || sizeof value > writer->size - at)
        writer->failed = true;
    if (!writer->failed)
        memcpy(writer->data + at, &big_endian, sizeof value);
}

static inline void write_number(struct writer *writer, size_t width, uint64_t value)
{
    if (writer_claim(writer, width))
        write_patch(writer, writer->size - width, width, value);
}

static inline void write_u8(struct writer *writer, uint8_t value)
{
    write_number(writer, 1, value);
}

static inline void write_u16(struct writer *writer, uint16_t value)
{
    write_number(writer, 2, value);
}

static inline void write_u32(struct writer *writer, uint32_t value)
{
    write_number(writer, 4, value);
}

static inline void write_u64(struct writer *writer, uint64_t value)
{
    if (writer_claim(writer, sizeof value))
        write_patch_u64(writer, writer->size - sizeof value, value);
}

static inline void write_counted(struct writer *writer, size_t width, struct bytes bytes)
{
    write_number(writer, width, bytes.size);
    write_bytes(writer, bytes);
}

static inline struct length_field write_length_begin(struct writer *writer, size_t width)
{
    struct length_field field = {writer->size, width};
    write_number(writer, width, 0);
    return field;
}

/* Sets the field to the number of bytes written after it. */
static inline void write_length_end(struct writer *writer, struct length_field field)
{
    write_patch(writer, field.at, field.width, writer->size - field.at - field.width);
}

/* Drops whatever follows the first `size` bytes. */
static inline void writer_truncate(struct writer *writer, size_t size)
{
    if (size < writer->size)
        writer->size = size;
}

#endif
