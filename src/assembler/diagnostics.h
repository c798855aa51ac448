/* Errors and warnings. A statement gets one error at most. `at` points into it. */
#ifndef KIMLAB_ASSEMBLER_DIAGNOSTICS_H
#define KIMLAB_ASSEMBLER_DIAGNOSTICS_H

#include "assembler/unit.h"

typedef enum {
    PROBLEM_WARNING,
    PROBLEM_DOUBT, /* A warning if the dialect is trusted, and otherwise a sign of a wrong guess. */
    PROBLEM_VALUE, /* An error that a later pass may not have. The statement goes on. */
    PROBLEM_SYNTAX, /* The rest of the statement is dropped. */
    PROBLEM_LIMIT,  /* The assembly ends. */
} Problem;

void asm_report(Unit *unit, Problem problem, const char *at, const char *hint, const char *format,
                ...) PRINTF_LIKE(5, 6);

/* The same about an earlier statement, or about none. */
void asm_report_at(Unit *unit, Problem problem, AsmPlace place, const char *hint,
                   const char *format, ...) PRINTF_LIKE(5, 6);

/* "Expected WHAT", at the cursor. */
void asm_expected(Unit *unit, const char *what);

/* Where the user sees `at`: inside a macro, that is the outermost call. */
AsmPlace asm_place(const Unit *unit, const char *at);

/* False, after reporting the limit, if one more level would not fit. */
bool asm_can_nest(Unit *unit, size_t depth, const char *what);

/* Counts text that is read or made; false, after reporting the limit, if it has been too much. */
bool asm_can_work(Unit *unit, size_t bytes);

#endif
