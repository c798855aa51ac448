#include "formats/reader.h"

enum { WARNING_LIMIT = 10 };

static void place_message(const Reader *reader, Error *message, const char *format, va_list values)
    PRINTF_LIKE(3, 0);

static void place_message(const Reader *reader, Error *message, const char *format, va_list values)
{
    Buffer cause = {0};
    buffer_vprintf(&cause, format, values);
    if (reader->line > 0) {
        error_format(message, "%s:%zu: %s", reader->name, reader->line, buffer_text(&cause));
    } else {
        error_format(message, "%s: %s", reader->name, buffer_text(&cause));
    }
    buffer_free(&cause);
}

void reader_error(Reader *reader, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    place_message(reader, reader->error, format, values);
    va_end(values);
}

void reader_warn(Reader *reader, const char *format, ...)
{
    if (reader->warning_count > WARNING_LIMIT) {
        return;
    }
    Error warning;
    if (reader->warning_count++ == WARNING_LIMIT) {
        error_format(&warning, "%s: further warnings are left out", reader->name);
    } else {
        va_list values;
        va_start(values, format);
        place_message(reader, &warning, format, values);
        va_end(values);
    }
    buffer_printf(&reader->file->warnings, "%s\n", warning.message);
}

bool reader_store(Reader *reader, uint64_t address, const uint8_t *bytes, size_t size)
{
    Image *image = &reader->file->image;
    if (size > 0 && address + size > IMAGE_SIZE) {
        return READER_FAIL(reader, "the data reaches address %llX, above the 6502's 64K (FFFF)",
                           (unsigned long long)(address + size - 1));
    }
    for (size_t i = 0; i < size; i++) {
        const uint16_t at = (uint16_t)(address + i);
        if (image->present[at] && image->bytes[at] != bytes[i] && !reader->has_overwritten) {
            reader->has_overwritten = true;
            reader_warn(reader, "%04X is given twice, as %02X and as %02X; later bytes win", at,
                        image->bytes[at], bytes[i]);
        }
        image_put(image, at, bytes[i]);
    }
    return true;
}

bool reader_repeat(Reader *reader, uint32_t address, uint32_t row_size, uint32_t end)
{
    const Image *image = &reader->file->image;
    for (; row_size > 0 && address < end; address++) {
        if (address < IMAGE_SIZE && image->present[address]) {
            return READER_FAIL(reader, "the repeated rows are given twice");
        }
        const uint8_t byte = image->bytes[address - row_size];
        if (!reader_store(reader, address, &byte, 1)) {
            return false;
        }
    }
    return true;
}
