/* The trace and the profile. */
#include <inttypes.h>

#include "ui/debugger/workbench.h"

/* In characters. */
enum { TEXT_COLUMN = 5, REGISTERS_WIDTH = 24, CYCLE_WIDTH = 12, TEXT_WIDTH = 16 };

static void draw_traced(Workbench *bench, Rect row, const Instruction *instruction)
{
    if (workbench_row_is_clicked(bench, row)) {
        shell_command(bench->shell, "back to %" PRIu64, instruction->cycle);
    }
    ui_tooltip(bench->ui, row, "Click to go back to this instruction");
    float columns = (row.width - 2 * WORKBENCH_MARGIN) / bench->column;
    if (columns >= TEXT_COLUMN + TEXT_WIDTH + REGISTERS_WIDTH + CYCLE_WIDTH) {
        columns -= CYCLE_WIDTH;
        workbench_text(bench, row, columns, COLOR_FAINT, "%*" PRIu64, CYCLE_WIDTH,
                       instruction->cycle);
    }
    const bool is_wide = columns >= TEXT_COLUMN + TEXT_WIDTH + REGISTERS_WIDTH;
    columns -= is_wide ? REGISTERS_WIDTH : (float)sizeof "A=00 X=00 Y=00" - 1;
    workbench_text(bench, row, columns, COLOR_DIM,
                   is_wide ? "A=%02X X=%02X Y=%02X S=%02X P=%02X" : "A=%02X X=%02X Y=%02X",
                   instruction->a, instruction->x, instruction->y, instruction->s, instruction->p);
    char text[INSTRUCTION_TEXT_SIZE];
    instruction_text(bench->lab, instruction, text);
    workbench_text(bench, row, 0, COLOR_DIM, "%04X", instruction->address);
    label_draw(bench->ui, workbench_cells(bench, row, TEXT_COLUMN, columns - TEXT_COLUMN - 0.5F),
               ALIGN_LEFT, WORKBENCH_STYLE(COLOR_TEXT), text);
}

static void draw_trace(Workbench *bench, Rect body)
{
    const Tracer *tracer = &bench->lab->debugger->tracer;
    if (tracer->on && !bench->lab->paused) {
        workbench_hint(bench, body,
                       "Tracing. The last instructions show here when the machine stops.");
        return;
    }
    if (tracer->recent_count == 0) {
        workbench_hint(bench, body, "While this is on, the last 1,000 instructions are kept here.");
    }
    Scroll *scroll = &bench->scrolls[PANEL_TRACE];
    scroll->follows_end = true;
    const Rect content =
        scroll_begin(bench->ui, scroll, body, (float)tracer->recent_count * WORKBENCH_ROW);
    const RowRange range = scroll_rows(scroll, WORKBENCH_ROW, tracer->recent_count);
    for (size_t i = range.first; i < range.end; i++) {
        draw_traced(bench, workbench_row(content, i), tracer_recent(tracer, i));
    }
    scroll_end(bench->ui, scroll);
}

static void trace_tools(Workbench *bench, Rect row)
{
    const Tracer *tracer = &bench->lab->debugger->tracer;
    if (workbench_tool(bench, &row, (Button){"On", "Trace on", .on = tracer->on})) {
        shell_command(bench->shell, tracer->on ? "trace off" : "trace on");
    }
    if (workbench_tool(bench, &row, (Button){"To a file…", .on = tracer->file != NULL})) {
        const FileRequest request = {
            .title = "Trace to a file", .saving = true, .name = "trace.txt", .command = "trace to"};
        shell_choose_file(bench->shell, &request);
    }
    if (tracer->file) {
        label_printf(bench->ui, rect_inset(row, 4, 0), ALIGN_RIGHT, STYLE_NOTE, "%s, %zu MB",
                     path_name(tracer->file->path), tracer->file_bytes >> 20);
    }
}

static void draw_profile_row(Workbench *bench, Rect row, const ProfileRow *entry)
{
    const double share = (double)entry->count.cycles / (double)bench->profile.total_cycles;
    if (workbench_row_is_clicked(bench, row)) {
        workbench_show_code(bench, entry->address);
    }
    canvas_fill(bench->ui->canvas,
                (Rect){row.x, row.y + 1, row.width * (float)share, row.height - 2}, 2,
                COLOR_ACCENT_FILL);
    workbench_text(bench, row, 0, COLOR_BRIGHT, "%5.1f%%", 100 * share);
    workbench_text(bench, row, 7, COLOR_DIM, "%04X", entry->address);
    row = rect_inset(row, WORKBENCH_MARGIN, 0);
    rect_cut_left(&row, 12 * bench->column, 0);
    row.width -= label_printf(bench->ui, row, ALIGN_RIGHT, STYLE_NOTE,
                              row.width > 36 * bench->column ? "%" PRIu64 " cy, %" PRIu64 " runs"
                                                             : "%" PRIu64 " cy",
                              entry->count.cycles, entry->count.runs);
    label_draw(bench->ui, row, ALIGN_LEFT, WORKBENCH_STYLE(COLOR_CHANNEL_2), entry->name);
}

static void draw_profile(Workbench *bench, Rect body)
{
    const Profile *profile = &debugger_selected(bench->lab)->profile;
    ProfileView *view = &bench->profile;
    if (view->is_stale || (bench->just_looked && view->total_cycles != profile->total_cycles)) {
        view->count =
            profile_top(profile, bench->lab, view->order, view->rows, COUNT_OF(view->rows));
        view->total_cycles = profile->total_cycles;
        view->is_stale = false;
    }
    if (view->count == 0) {
        workbench_hint(bench, body, "While this is on, the cycles are counted for each address.");
    }
    Scroll *scroll = &bench->scrolls[PANEL_PROFILE];
    const Rect content = scroll_begin(bench->ui, scroll, body, (float)view->count * WORKBENCH_ROW);
    const RowRange range = scroll_rows(scroll, WORKBENCH_ROW, view->count);
    for (size_t i = range.first; i < range.end; i++) {
        draw_profile_row(bench, workbench_row(content, i), &view->rows[i]);
    }
    scroll_end(bench->ui, scroll);
}

static void profile_tools(Workbench *bench, Rect row)
{
    const bool on = debugger_selected(bench->lab)->profile.on;
    ProfileView *view = &bench->profile;
    if (workbench_tool(bench, &row,
                       (Button){"On", "Profile on", "Count from zero, or stop", .on = on})) {
        shell_command(bench->shell, on ? "profile off" : "profile on");
    }
    const bool by_address = view->order == PROFILE_BY_ADDRESS;
    if (workbench_tool(bench, &row,
                       (Button){"By address", .tip = "Or else by symbol", .on = by_address})) {
        view->order = by_address ? PROFILE_BY_SYMBOL : PROFILE_BY_ADDRESS;
        view->is_stale = true;
    }
    const bool by_line = view->order == PROFILE_BY_LINE;
    if (workbench_tool(bench, &row, (Button){"By line", .tip = "By source line", .on = by_line})) {
        view->order = by_line ? PROFILE_BY_SYMBOL : PROFILE_BY_LINE;
        view->is_stale = true;
    }
}

const Panel trace_panel = {"Trace", draw_trace, trace_tools};
const Panel profile_panel = {"Profile", draw_profile, profile_tools};
