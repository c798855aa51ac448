#include "tape/lay_out.h"

#include <string.h>

#include "base/memory.h"
#include "tape/encode.h"

void tape_lay_out(TapeScan *scan)
{
    const double gap_s = TAPE_GAP_US * 1e-6;
    scan->duration_s = gap_s;
    for (size_t i = 0; i < scan->record_count; i++) {
        TapeRecord *record = &scan->records[i];
        const double before_end_s = record->end_s - record->damage.time_s;
        record->start_s = scan->duration_s;
        record->end_s = record->start_s + (double)tape_encode_duration_us(record) * 1e-6;
        record->damage.time_s = record->verdict == TAPE_GOOD ? 0 : record->end_s - before_end_s;
        scan->duration_s = record->end_s + gap_s;
    }
    scan->peak = 1;
    scan->envelope_size = (size_t)(scan->duration_s * TAPE_ENVELOPE_HZ);
    scan->envelope = memory_new(scan->envelope_size, 1);
    for (size_t i = 0; i < scan->record_count; i++) {
        const size_t first = (size_t)(scan->records[i].start_s * TAPE_ENVELOPE_HZ);
        const size_t end = (size_t)(scan->records[i].end_s * TAPE_ENVELOPE_HZ);
        memset(scan->envelope + first, UINT8_MAX, end - first);
    }
}
