#include <string.h>

#include "base/text.h"
#include "boards/sym/board.h"
#include "boards/sym/layout.h"
#include "boards/sym/ui/artwork.h"
#include "boards/sym/ui/key_caps.h"
#include "ui/kit/kit.h"

static const char *const tips[SYM_KEY_COUNT] = {
    [SYM_KEY_CR] = "End the command.  Key: Enter",
    [SYM_KEY_MINUS] = "Part two numbers; in MEM, go back by 8.  Key: - or comma",
    [SYM_KEY_ARROW] = "Go on to the next address or register.  Key: Space or >",
    [SYM_KEY_SHIFT] = "The next key has its upper meaning.  Key: S",
    [SYM_KEY_GO] = "GO, an address and CR start a program; GO and CR go on.  Key: G",
    [SYM_KEY_REG] = "REG and CR show and change the registers.  Key: R",
    [SYM_KEY_MEM] = "MEM, an address and CR show and change memory.  Key: M",
    [SYM_KEY_LD2] = "LD 2 and CR load the next high-speed record from tape.  Key: L",
    [SYM_KEY_SAV2] = "SAV 2, then ID, start and end parted by -, and CR save at high speed",
    [SYM_KEY_RST] = "Reset, with memory kept. Then press any key.  Key: F4",
    [SYM_KEY_DEBUG_ON] = "From now on GO runs one instruction; a running program stops.  Key: F3",
    [SYM_KEY_DEBUG_OFF] = "Let programs run freely again",
};

static int typed_key(char typed)
{
    static const char symbols[] = "-, >SGRML+<JVW";
    static const int keys[] = {
        SYM_KEY_MINUS,
        SYM_KEY_MINUS,
        SYM_KEY_ARROW,
        SYM_KEY_ARROW,
        SYM_KEY_SHIFT,
        SYM_KEY_GO,
        SYM_KEY_REG,
        SYM_KEY_MEM,
        SYM_KEY_LD2,
        AFTER_SHIFT | SYM_KEY_MINUS,
        AFTER_SHIFT | SYM_KEY_ARROW,
        AFTER_SHIFT | 0x8,
        AFTER_SHIFT | 0x9,
        AFTER_SHIFT | SYM_KEY_MEM,
    };
    const char *found = typed ? strchr(symbols, text_upper(typed)) : NULL;
    return found ? keys[found - symbols] : text_hex_value(typed);
}

static const HostKeyUse host_keys[] = {
    {SDLK_F3, 0, SYM_KEY_DEBUG_ON, true},
    {SDLK_F4, 0, SYM_KEY_RST, true},
    {SDLK_RETURN, 0, SYM_KEY_CR, false},
    {0},
};

static void on_dump_chosen(Shell *shell, const FileChoice *choice)
{
    shell_command(shell, "rom %s keep", shell_quoted(shell, choice->path));
}

static void show_memory_menu(MemoryMenu *state, Shell *shell, Rect rect, Color color)
{
    (void)state;
    enum { OWN_ROM = SYM_RAM_COUNT, BUILT_IN_ROM, ITEM_COUNT };
    static const char switching[] = "Switch off and on with";
    MenuItem items[ITEM_COUNT] = {
        [SYM_RAM_1K] = {"1K RAM", "as it was sold: 0000-03FF", switching, false, false},
        [SYM_RAM_4K] = {"4K RAM", "all sockets filled: 0000-0FFF", switching, false, false},
        [SYM_RAM_FULL] = {"32K RAM", "and cards up to 7FFF", switching, false, false},
        [OWN_ROM] = {"Add a ROM dump…", "your own monitor, BASIC or assembler", "ROMs", false,
                     false},
        [BUILT_IN_ROM] = {.label = "Only the built-in monitor", .group = "ROMs"},
    };
    Ui *ui = shell_ui(shell);
    MenuItem *present = &items[shell_lab(shell)->board->ram_layout];
    present->checked = true;
    const Menu menu = {"RAM", present->label, NULL, items, ITEM_COUNT, STYLE_SMALL(color)};
    const float width = label_width(ui, menu.style, menu.label) + 15;
    const int chosen = menu_button(ui, rect_cut_right(&rect, width, 0), &menu);
    if (chosen == OWN_ROM) {
        shell_choose_file(shell,
                          &(FileRequest){.title = "Choose a ROM dump", .chosen = on_dump_chosen});
    } else if (chosen == BUILT_IN_ROM) {
        shell_command(shell, "rom builtin");
    } else if (chosen >= 0) {
        shell_cancel(shell);
        shell_command(shell, "power %s", sym_ops.ram_layouts[chosen]);
    }
}

static const Guide welcome = {
    .title = "Welcome to the SYM-1",
    .text = "Press any key to wake it. Then MEM, an address and CR show a byte, and GO, an address "
            "and CR start a program.",
    .buttons = {{"Show 0200", "press RST 0 MEM 2 0 0 CR"},
                {"Use the teletype", "tty on"},
                {"Write a program", "show editor"},
                {"Back to the KIM-1", "board kim"}},
    .button_count = 4,
    .note = "The library's programs and the lessons are for the KIM-1, and bring it back.",
};

static const Shortcut shortcuts[] = {
    {"0–9  A–F", "the hex keys"},
    {"M  R  G  L", "MEM, REG, GO and LD 2"},
    {"Enter, Space", "CR and the arrow"},
    {"-  or comma", "−, which parts two numbers"},
    {"S", "SHIFT, for the next key"},
    {"+  <  J  V  W", "+, the arrow back, JUMP, VER, WP"},
    {"F3", "DEBUG ON, from anywhere"},
    {"F4", "RST, from anywhere"},
    {0},
};

const BoardLook sym_look = {
    .ops = &sym_ops,
    .summary = "Synertek, 1978",
    .welcome = &welcome,
    .outline = {0, 0, SYM_WIDTH_MM, SYM_HEIGHT_MM},
    .corner = {129, 135.6F, 76.5F, 126.5F},
    .panel = &sym_panel,
    .digits = DIGITS_WITH_POINTS,
    .paint_board = sym_paint_board,
    .cap_count = SYM_KEY_COUNT,
    .cap_place = sym_cap_place,
    .paint_cap = sym_cap_paint,
    .key_tips = tips,
    .matrix_keys = SYM_KEY_RST,
    .starting_key = SYM_KEY_CR,
    .shift_key = SYM_KEY_SHIFT,
    .typed_key = typed_key,
    .host_keys = host_keys,
    .keypad_tip = "Reset, so that any key makes the monitor use the keys and the LEDs",
    .teletype_tip = "Reset, and send the Q that makes the monitor talk to the teletype",
    .first_steps = "after a reset, press any key. MEM, an address and CR show a byte, two digits "
                   "change it and go on to the next, and CR ends that. GO, an address and CR run "
                   "from there. RST always leads back to the monitor.",
    .shortcuts = shortcuts,
    .saving_hint = "Press SAV 2, then ID, start and end parted by −, and CR; then stop",
    .show_memory_menu = show_memory_menu,
};
