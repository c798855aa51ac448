/* The buttons and keys that move the machine. */
#include "ui/debugger/workbench.h"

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

void controls_draw(Workbench *bench, Rect row, bool has_labels)
{
    for (const Move *move = moves; move < moves + COUNT_OF(moves); move++) {
        Button button = {has_labels ? move->label : move->short_label, move->short_label, move->tip,
                         .on = false};
        float width = label_width(bench->ui, STYLE_BODY, button.label) + (has_labels ? 24 : 16);
        if (move->kind == MOVE_RUN) {
            button.label = bench->lab->paused ? "▶ Run" : "■ Stop";
            button.color = bench->lab->paused ? COLOR_GOOD : 0;
            width = has_labels ? 72 : 60;
        }
        if (width <= row.width &&
            widget_button_with(bench->ui, rect_cut_left(&row, width, 4), button)) {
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
