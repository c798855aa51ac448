#include "formats/records.h"
#include "host/file.h"

enum { BYTES_PER_ROW = 16 };

static void write_row(const Image *image, ImageBlock row, Buffer *out)
{
    for (uint32_t i = 0; i < row.size; i++) {
        buffer_printf(out, "%02X%c", image->bytes[row.address + i], i + 1 < row.size ? ' ' : '\n');
    }
}

static void write_dump(const Image *image, Buffer *out)
{
    uint32_t next_address = 0;
    for (ImageBlock row = {0}; image_next_row(image, BYTES_PER_ROW, &row);) {
        /* An empty line tells a reader that the gap is meant. */
        const bool after_gap = next_address > 0 && row.address > next_address;
        buffer_printf(out, "%s%04X: ", after_gap ? "\n" : "", row.address);
        write_row(image, row, out);
        next_address = row.address + row.size;
    }
}

static void write_byte_list(const Image *image, ImageBlock span, Buffer *out)
{
    for (uint32_t done = 0; done < span.size; done += BYTES_PER_ROW) {
        const ImageBlock row = {span.address + done, MIN(BYTES_PER_ROW, span.size - done)};
        write_row(image, row, out);
    }
}

bool format_write(Format format, const Image *image, uint8_t tape_id, Buffer *out, Error *error)
{
    const ImageBlock span = image_span(image);
    if (span.size == 0) {
        return FAIL(error, "there is nothing to write");
    }
    switch (format) {
    case FORMAT_PAPER_TAPE:
        PAPER_TAPE_SYNTAX.write(image, out);
        break;
    case FORMAT_INTEL_HEX:
        INTEL_HEX_SYNTAX.write(image, out);
        break;
    case FORMAT_S_RECORDS:
        S_RECORD_SYNTAX.write(image, out);
        break;
    case FORMAT_MAME_KIM:
        return mame_kim_write(image, tape_id, out, error);
    case FORMAT_DUMP:
        write_dump(image, out);
        break;
    case FORMAT_KEYSTROKES:
    case FORMAT_PRG:
    case FORMAT_O65:
    case FORMAT_TAPE_IMAGE:
        return FAIL(error, "this format (%s) is only read; write paper tape instead",
                    format_name(format));
    case FORMAT_BYTE_LIST:
        write_byte_list(image, span, out);
        break;
    case FORMAT_BINARY:
        buffer_append(out, image->bytes + span.address, span.size);
        break;
    }
    return true;
}

bool format_write_file(const char *path, const Image *image, uint8_t tape_id, Error *error)
{
    Format format;
    if (!format_for_path(path, &format)) {
        return FAIL(error, "%s: the extension names no format; use one of %s", path,
                    FORMAT_EXTENSIONS);
    }
    Buffer content = {0};
    bool is_written = format_write(format, image, tape_id, &content, error);
    if (is_written) {
        is_written = file_write(path, content.bytes, content.size, error);
    } else {
        error_prefix(error, "%s", path);
    }
    buffer_free(&content);
    return is_written;
}
