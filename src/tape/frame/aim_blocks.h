/* The AIM-65's own format, from half-waves to blocks, and from those to files. */
#ifndef KIMLAB_TAPE_FRAME_AIM_BLOCKS_H
#define KIMLAB_TAPE_FRAME_AIM_BLOCKS_H

#include "tape/frame/aim_files.h"

enum { AIM_SYN_HALF_WAVES = 32, AIM_BLOCK_BYTES = 1 + AIM_BLOCK_DATA + 2 };

typedef enum { AIM_SEARCHING, AIM_IN_LEADER, AIM_IN_BLOCK } AimStage;

/* Give it `found` and `context`; the rest starts zeroed. */
typedef struct {
    AimRecordFound *found;
    void *context;

    AimStage stage;
    double recent_s[AIM_SYN_HALF_WAVES]; /* A ring. */
    size_t heard;
    double now_s, leader_s;
    double s_per_us; /* The speed. */
    unsigned half_waves, character, syn_count;
    uint8_t block[AIM_BLOCK_BYTES]; /* Its number, its data and its sum. */
    size_t block_size;
    TapeDamage spoilt; /* Why and when the first block since the last good one was lost. */
    size_t spoilt_count;
    double spoilt_from_s, spoilt_to_s;
    AimFile file;
} AimReader;

void aim_reader_hear(AimReader *reader, double end_s, double length_s);

/* At the end of the audio. */
void aim_reader_finish(AimReader *reader);

#endif
