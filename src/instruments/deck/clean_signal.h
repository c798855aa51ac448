/* A flawless signal, made from the records that a scan has found. A damaged one becomes silence.
 *
 * Its records run at their nominal speed behind a full leader, so it has a time of its own, which
 * meets the tape's at the start and the end of each. `CleanSignal remake = {0}` is an empty one. */
#ifndef KIMLAB_INSTRUMENTS_DECK_CLEAN_SIGNAL_H
#define KIMLAB_INSTRUMENTS_DECK_CLEAN_SIGNAL_H

#include "base/buffer.h"
#include "bench/waveform.h"
#include "tape/encode.h"
#include "tape/scan.h"

typedef struct {
    const TapeRecord *records;
    /* The start, then each record's start and end, then the end. */
    uint64_t *tape_us;
    uint64_t *remade_us;
    size_t mark_count;

    const TapeRecord *spelled; /* Only one record at a time is held as characters. */
    Buffer characters;
    Buffer ones_before; /* For each character, the count of 1 bits before it, modulo 256. */
    TapeEdges edges;    /* In their place, for a format whose bits differ in length. */
} CleanSignal;

/* The scan's records must outlive it. */
void clean_signal_open(CleanSignal *clean_signal, const TapeScan *scan);
void clean_signal_close(CleanSignal *clean_signal);

uint64_t clean_signal_length_us(const CleanSignal *clean_signal);
uint64_t clean_signal_from_tape_us(const CleanSignal *clean_signal, uint64_t tape_us);
uint64_t clean_signal_to_tape_us(const CleanSignal *clean_signal, uint64_t remade_us);

WaveStep clean_signal_step(CleanSignal *clean_signal, uint64_t remade_us);

#endif
