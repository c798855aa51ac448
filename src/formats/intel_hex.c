/* Intel hex: ":" count, address, type, data and a byte that brings the sum to 00. */
#include "formats/records.h"

enum { TYPE_OFFSET = 3, HEAD_BYTES = 4, BYTES_PER_RECORD = 16 };

typedef enum {
    TYPE_DATA,
    TYPE_END,
    TYPE_SEGMENT_BASE,
    TYPE_SEGMENT_START,
    TYPE_LINEAR_BASE,
    TYPE_LINEAR_START,
} RecordType;

static uint32_t checksum(uint32_t sum)
{
    return (0x100 - sum) & 0xFF;
}

/* Whole end records go on to take(), to have their checksums checked. */
static bool take_end(RecordRun *run, const Record *record)
{
    const bool is_short_end =
        record->digit_count >= 2 && record->bytes[0] == 0 && record_is_cut_off(record);
    if (is_short_end) {
        reader_warn(run->reader, "the end record is short");
    }
    return is_short_end;
}

static bool take_data(RecordRun *run, const Record *record)
{
    const uint64_t address = (uint64_t)run->base_address + record_field(record, 1, 2);
    if (address >= IMAGE_SIZE) {
        return READER_FAIL(run->reader,
                           "address %llX is above the 6502's 64K (FFFF), as line %zu sets the "
                           "base to %X; link the program for 0000-FFFF",
                           (unsigned long long)address, run->base_line, run->base_address);
    }
    return record_store(run, address, record->bytes + HEAD_BYTES, record->bytes[0]);
}

static bool take(RecordRun *run, const Record *record)
{
    const uint8_t count = record->bytes[0];
    const uint8_t type = record->bytes[TYPE_OFFSET];
    if (type == TYPE_DATA && count > 0) {
        return take_data(run, record);
    }
    /* CP/M's tools end with an empty data record. */
    if ((type == TYPE_END || type == TYPE_DATA) && count == 0) {
        run->open_count = 0;
        run->base_address = type == TYPE_END ? 0 : run->base_address;
        return true;
    }
    if ((type == TYPE_SEGMENT_BASE || type == TYPE_LINEAR_BASE) && count == 2) {
        run->base_address = record_field(record, HEAD_BYTES, 2)
                            << (type == TYPE_LINEAR_BASE ? 16 : 4);
        run->base_line = run->reader->line;
        return true;
    }
    return type == TYPE_SEGMENT_START || type == TYPE_LINEAR_START ||
           READER_FAIL(run->reader, "Intel hex has no record of type %02X with %u bytes", type,
                       count);
}

static void write_record(RecordType type, ImageBlock row, const Image *image, Buffer *out)
{
    const uint8_t head[] = {(uint8_t)row.size, (uint8_t)(row.address >> 8), (uint8_t)row.address,
                            (uint8_t)type};
    record_write(&INTEL_HEX_SYNTAX, ":", head, sizeof head, image->bytes + row.address, row.size,
                 out);
}

static void write_image(const Image *image, Buffer *out)
{
    for (ImageBlock row = {0}; image_next_row(image, BYTES_PER_RECORD, &row);) {
        write_record(TYPE_DATA, row, image, out);
    }
    write_record(TYPE_END, (ImageBlock){0}, image, out);
}

const RecordSyntax INTEL_HEX_SYNTAX = {
    .format = FORMAT_INTEL_HEX,
    .marks = ":",
    .uncounted_bytes = HEAD_BYTES + 1,
    .checksum_bytes = 1,
    .checksum = checksum,
    .take_end = take_end,
    .take = take,
    .write = write_image,
};
