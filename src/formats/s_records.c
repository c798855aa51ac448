/* Motorola S-records: "S", a type digit, count, address, data and the complement of the sum.
 * The count covers the address and the checksum. The checksum does not cover the type. */
#include "formats/records.h"

enum { BYTES_PER_RECORD = 16 };

static uint32_t checksum(uint32_t sum)
{
    return ~sum & 0xFF;
}

/* Motorola's own monitors end with a bare "S9". */
static bool take_end(RecordRun *run, const Record *record)
{
    const bool is_short_end = record->type == '9' && record_is_cut_off(record) &&
                              (record->digit_count < 2 || record->bytes[0] == 3);
    if (is_short_end && record->digit_count > 0) {
        reader_warn(run->reader, "the end record is short");
    }
    return is_short_end;
}

static bool take(RecordRun *run, const Record *record)
{
    static const uint8_t address_sizes[] = {2, 2, 3, 4, 0, 2, 3, 4, 3, 2};
    const char type = record->type;
    const size_t address_size = type >= '0' && type <= '9' ? address_sizes[type - '0'] : 0;
    const size_t count = record->bytes[0];
    if (address_size == 0 || count <= address_size || (type >= '5' && count > address_size + 1)) {
        return READER_FAIL(run->reader, "there is no S%c record with a count of %02zX; correct it",
                           type, count);
    }
    const uint32_t address = record_field(record, 1, address_size);
    if (type == '0') {
        return address == 0 ||
               READER_FAIL(run->reader, "an S0 header has address %04X; should it be S1?", address);
    }
    if (type <= '3') {
        return record_store(run, address, record->bytes + 1 + address_size,
                            count - address_size - 1);
    }
    /* A count closes the file too: without a start address, srec_cat writes nothing after it. */
    if (type <= '6' && address != run->open_count) {
        reader_warn(run->reader, "the S%c record counts %u records, but there are %zu", type,
                    address, run->open_count);
    }
    run->open_count = 0;
    return true;
}

static void write_record(const char *start, ImageBlock row, const Image *image, Buffer *out)
{
    const uint8_t head[] = {(uint8_t)(row.size + 3), (uint8_t)(row.address >> 8),
                            (uint8_t)row.address};
    record_write(&S_RECORD_SYNTAX, start, head, sizeof head, image->bytes + row.address, row.size,
                 out);
}

static void write_image(const Image *image, Buffer *out)
{
    uint32_t count = 0;
    write_record("S0", (ImageBlock){0}, image, out);
    for (ImageBlock row = {0}; image_next_row(image, BYTES_PER_RECORD, &row); count++) {
        write_record("S1", row, image, out);
    }
    write_record("S5", (ImageBlock){.address = count}, image, out);
    write_record("S9", (ImageBlock){0}, image, out);
}

const RecordSyntax S_RECORD_SYNTAX = {
    .format = FORMAT_S_RECORDS,
    .marks = "Ss",
    .has_type_digit = true,
    .uncounted_bytes = 1,
    .checksum_bytes = 1,
    .checksum = checksum,
    .take_end = take_end,
    .take = take,
    .write = write_image,
};
