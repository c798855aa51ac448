#include "ui/editor/actions.h"

#include <string.h>

#include "base/text.h"
#include "debugger/debugger.h"
#include "editor/explain.h"
#include "editor/library_copy.h"
#include "editor/needs.h"
#include "host/clock.h"

void actions_assemble(Editor *editor)
{
    Listing *listing = &editor->listing;
    if (listing->made_from != listing_inputs(&editor->workspace)) {
        const double started_seconds = host_seconds();
        listing_make(listing, &editor->workspace, &shell_lab(editor->shell)->for_sources);
        editor->assembling_seconds = host_seconds() - started_seconds;
        editor->disk_seen = listing_disk_state(listing);
        const OpenFile *file = editor->workspace.current;
        editor->ending_name = file ? lines_ending_name(&file->document.lines) : "";
        if (listing->result) {
            editor->byte_count = image_byte_count(&listing->result->image);
            editor->span = image_span(&listing->result->image);
        }
    }
}

void actions_open(Editor *editor, const char *path, size_t line)
{
    Error error;
    if (!workspace_open(&editor->workspace, path, line, &error)) {
        shell_failure(editor->shell, "%s", error.message);
    }
}

void actions_show_problem(Editor *editor, const AsmDiagnostic *problem)
{
    const AsmPlace place = problem->place;
    const char *path = editor->listing.result->files[place.file];
    actions_open(editor, path, place.line);
    OpenFile *file = workspace_find(&editor->workspace, path);
    if (file && place.line > 0 && place.column > 0) {
        Document *document = &file->document;
        const TextRange line = lines_range(&document->lines, document_caret_line(document));
        const size_t at = MIN(line.start + place.column - 1, line.end);
        document_select(document, at, at);
    }
}

void actions_show_next_problem(Editor *editor)
{
    actions_assemble(editor);
    const AsmResult *result = editor->listing.result;
    if (!result || result->diagnostic_count == 0) {
        return;
    }
    const size_t line = document_caret_line(&editor->workspace.current->document) + 1;
    size_t next = 0;
    for (size_t i = 0; i < result->diagnostic_count; i++) {
        const AsmPlace place = result->diagnostics[i].place;
        next = place.file == editor->listing.file_index && place.line <= line ? i + 1 : next;
    }
    actions_show_problem(editor, &result->diagnostics[next % result->diagnostic_count]);
}

static const AsmDiagnostic *first_error(const AsmResult *result)
{
    for (size_t i = 0; result && i < result->diagnostic_count; i++) {
        if (result->diagnostics[i].is_error) {
            return &result->diagnostics[i];
        }
    }
    return NULL;
}

void actions_run(Editor *editor)
{
    actions_assemble(editor);
    if (!editor->listing.result) {
        editor->workspace.current->has_run = true;
        actions_assemble(editor);
    }
    listing_make_certain(&editor->listing, &editor->workspace,
                         &shell_lab(editor->shell)->for_sources);
    const char *path = editor->listing.root;
    const OpenFile *root = workspace_find(&editor->workspace, path);
    const AsmDiagnostic *error = first_error(editor->listing.result);
    if (error) {
        actions_show_problem(editor, error);
        /* Otherwise the installed ca65 may be able to do what ours cannot. */
        if (!workspace_is_on_disk(&editor->workspace, path)) {
            shell_warning(editor->shell, "Not run: %s", error->message);
            return;
        }
    } else if (root && needs_read(path, lines_at(&root->document.lines, 0)).wanted[NEED_KEYPAD]) {
        shell_give_keyboard(editor->shell, KEYBOARD_KEYPAD);
    }
    shell_cancel(editor->shell);
    shell_command(editor->shell, "launch %s", shell_quoted(editor->shell, path));
    if (debugger_selected(shell_lab(editor->shell))->profile.on) {
        /* Its counts are by address, and the lines may have moved. */
        shell_command(editor->shell, "profile on");
    }
}

void actions_choose_to_open(Editor *editor)
{
    shell_choose_file(editor->shell, &(FileRequest){.title = "Edit a source", .command = "edit"});
}

/* Questions and the chooser outlast a pass, so they know a file by its path. */
static OpenFile *subject_of(const Answer *answer)
{
    const Editor *editor = answer->context;
    return workspace_find(&editor->workspace, answer->subject);
}

static void write_file(Editor *editor, OpenFile *file, const char *path)
{
    Error error;
    if (!library_copy_save(&editor->workspace, file, path, &error)) {
        shell_failure(editor->shell, "%s", error.message);
        editor->closing = NULL;
        return;
    }
    shell_message(editor->shell, "Saved %s", path_name(file->path));
    if (editor->closing == file) {
        workspace_close(&editor->workspace, file);
    }
    editor->closing = NULL;
}

static void on_name_chosen(Shell *shell, const FileChoice *choice)
{
    (void)shell;
    Editor *editor = choice->context;
    if (workspace_index(&editor->workspace, editor->saving) < editor->workspace.count) {
        write_file(editor, editor->saving, choice->path);
    }
}

static void choose_name(Editor *editor, OpenFile *file)
{
    static const FileFormat source[] = {{"Source", ".s"}, {0}};
    char folder[PATH_SIZE];
    editor->saving = file;
    shell_choose_file(editor->shell,
                      &(FileRequest){.title = "Save the source",
                                     .saving = true,
                                     .name = path_name(file->path),
                                     .folder = built_in_is_unfiled(file->path)
                                                   ? NULL
                                                   : path_folder(file->path, folder),
                                     .formats = text_ends_nocase(file->path, ".s") ? source : NULL,
                                     .chosen = on_name_chosen,
                                     .context = editor});
}

static void save(Editor *editor, OpenFile *file, bool renaming);

static void on_overwrite_answered(Shell *shell, const Answer *answer)
{
    (void)shell;
    OpenFile *file = subject_of(answer);
    if (file && answer->button == 0) {
        write_file(answer->context, file, answer->subject);
    } else if (file && answer->button == 1) {
        choose_name(answer->context, file);
    }
}

static void on_encoding_answered(Shell *shell, const Answer *answer)
{
    (void)shell;
    Editor *editor = answer->context;
    OpenFile *file = subject_of(answer);
    if (file && answer->button == 0) {
        file->encoding = ENCODING_UTF8;
        save(editor, file, editor->renaming);
    }
}

static void ask_about(Editor *editor, const OpenFile *file, Question question)
{
    question.subject = file->path;
    question.context = editor;
    shell_ask(editor->shell, &question);
}

static void save(Editor *editor, OpenFile *file, bool renaming)
{
    Error problem;
    Buffer bytes = {0};
    const bool can_encode = open_file_encode(file, &bytes, &problem);
    buffer_free(&bytes);
    editor->renaming = renaming;
    if (!can_encode) {
        ask_about(editor, file,
                  (Question){.title = "Change the file's encoding?",
                             .text = problem.message,
                             .buttons = {"Save as UTF-8", "Cancel"},
                             .answered = on_encoding_answered});
    } else if (renaming || built_in_is_unfiled(file->path)) {
        choose_name(editor, file);
    } else if (open_file_is_overtaken(file)) {
        error_format(&problem, "Something else has changed %s. Saving replaces those changes.",
                     path_name(file->path));
        ask_about(editor, file,
                  (Question){.title = "Replace the other version?",
                             .text = problem.message,
                             .buttons = {"Replace", "Save as…", "Cancel"},
                             .risky = true,
                             .answered = on_overwrite_answered});
    } else {
        write_file(editor, file, file->path);
    }
}

void actions_save(Editor *editor)
{
    editor->closing = NULL;
    save(editor, editor->workspace.current, false);
}

void actions_save_as(Editor *editor)
{
    editor->closing = NULL;
    save(editor, editor->workspace.current, true);
}

static void on_close_answered(Shell *shell, const Answer *answer)
{
    (void)shell;
    Editor *editor = answer->context;
    OpenFile *file = subject_of(answer);
    if (file && answer->button == 0) {
        editor->closing = file;
        save(editor, file, false);
    } else if (file && answer->button == 1) {
        workspace_close(&editor->workspace, file);
    }
}

void actions_close(Editor *editor, OpenFile *file)
{
    if (!open_file_is_unsaved(file)) {
        workspace_close(&editor->workspace, file);
        return;
    }
    Error text;
    error_format(&text, "%s has changes that are not saved.", path_name(file->path));
    ask_about(editor, file,
              (Question){.title = "Save before closing?",
                         .text = text.message,
                         .buttons = {"Save", "Discard", "Cancel"},
                         .answered = on_close_answered});
}

void actions_follow(Editor *editor, size_t at)
{
    actions_assemble(editor);
    const OpenFile *file = editor->workspace.current;
    SourceWord word;
    size_t line = 0;
    const char *path = explain_find_word(&editor->listing, file, at, &word)
                           ? explain_origin(&editor->listing, file, &word, &line)
                           : NULL;
    if (path) {
        actions_open(editor, path, line);
    }
}

void actions_changed(Editor *editor, bool has_fitted)
{
    editor->view.reveal = REVEAL_CARET;
    if (!has_fitted) {
        shell_failure(editor->shell, "Nothing was changed: the editor takes at most %d MB of text",
                      DOCUMENT_LIMIT_BYTES >> 20);
    }
}
