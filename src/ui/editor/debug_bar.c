#include "ui/editor/debug_bar.h"

#include "base/text.h"
#include "debugger/call_stack.h"
#include "debugger/debugger.h"
#include "ui/debugger/controls.h"
#include "ui/debugger/rows.h"
#include "ui/editor/debug_marks.h"

#define BAR_HEIGHT 22.0F
#define GAP 4.0F
#define LEAST_WIDTH_FOR_PANELS 480.0F

typedef struct {
    const char *label, *tip;
    const char *command; /* NULL to run or stop. */
    SDL_Keycode key;
    unsigned modifiers;
} LineMove;

static const LineMove moves[] = {
    {"◀◀", "Run backwards to the last breakpoint (Shift+F5)", "back run", SDLK_F5, INPUT_SHIFT},
    {"◀ Out", "Go back to the call that led here (Ctrl+F12)", "back line out", SDLK_F12,
     INPUT_CTRL},
    {"◀ Over", "Go back one line, and past any call in it (Shift+F12)", "back line over", SDLK_F12,
     INPUT_SHIFT},
    {"◀ Back", "Go back one line (F12)", "back line", SDLK_F12, 0},
    {"Pause", "Stop the program (F6), or let it go on (F5)", NULL, SDLK_UNKNOWN, 0},
    {"Step ▶", "Run one line, and into any call in it (F11)", "step line", SDLK_F11, 0},
    {"Over ▶", "Run one line, with all of any call in it (F10)", "step line over", SDLK_F10, 0},
    {"Out ▶", "Run until this routine returns (Shift+F11)", "step line out", SDLK_F11, INPUT_SHIFT},
};

static bool is_loaded(const Editor *editor)
{
    return editor->workspace.current && editor->debugging.marks.loaded;
}

void debug_bar_follow_stops(Editor *editor)
{
    EditorDebugging *debugging = &editor->debugging;
    Lab *lab = shell_lab(editor->shell);
    if (debugging->stops_shown == lab->debugger->stop_count ||
        !controls_select_stopped(editor->shell)) {
        return;
    }
    debugging->stops_shown = lab->debugger->stop_count;
    const SourceLine *line = call_stack_innermost_line(lab);
    const bool is_open =
        line && workspace_find(&editor->workspace, lab_sources(lab)->files[line->file].path);
    const bool is_shown = shell_shows_pane(editor->shell, "editor");
    const bool is_wanted = is_shown || (is_open && !shell_shows_pane(editor->shell, "debugger"));
    if (is_wanted && line && debug_marks_go_to(editor, line)) {
        shell_show_pane(editor->shell, "editor");
    } else {
        debug_marks_refresh(editor);
        /* A step may end where there is no line, as at the start of history. */
        const bool stays = is_shown && is_loaded(editor) && debugger_selected(lab)->stopped_by_line;
        shell_show_pane(editor->shell, stays ? "editor" : "debugger");
    }
}

static void make_move(Editor *editor, const LineMove *move)
{
    Lab *lab = shell_lab(editor->shell);
    shell_command(editor->shell, "%s",
                  move->command ? move->command
                  : lab->paused ? "resume"
                                : "pause");
    const SourceLine *line = call_stack_innermost_line(lab);
    if (!move->command && lab->paused && line) {
        debug_marks_go_to(editor, line);
    }
}

static void run_to_caret(Editor *editor, size_t line)
{
    const DebugMarks *marks = &editor->debugging.marks;
    const uint32_t loaded_line = debug_marks_loaded_line(marks, line);
    if (loaded_line == 0) {
        shell_failure(editor->shell, "This line is not in memory yet; Run loads it");
        return;
    }
    char place[PATH_SIZE + 16];
    text_format(place, sizeof place, "%s:%u", marks->loaded->path, (unsigned)loaded_line);
    shell_command(editor->shell, "step to %s", shell_quoted(editor->shell, place));
}

void debug_bar_follow_keys(Editor *editor)
{
    Ui *ui = editor->ui;
    const OpenFile *file = editor->workspace.current;
    const bool is_repeat = ui->input.repeated;
    if (file && ui_take_key(ui, SDLK_F9, 0) && !is_repeat) {
        debug_marks_toggle_breakpoint(editor, document_caret_line(&file->document));
    }
    if (!is_loaded(editor)) {
        return;
    }
    for (const LineMove *move = moves; move < moves + COUNT_OF(moves); move++) {
        /* A held key steps on, but no faster than the steps are done. */
        if (move->command && ui_take_key(ui, move->key, move->modifiers) &&
            !(is_repeat && shell_is_busy(editor->shell))) {
            make_move(editor, move);
        }
    }
    if (ui_take_key(ui, SDLK_F10, INPUT_CTRL) && !is_repeat) {
        run_to_caret(editor, document_caret_line(&file->document));
    }
    const DebugMarks *marks = &editor->debugging.marks;
    if (marks->current_line > 0 && !marks->is_edited && ui_take_key(ui, SDLK_F5, 0) && !is_repeat) {
        shell_command(editor->shell, "resume");
    }
}

static void describe_state(Editor *editor, Buffer *text)
{
    Lab *lab = shell_lab(editor->shell);
    if (editor->debugging.marks.is_edited && lab->paused) {
        buffer_append_text(text, "Changed since it was loaded");
    }
    Buffer moment = {0};
    controls_describe_moment(lab, &moment);
    buffer_printf(text, "%s%s", text->size > 0 && moment.size > 0 ? " · " : "",
                  buffer_text(&moment));
    buffer_free(&moment);
}

static void offer_other_machine(Editor *editor, Rect *room)
{
    const Lab *lab = shell_lab(editor->shell);
    const bool is_partner = lab_partner_is_selected(lab);
    const SourceMap *other = is_partner ? &lab->sources : &lab->partner_sources;
    if (editor->workspace.current && source_map_file(other, editor->workspace.current->path)) {
        Rect row = rect_cut_top(room, BAR_HEIGHT, GAP);
        controls_draw_machine(editor->shell, &row);
        label_printf(editor->ui, rect_inset(row, GAP, 0), ALIGN_RIGHT, STYLE_NOTE,
                     "This source is loaded in the %s. To debug it, switch:",
                     is_partner ? "KIM" : "partner");
    }
}

void debug_bar_show_buttons(Editor *editor, Rect *room)
{
    if (!is_loaded(editor)) {
        offer_other_machine(editor, room);
        return;
    }
    Ui *ui = editor->ui;
    Lab *lab = shell_lab(editor->shell);
    Rect row = rect_cut_top(room, BAR_HEIGHT, GAP);
    for (const LineMove *move = moves; move < moves + COUNT_OF(moves); move++) {
        Button button = {move->label, move->label, move->tip, .on = false};
        float width = label_width(ui, STYLE_BODY, move->label) + 12;
        if (!move->command) {
            button.label = lab->paused ? "Continue" : "Pause";
            button.color = lab->paused ? COLOR_GOOD : 0;
            width = label_width(ui, STYLE_BODY, "Continue") + 12;
        }
        if (width <= row.width && widget_button_with(ui, rect_cut_left(&row, width, 3), button)) {
            make_move(editor, move);
        }
    }
    const bool counts = debugger_selected(lab)->profile.on;
    const Button heat = {"Profile", .tip = "Show beside each line its share of the time",
                         .on = counts};
    const float width = label_width(ui, STYLE_BODY, heat.label) + 12;
    if (width <= row.width && widget_button_with(ui, rect_cut_right(&row, width, GAP), heat)) {
        shell_command(editor->shell, counts ? "profile off" : "profile on");
    }
    controls_draw_machine(editor->shell, &row);
    Buffer text = {0};
    describe_state(editor, &text);
    label_draw(ui, rect_inset(row, GAP, 0), ALIGN_LEFT, STYLE_SMALL(COLOR_ACCENT),
               buffer_text(&text));
    buffer_free(&text);
}

static void show_registers(Editor *editor, Rect body)
{
    static const char *const flags[] = {"N", "V", NULL, NULL, "D", "I", "Z", "C"};
    Ui *ui = editor->ui;
    const Mos6502 *cpu = &lab_board(shell_lab(editor->shell))->cpu;
    body = rect_inset(body, WORKBENCH_MARGIN, 0);
    label_printf(ui, workbench_row(body, 0), ALIGN_LEFT, WORKBENCH_STYLE(COLOR_BRIGHT),
                 "A=%02X X=%02X Y=%02X S=%02X", cpu->a, cpu->x, cpu->y, cpu->s);
    Rect row = workbench_row(body, 1);
    for (size_t bit = 0; bit < COUNT_OF(flags); bit++) {
        const bool is_set = cpu->p << bit & 0x80;
        if (flags[bit]) {
            label_marked(ui, rect_cut_left(&row, 14, 0), ALIGN_LEFT,
                         WORKBENCH_STYLE(is_set ? COLOR_BRIGHT : COLOR_FAINT), flags[bit], is_set);
        }
    }
    ui_tooltip(ui, workbench_row(body, 1), "The flags; those that are set are bright");
}

static void show_frame(Editor *editor, Rect row, const CallFrame *frame, size_t index)
{
    Ui *ui = editor->ui;
    char name[32];
    text_format(name, sizeof name, "Call %zu", index);
    const Touch touch = ui_touch(ui, row, name);
    if (touch.hovered && frame->line) {
        canvas_fill(ui->canvas, row, 0, COLOR_CARD);
    }
    row = rect_inset(row, WORKBENCH_MARGIN, 0);
    text_format(name, sizeof name, "%04X", frame->address);
    Buffer place = {0};
    if (frame->line) {
        source_map_describe(lab_sources(shell_lab(editor->shell)), frame->line, false, &place);
    }
    const TextStyle style = WORKBENCH_STYLE(frame->line ? COLOR_CHANNEL_2 : COLOR_DIM);
    const float width =
        label_draw(ui, row, ALIGN_LEFT, style, frame->routine ? frame->routine : name);
    rect_cut_left(&row, width, GAP);
    label_draw(ui, row, ALIGN_RIGHT, STYLE_NOTE, frame->line ? buffer_text(&place) : name);
    buffer_free(&place);
    if (touch.clicked && frame->line) {
        debug_marks_go_to(editor, frame->line);
    }
}

static Rect draw_well(Ui *ui, Rect well)
{
    canvas_fill(ui->canvas, well, THEME_CONTROL_RADIUS, COLOR_WELL);
    return rect_inset(well, 0, 2);
}

static void show_calls(Editor *editor, Rect *side)
{
    Lab *lab = shell_lab(editor->shell);
    CallFrame frames[CALL_STACK_MOST_FRAMES];
    const size_t count = call_stack_read(lab, lab_board(lab), frames);
    /* Its height does not follow the depth, or the watch list would jump at each call. */
    const float rows = CLAMP((float)(int)(side->height * 0.22F / WORKBENCH_ROW), 2, 10);
    show_registers(editor, draw_well(editor->ui, rect_cut_top(side, 2 * WORKBENCH_ROW + 4, GAP)));
    label_draw(editor->ui, rect_cut_top(side, WORKBENCH_ROW, 0), ALIGN_LEFT,
               STYLE_CAPTION(COLOR_DIM), "Call stack");
    const Rect body = draw_well(editor->ui, rect_cut_top(side, rows * WORKBENCH_ROW + 4, GAP));
    Scroll *scroll = &editor->debugging.calls_scroll;
    const Rect content = scroll_begin(editor->ui, scroll, body, (float)count * WORKBENCH_ROW);
    const RowRange range = scroll_rows(scroll, WORKBENCH_ROW, count);
    for (size_t i = range.first; i < range.end; i++) {
        show_frame(editor, workbench_row(content, i), &frames[i], i);
    }
    scroll_end(editor->ui, scroll);
}

void debug_bar_show_panels(Editor *editor, Rect *room)
{
    Lab *lab = shell_lab(editor->shell);
    if (!is_loaded(editor) || room->width < LEAST_WIDTH_FOR_PANELS ||
        !(lab->paused || debugger_selected(lab)->variables.count > 0)) {
        return;
    }
    WatchList *list = &editor->debugging.watch_list;
    Rect side = rect_cut_right(room, CLAMP(room->width * 0.24F, 184, 300), GAP);
    if (lab->paused) {
        show_calls(editor, &side);
    }
    watch_list_show_field(list, editor->shell, rect_cut_top(&side, BAR_HEIGHT, GAP));
    watch_list_show(list, editor->shell, draw_well(editor->ui, side));
}
