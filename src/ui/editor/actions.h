/* What the buttons, menus and keys of the editor do beyond changing the text. */
#ifndef KIMLAB_UI_EDITOR_ACTIONS_H
#define KIMLAB_UI_EDITOR_ACTIONS_H

#include "ui/editor/state.h"

/* Assembles now, unless the listing is up to date. */
void actions_assemble(Editor *editor);

/* Assembles, loads and starts the current source; or goes to its first error. */
void actions_run(Editor *editor);

/* `line` counts from 1; 0 leaves the caret where it is. */
void actions_open(Editor *editor, const char *path, size_t line);
void actions_choose_to_open(Editor *editor);

void actions_save(Editor *editor);
void actions_save_as(Editor *editor);

/* Asks first if that would lose text. */
void actions_close(Editor *editor, OpenFile *file);

void actions_show_problem(Editor *editor, const AsmDiagnostic *problem);
void actions_show_next_problem(Editor *editor);

/* Goes to where the word at that place is defined. */
void actions_follow(Editor *editor, size_t at);

/* Takes the result of a change that may not have fitted, and keeps the caret in view. */
void actions_changed(Editor *editor, bool has_fitted);

#endif
