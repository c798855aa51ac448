/* Moving the caret. */
#ifndef KIMLAB_EDITOR_MOTION_H
#define KIMLAB_EDITOR_MOTION_H

#include "editor/document.h"

typedef enum {
    MOTION_LEFT,
    MOTION_RIGHT,
    MOTION_WORD_LEFT,
    MOTION_WORD_RIGHT,
    MOTION_HOME, /* To the line's first word, or from there to its start. */
    MOTION_END,
    MOTION_TOP,
    MOTION_BOTTOM,
} Motion;

size_t motion_target(const Lines *lines, size_t from, Motion motion);

/* With `selecting` the anchor stays behind. */
void motion_move(Document *document, Motion motion, bool selecting);
void motion_move_lines(Document *document, ptrdiff_t count, bool selecting);

bool motion_is_word_character(char character);

/* The word, the run of blanks or else the one character at a place. */
TextRange motion_word_at(const Lines *lines, size_t at);

/* Where the blanks at the start of a line end. */
size_t motion_indent_end(const Lines *lines, size_t line);

#endif
