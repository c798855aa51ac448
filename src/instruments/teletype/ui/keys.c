#include "instruments/teletype/ui/keys.h"

#include <string.h>

#include "base/quote.h"
#include "base/text.h"
#include "instruments/teletype/keyboard.h"
#include "instruments/teletype/ui/real_board.h"

enum { CTRL_SHIFT = INPUT_CTRL | INPUT_SHIFT, CONTROL_CODE_MASK = 0x1F };

static const struct {
    SDL_Keycode key;
    unsigned modifiers;
    const char *codes;
    bool needs_ansi;
} special_keys[] = {
    {SDLK_RETURN, 0, "\r", false},    {SDLK_RETURN, INPUT_CTRL, "\n", false},
    {SDLK_BACKSPACE, 0, "\b", false}, {SDLK_DELETE, 0, "\x7F", false},
    {SDLK_ESCAPE, 0, "\x1B", false},  {SDLK_TAB, 0, "\t", false},
    {SDLK_UP, 0, "\x1B[A", true},     {SDLK_DOWN, 0, "\x1B[B", true},
    {SDLK_RIGHT, 0, "\x1B[C", true},  {SDLK_LEFT, 0, "\x1B[D", true},
};

static void send(TeletypePane *pane, Shell *shell, const char *command, const void *bytes,
                 size_t size, const char *ending)
{
    Buffer word = {0};
    quote_bytes(&word, bytes, size);
    shell_command(shell, "%s %s%s", command, buffer_text(&word), ending);
    buffer_free(&word);
    sheet_return(&pane->sheet);
    /* Some programs answer the keyboard on a printer, which is then worth watching. */
    if (!shell_shows_pane(shell, "printers")) {
        shell_show_pane(shell, "teletype");
    }
}

static void type_text(TeletypePane *pane, Shell *shell, const Buffer *codes)
{
    const char *typing = typing_needs_jumper(shell_lab(shell)) ? "tty on; type" : "type";
    send(pane, shell, real_board_is_shown(shell) ? "tell" : typing, codes->bytes, codes->size, "");
}

/* `raw` keys are not changed by the terminal's settings. */
static void strike(TeletypePane *pane, Shell *shell, const char *keys, size_t size, bool raw)
{
    if (!real_board_is_shown(shell)) {
        send(pane, shell, "key", keys, size, raw ? " raw" : "");
        return;
    }
    for (size_t i = 0; i < size; i++) {
        const uint8_t key = (uint8_t)keys[i];
        const uint8_t code = raw ? key : keyboard_key_code(lab_teletype(shell_lab(shell)), key);
        send(pane, shell, "tell", &code, 1, "");
    }
}

static void on_capitals_answered(Shell *shell, const Answer *answer)
{
    enum { CAPITALS, AS_IT_IS };
    Buffer codes = {0};
    for (const char *at = answer->subject; *at; at++) {
        buffer_append_byte(&codes, (uint8_t)(answer->button == CAPITALS ? text_upper(*at) : *at));
    }
    if (answer->button <= AS_IT_IS) {
        type_text(answer->context, shell, &codes);
    }
    buffer_free(&codes);
}

static void offer_capitals(TeletypePane *pane, Shell *shell, const Buffer *codes)
{
    shell_ask(shell, &(Question){.title = "Paste in capitals?",
                                 .text = "This looks like hex, with small letters. The monitor "
                                         "knows only capitals, and would store wrong bytes.",
                                 .buttons = {"Capitals", "As it is", "Cancel"},
                                 .answered = on_capitals_answered,
                                 .subject = buffer_text(codes),
                                 .context = pane});
}

void teletype_copy(const TeletypePane *pane, Shell *shell)
{
    sheet_copy(&pane->sheet, &pane->page);
    shell_message(shell, "Copied %s",
                  sheet_has_selection(&pane->sheet) ? "the selection" : "the whole transcript");
}

static void paste_text(TeletypePane *pane, Shell *shell, const Buffer *text)
{
    Buffer codes = {0};
    Error error;
    if (text->size > TELETYPE_MAX_TEXT_BYTES) {
        shell_failure(shell,
                      "Nothing was pasted: the text has %zu bytes, and the teletype takes %d at a "
                      "time. Paste it in parts.",
                      text->size, TELETYPE_MAX_TEXT_BYTES);
    } else if (!keyboard_convert_text(lab_teletype(shell_lab(shell)), "pasted text", text, &codes,
                                      &error)) {
        shell_failure(shell, "%s", error.message);
    } else if (keyboard_is_small_hex(lab_teletype(shell_lab(shell)), buffer_text(&codes))) {
        offer_capitals(pane, shell, &codes);
    } else {
        type_text(pane, shell, &codes);
    }
    buffer_free(&codes);
}

void teletype_paste(TeletypePane *pane, Shell *shell)
{
    Buffer text = {0};
    if (ui_paste(shell_ui(shell), &text)) {
        paste_text(pane, shell, &text);
    }
    buffer_free(&text);
}

static void take_shortcuts(TeletypePane *pane, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    Buffer pasted = {0};
    if (ui_take_key(ui, SDLK_c, CTRL_SHIFT) ||
        (sheet_has_selection(&pane->sheet) && ui_take_key(ui, SDLK_c, INPUT_CTRL))) {
        teletype_copy(pane, shell);
        pane->sheet.anchor = pane->sheet.caret;
    } else if (ui_take_paste(ui, &pasted)) {
        paste_text(pane, shell, &pasted);
        buffer_free(&pasted);
    } else if (ui_take_key(ui, SDLK_a, CTRL_SHIFT)) {
        sheet_select_all(&pane->sheet, &pane->page);
    } else if (ui_take_key(ui, SDLK_PAGEUP, 0) || ui_take_key(ui, SDLK_PAGEUP, INPUT_SHIFT)) {
        sheet_turn_pages(&pane->sheet, -1);
    } else if (ui_take_key(ui, SDLK_PAGEDOWN, 0) || ui_take_key(ui, SDLK_PAGEDOWN, INPUT_SHIFT)) {
        sheet_turn_pages(&pane->sheet, 1);
    }
}

static void take_control_key(TeletypePane *pane, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    const SDL_Keycode key = ui->input.key;
    const bool has_code = (key >= SDLK_a && key <= SDLK_z) || key == SDLK_LEFTBRACKET ||
                          key == SDLK_BACKSLASH || key == SDLK_RIGHTBRACKET || key == SDLK_SPACE;
    /* With Alt as well, for the one that the window keeps for itself: Ctrl+P. */
    if (has_code &&
        (ui_take_key(ui, key, INPUT_CTRL) || ui_take_key(ui, SDLK_p, INPUT_CTRL | INPUT_ALT))) {
        strike(pane, shell, &(char){(char)(key & CONTROL_CODE_MASK)}, 1, true);
    }
}

void teletype_take_keys(TeletypePane *pane, Shell *shell)
{
    Ui *ui = shell_ui(shell);
    take_shortcuts(pane, shell);
    take_control_key(pane, shell);
    for (size_t i = 0; i < COUNT_OF(special_keys); i++) {
        if ((!special_keys[i].needs_ansi || pane->page.setup.mode == PAGE_ANSI) &&
            ui_take_key(ui, special_keys[i].key, special_keys[i].modifiers)) {
            strike(pane, shell, special_keys[i].codes, strlen(special_keys[i].codes), false);
        }
    }
    const char *text = ui_take_text(ui);
    for (; text && *text; text++) {
        if ((uint8_t)*text <= ASCII_MASK) {
            strike(pane, shell, text, 1, false);
        }
    }
}
