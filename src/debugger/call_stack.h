/* The routines that the selected machine is in, read from its stack. */
#ifndef KIMLAB_DEBUGGER_CALL_STACK_H
#define KIMLAB_DEBUGGER_CALL_STACK_H

#include "debugger/instruction.h"

enum { CALL_STACK_MOST_FRAMES = STACK_BYTES / 2 + 1 };

typedef struct {
    uint16_t address;       /* The PC, or the JSR that led further in. */
    const char *routine;    /* NULL if it has no name. */
    const SourceLine *line; /* NULL if it has none. */
} CallFrame;

/* The innermost first. Returns how many. They are valid until symbols or lines next change. */
size_t call_stack_read(const Lab *lab, const Board *board,
                       CallFrame frames[CALL_STACK_MOST_FRAMES]);

/* The line that the PC is in, or else that of the innermost call which has one; or NULL. */
const SourceLine *call_stack_innermost_line(Lab *lab);

/* Appends "0213  delay  blink.s:12", as far as the parts are known. */
void call_stack_describe(const Lab *lab, const CallFrame *frame, bool with_text, Buffer *text);

#endif
