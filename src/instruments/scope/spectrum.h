/* The scope's FFT. The signal is resampled without aliases, so every line in it is real. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_SPECTRUM_H
#define KIMLAB_INSTRUMENTS_SCOPE_SPECTRUM_H

#include "instruments/scope/scope.h"

enum { SPECTRUM_POINTS = 8192, SPECTRUM_BINS = SPECTRUM_POINTS / 3 + 1 };

#define SPECTRUM_FLOOR_DBV (-140.0)

typedef struct {
    double bin_hz;
    float levels_dbv[SPECTRUM_BINS]; /* 0 dBV is 1 V RMS. The DC level is left out. */
} Spectrum;

typedef struct {
    double frequency_hz; /* 0 if there is none. */
    double level_dbv;
} SpectrumPeak;

/* From 0 to `span_hz`, of the stretch that ends at the right of the screen. False if too little
 * of that is known exactly. */
bool spectrum_compute(Spectrum *spectrum, const ScopePicture *picture, size_t channel,
                      double span_hz);

/* The strongest line between two frequencies. */
SpectrumPeak spectrum_peak(const Spectrum *spectrum, double from_hz, double to_hz);

#endif
