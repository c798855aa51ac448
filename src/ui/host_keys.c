#include "ui/host_keys.h"

#include <SDL_keyboard.h>

#include "base/text.h"
#include "host/desktop.h"

enum { LAST_ASCII = 0x7F };

static const struct {
    SDL_Scancode place;
    char character;
    SDL_Keycode without_num_lock;
} numeric_pad[] = {
    {SDL_SCANCODE_KP_0, '0', SDLK_INSERT},      {SDL_SCANCODE_KP_1, '1', SDLK_END},
    {SDL_SCANCODE_KP_2, '2', SDLK_DOWN},        {SDL_SCANCODE_KP_3, '3', SDLK_PAGEDOWN},
    {SDL_SCANCODE_KP_4, '4', SDLK_LEFT},        {SDL_SCANCODE_KP_5, '5', SDLK_CLEAR},
    {SDL_SCANCODE_KP_6, '6', SDLK_RIGHT},       {SDL_SCANCODE_KP_7, '7', SDLK_HOME},
    {SDL_SCANCODE_KP_8, '8', SDLK_UP},          {SDL_SCANCODE_KP_9, '9', SDLK_PAGEUP},
    {SDL_SCANCODE_KP_PERIOD, '.', SDLK_DELETE}, {SDL_SCANCODE_KP_PLUS, '+', SDLK_PLUS},
    {SDL_SCANCODE_KP_MINUS, '-', SDLK_MINUS},
};

unsigned host_keys_modifiers(unsigned held)
{
    const unsigned gui = desktop_has_command_key() ? INPUT_CTRL : INPUT_SUPER;
    return (held & KMOD_SHIFT ? INPUT_SHIFT : 0U) | (held & KMOD_CTRL ? INPUT_CTRL : 0U) |
           (held & KMOD_LALT ? INPUT_ALT : 0U) | (held & KMOD_GUI ? gui : 0U);
}

/* What a US keyboard has in that place, or 0. */
static char us_character(SDL_Scancode place)
{
    static const char from_a[] = "abcdefghijklmnopqrstuvwxyz1234567890";
    static const char from_minus[] = "-=[]\\\\;'`,./";
    if (place >= SDL_SCANCODE_A && place <= SDL_SCANCODE_0) {
        return from_a[place - SDL_SCANCODE_A];
    }
    if (place >= SDL_SCANCODE_MINUS && place <= SDL_SCANCODE_SLASH) {
        return from_minus[place - SDL_SCANCODE_MINUS];
    }
    return '\0';
}

/* Letters of other alphabets go by their place, since such keyboards have the Latin ones printed
 * beside them. So does the row of digits, which AZERTY keyboards type only with Shift. */
static void follow_layout(Input *input, SDL_Scancode place)
{
    const char us = us_character(place);
    const bool is_foreign = input->key > LAST_ASCII && !(input->key & SDLK_SCANCODE_MASK);
    const bool is_digit = us >= '0' && us <= '9';
    if (us && (is_foreign || input->key == SDLK_UNKNOWN)) {
        input->key = (unsigned char)us;
    }
    if (is_digit && !(input->modifiers & INPUT_SHIFT)) {
        input->stands_for = us;
    }
    /* Later versions of SDL call the minus key of AZERTY keyboards 6. */
    if (place == SDL_SCANCODE_6 && SDL_GetKeyFromScancode(SDL_SCANCODE_Q) == SDLK_a) {
        input->key = SDLK_MINUS;
    }
}

static void follow_numeric_pad(Input *input, const SDL_Keysym *symbol, bool text_follows)
{
    const bool types = text_follows || ((symbol->mod & KMOD_NUM) && !(symbol->mod & KMOD_SHIFT));
    for (size_t i = 0; i < COUNT_OF(numeric_pad); i++) {
        if (numeric_pad[i].place == symbol->scancode) {
            input->stands_for = numeric_pad[i].character;
            input->on_numeric_pad = true;
            input->key = types ? (unsigned char)input->stands_for : numeric_pad[i].without_num_lock;
        }
    }
}

Input host_keys_down(HostKeys *keys, const SDL_KeyboardEvent *event, bool text_follows)
{
    const SDL_Keysym *symbol = &event->keysym;
    Input input = {.kind = INPUT_KEY,
                   .key = symbol->sym == SDLK_KP_ENTER ? SDLK_RETURN : symbol->sym,
                   .modifiers = host_keys_modifiers(symbol->mod),
                   .repeated = event->repeat != 0};
    follow_layout(&input, symbol->scancode);
    follow_numeric_pad(&input, symbol, text_follows);
    /* Shift is often still down from the capital before. */
    if (input.key == SDLK_BACKSPACE || input.key == SDLK_DELETE || input.key == SDLK_RETURN) {
        input.modifiers &= ~(unsigned)INPUT_SHIFT;
    }
    if (!input.repeated) {
        keys->held[symbol->scancode] = input.key;
    }
    keys->last_down = input;
    return input;
}

Input host_keys_up(const HostKeys *keys, const SDL_KeyboardEvent *event)
{
    return (Input){.kind = INPUT_KEY_UP,
                   .key = keys->held[event->keysym.scancode],
                   .modifiers = host_keys_modifiers(event->keysym.mod)};
}

/* Greek, Cyrillic, Hebrew, Arabic, Thai and their neighbours, by the first byte in UTF-8. */
static bool is_other_alphabet(const char *text)
{
    return (uint8_t)text[0] >= 0xCE && (uint8_t)text[0] <= 0xE1;
}

Input host_keys_text(const HostKeys *keys, const char *text)
{
    Input input = keys->last_down;
    /* A shortcut types nothing. Ctrl with Alt is how some hosts report AltGr. */
    const unsigned held = input.modifiers & ~(unsigned)INPUT_SHIFT;
    input.kind = held == 0 || held == (INPUT_CTRL | INPUT_ALT) ? INPUT_TEXT : INPUT_NONE;
    if (is_other_alphabet(text) && input.key <= LAST_ASCII) {
        input.stands_for = (char)input.key;
    }
    text_copy(input.text, sizeof input.text, text);
    return input;
}
