#include "tape/candidates.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/sort.h"
#include "tape/frame/trs80_records.h"
#include "tape/frame/verdict.h"
#include "tape/repair/agreement.h"
#include "tape/repair/channel_duplicates.h"
#include "tape/repair/combine.h"
#include "tape/repair/salvage.h"

void candidates_add_record(Candidates *candidates, const TapeRecord *record)
{
    candidates->records = memory_grow(candidates->records, &candidates->record_capacity,
                                      candidates->record_count + 1, sizeof *record);
    candidates->records[candidates->record_count++] = *record;
}

bool candidates_add_trs80_records(Candidates *candidates, const Trs80Bits *bits)
{
    size_t index = 0;
    TapeRecord record;
    while (trs80_next_record(bits, &index, &record)) {
        candidates_add_record(candidates, &record);
    }
    return index > 0;
}

void candidates_absorb(Candidates *candidates, Candidates *part, uint8_t channel, uint32_t origin_s)
{
    for (size_t i = 0; i < part->readings.count; i++) {
        Reading *reading = &part->readings.items[i];
        reading->channel = channel;
        reading->start_s += origin_s;
        reading->end_s += origin_s;
        for (size_t k = 0; k < reading->count; k++) {
            reading->digits[k].at += origin_s * BASEBAND_HZ;
        }
        readings_add(&candidates->readings, reading);
    }
    for (size_t i = 0; i < part->record_count; i++) {
        TapeRecord *record = &part->records[i];
        record->channel = channel;
        record->start_s += origin_s;
        record->end_s += origin_s;
        record->damage.time_s += record->verdict == TAPE_GOOD ? 0 : origin_s;
        candidates_add_record(candidates, record);
    }
    free(part->readings.items);
    free(part->records);
    *part = (Candidates){0};
}

static int order(double first_s, uint8_t first_channel, double second_s, uint8_t second_channel)
{
    return first_s < second_s ? -1 : first_s > second_s ? 1 : first_channel - second_channel;
}

static int by_record_start(const void *a, const void *b)
{
    const TapeRecord *first = a;
    const TapeRecord *second = b;
    return order(first->start_s, first->channel, second->start_s, second->channel);
}

static int by_reading_start(const void *a, const void *b)
{
    const Reading *first = a;
    const Reading *second = b;
    return order(first->start_s, first->channel, second->start_s, second->channel);
}

static void sort_records(Candidates *candidates)
{
    if (candidates->record_count > 1) {
        sort_stable(candidates->records, candidates->record_count, sizeof(TapeRecord),
                    by_record_start);
    }
}

void candidates_conclude(Candidates *candidates, TapeScan *scan, const Progress *progress)
{
    Readings *readings = &candidates->readings;
    if (readings->count > 1) {
        sort_stable(readings->items, readings->count, sizeof(Reading), by_reading_start);
    }
    sort_records(candidates);
    channel_duplicates_drop_readings(readings, progress);
    channel_duplicates_drop_records(candidates->records, &candidates->record_count);
    for (size_t i = 0; i < readings->count && progress_report(progress, 1); i++) {
        TapeRecord record = verdict_make_record(&readings->items[i]);
        if (record.verdict != TAPE_GOOD) {
            combine_copies(readings, i, &record);
        }
        if (record.verdict == TAPE_DAMAGED) {
            salvage_record(&readings->items[i], &record);
        }
        candidates_add_record(candidates, &record);
    }
    readings_free(readings);
    sort_records(candidates);
    agreement_note(candidates->records, candidates->record_count);
    scan->records = candidates->records;
    scan->record_count = candidates->record_count;
    *candidates = (Candidates){0};
}
