#include "boards/kim/ui/memory_menu.h"

#include "base/text.h"
#include "boards/kim/board.h"
#include "boards/kim/rom.h"

static void on_other_chip_chosen(Shell *shell, const FileChoice *choice)
{
    const MemoryMenu *state = choice->context;
    Buffer files = {0};
    buffer_printf(&files, "%s,%s", state->first_chip, choice->path);
    shell_command(shell, "rom %s", shell_quoted(shell, buffer_text(&files)));
    buffer_free(&files);
}

static bool holds_one_chip(const char *path)
{
    Buffer start = {0};
    Error ignored;
    const bool one_chip =
        file_read_start(path, KIM_ROM_SIZE, &start, &ignored) && start.size == ROM_CHIP_SIZE;
    buffer_free(&start);
    return one_chip;
}

static void on_dump_chosen(Shell *shell, const FileChoice *choice)
{
    MemoryMenu *state = choice->context;
    if (!holds_one_chip(choice->path)) {
        shell_command(shell, "rom %s", shell_quoted(shell, choice->path));
        return;
    }
    text_copy(state->first_chip, sizeof state->first_chip, choice->path);
    shell_choose_file(shell, &(FileRequest){.title = "That is one chip of 1K. Choose the other",
                                            .chosen = on_other_chip_chosen,
                                            .context = state});
}

void memory_menu_show(MemoryMenu *state, Shell *shell, Rect rect, Color color)
{
    static const char *const labels[KIM_RAM_COUNT] = {
        [KIM_RAM_1K] = "1K RAM",
        [KIM_RAM_5K] = "5K RAM",
        [KIM_RAM_FULL] = "61K RAM",
        [KIM_RAM_DUAL] = "5K dual RAM",
    };
    static const char *const details[KIM_RAM_COUNT] = {
        [KIM_RAM_1K] = "as it was sold: 0000-03FF",
        [KIM_RAM_5K] = "and 0400-13FF",
        [KIM_RAM_FULL] = "and 2000-FFF7 as well",
        [KIM_RAM_DUAL] = "the 4K card, seen at two ranges",
    };
    Ui *ui = shell_ui(shell);
    const unsigned layout = shell_lab(shell)->board->ram_layout;
    enum { OWN_ROM = KIM_RAM_COUNT, BUILT_IN_ROM, NMOS, CMOS, ITEM_COUNT };
    const Board *board = shell_lab(shell)->board;
    MenuItem items[ITEM_COUNT] = {
        [OWN_ROM] = {"ROM dump…", "your own: one 2K file, or two of 1K", "Change the monitor to",
                     false, false},
        [BUILT_IN_ROM] = {.label = "Built-in monitor"},
        [NMOS] = {"6502", "as it was sold", "Reset with the processor",
                  .checked = board->processor == MOS65XX_6502},
        [CMOS] = {"65C02", "with more instructions", "Reset with the processor",
                  .checked = board->processor == MOS65XX_65C02},
    };
    for (KimRam ram = 0; ram < KIM_RAM_COUNT; ram++) {
        items[ram] =
            (MenuItem){labels[ram], details[ram], "Switch off and on with", ram == layout, false};
    }
    char label[64];
    text_format(label, sizeof label, "%s · %s%s", board_processor_title(board),
                rect.width > 190 && !board->replica ? "2×6530 · " : "", labels[layout]);
    const Menu menu = {"RAM", label, NULL, items, ITEM_COUNT, STYLE_SMALL(color)};
    const float width = label_width(ui, menu.style, label) + 15;
    const int chosen = menu_button(ui, rect_cut_right(&rect, width, 0), &menu);
    if (chosen == OWN_ROM) {
        shell_choose_file(shell, &(FileRequest){.title = "Choose a ROM dump",
                                                .chosen = on_dump_chosen,
                                                .context = state});
    } else if (chosen == BUILT_IN_ROM) {
        shell_command(shell, "rom builtin");
    } else if (chosen >= NMOS) {
        shell_command(shell, "cpu %s", board_processor_names[chosen - NMOS]);
    } else if (chosen >= 0) {
        shell_cancel(shell);
        shell_command(shell, "power %s", kim_ops.ram_layouts[chosen]);
    }
}
