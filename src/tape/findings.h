/* What one or more passes over a recording have heard, and how that becomes its list of records. */
#ifndef KIMLAB_TAPE_FINDINGS_H
#define KIMLAB_TAPE_FINDINGS_H

#include "tape/bits/trs80_bits.h"
#include "tape/frame/reading.h"
#include "tape/scan.h"

/* `Findings findings = {0}` is an empty one. */
typedef struct {
    Readings readings;
    TapeRecord *records; /* Those that need no more weighing: the TRS-80's. */
    size_t record_count;
    size_t record_capacity;
} Findings;

/* Returns whether the bits hold any. */
bool findings_add_trs80_records(Findings *findings, const Trs80Bits *bits);

/* Empties `part`, which was heard on one channel from `origin_s` on, into `findings`. */
void findings_absorb(Findings *findings, Findings *part, uint8_t channel, uint32_t origin_s);

/* Empties `findings` into the scan's records. */
void findings_conclude(Findings *findings, TapeScan *scan, const Progress *progress);

#endif
