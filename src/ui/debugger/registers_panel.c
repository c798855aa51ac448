/* The registers, the flags and the cycle counter. */
#include <inttypes.h>

#include "base/text.h"
#include "debugger/registers.h"
#include "ui/debugger/workbench.h"

enum { ROWS = 5 };

static void draw_register(Workbench *bench, Rect row, float column, Register which)
{
    const uint16_t value = register_get(&bench->seen.room.board.cpu, which);
    const bool has_changed = value != register_get(&bench->before.room.board.cpu, which);
    const int digits = which == REGISTER_PC ? 4 : 2;
    const float value_column = column + (which == REGISTER_PC ? 2.7F : 1.7F);
    const Rect cell = workbench_cells(bench, row, value_column, (float)digits);
    char text[8];
    text_format(text, sizeof text, "%0*X", digits, value);
    workbench_text(bench, row, column, COLOR_DIM, "%s", register_names[which]);
    if (bench->edit.kind != EDIT_REGISTER || bench->edit.subject != which) {
        const Touch touch = ui_touch(bench->ui, rect_inset(cell, -3, 0), register_names[which]);
        canvas_fill(bench->ui->canvas, rect_inset(cell, -3, 1), 3,
                    touch.hovered ? COLOR_CONTROL_HOVER : COLOR_CARD);
        const bool marked = has_changed && bench->lab->paused;
        label_marked(bench->ui, rect_inset(cell, -1, 0), ALIGN_CENTRE,
                     WORKBENCH_STYLE(marked ? COLOR_ACCENT : COLOR_BRIGHT), text, marked);
        if (touch.pressed) {
            workbench_begin_edit(bench, EDIT_REGISTER, which, text);
        }
    }
    const char *entered = workbench_edit(bench, rect_inset(cell, -2, 0), EDIT_REGISTER, which);
    if (entered) {
        shell_command(bench->shell, "regs %s %s", register_names[which],
                      shell_quoted(bench->shell, entered));
        bench->code.follows_pc |= which == REGISTER_PC;
        workbench_end_edit(bench);
    }
}

static void draw_flags(Workbench *bench, Rect row)
{
    const int count = REGISTER_COUNT - REGISTER_FIRST_FLAG;
    for (int i = 0; i < count; i++) {
        const Register flag = (Register)(REGISTER_FIRST_FLAG + i);
        const bool is_set = register_get(&bench->seen.room.board.cpu, flag);
        const Button button = {register_names[flag], .on = is_set, .flat = true,
                               .color = is_set ? COLOR_ACCENT : COLOR_FAINT};
        if (widget_button_with(bench->ui, rect_column(row, i, count, 2), button)) {
            shell_command(bench->shell, "regs %s=%d", register_names[flag], !is_set);
        }
    }
}

static void draw_counter(Workbench *bench, Rect row)
{
    const Button zero = {"0", "Zero", "Zero the cycle counter", .flat = false};
    if (widget_button_with(bench->ui, rect_cut_right(&row, 18, 4), zero)) {
        shell_command(bench->shell, "counter zero");
    }
    const Lab *lab = bench->lab;
    const int64_t cycles =
        lab->paused
            ? debugger_counter(lab)
            : MAX(debugger_counter(lab) - (int64_t)(lab_now(lab) - bench->seen.sim.clock.now), 0);
    label_printf(bench->ui, row, ALIGN_RIGHT, STYLE_NOTE, "%" PRId64 " cy", cycles);
}

static void draw(Workbench *bench, Rect body)
{
    const float second = 9.5F;
    body = rect_centred(body, MIN(body.width, 150), MIN(body.height, ROWS * 21));
    Rect rows[ROWS];
    for (int i = 0; i < ROWS; i++) {
        rows[i] = rect_row(body, i, ROWS, 1);
    }
    draw_register(bench, rows[0], 0, REGISTER_PC);
    draw_register(bench, rows[0], second, REGISTER_S);
    draw_register(bench, rows[1], 1, REGISTER_A);
    draw_register(bench, rows[1], second, REGISTER_P);
    draw_register(bench, rows[2], 1, REGISTER_X);
    draw_register(bench, rows[2], second, REGISTER_Y);
    draw_flags(bench, rect_inset(rows[3], 3, 0));
    draw_counter(bench, rect_inset(rows[4], 3, 0));
}

const Panel registers_panel = {"Registers", draw, NULL};
