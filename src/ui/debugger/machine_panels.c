/* The stack, and the two 6530s. */
#include "board/memory.h"
#include "ui/debugger/workbench.h"

enum { CHIP_ROWS = 3, PORT_BITS = 8 };

static void draw_stack_entry(Workbench *bench, Rect row, const StackEntry *entry)
{
    const bool is_call = entry->size == 2;
    if (workbench_row_is_clicked(bench, row)) {
        (is_call ? workbench_show_code : workbench_show_memory)(bench, is_call ? entry->caller
                                                                               : entry->address);
    }
    workbench_text(bench, row, 0, COLOR_DIM, "%04X", entry->address);
    workbench_text(bench, row, 5, COLOR_TEXT, is_call ? "%02X %02X" : "%02X", entry->bytes[0],
                   entry->bytes[1]);
    if (!is_call) {
        return;
    }
    const Instruction call = instruction_at(&bench->seen.room.board, entry->caller);
    char text[INSTRUCTION_TEXT_SIZE];
    char caller[NAMES_PLACE_SIZE];
    instruction_text(bench->lab, &call, text);
    names_place(bench->lab, entry->caller, caller);
    rect_cut_left(&row, WORKBENCH_MARGIN + 11 * bench->column, 0);
    label_printf(bench->ui, row, ALIGN_LEFT, WORKBENCH_STYLE(COLOR_CHANNEL_2), "%s at %s", text,
                 caller);
}

static void draw_stack(Workbench *bench, Rect body)
{
    StackEntry entries[STACK_BYTES];
    const size_t count = instruction_read_stack(&bench->seen.room.board, entries);
    if (count == 0) {
        workbench_hint(bench, body, "The stack is empty.");
    }
    Scroll *scroll = &bench->scrolls[PANEL_STACK];
    const Rect content = scroll_begin(bench->ui, scroll, body, (float)count * WORKBENCH_ROW);
    const RowRange range = scroll_rows(scroll, WORKBENCH_ROW, count);
    for (size_t i = range.first; i < range.end; i++) {
        draw_stack_entry(bench, workbench_row(content, i), &entries[i]);
    }
    scroll_end(bench->ui, scroll);
}

static void draw_port(Workbench *bench, Rect row, char letter, PortView port)
{
    workbench_text(bench, row, 0, COLOR_DIM, "P%c     data    dir", letter);
    workbench_text(bench, row, 3, COLOR_BRIGHT, "%02X       %02X     %02X", port.pins, port.data,
                   port.direction);
    const Rect lamps = workbench_cells(bench, row, 22.5F, 11);
    for (int i = 0; i < PORT_BITS; i++) {
        const int bit = PORT_BITS - 1 - i;
        const Rect lamp = rect_inset(rect_column(lamps, i, PORT_BITS, 2), 0, 3.5F);
        const bool is_output = port.direction >> bit & 1;
        const Color color = is_output ? COLOR_ACCENT : COLOR_CHANNEL_2;
        const float radius = is_output ? 0 : MIN(lamp.width, lamp.height) / 2;
        if (port.pins >> bit & 1) {
            canvas_fill(bench->ui->canvas, lamp, radius, color);
        } else {
            canvas_outline(bench->ui->canvas, lamp, radius, 1, color);
        }
    }
    ui_tooltip(bench->ui, lamps,
               "Pins 7 to 0: filled is high; square is an output, round an input");
}

static void draw_bit(Workbench *bench, Rect rect, const char *name, bool is_set)
{
    label_marked(bench->ui, rect, ALIGN_LEFT, WORKBENCH_STYLE(is_set ? COLOR_ACCENT : COLOR_FAINT),
                 name, is_set);
}

static void draw_chip(Workbench *bench, Rect area, const ChipView *chip)
{
    const Rect title = workbench_row(area, 0);
    workbench_text(bench, title, 0, COLOR_CHANNEL_2, "%04X", chip->base);
    workbench_text(bench, title, 6, COLOR_DIM, "timer");
    workbench_text(bench, title, 12, COLOR_BRIGHT, "%0*X ÷%u", chip->count_digits, chip->count,
                   chip->divider);
    draw_bit(bench, workbench_cells(bench, title, 22.5F, 5), "flag", chip->flag);
    draw_bit(bench, workbench_cells(bench, title, 28.5F, 4), "IRQ", chip->interrupt_enabled);
    draw_port(bench, workbench_row(area, 1), 'A', chip->a);
    draw_port(bench, workbench_row(area, 2), 'B', chip->b);
}

static void draw_chips(Workbench *bench, Rect body)
{
    const Board *board = &bench->seen.room.board;
    ChipView chips[BOARD_MAX_CHIPS];
    const size_t count = board->ops->view_chips(board, chips);
    const float spare = CLAMP(body.height - (float)count * CHIP_ROWS * WORKBENCH_ROW, 0, 8);
    for (size_t i = 0; i < count && (i < 2 || body.height >= CHIP_ROWS * WORKBENCH_ROW); i++) {
        draw_chip(bench, rect_cut_top(&body, CHIP_ROWS * WORKBENCH_ROW, spare), &chips[i]);
    }
}

const Panel stack_panel = {"Stack", draw_stack, NULL};
const Panel chips_panel = {"Chips", draw_chips, NULL};
