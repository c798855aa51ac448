#include "instruments/teleprinter/teleprinter.h"
#include "ui/bench/face_parts.h"

static const PaperStock paper = {0xFFF1E2A9U, 0xFFF1E2A9U, 0xFF33283FU, PAPER_COLUMNS, false};

const FaceOps teleprinter_face = {face_draw_paper, .least_height = 40, .best_height = 104,
                                  .paper = &paper};
