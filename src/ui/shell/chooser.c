#include "ui/shell/chooser.h"

#include <string.h>

#include "base/text.h"
#include "host/page.h"

#define FOLDER_KEY "chooser.folder"
#define ROW_HEIGHT 28.0F
#define ROW_GAP 10.0F

enum { MOST_FORMATS = 16 };

static const char *extension_of(const char *name)
{
    const char *dot = strrchr(path_name(name), '.');
    return dot ? dot : name + strlen(name);
}

/* The format follows the extension that is typed. */
static void match_format(Chooser *chooser)
{
    const FileFormat *formats = chooser->request.formats;
    const char *extension = extension_of(chooser->name.text);
    if (!formats || text_equal_nocase(extension, formats[chooser->format].extension)) {
        return;
    }
    for (size_t i = 0; formats[i].label; i++) {
        if (text_equal_nocase(extension, formats[i].extension)) {
            chooser->format = i;
            return;
        }
    }
}

static void set_name(Chooser *chooser, const char *name)
{
    field_set(&chooser->name, name);
    match_format(chooser);
}

void chooser_open(Chooser *chooser, Shell *shell, const FileRequest *request)
{
    chooser_close(chooser);
    chooser->open = true;
    chooser->request = *request;
    set_name(chooser, request->name ? request->name : "");
    Error ignored;
    const char *folder = request->folder
                             ? request->folder
                             : preferences_text(shell_preferences(shell), FOLDER_KEY, ".");
    if (!file_list_enter(&chooser->list, folder, &ignored) &&
        !file_list_enter(&chooser->list, ".", &ignored)) {
        file_list_enter(&chooser->list, folder_home(), &chooser->problem);
    }
    /* With none of its own copies to offer, a page goes straight to the browser's dialog. */
    if (!request->saving && !request->wants_folder && !request->folder &&
        chooser->list.listing.count == 0) {
        page_pick_files();
    }
}

void chooser_close(Chooser *chooser)
{
    folder_listing_free(&chooser->list.listing);
    *chooser = (Chooser){0};
}

static void enter(Chooser *chooser, const char *name)
{
    char folder[PATH_SIZE];
    chooser->problem.message[0] = '\0';
    if (folder_join(folder, chooser->list.folder, name, &chooser->problem) &&
        file_list_enter(&chooser->list, folder, &chooser->problem) &&
        chooser->list.listing.cut_short) {
        error_format(&chooser->problem, "Only %d names are listed; type any other.",
                     FOLDER_ENTRY_LIMIT);
    }
}

static FileChoice choice_of(const Chooser *chooser)
{
    return (FileChoice){chooser->path, chooser->format, chooser->request.context};
}

static void folder_of(char folder[PATH_SIZE], const char *path)
{
    text_copy(folder, (size_t)(path_name(path) - path) + 1, path);
}

static void finish(Chooser *chooser, Shell *shell)
{
    char path[PATH_SIZE];
    folder_of(path, chooser->path);
    if (!chooser->request.folder) {
        preferences_set_text(shell_preferences(shell), FOLDER_KEY, path);
    }

    /* What is called may well open the chooser again. */
    const FileRequest request = chooser->request;
    FileChoice choice = choice_of(chooser);
    text_copy(path, sizeof path, chooser->path);
    choice.path = path;
    chooser_close(chooser);
    if (request.command) {
        shell_command(shell, "%s %s", request.command, shell_quoted(shell, path));
    }
    if (request.chosen) {
        request.chosen(shell, &choice);
    }
}

static void on_replace_answered(Shell *shell, const Answer *answer)
{
    if (answer->button == 0) {
        finish(answer->context, shell);
    }
}

static void ask_to_replace(Chooser *chooser, Shell *shell)
{
    char text[512];
    text_format(text, sizeof text, "%s is there already. Saving replaces what is in it.",
                path_name(chooser->path));
    shell_ask(shell, &(Question){.title = "Replace the file?",
                                 .text = text,
                                 .buttons = {"Replace", "Cancel"},
                                 .risky = true,
                                 .answered = on_replace_answered,
                                 .context = chooser});
}

static bool is_acceptable(Chooser *chooser, Shell *shell, Error *error)
{
    const FileRequest *request = &chooser->request;
    char folder[PATH_SIZE];
    folder_of(folder, chooser->path);
    if (!folder_exists(folder)) {
        return FAIL(error, "There is no folder %s", folder);
    }
    if (request->wants_folder) {
        return FAIL(error, "There is no folder %s here.", path_name(chooser->path));
    }
    if (!request->saving && !file_exists(chooser->path)) {
        return FAIL(error, "There is no file %s here.", path_name(chooser->path));
    }
    const size_t length = strlen(chooser->path);
    if (request->saving && request->formats && !*extension_of(chooser->path)) {
        text_copy(chooser->path + length, sizeof chooser->path - length,
                  request->formats[chooser->format].extension);
    }
    const FileChoice choice = choice_of(chooser);
    return !request->check || request->check(shell, &choice, error);
}

static void confirm(Chooser *chooser, Shell *shell)
{
    const FolderEntry *selected = chooser->list.selected;
    if (selected && selected->is_folder) {
        enter(chooser, selected->name);
        return;
    }
    if (chooser->request.wants_folder && (selected || !chooser->name.text[0])) {
        text_copy(chooser->path, sizeof chooser->path, chooser->list.folder);
        finish(chooser, shell);
        return;
    }
    if (!chooser->name.text[0] ||
        !folder_join(chooser->path, chooser->list.folder, chooser->name.text, &chooser->problem)) {
        return;
    }
    if (folder_exists(chooser->path)) {
        enter(chooser, chooser->path);
        field_set(&chooser->name, "");
    } else if (is_acceptable(chooser, shell, &chooser->problem)) {
        if (chooser->request.saving && file_exists(chooser->path)) {
            ask_to_replace(chooser, shell);
        } else {
            finish(chooser, shell);
        }
    }
}

bool chooser_take(Chooser *chooser, Shell *shell, const char *path)
{
    if (!chooser->open || chooser->request.saving || chooser->request.wants_folder) {
        return false;
    }
    chooser->list.selected = NULL;
    set_name(chooser, path);
    confirm(chooser, shell);
    return true;
}

static void on_remove_answered(Shell *shell, const Answer *answer)
{
    (void)shell;
    if (answer->button == 0) {
        file_remove(answer->subject);
        set_name(answer->context, "");
        enter(answer->context, ".");
    }
}

static void ask_to_remove(Chooser *chooser, Shell *shell, const char *name)
{
    char path[PATH_SIZE];
    char text[512];
    text_format(text, sizeof text,
                "This removes %s from the browser's storage. Files on your computer stay.", name);
    if (folder_join(path, chooser->list.folder, name, &chooser->problem)) {
        shell_ask(shell, &(Question){.title = "Remove the file?",
                                     .text = text,
                                     .buttons = {"Remove", "Cancel"},
                                     .risky = true,
                                     .answered = on_remove_answered,
                                     .subject = path,
                                     .context = chooser});
    }
}

/* A page has only copies of files, and no file manager to look after them. */
static void show_page_row(Chooser *chooser, Shell *shell, Rect row)
{
    Ui *ui = shell_ui(shell);
    const FolderEntry *selected = chooser->list.selected;
    if (!chooser->request.saving &&
        widget_button(ui, rect_cut_left(&row, 170, 12), "From this computer…")) {
        page_pick_files();
    }
    if (selected && !selected->is_folder &&
        widget_button(ui, rect_cut_right(&row, 90, THEME_GAP), "Remove…")) {
        ask_to_remove(chooser, shell, selected->name);
    }
    label_draw(ui, row, ALIGN_LEFT, STYLE_NOTE,
               chooser->request.saving ? "The file is downloaded, and this browser keeps a copy."
                                       : "Or one of the copies that this browser keeps:");
}

static void show_places(Ui *ui, Chooser *chooser, Rect row)
{
    if (widget_button_with(ui, rect_cut_left(&row, 56, THEME_GAP),
                           (Button){.label = "↑ Up", .name = "Up"})) {
        enter(chooser, "..");
    }
    if (widget_button(ui, rect_cut_left(&row, 62, 12), "Home")) {
        enter(chooser, folder_home());
    }
    /* The end of a path says more than its start. */
    const char *shown = chooser->list.folder;
    while (label_width(ui, STYLE_BODY, shown) > row.width - 16 && path_find_separator(shown + 1)) {
        shown = path_find_separator(shown + 1);
    }
    label_printf(ui, row, ALIGN_LEFT, STYLE_BODY, "%s%s", shown == chooser->list.folder ? "" : "…",
                 shown);
}

static void show_formats(Ui *ui, Chooser *chooser, Rect rect)
{
    const FileFormat *formats = chooser->request.formats;
    MenuItem items[MOST_FORMATS];
    size_t count = 0;
    for (; count < MOST_FORMATS && formats[count].label; count++) {
        items[count] = (MenuItem){.label = formats[count].label,
                                  .detail = formats[count].extension,
                                  .checked = count == chooser->format};
    }
    const Menu menu = {
        .name = "Format", .label = formats[chooser->format].label, .items = items, .count = count};
    const int chosen = menu_button(ui, rect, &menu);
    if (chosen >= 0) {
        const char *old = chooser->name.text;
        char name[FIELD_SIZE];
        text_format(name, sizeof name, "%.*s%s", (int)(extension_of(old) - old), old,
                    formats[chosen].extension);
        chooser->format = (size_t)chosen;
        set_name(chooser, name);
    }
}

static void show_name(Ui *ui, Chooser *chooser, Rect row)
{
    label_draw(ui, rect_cut_left(&row, 40, THEME_GAP), ALIGN_LEFT, STYLE_BODY, "Name");
    if (chooser->request.formats) {
        show_formats(ui, chooser, rect_cut_right(&row, 210, THEME_GAP));
    }
    if (field_edit(ui, row, &chooser->name, "Name", "a name, or a whole path") == FIELD_EDITED) {
        chooser->problem.message[0] = '\0';
        match_format(chooser);
        file_list_seek(&chooser->list, chooser->name.text);
    }
}

static const char *confirming_label(const Chooser *chooser)
{
    const FolderEntry *selected = chooser->list.selected;
    const bool enters = selected ? selected->is_folder : chooser->name.text[0];
    return chooser->request.saving                    ? "Save"
           : chooser->request.wants_folder && !enters ? "This folder"
                                                      : "Open";
}

void chooser_show(Chooser *chooser, Shell *shell)
{
    if (!chooser->open) {
        return;
    }
    Ui *ui = shell_ui(shell);
    const FileRequest *request = &chooser->request;
    ui->group = "chooser";
    Rect room = widget_dialog(ui, LAYER_DIALOG, request->title, 640, 470);
    if (ui_is_live(ui) && (!ui->focus || !chooser->shown)) {
        ui_offer_focus(ui, &chooser->name);
        chooser->shown = true;
    }
    bool confirmed = ui_take_key(ui, SDLK_RETURN, 0);
    bool cancelled = ui_take_key(ui, SDLK_ESCAPE, 0);

    const Rect top_row = rect_cut_top(&room, ROW_HEIGHT, ROW_GAP);
    if (page_exists()) {
        show_page_row(chooser, shell, top_row);
    } else {
        show_places(ui, chooser, top_row);
    }
    Rect buttons = rect_cut_bottom(&room, 30, 14);
    confirmed |=
        widget_toggle(ui, rect_cut_right(&buttons, 90, THEME_GAP), confirming_label(chooser), true);
    cancelled |= widget_button(ui, rect_cut_right(&buttons, 90, 12), "Cancel");
    const FileChoice choice = choice_of(chooser);
    if (chooser->problem.message[0]) {
        label_draw(ui, rect_cut_left(&buttons, 16, 2), ALIGN_LEFT, STYLE_SANS(COLOR_BAD), "✘");
        label_draw(ui, buttons, ALIGN_LEFT, STYLE_SANS(COLOR_BAD), chooser->problem.message);
    } else if (request->remark && ui->drawing) {
        label_draw(ui, buttons, ALIGN_LEFT, STYLE_SANS(COLOR_ACCENT),
                   request->remark(shell, &choice));
    }
    const Rect options = request->options ? rect_cut_bottom(&room, ROW_HEIGHT, ROW_GAP) : (Rect){0};
    show_name(ui, chooser, rect_cut_bottom(&room, ROW_HEIGHT, ROW_GAP));
    if (request->options) {
        request->options(shell, options, &choice);
    }

    const FileListEvent event = file_list_show(ui, &chooser->list, room);
    if (event != FILE_LIST_IDLE && !chooser->list.selected->is_folder) {
        set_name(chooser, chooser->list.selected->name);
    }
    if (cancelled) {
        chooser_close(chooser);
    } else if (confirmed || event == FILE_LIST_ACTIVATED) {
        confirm(chooser, shell);
    }
}
