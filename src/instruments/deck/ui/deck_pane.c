/* The tape deck: its keys, its title row, and the choice between a dropped tape's records. */
#include <math.h>

#include "base/text.h"
#include "board/monitor.h"
#include "instruments/deck/ui/actions.h"
#include "instruments/deck/ui/record_list.h"
#include "instruments/deck/ui/record_text.h"
#include "instruments/deck/ui/strip.h"

#define KEY_WIDTH 38.0F
#define KEY_HEIGHT 44.0F
#define LISTING_HEIGHT 190.0F /* From here on the records are listed below the tape. */
#define ALL_BUTTONS_WIDTH 900.0F
#define OPTIONS_WIDTH 560.0F /* In less, the switches go into the menu. */
#define PICKER_WIDTH 950.0F
#define PICKER_NOTE_HEIGHT 44.0F

enum { PICKER_ROWS = 14 };

typedef struct {
    Strip strip;
    Scroll list, picker_list;
    unsigned choices_seen;
    uint32_t picking_serial; /* Of the reel that the dialog is open for, or 0. */
} DeckPane;

typedef enum { ERRAND_INSERT, ERRAND_DEMO, ERRAND_PICK, ERRAND_SAVE, ERRAND_EJECT, ERRANDS } Errand;

static bool has_records(const Deck *deck)
{
    return deck->reel && deck->mode != DECK_RECORDING && deck->reel->scan.record_count > 0;
}

static void open_picker(DeckPane *pane, const Deck *deck)
{
    pane->picking_serial = deck->reel ? deck->reel->serial : 0;
    pane->picker_list = (Scroll){0};
}

static void run_errand(DeckPane *pane, Shell *shell, Errand errand)
{
    switch (errand) {
    case ERRAND_INSERT:
        action_choose_to_insert(shell);
        break;
    case ERRAND_DEMO:
        action_send(shell, "tape demo");
        break;
    case ERRAND_PICK:
        open_picker(pane, shell_deck(shell));
        break;
    case ERRAND_SAVE:
        action_choose_to_save(shell);
        break;
    default:
        action_send(shell, "tape eject");
        break;
    }
}

static bool bar_button(Ui *ui, Rect *row, Button button)
{
    const float width = widget_width(ui, button.label) - 4;
    return widget_button_with(ui, rect_inset(rect_cut_right(row, width, 4), 0, 1), button);
}

static void toggle_option(Shell *shell, size_t setting)
{
    shell_command(shell, "set deck %s=%s", deck_ops.settings[setting].name,
                  shell_deck(shell)->device.settings.values[setting].on ? "off" : "on");
}

/* As the row gets narrower, first the errands and then the switches fold into a menu. */
static void show_errands_and_options(DeckPane *pane, Shell *shell, Rect *row)
{
    enum { OPTIONS = 2 };
    static const size_t options[OPTIONS] = {DECK_CLEAN, DECK_WARP};
    Ui *ui = shell_ui(shell);
    const Deck *deck = shell_deck(shell);
    const Settings *settings = &deck->device.settings;
    const MenuItem items[ERRANDS + OPTIONS] = {
        [ERRAND_INSERT] = {"Insert…",
                           .detail = "A recording or a program file, without loading it"},
        [ERRAND_DEMO] = {"Demo", .detail = "A tape of the library's programs"},
        [ERRAND_PICK] = {"Load…", "One record or all, at once", .disabled = !has_records(deck)},
        [ERRAND_SAVE] = {"Save…", "The recording, or a clean copy", .disabled = !deck->reel},
        [ERRAND_EJECT] = {"Eject", .disabled = !deck->reel},
        {"Clean up", .group = "Playing", .checked = settings->values[DECK_CLEAN].on},
        {"Auto warp", .checked = settings->values[DECK_WARP].on},
    };
    const bool has_errands = row->width >= ALL_BUTTONS_WIDTH;
    const bool has_options = row->width >= OPTIONS_WIDTH;
    int chosen = -1;
    if (!has_errands) {
        const Menu menu = {"Tape", "Tape", .items = items,
                           .count = has_options ? ERRANDS : COUNT_OF(items)};
        chosen = menu_button(ui, rect_inset(rect_cut_right(row, menu_width(ui, "Tape"), 4), 0, 1),
                             &menu);
    }
    for (int i = ERRANDS - 1; has_errands && i >= 0; i--) {
        const Button button = {items[i].label, .tip = items[i].detail,
                               .disabled = items[i].disabled};
        chosen = bar_button(ui, row, button) ? i : chosen;
    }
    rect_cut_right(row, THEME_GAP, 0);
    for (int i = 0; has_options && i < OPTIONS; i++) {
        const Button button = {items[ERRANDS + i].label, .tip = deck_ops.settings[options[i]].help,
                               .on = items[ERRANDS + i].checked};
        chosen = bar_button(ui, row, button) ? ERRANDS + i : chosen;
    }
    if (chosen >= ERRANDS) {
        toggle_option(shell, options[chosen - ERRANDS]);
    } else if (chosen >= 0) {
        run_errand(pane, shell, (Errand)chosen);
    }
}

/* The most urgent first, as a narrow window has room for only some. */
static void draw_status(Ui *ui, Rect row, const Deck *deck)
{
    char parts[4][64] = {{0}};
    const size_t count = has_records(deck) ? deck->reel->scan.record_count : 0;
    text_format(parts[0], sizeof parts[0], deck->mode == DECK_RECORDING ? "%s" : "%s / %s",
                record_clock_text(deck_position_s(deck)).text,
                record_clock_text(deck_length_s(deck)).text);
    if (deck->is_full) {
        text_copy(parts[1], sizeof parts[1], " · the tape is full");
    } else if (deck->mode != DECK_STOPPED && !deck->is_moving) {
        text_copy(parts[1], sizeof parts[1], " · motor off (PB1)");
    } else if (deck_has_unsaved(deck)) {
        text_copy(parts[1], sizeof parts[1], " · not saved");
    }
    if (count > 0) {
        text_format(parts[2], sizeof parts[2], " · %zu record%s", count, count == 1 ? "" : "s");
    }
    text_copy(parts[3], sizeof parts[3],
              deck->on_user_port ? " · on the user port"
              : count > 0        ? " · double-click one to load it"
                                 : "");
    Buffer line = {0};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const size_t size = line.size;
        buffer_append_text(&line, parts[i]);
        if (i > 0 && label_width(ui, STYLE_NOTE, buffer_text(&line)) > row.width) {
            buffer_truncate(&line, size);
            break;
        }
    }
    label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE, buffer_text(&line));
    buffer_free(&line);
}

static void show_toolbar(DeckPane *pane, Shell *shell, Rect row)
{
    Ui *ui = shell_ui(shell);
    const Deck *deck = shell_deck(shell);
    const bool is_roomy = row.width >= OPTIONS_WIDTH;
    show_errands_and_options(pane, shell, &row);
    char label[16];
    text_format(label, sizeof label, "Read by %04X",
                deck->device.board->ops->monitor->tape_loader->entry);
    if (deck->device.board->ops->monitor->loader_is_ours_only) {
        text_copy(label, sizeof label, "Read by L");
    }
    if (bar_button(ui, &row,
                   (Button){.label = is_roomy ? label : "Read",
                            .name = label,
                            .tip = "Start the monitor's loader, and play the next record to it",
                            .on = deck->is_being_read,
                            .disabled = !has_records(deck) || deck->on_user_port})) {
        action_send(shell, deck->is_being_read ? "tape stop" : "tape read");
    }
    const char *name = deck->reel ? deck->reel->name : "Tape deck";
    const float name_width = MIN(ceilf(label_width(ui, STYLE_TITLE, name)), row.width - 90);
    rect_cut_left(&row, 2, 0);
    label_draw(ui, rect_cut_left(&row, name_width, THEME_PADDING), ALIGN_LEFT, STYLE_TITLE, name);
    if (deck->reel) {
        draw_status(ui, row, deck);
    }
}

static void show_keys(Shell *shell, Rect rect)
{
    Ui *ui = shell_ui(shell);
    const Deck *deck = shell_deck(shell);
    const bool is_recording = deck->mode == DECK_RECORDING;
    const bool is_at_end = deck_position_s(deck) >= deck_length_s(deck) - 1e-3;
    const struct {
        Button button;
        const char *command;
    } keys[] = {
        {{"◀◀", "Rewind", "Rewind", .disabled = !deck->reel}, "tape rewind"},
        {{"▶", "Play", "Play into the tape input", deck->mode == DECK_PLAYING,
          .disabled = !deck->reel},
         is_at_end ? "tape rewind; tape play" : "tape play"},
        {{"■", "Stop", "Stop", .disabled = !deck->reel}, "tape stop"},
        {{"●", "Record", "Record on a blank tape", is_recording, .color = COLOR_BAD},
         is_recording ? "tape stop" : "tape record"},
    };
    rect = rect_centred(rect, rect.width, KEY_HEIGHT);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (widget_button_with(ui, rect_cut_left(&rect, KEY_WIDTH, 4), keys[i].button)) {
            action_send(shell, "%s", keys[i].command);
        }
    }
}

static void show_empty(DeckPane *pane, Shell *shell, Rect rect)
{
    Ui *ui = shell_ui(shell);
    canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    Rect row = rect_centred(rect, rect.width - 2 * THEME_PADDING, THEME_CONTROL_HEIGHT + 2);
    if (bar_button(ui, &row, (Button){.label = "Demonstration tape"})) {
        run_errand(pane, shell, ERRAND_DEMO);
    }
    if (bar_button(ui, &row, (Button){.label = "Insert…", .name = "Insert"})) {
        run_errand(pane, shell, ERRAND_INSERT);
    }
    const char *const hint = "Drop a WAV anywhere to load it";
    if (label_width(ui, STYLE_NOTE, hint) <= row.width) {
        label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE, hint);
    }
}

static void show_empty_list(Ui *ui, const Deck *deck, Rect rect)
{
    canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    label_draw(ui, rect, ALIGN_CENTRE, STYLE_NOTE,
               !deck->reel                    ? "The records of a tape are listed here."
               : deck->mode == DECK_RECORDING ? "The records are listed once the recording stops."
                                              : "No record was found on this tape.");
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    DeckPane *pane = state;
    const Deck *deck = shell_deck(shell);
    show_toolbar(pane, shell, room.toolbar);
    const bool lists = room.body.height >= LISTING_HEIGHT;
    Rect top = room.body;
    if (lists) {
        rect_cut_top(&room.body, THEME_GAP, 0);
        top = rect_cut_top(&room.body,
                           roundf(MAX(room.body.height * 0.22F, MIN(room.body.height * 0.4F, 110))),
                           THEME_GAP);
    }
    show_keys(shell, rect_cut_left(&top, 4 * KEY_WIDTH + 12, THEME_PADDING));
    if (deck->reel) {
        strip_show(&pane->strip, shell, top);
    } else {
        show_empty(pane, shell, top);
    }
    if (lists && has_records(deck)) {
        record_list_show(&pane->list, shell, room.body);
    } else if (lists) {
        show_empty_list(shell_ui(shell), deck, room.body);
    }
}

static size_t count_sound(const TapeScan *scan)
{
    size_t count = 0;
    for (size_t i = 0; i < scan->record_count; i++) {
        count += tape_verdict_is_sound(scan->records[i].verdict);
    }
    return count;
}

/* Returns whether it is done with. */
static bool show_picker(DeckPane *pane, Shell *shell, const Reel *reel)
{
    Ui *ui = shell_ui(shell);
    const bool has_sound = count_sound(&reel->scan) > 0;
    const float list_height = record_list_height(MIN(reel->scan.record_count, PICKER_ROWS));
    ui->group = "records";
    Rect room =
        widget_dialog(ui, LAYER_DIALOG, reel->name, PICKER_WIDTH, list_height + PICKER_NOTE_HEIGHT);
    Rect row = rect_cut_bottom(&room, PICKER_NOTE_HEIGHT - THEME_PADDING, THEME_PADDING);
    const bool chosen = record_list_show(&pane->picker_list, shell, room);
    const bool all =
        bar_button(ui, &row,
                   (Button){.label = "Load all",
                            .tip = "Every sound record; where they overlap, the later one wins",
                            .on = has_sound,
                            .disabled = !has_sound}) ||
        (has_sound && ui_take_key(ui, SDLK_RETURN, 0));
    const bool none =
        bar_button(ui, &row, (Button){.label = "Close"}) || ui_take_key(ui, SDLK_ESCAPE, 0);
    label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE,
               has_sound ? "Load puts a record into memory at once; Read plays it to the monitor. "
                           "The tape stays in the deck."
                         : "No record is sound. Load shows what can be taken, and asks first.");
    if (all) {
        action_send(shell, "tape load all");
    }
    return chosen || all || none;
}

static void overlay(void *state, Shell *shell)
{
    DeckPane *pane = state;
    const Deck *deck = shell_deck(shell);
    if (pane->choices_seen != deck->choices_offered) {
        pane->choices_seen = deck->choices_offered;
        open_picker(pane, deck);
    }
    if (!has_records(deck) || pane->picking_serial != deck->reel->serial ||
        show_picker(pane, shell, deck->reel)) {
        pane->picking_serial = 0;
    }
}

static void on_close_answered(Shell *shell, const Answer *answer)
{
    if (answer->button == 0 && shell_deck(shell)->reel) {
        action_choose_to_save(shell);
    } else if (answer->button == 1) {
        shell_cancel(shell);
        shell_command(shell, "quit");
    }
}

static bool may_close(void *state, Shell *shell)
{
    (void)state;
    const Deck *deck = shell_deck(shell);
    if (!deck_has_unsaved(deck) || (deck->mode == DECK_RECORDING && deck->reel->destination[0])) {
        return true;
    }
    shell_ask(shell, &(Question){.title = "Save the recording?",
                                 .text = "The recording in the tape deck is not saved.",
                                 .buttons = {"Save…", "Close anyway", "Cancel"},
                                 .answered = on_close_answered});
    return false;
}

static void close_pane(void *state, Shell *shell)
{
    (void)shell;
    waveform_picture_free(&((DeckPane *)state)->strip.picture);
}

const PaneOps deck_pane = {
    .name = "deck",
    .title = "Tape deck",
    .state_size = sizeof(DeckPane),
    .close = close_pane,
    .may_close = may_close,
    .draw = draw,
    .overlay = overlay,
};
