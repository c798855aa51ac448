/* Stretches of source that are opened and closed: passing over them, and keeping track of them. */
#ifndef KIMLAB_ASSEMBLER_BLOCKS_H
#define KIMLAB_ASSEMBLER_BLOCKS_H

#include "assembler/unit.h"

typedef enum {
    SPAN_BRANCH,
    SPAN_IF,
    SPAN_MACRO,
    SPAN_LOOP,
    SPAN_SCOPE,
    SPAN_TEMPLATE,
    SPAN_COMMENT
} SpanKind;

/* Passes the statements up to the directive that closes the span, which it returns, with the cursor
 * after it; a branch is closed by an `else` too. With a `body`, they are kept. If there is no such
 * directive it reports that, and returns NULL. */
const Spelling *asm_pass_span(Unit *unit, SpanKind kind, Body *body);

/* Reads the { that a dialect with braces wants here. */
void asm_expect_opening(Unit *unit);

/* It remembers the context. NULL at the limit. */
Block *asm_open_block(Unit *unit, BlockKind kind);

/* NULL if there is none. */
Block *asm_top_block(Unit *unit);

/* Closes the innermost, and goes back to its context. NULL, after reporting, if it is of another
 * kind. */
Block *asm_close_block(Unit *unit, BlockKind kind);

#endif
