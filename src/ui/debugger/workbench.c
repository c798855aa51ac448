#include "ui/debugger/workbench.h"

enum { ROWS_PER_NOTCH = 2, CONTEXT_INSTRUCTIONS = 2, MEMORY_ALIGNMENT = 16 };

Rect workbench_cells(const Workbench *bench, Rect row, float column, float count)
{
    return (Rect){row.x + WORKBENCH_MARGIN + column * bench->column, row.y, count * bench->column,
                  row.height};
}

void workbench_text(const Workbench *bench, Rect row, float column, Color color, const char *format,
                    ...)
{
    if (!bench->ui->drawing) {
        return;
    }
    Buffer text = {0};
    va_list values;
    va_start(values, format);
    buffer_vprintf(&text, format, values);
    va_end(values);
    const Point start = {workbench_cells(bench, row, column, 0).x, rect_centre(row).y};
    canvas_text(bench->ui->canvas, start, WORKBENCH_STYLE(color), buffer_text(&text), text.size);
    buffer_free(&text);
}

bool workbench_row_is_clicked(Workbench *bench, Rect row)
{
    const Touch touch = ui_touch(bench->ui, row, NULL);
    if (touch.hovered) {
        canvas_fill(bench->ui->canvas, row, 0, COLOR_CARD);
    }
    return touch.clicked;
}

void workbench_hint(Workbench *bench, Rect body, const char *text)
{
    label_wrapped(bench->ui, rect_inset(body, WORKBENCH_MARGIN, 4), STYLE_NOTE, text);
}

bool workbench_tool(Workbench *bench, Rect *row, Button button)
{
    const float width = label_width(bench->ui, STYLE_BODY, button.label) + 14;
    return widget_button_with(bench->ui, rect_cut_right(row, width, 4), button);
}

int workbench_wheel_rows(Workbench *bench, Rect body, float *rest)
{
    *rest -= ui_wheel(bench->ui, body) * ROWS_PER_NOTCH;
    const int rows = (int)*rest;
    *rest -= (float)rows;
    return rows;
}

void workbench_begin_edit(Workbench *bench, EditKind kind, unsigned subject, const char *text)
{
    bench->edit.kind = kind;
    bench->edit.subject = subject;
    field_set(&bench->edit.field, text);
    ui_focus(bench->ui, &bench->edit.field);
    bench->ui->input.kind = INPUT_NONE;
}

void workbench_end_edit(Workbench *bench)
{
    bench->edit.kind = EDIT_NONE;
    ui_focus(bench->ui, NULL);
}

const char *workbench_edit(Workbench *bench, Rect rect, EditKind kind, unsigned subject)
{
    InlineEdit *edit = &bench->edit;
    if (edit->kind != kind || edit->subject != subject) {
        return NULL;
    }
    if (bench->ui->focus != &edit->field) {
        edit->kind = EDIT_NONE;
        return NULL;
    }
    const FieldEvent event =
        field_edit(bench->ui, rect_inset(rect, -4, -1), &edit->field, "Edit", "");
    return event == FIELD_ENTERED ? edit->field.text : NULL;
}

bool workbench_edit_address(Workbench *bench, Rect rect, EditKind kind, uint16_t *address)
{
    const char *text = workbench_edit(bench, rect, kind, 0);
    if (!text) {
        return false;
    }
    if (!names_parse(bench->lab, text, address)) {
        shell_failure(bench->shell, "'%.40s' is no address; give hex or a symbol", text);
        return false;
    }
    char advice[NAMES_ADVICE_SIZE];
    if (names_is_ambiguous(bench->lab, text, UINT16_MAX, advice)) {
        lab_notify(bench->lab, NOTICE_WARNING, "%s", advice);
    }
    workbench_end_edit(bench);
    return true;
}

void workbench_show_code(Workbench *bench, uint16_t address)
{
    CodeView *code = &bench->code;
    code->follows_pc = false;
    code->top = code->cursor = address;
    for (int i = 0; i < CONTEXT_INSTRUCTIONS; i++) {
        code->top = instruction_before(bench->lab, &bench->seen.room.board, code->top);
    }
}

void workbench_show_memory(Workbench *bench, uint16_t address)
{
    bench->memory =
        (MemoryView){.top = (uint16_t)(address - address % MEMORY_ALIGNMENT), .cursor = address};
    bench->panel = PANEL_MEMORY;
}

void workbench_toggle_breakpoint(Workbench *bench, uint16_t address)
{
    const StopPoints *points = &debugger_selected(bench->lab)->points;
    FOR_EACH_POINT (point, points) {
        if (point->events == ON_EXECUTE && !point->source.is_waiting && address >= point->first &&
            address <= point->last) {
            shell_command(bench->shell, "break %s %zu", point->disabled ? "on" : "clear",
                          point->number);
            return;
        }
    }
    shell_command(bench->shell, "break $%04X", address);
}
