/* The printer's paper, with every dot that has been burnt into it. */
#ifndef KIMLAB_BOARDS_AIM_UI_PAPER_ROLL_H
#define KIMLAB_BOARDS_AIM_UI_PAPER_ROLL_H

#include "boards/aim/parts.h"
#include "ui/circuit/look.h"

/* Where the paper is seen, above the heaters. */
Rect aim_paper_place(Rect printer);

void aim_paper_show(PaperFace *face, Ui *ui, const View *view, Rect place,
                    const AimPrinter *printer, bool takes_wheel);

#endif
