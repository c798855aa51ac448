#include "tape/findings.h"

#include <stdlib.h>

#include "base/memory.h"
#include "tape/frame/trs80_records.h"
#include "tape/frame/verdict.h"
#include "tape/repair/agreement.h"
#include "tape/repair/channel_duplicates.h"
#include "tape/repair/combine.h"
#include "tape/repair/salvage.h"

static void findings_add_record(Findings *findings, const TapeRecord *record)
{
    findings->records = memory_grow(findings->records, &findings->record_capacity,
                                    findings->record_count + 1, sizeof *record);
    findings->records[findings->record_count++] = *record;
}

bool findings_add_trs80_records(Findings *findings, const Trs80Bits *bits)
{
    size_t index = 0;
    TapeRecord record;
    while (trs80_next_record(bits, &index, &record)) {
        findings_add_record(findings, &record);
    }
    return index > 0;
}

void findings_absorb(Findings *findings, Findings *part, uint8_t channel, uint32_t origin_s)
{
    for (size_t i = 0; i < part->readings.count; i++) {
        Reading *reading = &part->readings.items[i];
        reading->channel = channel;
        reading->start_s += origin_s;
        reading->end_s += origin_s;
        for (size_t k = 0; k < reading->count; k++) {
            reading->digits[k].at += origin_s * BASEBAND_HZ;
        }
        readings_add(&findings->readings, reading);
    }
    for (size_t i = 0; i < part->record_count; i++) {
        TapeRecord *record = &part->records[i];
        record->channel = channel;
        record->start_s += origin_s;
        record->end_s += origin_s;
        record->damage.time_s += record->verdict == TAPE_GOOD ? 0 : origin_s;
        findings_add_record(findings, record);
    }
    free(part->readings.items);
    free(part->records);
    *part = (Findings){0};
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

static void sort_records(Findings *findings)
{
    if (findings->record_count > 1) {
        qsort(findings->records, findings->record_count, sizeof(TapeRecord), by_record_start);
    }
}

void findings_conclude(Findings *findings, TapeScan *scan, const Progress *progress)
{
    Readings *readings = &findings->readings;
    if (readings->count > 1) {
        qsort(readings->items, readings->count, sizeof(Reading), by_reading_start);
    }
    sort_records(findings);
    channel_duplicates_drop_readings(readings, progress);
    channel_duplicates_drop_records(findings->records, &findings->record_count);
    for (size_t i = 0; i < readings->count && progress_report(progress, 1); i++) {
        TapeRecord record = verdict_make_record(&readings->items[i]);
        if (record.verdict != TAPE_GOOD) {
            combine_copies(readings, i, &record);
        }
        if (record.verdict == TAPE_DAMAGED) {
            salvage_record(&readings->items[i], &record);
        }
        findings_add_record(findings, &record);
    }
    readings_free(readings);
    sort_records(findings);
    agreement_note(findings->records, findings->record_count);
    scan->records = findings->records;
    scan->record_count = findings->record_count;
    *findings = (Findings){0};
}
