#include "boards/aim/board.h"
#include "boards/aim/hardware.h"
#include "boards/aim/keyboard.h"
#include "boards/aim/ui/artwork.h"
#include "boards/aim/ui/characters.h"
#include "boards/aim/ui/key_caps.h"
#include "boards/aim/ui/paper_roll.h"
#include "ui/kit/kit.h"

enum { FIRST_LETTER = AIM_KEY_0 + 10 };

#define LETTER(letter) (FIRST_LETTER + (letter) - 'A')

static const char *const tips[AIM_KEY_COUNT] = {
    [AIM_KEY_RESET] = "Reset, with memory kept.  Key: F4",
    [AIM_KEY_SHIFT] = "A click holds it for the next key",
    [AIM_KEY_RIGHT_SHIFT] = "A click holds it for the next key",
    [AIM_KEY_CTRL] = "A click holds it for the next key. With PRINT it switches the printer",
    [AIM_KEY_PRINT] =
        "Print the line that is being typed; after CTRL, switch the printer on or off",
    [AIM_KEY_SPACE] = "At the prompt: show the next four bytes",
    [AIM_KEY_RETURN] = "End an address or a line.  Key: Enter",
    [AIM_KEY_LF] = "Feed the paper",
    [AIM_KEY_ESC] = "Back to the prompt.  Key: Esc",
    [AIM_KEY_DEL] = "Rub out a character.  Key: Backspace",
    [AIM_KEY_F1] = "At the prompt: call 010C.  Key: [",
    [AIM_KEY_F2] = "At the prompt: call 010F.  Key: ]",
    [AIM_KEY_F3] = "At the prompt: call 0112.  Key: ^",
    [LETTER('D')] = "At the prompt: dump memory to tape, teletype or printer",
    [LETTER('E')] = "At the prompt: start the text editor",
    [LETTER('G')] = "At the prompt: G and RETURN start the program at the address set with *",
    [LETTER('I')] = "At the prompt: type in instructions, from the address set with *",
    [LETTER('K')] = "At the prompt: list instructions",
    [LETTER('L')] = "At the prompt: load from tape or teletype",
    [LETTER('M')] = "At the prompt: M, an address and RETURN show memory, and / changes it",
    [LETTER('R')] = "At the prompt: show the registers",
};

static const HostKeyUse host_keys[] = {
    {SDLK_F4, 0, AIM_KEY_RESET, true},       {SDLK_RETURN, 0, AIM_KEY_RETURN, false},
    {SDLK_BACKSPACE, 0, AIM_KEY_DEL, false}, {SDLK_DELETE, 0, AIM_KEY_DEL, false},
    {SDLK_ESCAPE, 0, AIM_KEY_ESC, false},    {0},
};

static int typed_key(char typed)
{
    KeyStroke stroke;
    if (!aim_keyboard.stroke_for(typed, &stroke)) {
        return NO_KEY;
    }
    return (int)stroke.key | (stroke.modifiers ? AFTER_SHIFT : 0);
}

static void on_dump_chosen(Shell *shell, const FileChoice *choice)
{
    shell_command(shell, "rom %s keep", shell_quoted(shell, choice->path));
}

static void show_memory_menu(MemoryMenu *state, Shell *shell, Rect rect, Color color)
{
    (void)state;
    enum { OWN_ROM = AIM_RAM_COUNT, BUILT_IN_ROM, SAVE_PAPER, TEAR_PAPER, ITEM_COUNT };
    static const char switching[] = "Switch off and on with";
    static const FileFormat formats[] = {{"Text", ".txt"}, {0}};
    MenuItem items[ITEM_COUNT] = {
        [AIM_RAM_1K] = {"1K RAM", "as it was sold: 0000-03FF", switching, false, false},
        [AIM_RAM_4K] = {"4K RAM", "all sockets filled: 0000-0FFF", switching, false, false},
        [AIM_RAM_FULL] = {"40K RAM", "and cards up to 9FFF", switching, false, false},
        [OWN_ROM] = {"Add a ROM dump…", "your own monitor, BASIC, FORTH or assembler", "ROMs",
                     false, false},
        [BUILT_IN_ROM] = {.label = "Only the built-in monitor", .group = "ROMs"},
        [SAVE_PAPER] = {.label = "Save the paper…", .group = "Printer"},
        [TEAR_PAPER] = {.label = "Tear the paper off", .group = "Printer"},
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
    } else if (chosen == SAVE_PAPER) {
        shell_choose_file(shell, &(FileRequest){.title = "Save the paper",
                                                .saving = true,
                                                .name = "aim.txt",
                                                .formats = formats,
                                                .command = "paper aim"});
    } else if (chosen == TEAR_PAPER) {
        shell_command(shell, "tear aim");
    } else if (chosen >= 0) {
        shell_cancel(shell);
        shell_command(shell, "power %s", aim_ops.ram_layouts[chosen]);
    }
}

static void show(PaperFace *paper, Shell *shell, const Board *board, const View *view,
                 const Panel *panel, bool is_close_up)
{
    Ui *ui = shell_ui(shell);
    const AimBoard *aim = (const AimBoard *)board;
    if (ui->drawing) {
        aim_characters_draw(ui->canvas, view_rect(view, panel->filter), &aim->display);
    }
    aim_paper_show(paper, ui, view, aim_paper_place(aim_printer_place(panel, is_close_up)),
                   &aim->printer, is_close_up);
}

static const ConsoleLook console = {
    aim_arrange,
    aim_paint_alone,
    show,
    1U << AIM_KEY_SHIFT | 1U << AIM_KEY_RIGHT_SHIFT | 1U << AIM_KEY_CTRL,
    1U << AIM_KEY_RESET | 1U << AIM_KEY_ESC,
};

static const Guide welcome = {
    .title = "Welcome to the AIM-65",
    .text = "Type on it. M, an address and RETURN show memory, R the registers, and K a listing. "
            "ESC leads back to the prompt.",
    .buttons = {{"Show the registers", "press ESC; keys \"R\""},
                {"Printer on or off", "hold CTRL; press PRINT; release"},
                {"Back to the KIM-1", "board kim"}},
    .button_count = 3,
    .note = "The library's programs are for the KIM-1, and bring it back.",
};

static const Shortcut shortcuts[] = {
    {"any character", "its key"},
    {"Backspace", "DEL"},
    {"F4", "RESET, from anywhere"},
    {"[  ]  ^", "F1 to F3"},
    {0},
};

const BoardLook aim_look = {
    .ops = &aim_ops,
    .summary = "Rockwell, 1978; also the Siemens PC-100",
    .welcome = &welcome,
    .outline = {0, 0, AIM_WIDTH_MM, AIM_HEIGHT_MM},
    .corner = {5, 160, AIM_WIDTH_MM - 10, AIM_HEIGHT_MM - 164},
    .panel = &aim_panel,
    .console = &console,
    .paint_board = aim_paint_board,
    .cap_count = AIM_KEY_COUNT + 1,
    .cap_place = aim_cap_place,
    .paint_cap = aim_cap_paint,
    .key_tips = tips,
    .matrix_keys = AIM_KEY_COUNT,
    .starting_key = AIM_KEY_RETURN,
    .shift_key = AIM_KEY_SHIFT,
    .typed_key = typed_key,
    .host_keys = host_keys,
    .keypad_tip = "Set the switch to KB and reset, so that the monitor uses the keyboard",
    .teletype_tip = "Set the switch to TTY, reset, and send the RUBOUT that tells the speed",
    .first_steps =
        "* with an address and RETURN says where, and I assembles from there until ESC. Then * and "
        "the address again, G and RETURN run it. RESET always leads back to the monitor.",
    .shortcuts = shortcuts,
    .saving_hint = "Save with the monitor's D, and answer T to OUT=; then stop",
    .show_memory_menu = show_memory_menu,
};
