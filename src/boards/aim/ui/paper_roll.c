#include "boards/aim/ui/paper_roll.h"

#include "boards/aim/printer.h"

#define COLOR_ROLL 0xFFF4F1E6U
#define COLOR_DOT 0xFF1B2A6BU

/* In the distance from one dot to the next. */
#define MARGIN_DOTS 7.0F
#define CHARACTER_PITCH 6.6F
#define ROW_PITCH 1.15F
#define WIDTH_DOTS (2 * MARGIN_DOTS + AIM_COLUMNS * CHARACTER_PITCH)
#define LINE_PITCH (ROW_PITCH * (AIM_LINE_ROWS + 1))

enum { CHARACTER_DOTS = 5 };

Rect aim_paper_place(Rect printer)
{
    const float unit = printer.width / 88;
    return (Rect){printer.x + 11 * unit, printer.y + 2 * unit, 66 * unit,
                  MAX(printer.height - 11 * unit, unit)};
}

typedef struct {
    const AimPrinter *printer;
    Rect place;
    size_t shown_lines; /* Up to the lowest that is seen. */
    float rows_to_come; /* Of that line. */
} Roll;

static void paint_line(const Pen *pen, const AimPaperLine *line, Point corner, float pitch)
{
    for (size_t row = 0; row < AIM_LINE_ROWS; row++) {
        for (size_t dot = 0; dot < AIM_LINE_DOTS; dot++) {
            const size_t column = dot / CHARACTER_DOTS;
            const float along = (float)column * CHARACTER_PITCH + (float)(dot % CHARACTER_DOTS);
            if (aim_paper_dot(line, row, dot)) {
                pen_disc(
                    pen,
                    (Point){corner.x + along * pitch, corner.y + (float)row * ROW_PITCH * pitch},
                    0.62F * pitch, COLOR_DOT);
            }
        }
    }
}

static void paint(const Pen *pen, const void *context)
{
    const Roll *roll = context;
    const Rect place = roll->place;
    const float pitch = place.width / WIDTH_DOTS;
    raster_box(pen->target, pen->clip, pen->clip, &(Brush){COLOR_ROLL, COLOR_ROLL, 0, 0, 0});
    float top = rect_bottom(place) + roll->rows_to_come * ROW_PITCH * pitch;
    for (size_t i = roll->shown_lines; i-- > 0 && top > place.y;) {
        top -= LINE_PITCH * pitch;
        paint_line(pen, aim_paper_line(roll->printer, i),
                   (Point){place.x + (MARGIN_DOTS + 1) * pitch, top}, pitch);
    }
    /* It curls away at the top, and comes out of the shadow of the heaters. */
    pen_gradient(pen, (Rect){place.x - 1, place.y - 1, place.width + 2, 1 + 9 * pitch}, 0,
                 0x70302A1CU, 0x00302A1CU);
    pen_gradient(pen,
                 (Rect){place.x - 1, rect_bottom(place) - 3 * pitch, place.width + 2, 4 * pitch}, 0,
                 0x00302A1CU, 0x58302A1CU);
}

void aim_paper_show(PaperFace *face, Ui *ui, const View *view, Rect place,
                    const AimPrinter *printer, bool takes_wheel)
{
    const size_t length = aim_paper_length(printer);
    const View own = {rect_overlap(view_rect(view, place), view->port), view->scale, view->origin};
    if (own.port.width < 2 || own.port.height < 2) {
        return;
    }
    if (takes_wheel) {
        face->lines_back += 2 * ui_wheel(ui, own.port);
        ui_tooltip(ui, own.port,
                   "The wheel turns the paper back. CTRL and PRINT switch the printer");
    }
    const float in_sight = place.height * WIDTH_DOTS / (place.width * LINE_PITCH);
    const float furthest = printer->runs || !takes_wheel ? 0 : MAX((float)length + 2 - in_sight, 0);
    face->lines_back = CLAMP(face->lines_back, 0, MIN(furthest, (float)length));
    if (!ui->drawing) {
        return;
    }
    const int rows_done = printer->steps / AIM_HEATER_DOTS;
    const Roll roll = {printer, place, length - (size_t)face->lines_back,
                       printer->has_line ? (float)(AIM_LINE_ROWS - rows_done) : 0};
    uint64_t hash =
        damage_hash(roll.shown_lines << 8U | (unsigned)roll.rows_to_come, &place, sizeof place);
    const size_t seen = MIN(roll.shown_lines, (size_t)in_sight + 2);
    for (size_t i = roll.shown_lines - seen; i < roll.shown_lines; i++) {
        hash = damage_hash(hash, aim_paper_line(printer, i), sizeof(AimPaperLine));
    }
    picture_update(&face->picture, ui->canvas, &own, hash, paint, &roll);
    picture_draw(&face->picture, ui->canvas, &own);
}
