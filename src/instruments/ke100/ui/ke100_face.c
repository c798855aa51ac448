#include "instruments/ke100/ke100.h"
#include "ui/bench/face_parts.h"

static const PaperStock paper = {0xFFDDE0E4U, 0xFFA9AEB6U, 0xFF1B1D22U, KE100_COLUMNS, true};

const FaceOps ke100_face = {face_draw_paper, .least_height = 40, .best_height = 136,
                            .paper = &paper};
