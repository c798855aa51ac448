/* The SYM-1's high-speed format, from half-waves to records.
 *
 * A record is good if it ends with its mark where its header says, and its sum of 16 bits is right.
 */
#ifndef KIMLAB_TAPE_FRAME_SYM_RECORDS_H
#define KIMLAB_TAPE_FRAME_SYM_RECORDS_H

#include "base/buffer.h"
#include "tape/record.h"

enum { SYM_SYN_HALF_WAVES = 12 };

typedef enum { SYM_SEARCHING, SYM_IN_LEADER, SYM_IN_RECORD } SymStage;

/* Give it `found` and `context`; the rest starts zeroed. */
typedef struct {
    void (*found)(void *context, const TapeRecord *record); /* Takes over the record's bytes. */
    void *context;

    SymStage stage;
    double recent_s[SYM_SYN_HALF_WAVES]; /* A ring. */
    size_t heard;
    double now_s, bit_s;
    double first_half_s; /* Of a 1; 0 between bits. */
    unsigned character, bit_count, syn_count;
    double start_s, mark_s;
    Buffer characters; /* Those after the start mark. */
    TapeDamage doubt;  /* The first; `readable_size` counts characters. */
} SymReader;

/* A HalfWaveListener, whose context is the reader. */
void sym_reader_hear(void *context, double end_s, double length_s);

/* At the end of the audio. */
void sym_reader_finish(SymReader *reader);

#endif
