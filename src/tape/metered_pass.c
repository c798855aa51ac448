#include "tape/metered_pass.h"

#include <math.h>

#include "base/memory.h"
#include "tape/audio/audio.h"
#include "tape/decoder.h"

static uint64_t length_limit(uint32_t rate_hz)
{
    return (uint64_t)rate_hz * 3600 * AUDIO_MAX_HOURS;
}

static void note_peaks(MeteredPass *pass, const float *samples, size_t count)
{
    const uint32_t rate_hz = pass->source->rate_hz;
    while (count > 0) {
        const size_t slot = (size_t)(pass->position * TAPE_ENVELOPE_HZ / rate_hz);
        if (slot == pass->peak_count) {
            pass->peaks = memory_grow(pass->peaks, &pass->peak_capacity, slot + 1, sizeof(float));
            pass->peaks[pass->peak_count++] = 0;
        }
        const uint64_t slot_end =
            ((slot + 1) * (uint64_t)rate_hz + TAPE_ENVELOPE_HZ - 1) / TAPE_ENVELOPE_HZ;
        const size_t taken = (size_t)MIN(count, slot_end - pass->position);
        float peak = pass->peaks[slot];
        for (size_t i = 0; i < taken; i++) {
            peak = MAX(fabsf(samples[i]), peak);
        }
        pass->peaks[slot] = peak;
        pass->position += taken;
        samples += taken;
        count -= taken;
    }
}

/* Once cancelled, it stays so. */
static bool report(void *context, double fraction_done)
{
    MeteredPass *pass = context;
    pass->cancelled =
        pass->cancelled ||
        !progress_report(pass->progress, MIN(pass->done_before + pass->share * fraction_done, 1));
    return !pass->cancelled && !pass->too_long;
}

static size_t read_metered(void *context, float *samples, size_t count)
{
    MeteredPass *pass = context;
    const TapeSource *source = pass->source;
    const double done = (double)pass->position / (double)MAX(source->length, 1);
    pass->too_long = MAX(pass->position, source->length) > length_limit(source->rate_hz);
    if (!report(pass, MIN(done, 1))) {
        return 0;
    }
    const size_t got = source->read(source->context, samples, count);
    note_peaks(pass, samples, got);
    return got;
}

void metered_pass_listen(MeteredPass *pass, Candidates *candidates)
{
    decoder_listen(candidates, &(TapeSource){read_metered, pass, pass->source->rate_hz, 0},
                   &(Progress){report, pass});
}

void metered_pass_conclude(MeteredPass *pass, Candidates *candidates, TapeScan *scan)
{
    pass->share = 1;
    candidates_conclude(candidates, scan, &(Progress){report, pass});
}

void metered_pass_keep_envelope(TapeScan *scan, const MeteredPass *pass)
{
    scan->duration_s = (double)pass->position / pass->source->rate_hz;
    scan->envelope_size = pass->peak_count;
    scan->envelope = memory_new(pass->peak_count + 1, 1);
    for (size_t i = 0; i < pass->peak_count; i++) {
        scan->peak = MAX(scan->peak, pass->peaks[i]);
    }
    for (size_t i = 0; i < pass->peak_count && scan->peak > 0; i++) {
        scan->envelope[i] = (uint8_t)lroundf(pass->peaks[i] / scan->peak * UINT8_MAX);
    }
}
