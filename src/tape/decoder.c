#include "tape/decoder.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "tape/bits/bit_search.h"
#include "tape/bits/upset.h"
#include "tape/encode.h"
#include "tape/frame/framing.h"
#include "tape/frame/loader.h"
#include "tape/timing.h"
#include "tape/trs80.h"

enum { STEP = 256, KIM_FORMATS = TAPE_HYPER + 1 };

typedef struct {
    Baseband band;
    Findings *findings;
    Passages passages;
    TapeLoader loader;
    double read_until; /* All before this belongs to signals that have been read. */
    int64_t next_kim_search[KIM_FORMATS];
    int64_t next_trs80_search;
} Decoder;

/* Returns whether there were any. */
static bool add_trs80_records(Findings *findings, const Trs80Bits *bits)
{
    size_t index = 0;
    TapeRecord record;
    while (trs80_next_record(bits, &index, &record)) {
        findings_add_record(findings, &record);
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
    Findings *findings = decoder->findings;
    if (add_trs80_records(findings, &bits)) {
        decoder->read_until = findings->records[findings->record_count - 1].end_s * BASEBAND_HZ;
    }
    free(bits.items);
}

void decoder_listen(Findings *findings, const TapeSource *source, const Progress *progress)
{
    Decoder decoder = {.findings = findings};
    baseband_open(&decoder.band, source, tape_loader_listen, &decoder.loader);
    for (int64_t position = 0; baseband_reach(&decoder.band, (double)position);) {
        if (!try_kim(&decoder, position)) {
            try_trs80(&decoder, position);
        }
        const double earliest = MAX(decoder.read_until, baseband_oldest(&decoder.band));
        position = MAX(position + STEP, (int64_t)earliest);
    }
    baseband_close(&decoder.band);
    for (size_t i = 0; i < decoder.passages.count && progress_report(progress, 1); i++) {
        upset_mark(&decoder.passages.items[i]);
        framing_find_records(&decoder.passages.items[i], &findings->readings, progress);
    }
    passages_free(&decoder.passages);
    tape_loader_finish(&decoder.loader, &findings->readings);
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
    Findings findings = {0};
    add_trs80_records(&findings, &bits);
    findings_conclude(&findings, scan, NULL);
    free(bits.items);
    scan->is_cas = true;
    decoder_lay_out(scan);
}
