/* MAME's .kim: "KIM1", address and length low byte first, tape ID, data. */
#include <string.h>

#include "formats/reader.h"

static const char MAGIC[] = "KIM1";

enum { MAGIC_BYTES = 4, ADDRESS_OFFSET = 4, LENGTH_OFFSET = 6, ID_OFFSET = 8, HEADER_BYTES = 9 };

/* A title may start with "KIM1" too, but then the rest of the header is text as well. */
bool mame_kim_recognise(const uint8_t *bytes, size_t size)
{
    if (size < MAGIC_BYTES || memcmp(bytes, MAGIC, MAGIC_BYTES) != 0) {
        return false;
    }
    if (size < HEADER_BYTES || reader_word(bytes + LENGTH_OFFSET) == size - HEADER_BYTES) {
        return true;
    }
    for (size_t i = MAGIC_BYTES; i < HEADER_BYTES; i++) {
        if (bytes[i] < ' ' && bytes[i] != '\t' && bytes[i] != '\r' && bytes[i] != '\n') {
            return true;
        }
    }
    return false;
}

bool mame_kim_read(Reader *reader, const uint8_t *bytes, size_t size)
{
    if (size < HEADER_BYTES) {
        return READER_FAIL(reader, "the .kim header is cut off; get a whole copy of the file");
    }
    const size_t length = reader_word(bytes + LENGTH_OFFSET);
    const size_t held = size - HEADER_BYTES;
    if (held < length) {
        return READER_FAIL(reader,
                           "the file is cut off: it holds %zu of the %zu bytes that its header "
                           "calls for; get a whole copy",
                           held, length);
    }
    if (held > length) {
        reader_warn(reader, "%zu bytes after the %zu that the header calls for are left out",
                    held - length, length);
    }
    reader->file->tape_id = bytes[ID_OFFSET];
    return reader_store(reader, reader_word(bytes + ADDRESS_OFFSET), bytes + HEADER_BYTES, length);
}

bool mame_kim_write(const Image *image, uint8_t tape_id, Buffer *out, Error *error)
{
    const ImageBlock span = image_span(image);
    if (span.size > UINT16_MAX) {
        return FAIL(error, "a .kim file cannot hold all 64K; leave out a byte, or use .ptp");
    }
    const uint8_t fields[] = {(uint8_t)span.address, (uint8_t)(span.address >> 8),
                              (uint8_t)span.size, (uint8_t)(span.size >> 8), tape_id};
    buffer_append_text(out, MAGIC);
    buffer_append(out, fields, sizeof fields);
    buffer_append(out, image->bytes + span.address, span.size);
    return true;
}
