/* Stands between a source and the decoder: keeps the envelope, and reports progress. */
#ifndef KIMLAB_TAPE_METER_H
#define KIMLAB_TAPE_METER_H

#include "tape/findings.h"

typedef struct {
    const TapeSource *source;
    const Progress *progress;
    double done_before; /* These two place this pass within the whole work. */
    double share;
    uint64_t position;
    float *peaks; /* At TAPE_ENVELOPE_HZ. The owner frees them. */
    size_t peak_count;
    size_t peak_capacity;
    bool cancelled;
    bool too_long;
} Meter;

/* decoder_listen and findings_conclude, by way of the meter. */
void meter_listen(Meter *meter, Findings *findings);
void meter_conclude(Meter *meter, Findings *findings, TapeScan *scan);

/* Sets the duration too. */
void meter_keep_envelope(TapeScan *scan, const Meter *meter);

#endif
