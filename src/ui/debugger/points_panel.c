/* The list of breakpoints and watchpoints. */
#include <inttypes.h>

#include "base/text.h"
#include "ui/debugger/completing.h"
#include "ui/debugger/workbench.h"

/* A copy, since a click may clear it. */
static void work_point(Workbench *bench, Rect row, StopPoint point)
{
    Ui *ui = bench->ui;
    Buffer text = {0};
    points_describe(bench->lab, &point, &text);
    char name[48];
    text_format(name, sizeof name, "Clear %zu", point.number);
    const Button clear = {"×", name, "Clear it", .flat = true, .color = COLOR_DIM};
    if (widget_button_with(ui, rect_cut_right(&row, 20, 0), clear)) {
        shell_command(bench->shell, "break clear %zu", point.number);
    }

    const Rect dot = rect_cut_left(&row, 20, 0);
    text_format(name, sizeof name, "Point %zu", point.number);
    ui_name(ui, dot, name, !point.disabled);
    ui_tooltip(ui, dot, "Switch it off or on");
    canvas_disc(ui->canvas, rect_centre(dot), 4.5F, point.disabled ? COLOR_FAINT : COLOR_BAD);
    if (point.disabled) {
        canvas_disc(ui->canvas, rect_centre(dot), 3.2F, COLOR_WELL);
    }
    if (ui_touch(ui, dot, NULL).clicked) {
        shell_command(bench->shell, "break %s %zu", point.disabled ? "on" : "off", point.number);
    }

    if (workbench_row_is_clicked(bench, row) && point.events & (ON_EXECUTE | ON_ACCESS) &&
        !point.source.is_waiting) {
        (point.events == ON_EXECUTE ? workbench_show_code : workbench_show_memory)(bench,
                                                                                   point.first);
    }
    if (point.hits > 0) {
        row.width -= 6 + label_printf(ui, row, ALIGN_RIGHT, STYLE_NOTE, "%" PRIu64 " hit%s",
                                      point.hits, point.hits == 1 ? "" : "s");
    }
    label_printf(ui, row, ALIGN_LEFT, WORKBENCH_STYLE(point.disabled ? COLOR_FAINT : COLOR_TEXT),
                 "%zu  %s", point.number, buffer_text(&text));
    buffer_free(&text);
}

static void draw(Workbench *bench, Rect body)
{
    const StopPoints *points = &debugger_selected(bench->lab)->points;
    if (points->count == 0) {
        workbench_hint(bench, body,
                       "Click left of a line of code, or add one above: 0200 if a=42, "
                       "write 0300-03FF, read PAD, pa7 rising, trigger");
    }
    Scroll *scroll = &bench->scrolls[PANEL_POINTS];
    const Rect content =
        scroll_begin(bench->ui, scroll, body, (float)points->count * WORKBENCH_ROW);
    const RowRange range = scroll_rows(scroll, WORKBENCH_ROW, points->count);
    const StopPoint *next = points->all.first;
    const size_t count = points->count;
    /* A click may clear a point, and with it the way to the next. */
    for (size_t i = 0; i < MIN(range.end, count) && points->count == count; i++) {
        const StopPoint *point = next;
        next = point->next[AMONG_ALL];
        if (i >= range.first) {
            work_point(bench, workbench_row(content, i), *point);
        }
    }
    scroll_end(bench->ui, scroll);
}

static void tools(Workbench *bench, Rect row)
{
    const StopPoints *points = &debugger_selected(bench->lab)->points;
    if (workbench_tool(bench, &row, (Button){"Clear all", .disabled = points->count == 0})) {
        shell_command(bench->shell, "break clear");
    }
    Field *field = &bench->new_point;
    completing_follow_tab(bench->shell, field, "break ");
    if (field_edit(bench->ui, row, field, "New point", "Stop at…") == FIELD_ENTERED) {
        const size_t count_before = points->count;
        const bool is_command =
            text_starts_nocase(field->text, "break ") || text_starts_nocase(field->text, "watch ");
        shell_command(bench->shell, "%s%s", is_command ? "" : "break ", field->text);
        if (points->count != count_before) {
            field_set(field, "");
        }
    }
}

const Panel points_panel = {"Breaks", draw, tools};
