/* The `if` of a breakpoint: comparisons, such as `a=42` or `[0300]&80!=0`, joined by and and or. */
#ifndef KIMLAB_DEBUGGER_CONDITION_H
#define KIMLAB_DEBUGGER_CONDITION_H

#include "lab/lab.h"

enum { CONDITION_TEXT_SIZE = 256 };

typedef struct Condition Condition;

/* NULL on failure. Release with free(). `has_value` allows `value`, the byte read or written. */
Condition *condition_parse(const Lab *lab, const char *text, bool has_value, Error *error);

/* No condition always holds, and has an empty text. */
bool condition_holds(const Condition *condition, const Board *board, uint8_t value);
const char *condition_text(const Condition *condition);

/* A number or a symbol in a condition. */
typedef struct {
    char text[CONDITION_TEXT_SIZE];
    uint16_t *number; /* What it stands for, inside the condition. */
    uint16_t highest; /* That makes sense there. */
} ConditionWord;

/* Gives each in turn, and false after the last. `place` starts at 0. */
bool condition_next_word(Condition *condition, size_t *place, ConditionWord *word);

#endif
