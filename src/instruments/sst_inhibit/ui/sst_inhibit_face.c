#include "instruments/sst_inhibit/sst_inhibit.h"
#include "ui/bench/face_parts.h"

/* The board's eight selects, lit where the SST switch has its effect. */
static void draw_sst_inhibit(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    Rect inside = face_well(ui, rect, COLOR_WELL);
    label_printf(ui, rect_cut_bottom(&inside, 16, 4), ALIGN_CENTRE, STYLE_NOTE,
                 "SST is %s; it skips 1400-17FF", call.device->board->single_step ? "on" : "off");
    for (int select = 0; select < 8; select++) {
        const bool spared = select == 5 || select == 7;
        const Rect cell = rect_column(rect_inset(inside, 0, 2), select, 8, 2);
        const Color color = select == 5 ? COLOR_ACCENT : spared ? COLOR_FAINT : COLOR_TEXT;
        canvas_fill(ui->canvas, cell, 3, spared ? COLOR_WELL : COLOR_CONTROL);
        canvas_outline(ui->canvas, cell, 3, 1, select == 5 ? COLOR_ACCENT : COLOR_EDGE);
        label_printf(ui, cell, ALIGN_CENTRE, STYLE_CAPTION(color), "K%d", select);
        if (spared) {
            canvas_line(ui->canvas, (Point){cell.x + 3, rect_bottom(cell) - 3},
                        (Point){rect_right(cell) - 3, cell.y + 3}, 1, color);
        }
    }
}

const FaceOps sst_inhibit_face = {draw_sst_inhibit, .least_height = 58, .best_height = 66};
