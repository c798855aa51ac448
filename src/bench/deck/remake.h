/* A flawless signal, made from the records that a scan has found. A damaged one becomes silence.
 *
 * Its records run at their nominal speed behind a full leader, so it has a time of its own, which
 * meets the tape's at the start and the end of each. `Remake remake = {0}` is an empty one. */
#ifndef KIMLAB_BENCH_DECK_REMAKE_H
#define KIMLAB_BENCH_DECK_REMAKE_H

#include "base/buffer.h"
#include "bench/waveform.h"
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
} Remake;

/* The scan's records must outlive it. */
void remake_open(Remake *remake, const TapeScan *scan);
void remake_close(Remake *remake);

uint64_t remake_length_us(const Remake *remake);
uint64_t remake_from_tape_us(const Remake *remake, uint64_t tape_us);
uint64_t remake_to_tape_us(const Remake *remake, uint64_t remade_us);

WaveStep remake_step(Remake *remake, uint64_t remade_us);

#endif
