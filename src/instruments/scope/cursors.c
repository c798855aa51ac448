#include "instruments/scope/cursors.h"

#include <math.h>

/* A cursor finds the top of a spectral line that is this near, as a share of the span. */
#define LINE_REACH 0.004

double cursors_apart_seconds(const ScopeKnobs *knobs)
{
    const double divisions = fabs(knobs->cursors[1].x_divisions - knobs->cursors[0].x_divisions);
    return divisions * (double)knobs->division_cycles / CYCLES_PER_SECOND;
}

double cursor_volts(const ScopeKnobs *knobs, size_t cursor, size_t channel)
{
    const ScopeChannel *scale = &knobs->channels[channel];
    return (knobs->cursors[cursor].y_divisions - scale->position_divisions) * scale->division_volts;
}

SpectrumPeak cursor_line(const ScopeKnobs *knobs, size_t cursor, const Spectrum *spectrum)
{
    const double share = 0.5 + knobs->cursors[cursor].x_divisions / SCOPE_COLUMNS;
    const double hz = share * knobs->span_hz;
    const double reach_hz = LINE_REACH * knobs->span_hz;
    const SpectrumPeak line =
        spectrum_peak(spectrum, MAX(hz - reach_hz, 0), MIN(hz + reach_hz, knobs->span_hz));
    if (line.frequency_hz > 0) {
        return line;
    }
    return (SpectrumPeak){hz, spectrum->levels_dbv[(size_t)(share * (SPECTRUM_BINS - 1))]};
}
