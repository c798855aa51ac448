#include "instruments/teletype/ui/controls.h"

#include "base/parse.h"
#include "base/text.h"
#include "board/monitor_ops.h"
#include "instruments/teletype/ui/keys.h"
#include "instruments/teletype/ui/options.h"
#include "instruments/teletype/ui/real_board.h"

#define SPEED_WIDTH 72.0F
#define ADDRESS_WIDTH 80.0F

enum { MOST_SPEEDS = 8, BAUD_TEXT_SIZE = 16 };

typedef enum {
    ACTION_COPY,
    ACTION_PASTE,
    ACTION_TYPE_FILE,
    ACTION_SAVE,
    ACTION_CLEAR,
    ACTION_PAPER,
    ACTION_ANSI,
    ACTION_CT64,
    ACTION_OPTIONS,
    ACTION_COUNT,
} Action;

static bool monitor_knows_speed(const MonitorOps *monitor, unsigned baud)
{
    char text[BAUD_TEXT_SIZE];
    text_format(text, sizeof text, "%u", baud);
    return !monitor->bauds || text_find_nocase(monitor->bauds, text) >= 0;
}

static void show_speed(Shell *shell, Rect rect)
{
    const Lab *lab = shell_lab(shell);
    const unsigned baud = lab_teletype(lab)->baud;
    char labels[MOST_SPEEDS + 1][BAUD_TEXT_SIZE];
    MenuItem items[MOST_SPEEDS];
    size_t count = 0;
    for (; count < MOST_SPEEDS && teletype_usual_bauds[count]; count++) {
        text_format(labels[count], BAUD_TEXT_SIZE, "%u Bd", teletype_usual_bauds[count]);
        items[count] = (MenuItem){labels[count], .checked = teletype_usual_bauds[count] == baud};
        if (!monitor_knows_speed(lab->board->ops->monitor, teletype_usual_bauds[count])) {
            items[count].detail = "not this monitor's";
            items[count].disabled = lab->board->tty_jumper;
        }
    }
    text_format(labels[count], BAUD_TEXT_SIZE, "%u Bd", baud);
    const Menu menu = {"Speed",
                       labels[count],
                       "While the teletype is in use, this resets the board to measure the speed",
                       items,
                       count,
                       STYLE_NOTE};
    const int chosen = menu_button(shell_ui(shell), rect, &menu);
    if (chosen >= 0) {
        char value[BAUD_TEXT_SIZE];
        text_format(value, sizeof value, "%u", teletype_usual_bauds[chosen]);
        teletype_set_option(shell, TELETYPE_BAUD, value);
        if (lab->board->tty_jumper) {
            shell_command(shell, "tty on");
        }
    }
}

static void show_punch_range(Shell *shell, Rect row, const FileChoice *choice)
{
    TeletypePane *pane = choice->context;
    Ui *ui = shell_ui(shell);
    label_draw(ui, rect_cut_left(&row, 40, 0), ALIGN_LEFT, STYLE_BODY, "From");
    field_edit(ui, rect_cut_left(&row, ADDRESS_WIDTH, THEME_PADDING), &pane->punch_from, "From",
               "");
    label_draw(ui, rect_cut_left(&row, 22, 0), ALIGN_LEFT, STYLE_BODY, "to");
    field_edit(ui, rect_cut_left(&row, ADDRESS_WIDTH, THEME_PADDING), &pane->punch_to, "To", "");
    label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE, "The monitor punches whole records of 24 bytes");
}

static bool check_punch_range(Shell *shell, const FileChoice *choice, Error *error)
{
    (void)shell;
    const TeletypePane *pane = choice->context;
    uint32_t from = 0;
    uint32_t to = 0;
    return (parse_hex(pane->punch_from.text, 0xFFFF, &from) &&
            parse_hex(pane->punch_to.text, 0xFFFF, &to) && from <= to) ||
           FAIL(error, "Give the first and the last address in hex, such as 0200 and 03FF");
}

static void punch(Shell *shell, const FileChoice *choice)
{
    const TeletypePane *pane = choice->context;
    shell_command(shell, "punch %s %s %s", shell_quoted(shell, choice->path),
                  shell_quoted(shell, pane->punch_from.text),
                  shell_quoted(shell, pane->punch_to.text));
}

static void choose_punch_file(TeletypePane *pane, Shell *shell)
{
    if (!pane->punch_from.text[0]) {
        field_set(&pane->punch_from, "0200");
        field_set(&pane->punch_to, "03FF");
    }
    shell_choose_file(shell, &(FileRequest){.title = "Punch a paper tape",
                                            .saving = true,
                                            .name = "tape.ptp",
                                            .chosen = punch,
                                            .options = show_punch_range,
                                            .check = check_punch_range,
                                            .context = pane});
}

static void act(TeletypePane *pane, Shell *shell, Action action)
{
    switch (action) {
    case ACTION_COPY:
        teletype_copy(pane, shell);
        break;
    case ACTION_PASTE:
        teletype_paste(pane, shell);
        break;
    case ACTION_TYPE_FILE:
        shell_choose_file(shell, &(FileRequest){.title = "Type a text file", .command = "paste"});
        break;
    case ACTION_SAVE:
        shell_choose_file(shell, &(FileRequest){.title = "Save the transcript",
                                                .saving = true,
                                                .name = "transcript.txt",
                                                .command = "transcript"});
        break;
    case ACTION_CLEAR:
        shell_command(shell, "tty clear");
        break;
    case ACTION_OPTIONS:
        pane->options_open = true;
        break;
    default:
        teletype_set_option(shell, TELETYPE_MODE,
                            teletype_ops.settings[TELETYPE_MODE].choices[action - ACTION_PAPER]);
    }
}

static void show_menu(TeletypePane *pane, Shell *shell, Rect rect, bool by_right_click)
{
    Ui *ui = shell_ui(shell);
    const PageMode mode = pane->page.setup.mode;
    const bool is_real = real_board_is_shown(shell);
    const MenuItem items[ACTION_COUNT] = {
        [ACTION_COPY] = {sheet_has_selection(&pane->sheet) ? "Copy" : "Copy all",
                         .detail = "Ctrl+Shift+C"},
        [ACTION_PASTE] = {"Paste", .detail = "Ctrl+V"},
        [ACTION_TYPE_FILE] = {"Type a file…", .disabled = is_real},
        [ACTION_SAVE] = {"Save transcript…", .disabled = is_real},
        [ACTION_CLEAR] = {"Clear", .disabled = is_real},
        [ACTION_PAPER] = {"Paper", "72 columns", "Terminal", .checked = mode == PAGE_PAPER},
        [ACTION_ANSI] = {"ANSI screen", "80 × 24", "Terminal", .checked = mode == PAGE_ANSI},
        [ACTION_CT64] = {"CT-64 screen", "64 × 16", "Terminal", .checked = mode == PAGE_CT64},
        [ACTION_OPTIONS] = {"Settings…", .group = "Terminal"},
    };
    Menu menu = {"More", "More", "Copy, paste, save and settings", items, .count = ACTION_COUNT};
    const int from_button = menu_button(ui, rect, &menu);
    menu.name = "Context";
    const int from_paper =
        menu_popup(ui, (Rect){ui->pointer.x, ui->pointer.y, 0, 0}, by_right_click, &menu);
    if (from_button >= 0 || from_paper >= 0) {
        act(pane, shell, (Action)MAX(from_button, from_paper));
    }
}

void teletype_show_controls(TeletypePane *pane, Shell *shell, Rect toolbar, bool by_right_click)
{
    Ui *ui = shell_ui(shell);
    Button reader = {"Read tape…", "Read tape",
                     .tip = "Reset, and load a program through the monitor's L"};
    Button puncher = {"Punch tape…", "Punch tape",
                      .tip = "Reset, and save memory through the monitor's Q"};
    show_menu(pane, shell, rect_cut_right(&toolbar, menu_width(ui, "More"), THEME_GAP),
              by_right_click);
    /* The rest works on the simulated KIM. */
    if (real_board_is_shown(shell)) {
        return;
    }
    if (widget_width(ui, reader.label) + widget_width(ui, puncher.label) + SPEED_WIDTH +
            2 * THEME_GAP >
        toolbar.width) {
        reader.label = "Read…";
        puncher.label = "Punch…";
    }
    Rect rect = rect_cut_right(&toolbar, widget_width(ui, puncher.label), THEME_GAP);
    if (widget_button_with(ui, rect, puncher)) {
        choose_punch_file(pane, shell);
    }
    rect = rect_cut_right(&toolbar, widget_width(ui, reader.label), THEME_GAP);
    if (widget_button_with(ui, rect, reader)) {
        shell_choose_file(shell, &(FileRequest){.title = "Read a paper tape", .command = "reader"});
    }
    show_speed(shell, rect_cut_right(&toolbar, SPEED_WIDTH, THEME_GAP));
}
