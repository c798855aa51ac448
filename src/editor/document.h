/* A text that is being edited: its selection, and the changes that can be undone. */
#ifndef KIMLAB_EDITOR_DOCUMENT_H
#define KIMLAB_EDITOR_DOCUMENT_H

#include "editor/lines.h"

enum { DOCUMENT_LIMIT_BYTES = 4 << 20, UNDO_LIMIT_BYTES = 64 << 20 };

typedef struct {
    size_t anchor, caret;
} Selection;

/* Typing that goes on is undone a word at a time, and erasing that goes on in one step. */
typedef enum { CHANGE_ALONE, CHANGE_TYPING, CHANGE_ERASING } ChangeKind;

typedef struct {
    ChangeKind kind;
    size_t at;
    Buffer removed, inserted;
    Selection before;
} Change;

typedef struct {
    Lines lines;
    Selection selection;
    size_t goal_column; /* Where Up and Down try to stay; SIZE_MAX for where the caret is. */
    uint64_t edition;   /* Goes up with each change of the text. */

    Change *changes;
    size_t change_count, change_capacity, change_bytes;
    size_t applied;  /* The changes after these have been undone. */
    size_t saved_at; /* The value of `applied` that gives the saved text; SIZE_MAX if none does. */
    bool may_join;   /* The next change may become part of the last. */

    /* Since document_mark: how many lines there were, and how many at each end are untouched. */
    size_t marked_count, same_head, same_tail;
} Document;

void document_init(Document *document, const char *text, size_t size);
void document_free(Document *document);

/* Leaves the caret after the new text. False, with no change, beyond DOCUMENT_LIMIT_BYTES. */
bool document_replace(Document *document, TextRange range, const char *text, size_t size,
                      ChangeKind kind);

/* Replaces all of it as one change, and keeps the selection where the text is the same. */
bool document_set_text(Document *document, const char *text, size_t size);

/* False if there is nothing to undo, or to redo. */
bool document_undo(Document *document);
bool document_redo(Document *document);

bool document_is_changed(const Document *document);
void document_set_saved(Document *document, bool is_saved);

void document_select(Document *document, size_t anchor, size_t caret);
TextRange document_selected(const Document *document);
size_t document_caret_line(const Document *document);

/* What is known about the lines of one moment can follow them while the text changes.
 * document_marked_line gives the number that a line had then, or SIZE_MAX for a new one. */
void document_mark(Document *document);
size_t document_marked_line(const Document *document, size_t line);

#endif
