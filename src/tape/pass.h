/* Stands between a source and the decoder: keeps the envelope, and reports progress. */
#ifndef KIMLAB_TAPE_PASS_H
#define KIMLAB_TAPE_PASS_H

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
} TapePass;

/* decoder_listen and findings_conclude, by way of the meter. */
void tape_pass_listen(TapePass *pass, Findings *findings);
void tape_pass_conclude(TapePass *pass, Findings *findings, TapeScan *scan);

/* Sets the duration too. */
void tape_pass_keep_envelope(TapeScan *scan, const TapePass *pass);

#endif
