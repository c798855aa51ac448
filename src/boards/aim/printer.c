#include "boards/aim/printer.h"

#include <string.h>

/* A step of 5.5 ms gives the rated two lines a second. The motor's run-up is not documented. */
enum { RUN_UP_CYCLES = 10000, STEP_CYCLES = 5500, LINE_STEPS = AIM_LINE_ROWS * AIM_HEATER_DOTS };
enum { CELL_PRINTER_LINE = 0xA460, CHARACTER_DOTS = 5 };

static void move_in(AimBoard *aim, Cycle cycles)
{
    Clock *clock = &aim->board.sim->clock;
    clock_schedule(clock, &aim->printer.moves, clock->now + cycles);
}

/* The top row runs from right to left, and each next one the other way. */
static void burn(AimPrinter *printer, unsigned heaters)
{
    const size_t row = (printer->steps - 1U) / AIM_HEATER_DOTS;
    const size_t along = (printer->steps - 1U) % AIM_HEATER_DOTS;
    uint8_t *dots = printer->lines[(printer->line_count - 1) % AIM_PAPER_LINES].dots[row];
    for (size_t heater = 0; heater < AIM_HEATERS; heater++) {
        const size_t dot =
            heater * AIM_HEATER_DOTS + (row % 2 ? along : AIM_HEATER_DOTS - 1 - along);
        dots[dot / 8] |= (uint8_t)((heaters >> (AIM_HEATERS - 1 - heater) & 1) << dot % 8);
    }
}

void aim_printer_drive(AimBoard *aim, bool motor_runs, unsigned heaters)
{
    AimPrinter *printer = &aim->printer;
    if (motor_runs != printer->runs) {
        printer->runs = motor_runs;
        printer->has_line = false;
        printer->steps = 0;
        aim->was_busy_at = aim->board.sim->clock.now;
        if (motor_runs) {
            memcpy(printer->text, &aim->board.ram[CELL_PRINTER_LINE], AIM_COLUMNS);
            move_in(aim, RUN_UP_CYCLES);
        } else {
            clock_cancel(&aim->board.sim->clock, &printer->moves);
        }
    }
    if (printer->steps > 0 && printer->line_count > 0) {
        burn(printer, heaters);
    }
}

void aim_printer_move(AimBoard *aim)
{
    AimPrinter *printer = &aim->printer;
    if (!printer->has_line) {
        AimPaperLine *line = &printer->lines[printer->line_count++ % AIM_PAPER_LINES];
        *line = (AimPaperLine){0};
        memcpy(line->text, printer->text, AIM_COLUMNS);
        printer->has_line = true;
    } else if (printer->steps < LINE_STEPS) {
        printer->steps++;
    } else {
        printer->has_line = false;
        printer->steps = 0;
    }
    move_in(aim, printer->has_line ? STEP_CYCLES : RUN_UP_CYCLES);
}

uint8_t aim_printer_lines(const AimPrinter *printer)
{
    return (uint8_t)((printer->steps % 2 ? MOS6522_CA1 : 0) |
                     (printer->has_line ? 0 : MOS6522_CB1));
}

/* A line that is being printed stays under the heaters. */
void aim_printer_tear(AimPrinter *printer)
{
    const bool keeps_line = printer->has_line && printer->line_count > 0;
    if (keeps_line) {
        printer->lines[0] = printer->lines[(printer->line_count - 1) % AIM_PAPER_LINES];
    }
    printer->line_count = keeps_line;
}

void aim_printer_state(AimPrinter *printer, State *state)
{
    state_enter(state, "printer");
    state_value(state, "runs", &printer->runs);
    state_value(state, "has_line", &printer->has_line);
    STATE_BELOW(state, "steps", printer->steps, LINE_STEPS + 1);
    state_array(state, "text", printer->text, AIM_COLUMNS);
    state_value(state, "line_count", &printer->line_count);
    state_array(state, "paper", (uint8_t *)printer->lines,
                aim_paper_length(printer) * sizeof(AimPaperLine));
    state_leave(state);
}

size_t aim_paper_length(const AimPrinter *printer)
{
    return MIN(printer->line_count, AIM_PAPER_LINES);
}

const AimPaperLine *aim_paper_line(const AimPrinter *printer, size_t index)
{
    return &printer->lines[(printer->line_count - aim_paper_length(printer) + index) %
                           AIM_PAPER_LINES];
}

static bool has_dots(const AimPaperLine *line, size_t column)
{
    for (size_t i = 0; i < (size_t)AIM_LINE_ROWS * CHARACTER_DOTS; i++) {
        if (aim_paper_dot(line, i / CHARACTER_DOTS, column * CHARACTER_DOTS + i % CHARACTER_DOTS)) {
            return true;
        }
    }
    return false;
}

void aim_paper_text(const AimPaperLine *line, char text[AIM_COLUMNS + 1])
{
    size_t length = 0;
    for (size_t column = 0; column < AIM_COLUMNS; column++) {
        const int code = line->text[column] & 0x7F;
        text[column] = ' ';
        if (has_dots(line, column)) {
            text[column] = (char)(code > ' ' && code <= '~' ? code : '#');
            length = column + 1;
        }
    }
    text[length] = '\0';
}
