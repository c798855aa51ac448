#include "tape/decoder.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "tape/agreement.h"
#include "tape/bit_search.h"
#include "tape/combine.h"
#include "tape/encode.h"
#include "tape/framing.h"
#include "tape/layout.h"
#include "tape/loader.h"
#include "tape/salvage.h"
#include "tape/trs80.h"
#include "tape/verdict.h"

enum { STEP = 256, KIM_FORMATS = TAPE_HYPER + 1 };

typedef struct {
    Baseband band;
    TapeScan *scan;
    Passages passages;
    TapeLoader loader;
    double read_until; /* All before this belongs to signals that have been read. */
    int64_t next_kim_search[KIM_FORMATS];
    int64_t next_trs80_search;
} Decoder;

static void add_record(TapeScan *scan, const TapeRecord *record)
{
    scan->records = memory_resize(scan->records, scan->record_count + 1, sizeof *record);
    scan->records[scan->record_count++] = *record;
}

/* Returns whether there were any. */
static bool add_trs80_records(TapeScan *scan, const Trs80Bits *bits)
{
    size_t index = 0;
    TapeRecord record;
    while (trs80_next_record(bits, &index, &record)) {
        add_record(scan, &record);
    }
    return index > 0;
}

static bool try_kim(Decoder *decoder, int64_t position)
{
    for (TapeFormat format = TAPE_STANDARD; format <= TAPE_HYPER; format++) {
        if (position < decoder->next_kim_search[format]) {
            continue;
        }
        decoder->next_kim_search[format] = position + bit_search_span(format);
        BitClock clock;
        if (bit_search(&decoder->band, format, position, &clock)) {
            decoder->read_until =
                bit_clock_read_run(&clock, &decoder->band, decoder->read_until, &decoder->passages);
            return true;
        }
    }
    return false;
}

static void try_trs80(Decoder *decoder, int64_t position)
{
    if (position < decoder->next_trs80_search) {
        return;
    }
    Trs80Bits bits = {0};
    trs80_read_pulses(&decoder->band, position, &bits);
    const int64_t end = bits.count > 0 ? bits.items[bits.count - 1].at : position;
    decoder->next_trs80_search = end + STEP;
    if (add_trs80_records(decoder->scan, &bits)) {
        decoder->read_until =
            decoder->scan->records[decoder->scan->record_count - 1].end_s * BASEBAND_HZ;
    }
    free(bits.items);
}

static void add_kim_records(Decoder *decoder, const Progress *progress)
{
    Readings readings = {0};
    for (size_t i = 0; i < decoder->passages.count && progress_report(progress, 1); i++) {
        framing_find_records(&decoder->passages.items[i], &readings, progress);
    }
    passages_free(&decoder->passages);
    tape_loader_finish(&decoder->loader, &readings);
    for (size_t i = 0; i < readings.count && progress_report(progress, 1); i++) {
        TapeRecord record = verdict_make_record(&readings.items[i]);
        if (record.verdict != TAPE_GOOD) {
            combine_copies(&readings, i, &record);
        }
        if (record.verdict == TAPE_DAMAGED) {
            salvage_record(&readings.items[i], &record);
        }
        add_record(decoder->scan, &record);
    }
    readings_free(&readings);
}

static int by_start(const void *a, const void *b)
{
    const TapeRecord *first = a;
    const TapeRecord *second = b;
    return (first->start_s > second->start_s) - (first->start_s < second->start_s);
}

void decoder_find_records(TapeScan *scan, const TapeSource *source, const Progress *progress)
{
    Decoder decoder = {.scan = scan};
    baseband_open(&decoder.band, source, tape_loader_listen, &decoder.loader);
    for (int64_t position = 0; baseband_reach(&decoder.band, (double)position);) {
        if (!try_kim(&decoder, position)) {
            try_trs80(&decoder, position);
        }
        const double earliest = MAX(decoder.read_until, baseband_oldest(&decoder.band));
        position = MAX(position + STEP, (int64_t)earliest);
    }
    baseband_close(&decoder.band);
    add_kim_records(&decoder, progress);
    if (scan->record_count > 1) {
        qsort(scan->records, scan->record_count, sizeof *scan->records, by_start);
    }
    agreement_note(scan->records, scan->record_count);
}

void decoder_lay_out(TapeScan *scan)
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

void decoder_read_cas(TapeScan *scan, const uint8_t *bytes, size_t size)
{
    const uint32_t cell = TRS80_CELL_US * BASEBAND_HZ / 1000000;
    Trs80Bits bits = {0};
    for (uint32_t i = 0; i < 8 * size; i++) {
        trs80_bits_add(&bits, (Trs80Bit){.at = i * cell, .one = bytes[i / 8] >> (7 - i % 8) & 1});
    }
    add_trs80_records(scan, &bits);
    free(bits.items);
    scan->is_cas = true;
    decoder_lay_out(scan);
}
