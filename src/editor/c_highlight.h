/* The pieces of one line of C, for colouring, in the kinds that the assembler's lines have. */
#ifndef KIMLAB_EDITOR_C_HIGHLIGHT_H
#define KIMLAB_EDITOR_C_HIGHLIGHT_H

#include "assembler/highlight.h"

/* As asm_highlight. Knowing no other line, it takes one that starts with "* " as inside a comment.
 */
size_t c_highlight(const char *line, AsmToken *tokens, size_t capacity);

#endif
