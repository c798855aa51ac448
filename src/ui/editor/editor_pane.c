#include "ui/editor/editor_pane.h"

#include "host/clock.h"
#include "ui/editor/actions.h"
#include "ui/editor/debug_bar.h"
#include "ui/editor/debug_marks.h"
#include "ui/editor/file_tabs.h"
#include "ui/editor/find_bar.h"
#include "ui/editor/go_to.h"
#include "ui/editor/keys.h"
#include "ui/editor/reports.h"
#include "ui/editor/text_view.h"
#include "ui/editor/toolbar.h"
#include "ui/editor/welcome.h"

#define POLL_SECONDS 0.4
#define TABS_HEIGHT 24.0F

/* The pause in typing after which the text is assembled. Less would flag half-typed words. */
#define TYPING_PAUSE_SECONDS 0.35

/* Work that is repeated rests this many times as long as it took, so that a huge source or a slow
 * disk cannot make typing jerky. */
#define REST_FACTOR 8.0
#define LONGEST_REST_SECONDS 1.0

bool editor_show_line(Shell *shell, const char *path, size_t line)
{
    Error error;
    if (!workspace_open(shell_lab(shell)->workspace, path, line, &error)) {
        shell_failure(shell, "%s", error.message);
        return false;
    }
    shell_show_pane(shell, "editor");
    return true;
}

static void open_pane(void *state, Shell *shell)
{
    Editor *editor = state;
    Workspace *workspace = &editor->workspace;
    editor->shell = shell;
    editor->ui = shell_ui(shell);
    editor->ending_name = "";
    shell_lab(shell)->workspace = workspace;
    Error error;
    if (!workspace_init(workspace, &error)) {
        shell_failure(shell, "%s", error.message);
    }
    const Options *options = shell_options(shell);
    if (workspace->current && options->item_count == 0) {
        workspace_show(workspace, workspace->current, 0);
        shell_show_pane(shell, "editor");
    } else if (workspace->current) {
        shell_warning(shell, "The Editor tab has kept your unsaved %s",
                      path_name(workspace->current->path));
    }
}

static bool keep_unsaved_text(Editor *editor)
{
    Error error;
    const double started_seconds = host_seconds();
    const bool ok = workspace_keep(&editor->workspace, &error);
    const double now_seconds = host_seconds();
    const double rest_seconds = (now_seconds - started_seconds) * REST_FACTOR;
    editor->next_keep_seconds =
        now_seconds + (ok ? MIN(rest_seconds, LONGEST_REST_SECONDS) : LONGEST_REST_SECONDS);
    error_format(&editor->keep_failure, "%s", ok ? "" : error.message);
    return ok;
}

static void close_pane(void *state, Shell *shell)
{
    Editor *editor = state;
    keep_unsaved_text(editor);
    shell_lab(shell)->workspace = NULL;
    debug_marks_free(&editor->debugging.marks);
    listing_free(&editor->listing);
    workspace_free(&editor->workspace);
}

/* Unsaved text comes back with the next window, so there is no need to ask unless it cannot. */
static bool may_close(void *state, Shell *shell)
{
    Editor *editor = state;
    workspace_poll(&editor->workspace);
    if (keep_unsaved_text(editor)) {
        return true;
    }
    Error text;
    error_format(&text, "The editor has unsaved text, and cannot keep it for next time. %s",
                 editor->keep_failure.message);
    shell_show_pane(shell, "editor");
    shell_ask(shell, &(Question){.title = "Lose the unsaved text?",
                                 .text = text.message,
                                 .buttons = {"Quit and lose it", "Cancel"},
                                 .risky = true,
                                 .command = "quit"});
    return false;
}

static void follow_disk(Editor *editor)
{
    const OpenFile *followed = workspace_poll(&editor->workspace);
    if (followed) {
        shell_message(editor->shell, "%s has changed; the editor shows the new text",
                      path_name(followed->path));
    }
    if (editor->was_shown && editor->disk_seen != listing_disk_state(&editor->listing)) {
        editor->listing.made_from = ~listing_inputs(&editor->workspace);
    }
}

static void follow_typing(Editor *editor, double now_seconds)
{
    const uint64_t inputs = listing_inputs(&editor->workspace);
    if (inputs != editor->inputs_seen) {
        editor->inputs_seen = inputs;
        editor->changed_seconds = now_seconds;
    }
    const double rest_seconds = MIN(editor->assembling_seconds * REST_FACTOR, LONGEST_REST_SECONDS);
    if (editor->shown_file != editor->workspace.current) {
        editor->changed_seconds = -LONGEST_REST_SECONDS;
    }
    editor->shown_file = editor->workspace.current;
    if (now_seconds - editor->changed_seconds >= MAX(TYPING_PAUSE_SECONDS, rest_seconds)) {
        actions_assemble(editor);
    }
}

static void update(void *state, Shell *shell)
{
    Editor *editor = state;
    const double now_seconds = host_seconds();
    if (now_seconds >= editor->next_keep_seconds) {
        keep_unsaved_text(editor);
    }
    if (now_seconds >= editor->next_poll_seconds) {
        editor->next_poll_seconds = now_seconds + POLL_SECONDS;
        follow_disk(editor);
    }
    debug_bar_follow_stops(editor);
    if (shell_shows_pane(shell, "editor")) {
        follow_typing(editor, now_seconds);
    } else {
        editor->was_shown = false;
    }
}

/* The text takes the keyboard when the pane comes forward or is clicked, and gets it back from a
 * dialog or a menu. */
static void follow_keyboard(Editor *editor, PaneRoom room)
{
    Ui *ui = editor->ui;
    const void *text = &editor->view.scroll;
    if (editor->showings_seen != editor->workspace.showings) {
        editor->showings_seen = editor->workspace.showings;
        editor->view.reveal = REVEAL_WITH_CONTEXT;
        editor->wants_keyboard = true;
    }
    const bool is_pressed =
        ui_sense(ui, room.body, NULL).pressed || ui_sense(ui, room.toolbar, NULL).pressed;
    editor->wants_keyboard |=
        !editor->was_shown || is_pressed || (!ui_is_live(ui) && editor->had_keyboard);
    editor->was_shown = true;
    if (editor->wants_keyboard && ui_is_live(ui) && editor->workspace.current) {
        editor->wants_keyboard = false;
        ui_focus(ui, text);
    }
    editor->had_keyboard = ui_has_focus(ui, text);
}

static void draw(void *state, Shell *shell, PaneRoom room)
{
    (void)shell;
    Editor *editor = state;
    const Workspace *workspace = &editor->workspace;
    follow_keyboard(editor, room);
    debug_marks_refresh(editor);
    debug_bar_follow_keys(editor);
    keys_follow_pane(editor);
    if (workspace->current && ui_has_focus(editor->ui, &editor->view.scroll)) {
        keys_follow_text(editor);
    }
    Rect body = room.body;
    toolbar_show(editor, room.toolbar);
    if (workspace->current) {
        file_tabs_show(editor, rect_cut_top(&body, TABS_HEIGHT, 4));
    }
    if (!workspace->current) {
        welcome_show(editor, body);
        return;
    }
    debug_bar_show_buttons(editor, &body);
    reports_show_banner(editor, &body);
    find_bar_show(editor, &body);
    reports_show_status(editor, &body);
    reports_show_problems(editor, &body);
    debug_bar_show_panels(editor, &body);
    text_view_show(editor, body);
}

static void overlay(void *state, Shell *shell)
{
    (void)shell;
    go_to_show(state);
}

const PaneOps editor_pane = {.name = "editor",
                             .title = "Editor",
                             .state_size = sizeof(Editor),
                             .shortcuts = editor_shortcuts,
                             .open = open_pane,
                             .close = close_pane,
                             .may_close = may_close,
                             .update = update,
                             .draw = draw,
                             .overlay = overlay};
