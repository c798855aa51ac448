#include "ui/editor/margin.h"

#include <math.h>

#include "base/text.h"
#include "editor/cycles.h"
#include "ui/editor/debug_marks.h"

#define MARGIN_STYLE(color) ((TextStyle){FACE_MONO, 10.5F, color})
#define COLOR_MARGIN_TEXT color_mix(COLOR_FAINT, COLOR_DIM, 0.5F)
#define MARK_WIDTH 18.0F
#define END_GAP 6.0F

/* In characters, each with the blank before it. */
enum { ADDRESS_COLUMNS = 5, BYTES_COLUMNS = 9, CYCLES_COLUMNS = 4 };
enum { SHOWN_BYTES = 3, TIP_BYTES = 24 };

static float columns_width(Ui *ui, int columns)
{
    return ceilf(label_width(ui, MARGIN_STYLE(0), "0") * (float)columns);
}

static int number_columns(const Editor *editor)
{
    int columns = 3;
    for (size_t count = editor->workspace.current->document.lines.count; count > 999; count /= 10) {
        columns++;
    }
    return columns;
}

static bool shows_code(Editor *editor)
{
    return editor->listing.result && editor->view.has_room_for_bytes &&
           preferences_flag(shell_preferences(editor->shell), EDITOR_BYTES_KEY, true);
}

float margin_width(Editor *editor)
{
    const int code = shows_code(editor) ? ADDRESS_COLUMNS + BYTES_COLUMNS + CYCLES_COLUMNS + 1 : 0;
    return MARK_WIDTH + columns_width(editor->ui, number_columns(editor) + code) + END_GAP +
           debug_marks_heat_width(editor);
}

static void append_bytes(const AsmResult *result, const AsmLine *code, uint32_t most, Buffer *text)
{
    for (uint32_t i = 0; i < MIN(code->size, most); i++) {
        buffer_printf(text, " %02X", result->image.bytes[(uint16_t)(code->load_address + i)]);
    }
    buffer_append_text(text, code->size > most ? "…" : "");
}

static void append_cycles(CycleRange cycles, Buffer *text)
{
    buffer_printf(text, "%u", cycles.least);
    if (cycles.most > cycles.least) {
        buffer_printf(text, "-%u", cycles.most);
    }
}

static void show_code(Editor *editor, Rect row, const AsmLine *code, Color color)
{
    Ui *ui = editor->ui;
    const AsmResult *result = editor->listing.result;
    const CycleRange cycles = cycles_of_line(result, code);
    const bool has_bytes = result->image.present[code->load_address];
    Buffer text = {0};
    buffer_printf(&text, "  %04X", code->address);
    append_bytes(result, code, has_bytes ? SHOWN_BYTES : 0, &text);
    canvas_text(ui->canvas, (Point){row.x, rect_centre(row).y}, MARGIN_STYLE(color),
                buffer_text(&text), has_bytes ? text.size : ADDRESS_COLUMNS + 1);
    if (cycles.least > 0) {
        buffer_truncate(&text, 0);
        /* A macro's range would not fit. */
        append_cycles(cycles.most > 9 ? (CycleRange){cycles.least, 0} : cycles, &text);
        buffer_append_text(&text, cycles.most > 9 && cycles.most > cycles.least ? "+" : "");
        label_draw(ui, row, ALIGN_RIGHT, MARGIN_STYLE(color_mix(color, COLOR_ACCENT, 0.35F)),
                   buffer_text(&text));
    }
    if (rect_contains(row, ui->pointer)) {
        buffer_truncate(&text, 0);
        buffer_printf(&text, "%u byte%s at $%04X%s", (unsigned)code->size,
                      code->size == 1 ? "" : "s", code->address, has_bytes ? ":" : ", reserved");
        if (has_bytes) {
            append_bytes(result, code, TIP_BYTES, &text);
        }
        if (cycles.least > 0) {
            buffer_append_text(&text, "\nCycles: ");
            append_cycles(cycles, &text);
        }
        ui_tooltip(ui, row, buffer_text(&text));
    }
    buffer_free(&text);
}

void margin_show_line(Editor *editor, Rect row, size_t line)
{
    Ui *ui = editor->ui;
    const OpenFile *file = editor->workspace.current;
    const LineNote note = listing_note(&editor->listing, file, line);
    const Color color =
        line == document_caret_line(&file->document) ? COLOR_TEXT : COLOR_MARGIN_TEXT;
    Color number_color = color;
    const Rect whole = row;
    const Rect mark = rect_cut_left(&row, MARK_WIDTH, 0);
    debug_marks_show(editor, whole, mark, line);
    debug_marks_draw_heat(editor, rect_cut_right(&row, debug_marks_heat_width(editor), 0), line);
    if (note.problem) {
        number_color = note.problem->is_error ? COLOR_BAD : COLOR_ACCENT;
        canvas_fill(ui->canvas, (Rect){mark.x, mark.y, 3, mark.height}, 0, number_color);
    }
    label_printf(ui, rect_cut_left(&row, columns_width(ui, number_columns(editor)), 0), ALIGN_RIGHT,
                 MARGIN_STYLE(number_color), "%zu", line + 1);
    row.width -= END_GAP;
    if (ui->drawing && note.code && note.code->size > 0 && shows_code(editor)) {
        show_code(editor, row, note.code, color);
    } else if (note.label && shows_code(editor)) {
        label_printf(ui, row, ALIGN_LEFT, MARGIN_STYLE(color), "  %04X",
                     (uint16_t)note.label->value);
    }
}
