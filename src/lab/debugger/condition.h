/* The `if` of a breakpoint: comparisons, such as `a=42` or `[0300]&80!=0`, joined by and and or. */
#ifndef KIMLAB_LAB_DEBUGGER_CONDITION_H
#define KIMLAB_LAB_DEBUGGER_CONDITION_H

#include "lab/lab.h"

enum { CONDITION_TEXT_SIZE = 256 };

typedef struct Condition Condition;

/* NULL on failure. Release with free(). `has_value` allows `value`, the byte read or written. */
Condition *condition_parse(const Lab *lab, const char *text, bool has_value, Error *error);

/* No condition always holds, and has an empty text. */
bool condition_holds(const Condition *condition, const KimBoard *board, uint8_t value);
const char *condition_text(const Condition *condition);

#endif
