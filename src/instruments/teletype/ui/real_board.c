#include "instruments/teletype/ui/real_board.h"

#include "base/text.h"
#include "instruments/teletype/print_head.h"
#include "instruments/teletype/upload/terminal.h"

#define STRIP_HEIGHT 34.0F

bool real_board_update_page(TeletypePane *pane, Shell *shell)
{
    const Teletype *teletype = lab_teletype(shell_lab(shell));
    PageSetup setup = teletype_page_setup(teletype);
    /* The simulated teletype's sheets count up from 0. */
    setup.sheet = UINT64_MAX - teletype->real_boards_seen;
    if (pane->page.setup.sheet != setup.sheet) {
        shell_show_pane(shell, "teletype");
        shell_offer_keyboard(shell, KEYBOARD_TELETYPE);
    }
    if (!page_has_setup(&pane->page, setup)) {
        page_start(&pane->page, setup);
        pane->real_board_position = 0;
    }
    bool rang = false;
    for (uint8_t byte = 0;
         terminal_read(teletype->real_board, &pane->real_board_position, &byte);) {
        rang = page_put(&pane->page, byte) || rang;
    }
    return rang;
}

static bool strip_button(Ui *ui, Rect *row, const char *label, const char *tip)
{
    return widget_button_with(ui, rect_cut_right(row, widget_width(ui, label), THEME_GAP),
                              (Button){label, .tip = tip});
}

void real_board_show_strip(Shell *shell, Rect *body)
{
    Ui *ui = shell_ui(shell);
    const Terminal *terminal = lab_teletype(shell_lab(shell))->real_board;
    const HostSerial *port = &terminal->port;
    const Rect strip = rect_cut_top(body, STRIP_HEIGHT, THEME_GAP + 2);
    canvas_fill(ui->canvas, strip, THEME_CONTROL_RADIUS, COLOR_ACCENT_FILL);
    Rect row = rect_inset(strip, 4, (STRIP_HEIGHT - THEME_CONTROL_HEIGHT) / 2);
    if (strip_button(ui, &row, "Back to the simulator", "Close the port")) {
        shell_command(shell, "connect off");
    }
    if (terminal->is_gone) {
        if (strip_button(ui, &row, "Reconnect", "Open the port again")) {
            shell_command(shell, "connect %s", shell_quoted(shell, port->name));
        }
    } else if (strip_button(ui, &row, "RUBOUT", "Ask the monitor for its prompt, as after RS")) {
        shell_command(shell, "tell \"\\x7F\"");
    }
    const Color color = terminal->is_gone ? COLOR_BAD : COLOR_ACCENT;
    rect_cut_left(&row, THEME_GAP, 0);
    rect_cut_left(&row, label_draw(ui, row, ALIGN_LEFT, STYLE_CAPTION(color), "REAL BOARD"),
                  THEME_PADDING);
    char text[SERIAL_NAME_SIZE + 64];
    if (terminal->is_gone) {
        text_format(text, sizeof text, "%s has vanished", port->name);
    } else if (terminal->waiting.size > 1) {
        text_format(text, sizeof text, "%s, %zu characters to go", port->name,
                    terminal->waiting.size);
    } else {
        text_format(text, sizeof text, "%s at %u Bd", port->name, port->baud);
    }
    label_draw(ui, row, ALIGN_LEFT, STYLE_BODY, text);
}
