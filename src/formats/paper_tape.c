/* MOS paper tape: ";" count, address, data and a 16-bit sum. The end record has count 00, and
 * the number of data records for an address. */
#include "formats/records.h"

enum { HEAD_BYTES = 3, END_DIGITS = 10, BYTES_PER_RECORD = 24 };

static uint32_t checksum(uint32_t sum)
{
    return sum & 0xFFFF;
}

static bool take_end(RecordRun *run, const Record *record)
{
    if (record->digit_count < 2 || record->bytes[0] != 0) {
        return false;
    }
    if (record->digit_count < END_DIGITS) {
        if (record_is_cut_off(record)) {
            reader_warn(run->reader, "the end record is short, so the records cannot be counted");
        }
        return record_is_cut_off(record);
    }
    const uint32_t count = record_field(record, 1, 2);
    const uint32_t given = record_field(record, HEAD_BYTES, 2);
    const uint32_t sum = (uint32_t)record->bytes[1] + record->bytes[2];
    /* srec_cat repeats the count, which differs from the sum above 255 records. */
    const bool sum_fits = given == sum || given == count;
    /* Some punches pad with zeroes. Other digits mean a data record whose count is damaged. */
    const size_t extra_digits = span_hex_run(record->rest);
    if (extra_digits > (sum_fits ? span_count_in(record->rest, "0") : 0)) {
        return false;
    }
    if (!sum_fits) {
        reader_warn(run->reader, "the end record's checksum is %04X, and should be %04X", given,
                    sum);
    } else if (count != (run->open_count & 0xFFFF)) {
        reader_warn(run->reader, "the end record counts %u records, but there are %zu", count,
                    run->open_count);
    }
    return true;
}

static bool take(RecordRun *run, const Record *record)
{
    return record_store(run, record_field(record, 1, 2), record->bytes + HEAD_BYTES,
                        record->bytes[0]);
}

static void write_record(uint32_t address, const uint8_t *data, uint32_t size, Buffer *out)
{
    const uint8_t head[] = {(uint8_t)size, (uint8_t)(address >> 8), (uint8_t)address};
    record_write(&PAPER_TAPE_SYNTAX, ";", head, sizeof head, data, size, out);
}

static void write_image(const Image *image, Buffer *out)
{
    uint32_t count = 0;
    for (ImageBlock row = {0}; image_next_row(image, BYTES_PER_RECORD, &row); count++) {
        write_record(row.address, image->bytes + row.address, row.size, out);
    }
    write_record(count, NULL, 0, out);
}

const RecordSyntax PAPER_TAPE_SYNTAX = {
    .format = FORMAT_PAPER_TAPE,
    .marks = ";",
    .uncounted_bytes = HEAD_BYTES + 2,
    .checksum_bytes = 2,
    .checksum = checksum,
    .take_end = take_end,
    .take = take,
    .write = write_image,
};
