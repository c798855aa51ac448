#include "ui/shell/files.h"

#include "base/text.h"
#include "ui/shell/state.h"

void files_open(Shell *shell, const char *path)
{
    shell_command(shell, "open %s", shell_quoted(shell, path));
}

static void on_open_chosen(Shell *shell, const FileChoice *choice)
{
    files_open(shell, choice->path);
}

void files_choose_to_open(Shell *shell)
{
    shell_choose_file(shell, &(FileRequest){.title = "Open a program, tape, script or snapshot",
                                            .chosen = on_open_chosen});
}

static const FileFormat save_formats[] = {{"Paper tape", ".ptp"}, {0}};

static void show_range(Shell *shell, Rect row, const FileChoice *choice)
{
    Ui *ui = &shell->ui;
    SaveRange *range = choice->context;
    label_draw(ui, rect_cut_left(&row, 44, THEME_GAP), ALIGN_LEFT, STYLE_BODY, "From");
    field_edit(ui, rect_cut_left(&row, 90, 12), &range->from, "From", NULL);
    label_draw(ui, rect_cut_left(&row, 16, THEME_GAP), ALIGN_LEFT, STYLE_BODY, "to");
    field_edit(ui, rect_cut_left(&row, 90, 12), &range->to, "To", NULL);
}

static void on_save_chosen(Shell *shell, const FileChoice *choice)
{
    const SaveRange *range = choice->context;
    shell_command(shell, "save %s %s %s", shell_quoted(shell, choice->path),
                  shell_quoted(shell, range->from.text), shell_quoted(shell, range->to.text));
}

void files_choose_to_save(Shell *shell)
{
    field_set(&shell->save_range.from, "0000");
    field_set(&shell->save_range.to, "03FF");
    shell_choose_file(shell, &(FileRequest){.title = "Save",
                                            .saving = true,
                                            .name = "program.ptp",
                                            .formats = save_formats,
                                            .chosen = on_save_chosen,
                                            .options = show_range,
                                            .context = &shell->save_range});
}
