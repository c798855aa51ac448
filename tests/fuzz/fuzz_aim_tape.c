/* Any bytes as an AIM-65's blocks, 80 to each, with their leaders and sums added. A block whose
 * last byte is FF gets a wrong sum. */
#include <stdlib.h>

#include "fuzz.h"
#include "tape/frame/aim_blocks.h"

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

static void hear(AimReader *reader, unsigned character)
{
    for (unsigned half = 0; half < AIM_SYN_HALF_WAVES; half++) {
        const bool is_short = half % 4 == 0 || character >> half / 4 & 1;
        const double length_s = 1e-6 * (is_short ? AIM_SHORT_US : AIM_LONG_US);
        aim_reader_hear(reader, reader->now_s + length_s, length_s);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    AimReader reader = {.found = check_record};
    for (size_t at = 0; at < size;) {
        for (int i = 0; i < 6; i++) {
            hear(&reader, TAPE_SYN);
        }
        hear(&reader, AIM_BLOCK_MARK);
        unsigned sum = 0;
        uint8_t byte = 0;
        for (int i = 0; i <= AIM_BLOCK_DATA; i++, at++) {
            byte = at < size ? data[at] : 0;
            sum += byte;
            hear(&reader, byte);
        }
        hear(&reader, sum + (byte == 0xFF));
        hear(&reader, sum >> 8);
    }
    aim_reader_finish(&reader);
    return 0;
}
