/* What the keys do to a document. Each is one step to undo. Those that return false have
 * changed nothing, because the text would grow too large. */
#ifndef KIMLAB_EDITOR_EDITING_H
#define KIMLAB_EDITOR_EDITING_H

#include "editor/motion.h"

/* A colon after the only word of a line makes a label, which moves to the left edge. */
bool editing_type(Document *document, const char *text);

/* Takes any line ends, and UTF-8 or Latin-1. */
bool editing_paste(Document *document, const char *text);

/* Appends the selection, or the caret's line if there is none, with LF line ends. */
void editing_copy(const Document *document, Buffer *text);

/* Erases what editing_copy gives. */
void editing_cut(Document *document);

/* Erases the selection, or else as far as the motion goes. */
void editing_erase(Document *document, Motion motion);

/* The new line starts below this one's instruction. */
bool editing_break_line(Document *document);

/* To the next tab stop, with tabs if the text has any, else with spaces. If the selection holds a
 * line end, it indents those lines. */
bool editing_tab(Document *document);

void editing_outdent(Document *document);

/* Puts `mark` in front of the selected lines, or removes it if all have it. */
bool editing_toggle_comment(Document *document, const char *mark);

#endif
