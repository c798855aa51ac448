/* The KIM-1 itself: LEDs, keypad, jumper, and a line that says why the LEDs are dark. */
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "boards/kim/ui/keypad_face.h"
#include "boards/kim/ui/memory_menu.h"
#include "lab/status.h"
#include "ui/kit/led_display.h"

#define SILKSCREEN 0xFFE9EBDFU
#define SILKSCREEN_DIM 0xFFA9C8B6U
#define COPPER 0x1EB0FFD0U

/* An address that changed in every frame could not be read. */
#define STATUS_SECONDS 0.25
#define RUNNING_SECONDS 1.0

typedef struct {
    LedDisplay display;
    KeypadFace keypad;
    MemoryMenu memory_menu;
    bool jumper_was_closed;
    Status status;
    double status_at_seconds;
} BoardPane;

static void tick(void *state, Shell *shell)
{
    BoardPane *pane = state;
    const Board *board = lab_board(shell_lab(shell));
    led_display_update(&pane->display, &board->leds, board->sim->clock.now);
    keypad_face_update(&pane->keypad, shell);
}

static void update(void *state, Shell *shell)
{
    BoardPane *pane = state;
    Lab *lab = shell_lab(shell);
    tick(state, shell);
    if (lab->board->tty_jumper != pane->jumper_was_closed) {
        pane->jumper_was_closed = lab->board->tty_jumper;
        /* Someone who moved the jumper from the prompt wants to stay there. */
        if (!shell_ui(shell)->focus && lab->board->tty_jumper) {
            shell_show_pane(shell, "teletype");
        }
        shell_offer_keyboard(shell, lab->board->tty_jumper ? KEYBOARD_TELETYPE : KEYBOARD_KEYPAD);
    }
    const Status status = status_of_lab(lab);
    const double now_seconds = shell_ui(shell)->seconds;
    const bool runs_on = status.kind == STATUS_RUNNING && pane->status.kind == STATUS_RUNNING;
    if (now_seconds >= pane->status_at_seconds + (runs_on ? RUNNING_SECONDS : STATUS_SECONDS) ||
        lab->paused || status.kind == STATUS_DISPLAY_LIT ||
        pane->status.kind == STATUS_DISPLAY_LIT) {
        pane->status = status;
        pane->status_at_seconds = now_seconds;
    }
}

static void show_jumper(Shell *shell, Rect rect)
{
    Ui *ui = shell_ui(shell);
    const bool closed = shell_lab(shell)->board->tty_jumper;
    const Button keypad = {"Keypad", .on = !closed,
                           .tip = "Open the jumper: the monitor uses the keys and the LEDs"};
    const Button teletype = {"Teletype", .on = closed,
                             .tip = "Close the jumper: the monitor talks to the teletype"};
    if (widget_button_with(ui, rect_column(rect, 0, 2, 10), keypad)) {
        shell_give_keyboard(shell, KEYBOARD_KEYPAD);
        if (closed) {
            shell_command(shell, "tty off");
        }
    }
    if (widget_button_with(ui, rect_column(rect, 1, 2, 10), teletype)) {
        shell_give_keyboard(shell, KEYBOARD_TELETYPE);
        shell_show_pane(shell, "teletype");
        if (!closed) {
            shell_command(shell, "tty on");
        }
    }
}

/* Of a line that is too long, the reason tells more than the state that it begins with. */
static void keep_reason(char *text)
{
    static const char *const joints[] = {": ", ", but "};
    for (size_t i = 0; i < COUNT_OF(joints); i++) {
        const char *joint = strstr(text, joints[i]);
        if (joint) {
            const char *reason = joint + strlen(joints[i]);
            memmove(text, reason, strlen(reason) + 1);
            text[0] = text_upper(text[0]);
        }
    }
}

/* On the dark glass, where the eye looks for the digits. */
static void show_status(const BoardPane *pane, Shell *shell, Rect glass)
{
    Ui *ui = shell_ui(shell);
    const StatusKind kind = pane->status.kind;
    const bool trouble = kind == STATUS_JAMMED || kind == STATUS_UNSET_VECTOR;
    const bool paused = shell_lab(shell)->paused && !trouble;
    if (kind == STATUS_DISPLAY_LIT && !paused) {
        return;
    }
    char text[sizeof pane->status.text];
    text_copy(text, sizeof text, pane->status.text);
    if (paused) {
        text_format(text, sizeof text, "Paused at %04X%s", lab_board(shell_lab(shell))->cpu.pc,
                    pane->keypad.pressed_in_pause ? "; keys wait until F6" : "");
    } else if (kind == STATUS_RUNNING && !strchr(text, ',')) {
        text_format(text, sizeof text, "%s, not using the LEDs", pane->status.text);
    }
    const TextStyle style = STYLE_SMALL(trouble ? COLOR_ACCENT : 0xFFE0B4ACU);
    if (label_width(ui, style, text) + 18 > glass.width) {
        keep_reason(text);
    }
    const float width = label_width(ui, style, text) + 18;
    Rect badge = rect_centred(glass, MIN(width, glass.width - 4), 20);
    if (!led_display_is_dark(&pane->display)) {
        badge.y = rect_bottom(glass) - 10;
    }
    canvas_fill(ui->canvas, badge, 10, 0xE8140405U);
    canvas_outline(ui->canvas, badge, 10, 1, trouble ? COLOR_ACCENT : 0xFF461A18U);
    label_draw(ui, rect_inset(badge, 4, 0), ALIGN_CENTRE, style, text);
}

/* The tracks that run down the board on either side of the keypad. */
static void draw_tracks(Canvas *canvas, Rect card, Rect keypad)
{
    const float margin = keypad.x - card.x;
    const int count = (int)MIN((margin - 12) / 5, 12);
    for (int side = -1; side <= 1; side += 2) {
        const float edge = side < 0 ? keypad.x : rect_right(keypad);
        for (int i = 0; i < count; i++) {
            const float away = 6 + 5 * (float)i;
            const float x = roundf(edge + (float)side * away);
            const Point bend = {x + 0.5F, keypad.y + 84 - 2 * (float)i};
            const float reach = MIN(away + 2, 80);
            canvas_fill(canvas, (Rect){x, bend.y, 1, rect_bottom(card) - 14 - bend.y}, 0, COPPER);
            canvas_line(canvas, bend, (Point){bend.x - (float)side * reach, bend.y - reach}, 1,
                        COPPER);
            canvas_disc(canvas, (Point){bend.x, rect_bottom(card) - 12}, 1.6F, 0x60E0C070U);
        }
    }
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    BoardPane *pane = state;
    Ui *ui = shell_ui(shell);
    const Lab *lab = shell_lab(shell);
    canvas_gradient(ui->canvas, room.body, THEME_CARD_RADIUS, 0xFF225C3EU, 0xFF16432CU);
    canvas_outline(ui->canvas, room.body, THEME_CARD_RADIUS, 1, 0x14FFFFFFU);
    Rect title = rect_inset(room.toolbar, 3, 0);
    const float title_width =
        label_draw(ui, title, ALIGN_LEFT, (TextStyle){FACE_BOLD, 19, SILKSCREEN},
                   lab->selected ? "Partner" : "KIM-1");
    rect_cut_left(&title, title_width, 8);
    memory_menu_show(&pane->memory_menu, shell, title, SILKSCREEN_DIM);

    Rect rest = rect_inset(room.body, 14, 10);
    rect_cut_top(&rest, 32, 0);
    Rect glass;
    if (room.enlarged) {
        Rect half = rect_cut_left(&rest, rest.width * 0.58F, 0);
        glass = rect_centred(half, half.width - 30, (half.width - 30) / LED_DISPLAY_ASPECT);
    } else {
        glass = rect_cut_top(&rest, MIN(rest.width / LED_DISPLAY_ASPECT, rest.height * 0.21F), 13);
    }
    Rect jumper = rect_cut_bottom(&rest, 24, 10);
    const float height = MIN(rest.height, rest.width / KEYPAD_ASPECT);
    /* On a low board the keys get wider rather than smaller. */
    const float width = MAX(height * KEYPAD_ASPECT, MIN(rest.width * 0.76F, height * 1.15F));
    const Rect keypad = rect_centred(rest, width, height);
    draw_tracks(ui->canvas, room.enlarged ? rect_inset(rest, 0, -44) : room.body, keypad);
    led_display_draw(&pane->display, ui, glass);
    keypad_face_draw(&pane->keypad, shell, keypad);
    show_status(pane, shell, glass);
    show_jumper(shell, rect_centred(jumper, keypad.width, jumper.height));
}

static void overlay(void *state, Shell *shell)
{
    BoardPane *pane = state;
    keypad_face_follow_input(&pane->keypad, shell);
}

const PaneOps board_pane = {.name = "board",
                            .title = "Keypad",
                            .state_size = sizeof(BoardPane),
                            .shortcuts = keypad_shortcuts,
                            .tick = tick,
                            .update = update,
                            .draw = draw,
                            .overlay = overlay};
