/* Two test clips, which make signals of lines inside the board: `clip1` and `clip2`. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_CLIPS_H
#define KIMLAB_INSTRUMENTS_SCOPE_CLIPS_H

#include "bench/bench.h"

enum { CLIP_COUNT = 2, NO_POINT = -1 };

extern const DeviceOps clips_ops;

/* Moves a clip to a test point of the main board, or takes it off with NO_POINT. */
bool clips_move(Bench *bench, size_t clip, int point, Error *error);

SignalId clips_signal(const Bench *bench, size_t clip);

/* The test point that a signal comes from, or NO_POINT if it is no clip's. */
int clips_point_of(const Bench *bench, SignalId signal);

/* The name of that test point, or else of the signal. */
const char *clips_name_of(const Bench *bench, SignalId signal);

#endif
