/* The buttons and keys that move the machine. */
#include "ui/debugger/controls.h"

#include "history/history.h"
#include "ui/debugger/workbench.h"

#define LABELS_WIDTH 640.0F
#define MORE_WIDTH 26.0F

typedef enum { MOVE_PLAIN, MOVE_RUN, MOVE_TO_CURSOR } MoveKind;

typedef struct {
    const char *label, *short_label, *tip;
    const char *command;
    MoveKind kind;
    SDL_Keycode key;
    unsigned modifiers;
} Move;

static const Move moves[] = {
    {"◀◀ Run back", "◀◀", "Run backwards to the last breakpoint or watched access (Shift+F5)",
     "back run", MOVE_PLAIN, SDLK_F5, INPUT_SHIFT},
    {"◀ Back", "Back", "Undo one instruction (F12)", "back", MOVE_PLAIN, SDLK_F12, 0},
    {"Run", "Run", "Run, or stop (F5)", NULL, MOVE_RUN, SDLK_F5, 0},
    {"Step ▶", "Step", "Run one instruction (F11)", "step", MOVE_PLAIN, SDLK_F11, 0},
    {"Step over", "Over", "Run one instruction, or a whole call (F10)", "step over", MOVE_PLAIN,
     SDLK_F10, 0},
    {"Step out", "Out", "Run until this routine returns (Shift+F11)", "step out", MOVE_PLAIN,
     SDLK_F11, INPUT_SHIFT},
    {"Run to cursor", "To cursor", "Run to the line that you clicked (Ctrl+F10)", NULL,
     MOVE_TO_CURSOR, SDLK_F10, INPUT_CTRL},
};

static void make_move(Workbench *bench, const Move *move)
{
    bench->code.follows_pc = true;
    if (move->kind == MOVE_RUN) {
        shell_command(bench->shell, bench->lab->paused ? "resume" : "pause");
    } else if (move->kind == MOVE_TO_CURSOR) {
        shell_command(bench->shell, "step to $%04X", bench->code.cursor);
    } else {
        shell_command(bench->shell, "%s", move->command);
    }
}

void controls_describe_moment(Lab *lab, Buffer *text)
{
    const Cycle behind = history_span(lab).end - lab_now(lab);
    buffer_append_text(text, debugger_reason(lab));
    if (lab->paused && instruction_next(lab_board(lab)).kind == INSTRUCTION_INTERRUPT) {
        buffer_printf(text, "%san interrupt comes first", text->size ? " · " : "");
    }
    if (behind > 0 && !lab->paused) {
        buffer_append_text(text, "replaying the past");
    } else if (behind > 0) {
        const bool is_long = behind >= CYCLES_PER_SECOND;
        buffer_printf(text, is_long ? "%s%.3f s back" : "%s%.0f cycles back",
                      text->size ? " · " : "", (double)behind / (is_long ? CYCLES_PER_SECOND : 1));
    }
}

void controls_draw_machine(Shell *shell, Rect *row)
{
    const Lab *lab = shell_lab(shell);
    const bool on = lab_partner_is_selected(lab);
    const Button button = {"Partner", .tip = "Debug the partner, or else the KIM", .on = on};
    const float width = label_width(shell_ui(shell), STYLE_BODY, button.label) + 12;
    if (debugger_of_partner(lab) && width <= row->width &&
        widget_button_with(shell_ui(shell), rect_cut_right(row, width, 4), button)) {
        shell_command(shell, "select %s", on ? "kim" : "partner");
    }
}

bool controls_select_stopped(Shell *shell)
{
    const Lab *lab = shell_lab(shell);
    if (debugger_of_partner(lab) && !debugger_selected(lab)->made_last_stop &&
        !shell_is_busy(shell)) {
        shell_command(shell, "select %s", lab_partner_is_selected(lab) ? "kim" : "partner");
    }
    return !debugger_of_partner(lab) || debugger_selected(lab)->made_last_stop;
}

static void draw_folded(Workbench *bench, Rect rect, const Move *first)
{
    MenuItem items[COUNT_OF(moves)];
    const size_t count = COUNT_OF(moves) - (size_t)(first - moves);
    for (size_t i = 0; i < count; i++) {
        items[i] = (MenuItem){first[i].label, .detail = first[i].tip};
    }
    const bool open =
        widget_button_with(bench->ui, rect, (Button){"⋯", "More", .tip = "More ways to step"});
    const int chosen =
        menu_popup(bench->ui, rect, open, &(Menu){"More", .items = items, .count = count});
    if (chosen >= 0) {
        make_move(bench, &first[chosen]);
    }
}

void controls_draw(Workbench *bench, Rect row)
{
    controls_draw_machine(bench->shell, &row);
    const bool has_labels = row.width >= LABELS_WIDTH;
    for (const Move *move = moves; move < moves + COUNT_OF(moves); move++) {
        Button button = {has_labels ? move->label : move->short_label, move->short_label, move->tip,
                         .on = false};
        float width = label_width(bench->ui, STYLE_BODY, button.label) + (has_labels ? 24 : 14);
        if (move->kind == MOVE_RUN) {
            button.label = bench->lab->paused ? "▶ Run" : "■ Stop";
            button.color = bench->lab->paused ? COLOR_GOOD : 0;
            width = has_labels ? 72 : 56;
        }
        const bool is_last = move + 1 == moves + COUNT_OF(moves);
        if (width + (is_last ? 0 : 3 + MORE_WIDTH) > row.width) {
            draw_folded(bench, rect_cut_left(&row, MORE_WIDTH, 0), move);
            return;
        }
        if (widget_button_with(bench->ui, rect_cut_left(&row, width, 3), button)) {
            make_move(bench, move);
        }
    }
}

void controls_follow_keys(Workbench *bench)
{
    Ui *ui = bench->ui;
    const bool is_repeat = ui->input.repeated;
    for (const Move *move = moves; move < moves + COUNT_OF(moves); move++) {
        /* A held key steps on, but no faster than the steps are done. */
        if (ui_take_key(ui, move->key, move->modifiers) &&
            !(is_repeat && (move->kind != MOVE_PLAIN || shell_is_busy(bench->shell)))) {
            make_move(bench, move);
        }
    }
    if (ui_take_key(ui, SDLK_F9, 0) && !is_repeat) {
        workbench_toggle_breakpoint(bench, bench->code.cursor);
        shell_show_pane(bench->shell, "debugger");
    }
}
