/* A pass of the decoder over a source that keeps the envelope, reports progress and limits length.
 */
#ifndef KIMLAB_TAPE_METERED_PASS_H
#define KIMLAB_TAPE_METERED_PASS_H

#include "tape/candidates.h"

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
} MeteredPass;

/* decoder_listen and candidates_conclude, with the metering. */
void metered_pass_listen(MeteredPass *pass, Candidates *candidates);
void metered_pass_conclude(MeteredPass *pass, Candidates *candidates, TapeScan *scan);

/* Sets the duration too. */
void metered_pass_keep_envelope(TapeScan *scan, const MeteredPass *pass);

#endif
