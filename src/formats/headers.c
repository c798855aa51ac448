/* Binary files with a header that says where they go. Their words have the low byte first. */
#include <string.h>

#include "base/text.h"
#include "formats/reader.h"

enum {
    PRG_HEADER_BYTES = 2,

    O65_MODE_OFFSET = 6,
    O65_TEXT_OFFSET = 8, /* Each segment has its address and its size. */
    O65_DATA_OFFSET = 12,
    O65_HEADER_BYTES = 26,
    O65_MODE_WIDE_FIELDS = 0x2000,
    O65_MODE_CHAINED = 0x0400,

    TAPE_SYN = 0x16,
    TAPE_EOT = 0x04,
    TAPE_FIRST_OFFSET = 2,
    TAPE_LAST_OFFSET = 4,
    TAPE_HEAD_BYTES = 6,
    TAPE_TAIL_BYTES = 3, /* '/' and the sum. */
};

static bool fail_cut_off(Reader *reader)
{
    return READER_FAIL(reader, "the file is shorter than its header says; get a whole copy");
}

bool prg_read(Reader *reader, const uint8_t *bytes, size_t size)
{
    if (size <= PRG_HEADER_BYTES) {
        return READER_FAIL(reader, "it holds no data after its load address");
    }
    return reader_store(reader, reader_word(bytes), bytes + PRG_HEADER_BYTES,
                        size - PRG_HEADER_BYTES);
}

bool o65_recognise(const uint8_t *bytes, size_t size)
{
    static const uint8_t magic[] = {1, 0, 'o', '6', '5'};
    return size >= sizeof magic && memcmp(bytes, magic, sizeof magic) == 0;
}

/* The segments are assembled for the addresses in the header, so they need no relocation there. */
bool o65_read(Reader *reader, const uint8_t *bytes, size_t size)
{
    if (size <= O65_HEADER_BYTES) {
        return fail_cut_off(reader);
    }
    if (reader_word(bytes + O65_MODE_OFFSET) & (O65_MODE_WIDE_FIELDS | O65_MODE_CHAINED)) {
        return READER_FAIL(reader, "it is an o65 file with 32-bit addresses or several parts; link "
                                   "it to a plain binary");
    }
    size_t at = O65_HEADER_BYTES;
    while (at < size && bytes[at] > 0) {
        at += bytes[at]; /* An option, such as the author's name. */
    }
    at++;
    const size_t text_size = reader_word(bytes + O65_TEXT_OFFSET + 2);
    const size_t data_size = reader_word(bytes + O65_DATA_OFFSET + 2);
    if (at + text_size + data_size + 2 > size) {
        return fail_cut_off(reader);
    }
    if (reader_word(bytes + at + text_size + data_size) > 0) {
        return READER_FAIL(reader,
                           "it is an o65 file that uses names from other files; link it first");
    }
    return reader_store(reader, reader_word(bytes + O65_TEXT_OFFSET), bytes + at, text_size) &&
           reader_store(reader, reader_word(bytes + O65_DATA_OFFSET), bytes + at + text_size,
                        data_size);
}

static size_t skip_all(uint8_t value, const uint8_t *bytes, size_t size, size_t at)
{
    while (at < size && bytes[at] == value) {
        at++;
    }
    return at;
}

/* Where the '/' of the record at `at` belongs; `size` or more if that is not in the file. */
static size_t tape_data_end(const uint8_t *bytes, size_t size, size_t at)
{
    if (at + TAPE_HEAD_BYTES > size) {
        return size;
    }
    const size_t first = reader_word(bytes + at + TAPE_FIRST_OFFSET);
    const size_t last = reader_word(bytes + at + TAPE_LAST_OFFSET);
    return last < first ? size : at + TAPE_HEAD_BYTES + last - first + 1;
}

bool tape_image_recognise(const char *name, const uint8_t *bytes, size_t size)
{
    static const uint8_t ending[] = {TAPE_EOT, TAPE_EOT, TAPE_EOT, TAPE_EOT};
    const size_t at = skip_all(TAPE_SYN, bytes, size, 0);
    if (at + TAPE_HEAD_BYTES > size || bytes[at] != '*') {
        return false;
    }
    const size_t end = tape_data_end(bytes, size, at);
    bool has_control_code = false;
    for (size_t i = at; i < at + TAPE_HEAD_BYTES; i++) {
        has_control_code |= bytes[i] < '\t' || bytes[i] > '~';
    }
    return (end + TAPE_TAIL_BYTES < size && bytes[end] == '/' &&
            bytes[end + TAPE_TAIL_BYTES] == TAPE_EOT) ||
           memcmp(bytes + size - sizeof ending, ending, sizeof ending) == 0 ||
           (has_control_code && text_ends_nocase(name, ".tap"));
}

static bool read_tape_record(Reader *reader, const uint8_t *bytes, size_t size, size_t *at)
{
    const uint8_t *record = bytes + *at;
    const size_t end = tape_data_end(bytes, size, *at);
    if (end + TAPE_TAIL_BYTES > size || bytes[end] != '/') {
        return READER_FAIL(reader,
                           "the tape record at byte %zu does not end where its addresses say; get "
                           "a whole copy",
                           *at + 1);
    }
    uint16_t sum = 0;
    for (size_t i = *at + TAPE_FIRST_OFFSET; i < end; i++) {
        sum = (uint16_t)(sum + bytes[i]);
    }
    if (sum != reader_word(bytes + end + 1)) {
        return READER_FAIL(reader,
                           "wrong checksum in the tape record at byte %zu: found %04X, expected "
                           "%04X; get another copy",
                           *at + 1, reader_word(bytes + end + 1), sum);
    }
    if (reader->file->record_count++ == 0) {
        reader->file->tape_id = record[1];
    }
    const size_t data_size = end - *at - TAPE_HEAD_BYTES;
    *at = skip_all(TAPE_EOT, bytes, size, end + TAPE_TAIL_BYTES);
    return reader_store(reader, reader_word(record + TAPE_FIRST_OFFSET), record + TAPE_HEAD_BYTES,
                        data_size);
}

/* The KIM-1 Simulator's records: '*', ID, first and last address, data, '/', the sum of the
 * addresses and the data, and four EOT. */
bool tape_image_read(Reader *reader, const uint8_t *bytes, size_t size)
{
    for (size_t at = 0; (at = skip_all(TAPE_SYN, bytes, size, at)) < size;) {
        if (bytes[at] != '*') {
            reader_warn(reader, "%zu bytes after the last tape record are left out", size - at);
            break;
        }
        if (!read_tape_record(reader, bytes, size, &at)) {
            return false;
        }
    }
    return true;
}
