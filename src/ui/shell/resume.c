#include "ui/shell/resume.h"

#include "base/text.h"
#include "host/clock.h"
#include "lab/library.h"
#include "ui/kit/kit.h"

#define SAVE_INTERVAL_SECONDS 60.0

void resume_open(Resume *resume, Shell *shell)
{
    autosave_collect(&resume->earlier);
    resume->next_save_seconds = host_seconds() + SAVE_INTERVAL_SECONDS;
    const Options *options = shell_options(shell);
    if (resume->earlier.count > 0 && options->item_count + options->command_count == 0) {
        shell_message(shell, "Resume carries on where you left off.");
    }
    if (resume->earlier.surplus_count > 0) {
        shell_warning(shell, "Old saves fill more than %u MiB; the Resume menu can clear them out",
                      AUTOSAVE_ARCHIVE_BYTES >> 20);
    }
}

void resume_update(Resume *resume, Shell *shell, double now_seconds)
{
    if (now_seconds >= resume->next_save_seconds) {
        resume_save(resume, shell);
    }
}

void resume_save(Resume *resume, Shell *shell)
{
    resume->next_save_seconds = host_seconds() + SAVE_INTERVAL_SECONDS;
    Error error;
    const bool saved = autosave_write(shell_lab(shell), &resume->own, &error);
    if (!saved && !resume->failing) {
        shell_failure(shell, "%s; your work is not being saved for the next start", error.message);
    }
    resume->failing = !saved;
}

static void resume_from(Shell *shell, const char *path)
{
    /* A key that was down at the time has no finger on it now. */
    shell_cancel(shell);
    shell_command(shell, "snapshot load %s; release", shell_quoted(shell, path));
}

static void on_older_chosen(Shell *shell, const FileChoice *choice)
{
    resume_from(shell, choice->path);
}

static void on_clear_out_answered(Shell *shell, const Answer *answer)
{
    (void)shell;
    if (answer->button == 0) {
        autosave_clear_out(answer->context);
    }
}

static void offer_clear_out(Autosaves *earlier, Shell *shell)
{
    char text[256];
    text_format(text, sizeof text,
                "This deletes the oldest saves with your changes, %zu in all, for good. Those in "
                "the menu stay, and so do the next %u MiB.",
                earlier->surplus_count, AUTOSAVE_ARCHIVE_BYTES >> 20);
    shell_ask(shell, &(Question){.title = "Delete the oldest saves?",
                                 .text = text,
                                 .buttons = {"Delete", "Cancel"},
                                 .risky = true,
                                 .answered = on_clear_out_answered,
                                 .context = earlier});
}

void resume_show(Resume *resume, Shell *shell, Rect *row)
{
    Autosaves *earlier = &resume->earlier;
    if (earlier->count == 0) {
        return;
    }
    MenuItem items[COUNT_OF(earlier->items) + 2];
    char contents[COUNT_OF(earlier->items)][128 + SNAPSHOT_NAMES_SIZE];
    for (size_t i = 0; i < earlier->count; i++) {
        const Autosave *save = &earlier->items[i];
        const LibraryProgram *program = library_find_program(save->program);
        const char *title = program ? program->title : save->names[0] ? "" : "Monitor";
        text_format(contents[i], sizeof contents[i], "%s%s%s%s%s%s", title,
                    title[0] && save->names[0] ? ", " : "", save->names, save->range[0] ? ", " : "",
                    save->range, save->edited ? ", with your changes" : "");
        items[i] = (MenuItem){save->when, contents[i], NULL, false, false};
    }
    items[earlier->count] = (MenuItem){.label = "Older…", .detail = "more that hold your changes"};
    items[earlier->count + 1] = (MenuItem){.label = "Clear out…", .detail = "delete the oldest"};
    const Menu menu = {.label = "Resume",
                       .name = "Resume",
                       .items = items,
                       .count = earlier->count + (earlier->archived_count > 0) +
                                (earlier->surplus_count > 0)};
    const int chosen =
        menu_button(shell_ui(shell), rect_cut_left(row, RESUME_WIDTH, THEME_GAP), &menu);
    if (chosen == (int)earlier->count) {
        shell_choose_file(shell, &(FileRequest){.title = "Resume an older save",
                                                .folder = earlier->folder,
                                                .chosen = on_older_chosen});
    } else if (chosen > (int)earlier->count) {
        offer_clear_out(earlier, shell);
    } else if (chosen >= 0) {
        resume_from(shell, earlier->items[chosen].path);
    }
}
