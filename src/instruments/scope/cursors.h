/* What lies at the scope's cursors, and between them. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_CURSORS_H
#define KIMLAB_INSTRUMENTS_SCOPE_CURSORS_H

#include "instruments/scope/spectrum.h"

double cursors_apart_seconds(const ScopeKnobs *knobs);

/* Where a level cursor lies on a channel's scale. */
double cursor_volts(const ScopeKnobs *knobs, size_t cursor, size_t channel);

/* The top of the spectral line beside an upright cursor; with none there, the level under it. */
SpectrumPeak cursor_line(const ScopeKnobs *knobs, size_t cursor, const Spectrum *spectrum);

#endif
