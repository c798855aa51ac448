/* The thermal printer's mechanism and its paper. A program times every dot. */
#ifndef KIMLAB_BOARDS_AIM_PRINTER_H
#define KIMLAB_BOARDS_AIM_PRINTER_H

#include "boards/aim/parts.h"

/* What the system 6522 puts out. `heaters` has the leftmost in bit 9. */
void aim_printer_drive(AimBoard *aim, bool motor_runs, unsigned heaters);

/* For the `moves` event. The caller then gives the 6522 the new lines. */
void aim_printer_move(AimBoard *aim);

/* The levels of CA1 and CB1, as the `lines` of Mos6522Pins. */
uint8_t aim_printer_lines(const AimPrinter *printer);

void aim_printer_tear(AimPrinter *printer);
void aim_printer_state(AimPrinter *printer, State *state);

/* The lines that are still on the roll, the oldest first. */
size_t aim_paper_length(const AimPrinter *printer);
const AimPaperLine *aim_paper_line(const AimPrinter *printer, size_t index);

static inline bool aim_paper_dot(const AimPaperLine *line, size_t row, size_t dot)
{
    return line->dots[row][dot / 8] >> dot % 8 & 1;
}

/* Without blanks at its end. Dots that are no character of the monitor's buffer read as '#'. */
void aim_paper_text(const AimPaperLine *line, char text[AIM_COLUMNS + 1]);

#endif
