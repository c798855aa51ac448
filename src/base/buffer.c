#include "base/buffer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* Lengthens the buffer and returns the start of the new part. */
static uint8_t *extend(Buffer *buffer, size_t size)
{
    buffer->bytes = memory_grow(buffer->bytes, &buffer->capacity, buffer->size + size + 1, 1);
    buffer->size += size;
    buffer->bytes[buffer->size] = 0;
    return buffer->bytes + buffer->size - size;
}

void buffer_append(Buffer *buffer, const void *bytes, size_t size)
{
    if (size > 0) {
        memcpy(extend(buffer, size), bytes, size);
    }
}

void buffer_append_byte(Buffer *buffer, uint8_t byte)
{
    *extend(buffer, 1) = byte;
}

void buffer_append_text(Buffer *buffer, const char *text)
{
    buffer_append(buffer, text, strlen(text));
}

void buffer_vprintf(Buffer *buffer, const char *format, va_list values)
{
    va_list trial;
    va_copy(trial, values);
    const int length = vsnprintf(NULL, 0, format, trial);
    va_end(trial);
    if (length > 0) {
        vsnprintf((char *)extend(buffer, (size_t)length), (size_t)length + 1, format, values);
    }
}

void buffer_printf(Buffer *buffer, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    buffer_vprintf(buffer, format, values);
    va_end(values);
}

void buffer_truncate(Buffer *buffer, size_t size)
{
    if (size < buffer->size) {
        buffer->size = size;
        buffer->bytes[size] = 0;
    }
}

void buffer_drop_front(Buffer *buffer, size_t count)
{
    const size_t kept = buffer->size - MIN(count, buffer->size);
    if (kept > 0) {
        memmove(buffer->bytes, buffer->bytes + count, kept);
    }
    buffer_truncate(buffer, kept);
}

const char *buffer_text(const Buffer *buffer)
{
    return buffer->bytes ? (const char *)buffer->bytes : "";
}

void buffer_free(Buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
