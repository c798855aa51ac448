/* Reading the statement in hand. Each function first skips blanks. */
#ifndef KIMLAB_ASSEMBLER_SCANNER_H
#define KIMLAB_ASSEMBLER_SCANNER_H

#include "assembler/unit.h"

/* The next character, which stays unread. */
char asm_peek(Unit *unit);

bool asm_at_end(Unit *unit);
bool asm_accept(Unit *unit, char character);

/* A whole word in any letter case, or a run of signs. */
bool asm_accept_text(Unit *unit, const char *text);

void asm_expect(Unit *unit, char character);

/* After the name at `at`, which may be a local one; `at` itself if none starts there. */
const char *asm_after_name(const Unit *unit, const char *at);

/* NULL if no name comes next. The second reports that as an error. */
Name *asm_accept_name(Unit *unit);
Name *asm_expect_name(Unit *unit);

/* Up to the first of `stops` outside quotations and brackets, without blanks at the ends, and
 * without the braces that may hold it together. */
Text asm_take_argument(Unit *unit, const char *stops);

void asm_skip_rest(Unit *unit);

/* The word at `*at` that could name an instruction, directive or macro, which is then passed. */
Name *asm_take_keyword(Unit *unit, const char **at);

#endif
