/* A growing run of bytes, always followed by a NUL. `Buffer buffer = {0}` is an empty one. */
#ifndef KIMLAB_BASE_BUFFER_H
#define KIMLAB_BASE_BUFFER_H

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include "base/macros.h"

typedef struct {
    uint8_t *bytes;
    size_t size;
    size_t capacity;
} Buffer;

void buffer_append(Buffer *buffer, const void *bytes, size_t size);
void buffer_append_byte(Buffer *buffer, uint8_t byte);
void buffer_append_text(Buffer *buffer, const char *text);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vprintf(Buffer *buffer, const char *format, va_list values) PRINTF_LIKE(2, 0);

/* Keeps the first `size` bytes. */
void buffer_truncate(Buffer *buffer, size_t size);
void buffer_drop_front(Buffer *buffer, size_t count);

/* Never NULL; valid until the buffer next changes. */
const char *buffer_text(const Buffer *buffer);

void buffer_free(Buffer *buffer);

#endif
