#include "tape/decoder.h"

#include <stdlib.h>

#include "tape/bits/bit_search.h"
#include "tape/bits/half_waves.h"
#include "tape/bits/trs80_pulses.h"
#include "tape/bits/upset.h"
#include "tape/frame/aim_blocks.h"
#include "tape/frame/framing.h"
#include "tape/frame/loader.h"
#include "tape/frame/sym_records.h"

enum { STEP = 256, KIM_FORMATS = TAPE_HYPER + 1 };

typedef struct {
    Baseband band;
    Candidates *candidates;
    Passages passages;
    TapeLoader loader;
    double read_until; /* All before this belongs to signals that have been read. */
    int64_t next_kim_search[KIM_FORMATS];
    int64_t next_trs80_search;
    const TapeSource *source;
    HalfWaves half_waves;
    SymReader sym;
    AimReader aim;
} Decoder;

/* The SYM-1's and the AIM-65's formats are read from the audio on its way to the baseband. */
static size_t read_and_overhear(void *context, float *samples, size_t count)
{
    Decoder *decoder = context;
    const size_t got = decoder->source->read(decoder->source->context, samples, count);
    half_waves_hear(&decoder->half_waves, samples, got);
    return got;
}

static void hear_half_wave(void *context, double end_s, double length_s)
{
    Decoder *decoder = context;
    sym_reader_hear(&decoder->sym, end_s, length_s);
    aim_reader_hear(&decoder->aim, end_s, length_s);
}

static void add_record(void *candidates, const TapeRecord *record)
{
    candidates_add_record(candidates, record);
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
    Candidates *candidates = decoder->candidates;
    if (candidates_add_trs80_records(candidates, &bits)) {
        decoder->read_until = candidates->records[candidates->record_count - 1].end_s * BASEBAND_HZ;
    }
    free(bits.items);
}

void decoder_listen(Candidates *candidates, const TapeSource *source, const Progress *progress)
{
    Decoder decoder = {.candidates = candidates,
                       .source = source,
                       .sym = {.found = add_record, .context = candidates},
                       .aim = {.found = add_record, .context = candidates}};
    decoder.half_waves = half_waves_start(source->rate_hz, hear_half_wave, &decoder);
    const TapeSource overheard = {read_and_overhear, &decoder, source->rate_hz, source->length};
    baseband_open(&decoder.band, &overheard, tape_loader_listen, &decoder.loader);
    for (int64_t position = 0; baseband_reach(&decoder.band, (double)position);) {
        if (!try_kim(&decoder, position)) {
            try_trs80(&decoder, position);
        }
        const double earliest = MAX(decoder.read_until, baseband_oldest(&decoder.band));
        position = MAX(position + STEP, (int64_t)earliest);
    }
    baseband_close(&decoder.band);
    sym_reader_finish(&decoder.sym);
    aim_reader_finish(&decoder.aim);
    for (size_t i = 0; i < decoder.passages.count && progress_report(progress, 1); i++) {
        upset_mark(&decoder.passages.items[i]);
        framing_find_records(&decoder.passages.items[i], &candidates->readings, progress);
    }
    passages_free(&decoder.passages);
    tape_loader_finish(&decoder.loader, &candidates->readings);
}
