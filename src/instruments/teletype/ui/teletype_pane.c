/* The teletype's tab: its paper or screen, and what it has to tell the user on top of that. */
#include "base/text.h"
#include "board/monitor_ops.h"
#include "instruments/teletype/ui/controls.h"
#include "instruments/teletype/ui/keys.h"
#include "instruments/teletype/ui/options.h"
#include "instruments/teletype/ui/real_board.h"

#define BELL_SECONDS 0.5
#define BANNER_HEIGHT 36.0F
#define BANNER_PADDING 5.0F

/* Fewer waiting characters are ordinary typing. */
enum { NOTICEABLE_BACKLOG = 3 };

static const Shortcut shortcuts[] = {
    {"Delete", "RUBOUT: the monitor's prompt"},
    {"Ctrl+J", "line feed: the cell before"},
    {"Ctrl+Shift+C", "copy"},
    {"Ctrl+V", "paste"},
    {"PgUp, PgDn", "scroll"},
    {"Shift+Tab", "leave it; Tab itself is typed"},
    {0},
};

static void follow_terminal(TeletypePane *pane, Shell *shell)
{
    const PageSetup before = pane->page.setup;
    if (real_board_is_shown(shell)
            ? real_board_update_page(pane, shell)
            : teletype_update_page(lab_teletype(shell_lab(shell)), &pane->page, &pane->reader)) {
        pane->rang_at_seconds = shell_ui(shell)->seconds;
    }
    if (!page_has_setup(&pane->page, before)) {
        sheet_return(&pane->sheet);
    }
}

static void open_pane(void *state, Shell *shell)
{
    TeletypePane *pane = state;
    pane->rang_at_seconds = -BELL_SECONDS;
    teletype_restore_options(shell);
    follow_terminal(pane, shell);
}

static void update(void *state, Shell *shell)
{
    follow_terminal(state, shell);
}

/* A strip at the top right, with room for buttons at its end. Returns that room. */
static Rect show_banner(Ui *ui, Rect body, const char *text, float buttons_width)
{
    const float text_width = label_width(ui, STYLE_BODY, text) + 2 * THEME_PADDING;
    Rect room = rect_inset(body, SCROLL_BAR_WIDTH + 2, THEME_GAP + 2);
    room = rect_cut_top(&room, BANNER_HEIGHT, 0);
    Rect banner = rect_cut_right(&room, MIN(room.width, text_width + buttons_width), 0);
    widget_popup(ui, banner, THEME_CARD_RADIUS);
    const Rect buttons = rect_cut_right(&banner, buttons_width, 0);
    label_draw(ui, rect_inset(banner, THEME_PADDING - 1, 0), ALIGN_LEFT, STYLE_BODY, text);
    return rect_inset(buttons, BANNER_PADDING, BANNER_PADDING);
}

static void offer_speed(TeletypePane *pane, Shell *shell, Rect body, unsigned baud)
{
    Ui *ui = shell_ui(shell);
    char text[96];
    text_format(text, sizeof text, "The program sends at %u Bd, not %u.", baud,
                lab_teletype(shell_lab(shell))->baud);
    const Rect buttons = show_banner(ui, body, text, 170);
    if (widget_toggle(ui, rect_column(buttons, 0, 2, THEME_GAP), "Match it", true)) {
        shell_command(shell, "set teletype baud=%u", baud);
    }
    if (widget_button(ui, rect_column(buttons, 1, 2, THEME_GAP), "Ignore")) {
        pane->declined_baud = baud;
    }
}

typedef struct {
    const char *brief, *full, *tip;
} Invitation;

static const Invitation *invitation_for(const Board *board)
{
    static const Invitation by_jumper = {
        "The jumper is open.", "The jumper is open, so the monitor uses the keypad and the LEDs.",
        "Close the jumper, reset the board and do the speed handshake"};
    static const Invitation at_reset = {
        "The teletype is off.", "The teletype is off, so the monitor uses the keypad and the LEDs.",
        "Reset the board, and send the character that chooses the teletype"};
    return board->ops->monitor->chooses_console_at_reset ? &at_reset : &by_jumper;
}

static void invite(const TeletypePane *pane, Shell *shell, Rect body)
{
    Ui *ui = shell_ui(shell);
    const Invitation *words = invitation_for(shell_lab(shell)->board);
    const Button button = {"Use the teletype", .on = true, .tip = words->tip};
    const float width = widget_width(ui, button.label) + 2 * THEME_PADDING;
    Rect rect = rect_centred(body, width, THEME_CONTROL_HEIGHT + 6);
    if (page_end_line(&pane->page) > pane->page.rows || pane->page.row + pane->page.column > 0) {
        rect = show_banner(ui, body, words->brief, width);
    } else {
        const Color ink = pane->page.setup.mode == PAGE_PAPER ? COLOR_INK : COLOR_PAPER;
        rect.y += 16;
        label_draw(ui, (Rect){body.x, rect.y - 34, body.width, 20}, ALIGN_CENTRE,
                   STYLE_SANS(color_fade(ink, 0.8F)), words->full);
    }
    if (widget_button_with(ui, rect, button)) {
        shell_give_keyboard(shell, KEYBOARD_TELETYPE);
        ui_hide_ring(ui);
        shell_command(shell, "tty on");
    }
}

static void show_notices(TeletypePane *pane, Shell *shell, Rect body)
{
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    const Teletype *teletype = lab_teletype(lab);
    const unsigned other_baud = teletype->receiver.speed.other_baud;
    const size_t backlog = sender_backlog(teletype);
    char text[96];
    if (other_baud && other_baud != pane->declined_baud) {
        offer_speed(pane, shell, body, other_baud);
    } else if (!lab->board->tty_jumper) {
        invite(pane, shell, body);
    } else if (ui->seconds - pane->rang_at_seconds < BELL_SECONDS) {
        show_banner(ui, body, "♪ Bell", 0);
    } else if (backlog >= NOTICEABLE_BACKLOG &&
               lab_now(lab) -
                       MAX(teletype->sender.began_at, teletype->receiver.program_changed_at) >
                   CYCLES_PER_SECOND) {
        text_format(text, sizeof text, "%zu characters wait for the program to listen.", backlog);
        show_banner(ui, body, text, 0);
    }
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    TeletypePane *pane = state;
    Ui *ui = shell_ui(shell);
    const bool has_keyboard = shell_keyboard(shell) == KEYBOARD_TELETYPE;
    if (real_board_is_shown(shell)) {
        real_board_show_strip(shell, &room.body);
    }
    const Touch touch = sheet_show(&pane->sheet, ui, room.body, &pane->page, has_keyboard);
    if (touch.pressed) {
        shell_give_keyboard(shell, KEYBOARD_TELETYPE);
        ui_hide_ring(ui);
    }
    if (has_keyboard) {
        canvas_outline(ui->canvas, rect_inset(room.body, -3, -3), THEME_CARD_RADIUS, 2,
                       COLOR_ACCENT);
    }
    if (!real_board_is_shown(shell)) {
        show_notices(pane, shell, room.body);
    }
    teletype_show_controls(pane, shell, room.toolbar, touch.context);
}

static void overlay(void *state, Shell *shell)
{
    TeletypePane *pane = state;
    if (pane->options_open) {
        teletype_show_options(pane, shell);
    } else if (shell_keyboard(shell) == KEYBOARD_TELETYPE) {
        teletype_take_keys(pane, shell);
    }
}

const PaneOps teletype_pane = {
    .name = "teletype",
    .title = "Teletype",
    .state_size = sizeof(TeletypePane),
    .shortcuts = shortcuts,
    .open = open_pane,
    .update = update,
    .draw = draw,
    .overlay = overlay,
};
