/* Text as ca65's macros see it: a list of tokens. */
#ifndef KIMLAB_ASSEMBLER_TOKENS_H
#define KIMLAB_ASSEMBLER_TOKENS_H

#include "assembler/unit.h"

/* Takes the first token off the list. Its size is 0 at the end. */
Text asm_next_token(const Unit *unit, Text *list);

/* Whether the tokens are of the same kinds; or, if `is_exact`, the same. */
bool asm_tokens_match(const Unit *unit, Text a, Text b, bool is_exact);

#endif
