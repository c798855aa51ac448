/* The prompt, and what commands have printed. */
#include <string.h>

#include "ui/debugger/completing.h"
#include "ui/debugger/workbench.h"

/* Of the next row, in bytes. A long line is broken at a space, or else between characters. */
static size_t row_length(const char *text, const char *end, size_t columns)
{
    const size_t most = MIN((size_t)(end - text), columns + 1);
    const char *line_end = memchr(text, '\n', most);
    if (line_end || most <= columns) {
        return line_end ? (size_t)(line_end - text) + 1 : most;
    }
    size_t length = columns;
    while (length > columns / 2 && text[length - 1] != ' ') {
        length--;
    }
    while ((text[length] & 0xC0) == 0x80) {
        length++;
    }
    return length;
}

static void draw(Workbench *bench, Rect body)
{
    const Buffer *console = shell_console(bench->shell);
    const char *start = buffer_text(console);
    const char *end = start + console->size;
    const float width = body.width - WORKBENCH_MARGIN - SCROLL_BAR_WIDTH;
    const size_t columns = (size_t)MAX(width / bench->column, 8);
    size_t count = 0;
    size_t asked_row = 0;
    for (const char *text = start; text < end; text += row_length(text, end, columns)) {
        asked_row += (size_t)(text - start) < bench->asked_at;
        count++;
    }
    if (count == 0) {
        workbench_hint(bench, body, "What commands print shows here. Type help at the prompt.");
    }
    Scroll *scroll = &bench->scrolls[PANEL_LOG];
    /* A long answer is read from its start. */
    const bool answered = bench->awaits_answer && !shell_is_busy(bench->shell);
    scroll->follows_end = !answered;
    if (answered) {
        scroll->offset = (float)asked_row * WORKBENCH_ROW;
        bench->awaits_answer = false;
    }
    const Rect content = scroll_begin(bench->ui, scroll, body, (float)count * WORKBENCH_ROW);
    const RowRange range = scroll_rows(scroll, WORKBENCH_ROW, count);
    const char *text = start;
    for (size_t i = 0; i < range.end; i++) {
        const size_t length = row_length(text, end, columns);
        if (i >= range.first) {
            workbench_text(bench, workbench_row(content, i), 0,
                           text[0] == '>' ? COLOR_ACCENT : COLOR_TEXT, "%.*s",
                           (int)length - (text[length - 1] == '\n'), text);
        }
        text += length;
    }
    scroll_end(bench->ui, scroll);
}

static void tools(Workbench *bench, Rect row)
{
    if (workbench_tool(bench, &row, (Button){"Copy", .tip = "Copy all of the log"})) {
        ui_copy(buffer_text(shell_console(bench->shell)));
    }
}

void prompt_draw(Workbench *bench, Rect row)
{
    Field *field = &bench->prompt;
    field->history = &bench->prompt_history;
    completing_follow_tab(bench->shell, field, "");
    if (field_edit(bench->ui, row, field, "Prompt", "Type a command, or help") == FIELD_ENTERED &&
        field->text[0]) {
        bench->asked_at = shell_console(bench->shell)->size;
        bench->awaits_answer = true;
        shell_prompt(bench->shell, field->text);
        field_set(field, "");
        bench->panel = PANEL_LOG;
        bench->scrolls[PANEL_LOG].offset = bench->scrolls[PANEL_LOG].limit;
    }
}

const Panel log_panel = {"Log", draw, tools};
