#include <string.h>

#include "base/text.h"
#include "boards/kim/board.h"
#include "boards/kim/layout.h"
#include "boards/kim/ui/artwork.h"
#include "boards/kim/ui/key_caps.h"
#include "boards/kim/ui/memory_menu.h"
#include "ui/circuit/keypad_face.h"

static const char *const tips[KIM_KEY_COUNT] = {
    [KIM_KEY_AD] = "Address: the next digits choose an address.  Key: comma or Ctrl+A",
    [KIM_KEY_DA] = "Data: the next digits change the byte there.  Key: full stop or Ctrl+D",
    [KIM_KEY_PLUS] = "Go on to the next address.  Key: + or Space",
    [KIM_KEY_GO] = "Run from the address shown.  Key: G or Enter",
    [KIM_KEY_PC] = "Show the address at which the program was stopped.  Key: P",
    [KIM_KEY_ST] = "Stop the program, by a non-maskable interrupt.  Key: F3",
    [KIM_KEY_RS] = "Reset: back to the monitor, with memory kept.  Key: F4",
};

static int typed_key(char typed)
{
    static const char symbols[] = ",.+= GP";
    static const int keys[] = {KIM_KEY_AD,   KIM_KEY_DA, KIM_KEY_PLUS, KIM_KEY_PLUS,
                               KIM_KEY_PLUS, KIM_KEY_GO, KIM_KEY_PC};
    const char *found = typed ? strchr(symbols, text_upper(typed)) : NULL;
    return found ? keys[found - symbols] : text_hex_value(typed);
}

static const HostKeyUse host_keys[] = {
    {SDLK_F3, 0, KIM_KEY_ST, true},          {SDLK_F4, 0, KIM_KEY_RS, true},
    {SDLK_a, INPUT_CTRL, KIM_KEY_AD, false}, {SDLK_d, INPUT_CTRL, KIM_KEY_DA, false},
    {SDLK_RETURN, 0, KIM_KEY_GO, false},     {0},
};

const BoardLook kim_look = {
    .ops = &kim_ops,
    .summary = "MOS Technology, 1976",
    .outline = {0, 0, KIM_WIDTH_MM, KIM_HEIGHT_MM},
    .corner = {129, 135.6F, 76.5F, 122},
    .panel = &real_panel,
    .digits = DIGITS_FOUR_AND_TWO,
    .paint_board = artwork_paint_board,
    .cap_count = CAP_COUNT,
    .cap_place = key_cap_place,
    .paint_cap = key_cap_paint,
    .key_tips = tips,
    .matrix_keys = KIM_KEY_ST,
    .starting_key = KIM_KEY_GO,
    .typed_key = typed_key,
    .host_keys = host_keys,
    .keypad_tip = "Open the jumper: the monitor uses the keys and the LEDs",
    .teletype_tip = "Close the jumper: the monitor talks to the teletype",
    .first_steps =
        "AD and four digits choose an address, DA and two digits change its byte, + goes on to the "
        "next, and GO runs from the address shown. RS always leads back to the monitor.",
    .shortcuts = keypad_shortcuts,
    .saving_hint = "Start the program that writes, such as the monitor's at 1800; then stop",
    .show_memory_menu = memory_menu_show,
};
