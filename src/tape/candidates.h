/* The records that passes over a recording have heard, before they are repaired and judged. */
#ifndef KIMLAB_TAPE_CANDIDATES_H
#define KIMLAB_TAPE_CANDIDATES_H

#include "tape/bits/trs80_bits.h"
#include "tape/frame/reading.h"
#include "tape/scan.h"

/* `Candidates candidates = {0}` is an empty one. */
typedef struct {
    Readings readings;
    TapeRecord *records; /* Those that need no more weighing: the TRS-80's and the SYM-1's. */
    size_t record_count;
    size_t record_capacity;
} Candidates;

/* Takes over the record's bytes. */
void candidates_add_record(Candidates *candidates, const TapeRecord *record);

/* Returns whether the bits hold any. */
bool candidates_add_trs80_records(Candidates *candidates, const Trs80Bits *bits);

/* Empties `part`, which was heard on one channel from `origin_s` on, into `candidates`. */
void candidates_absorb(Candidates *candidates, Candidates *part, uint8_t channel,
                       uint32_t origin_s);

/* Empties `candidates` into the scan's records. */
void candidates_conclude(Candidates *candidates, TapeScan *scan, const Progress *progress);

#endif
