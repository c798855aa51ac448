/* Any bytes as the characters that follow a SYM-1's leader. FF and the next byte stand for one
 * half-wave of any length. */
#include <stdlib.h>

#include "fuzz.h"
#include "tape/frame/sym_records.h"

static void check_record(void *context, const TapeRecord *found)
{
    (void)context;
    TapeRecord record = *found;
    char line[TAPE_DESCRIPTION_SIZE];
    tape_record_describe(&record, line);
    if (tape_record_usable_size(&record) > record.size || record.end_s < record.start_s) {
        abort();
    }
    tape_record_free(&record);
}

static void hear(SymReader *reader, unsigned length_us)
{
    sym_reader_hear(reader, reader->now_s + length_us * 1e-6, length_us * 1e-6);
}

static void hear_character(SymReader *reader, uint8_t character)
{
    for (int bit = 0; bit < 8; bit++) {
        const bool one = character >> bit & 1;
        if (one) {
            hear(reader, SYM_FIRST_HALF_US);
        }
        hear(reader, one ? SYM_BIT_US - SYM_FIRST_HALF_US : SYM_BIT_US);
    }
    hear(reader, SYM_GAP_US);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    SymReader reader = {.found = check_record};
    for (int i = 0; i < 8; i++) {
        hear_character(&reader, TAPE_SYN);
    }
    for (size_t i = 0; i < size; i++) {
        if (data[i] == 0xFF && i + 1 < size) {
            hear(&reader, 8U * data[++i]);
        } else {
            hear_character(&reader, data[i]);
        }
    }
    sym_reader_finish(&reader);
    return 0;
}
