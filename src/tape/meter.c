#include "tape/meter.h"

#include <math.h>

#include "base/memory.h"
#include "tape/audio.h"
#include "tape/decoder.h"

static uint64_t length_limit(uint32_t rate_hz)
{
    return (uint64_t)rate_hz * 3600 * AUDIO_MAX_HOURS;
}

static void note_peaks(Meter *meter, const float *samples, size_t count)
{
    const uint32_t rate_hz = meter->source->rate_hz;
    while (count > 0) {
        const size_t slot = (size_t)(meter->position * TAPE_ENVELOPE_HZ / rate_hz);
        if (slot == meter->peak_count) {
            meter->peaks =
                memory_grow(meter->peaks, &meter->peak_capacity, slot + 1, sizeof(float));
            meter->peaks[meter->peak_count++] = 0;
        }
        const uint64_t slot_end =
            ((slot + 1) * (uint64_t)rate_hz + TAPE_ENVELOPE_HZ - 1) / TAPE_ENVELOPE_HZ;
        const size_t taken = (size_t)MIN(count, slot_end - meter->position);
        float peak = meter->peaks[slot];
        for (size_t i = 0; i < taken; i++) {
            peak = MAX(fabsf(samples[i]), peak);
        }
        meter->peaks[slot] = peak;
        meter->position += taken;
        samples += taken;
        count -= taken;
    }
}

/* Once cancelled, it stays so. */
static bool report(void *context, double fraction_done)
{
    Meter *meter = context;
    meter->cancelled = meter->cancelled ||
                       !progress_report(meter->progress,
                                        MIN(meter->done_before + meter->share * fraction_done, 1));
    return !meter->cancelled && !meter->too_long;
}

static size_t read_metered(void *context, float *samples, size_t count)
{
    Meter *meter = context;
    const TapeSource *source = meter->source;
    const double done = (double)meter->position / (double)MAX(source->length, 1);
    meter->too_long = MAX(meter->position, source->length) > length_limit(source->rate_hz);
    if (!report(meter, MIN(done, 1))) {
        return 0;
    }
    const size_t got = source->read(source->context, samples, count);
    note_peaks(meter, samples, got);
    return got;
}

void meter_listen(Meter *meter, Findings *findings)
{
    decoder_listen(findings, &(TapeSource){read_metered, meter, meter->source->rate_hz, 0},
                   &(Progress){report, meter});
}

void meter_conclude(Meter *meter, Findings *findings, TapeScan *scan)
{
    meter->share = 1;
    findings_conclude(findings, scan, &(Progress){report, meter});
}

void meter_keep_envelope(TapeScan *scan, const Meter *meter)
{
    scan->duration_s = (double)meter->position / meter->source->rate_hz;
    scan->envelope_size = meter->peak_count;
    scan->envelope = memory_new(meter->peak_count + 1, 1);
    for (size_t i = 0; i < meter->peak_count; i++) {
        scan->peak = MAX(scan->peak, meter->peaks[i]);
    }
    for (size_t i = 0; i < meter->peak_count && scan->peak > 0; i++) {
        scan->envelope[i] = (uint8_t)lroundf(meter->peaks[i] / scan->peak * UINT8_MAX);
    }
}
