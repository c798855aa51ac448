/* One lab for each test of the debugger, worked by commands. */
#ifndef KIMLAB_TESTS_DEBUGGER_DESK_H
#define KIMLAB_TESTS_DEBUGGER_DESK_H

#include "lab/lab.h"
#include "support/support.h"

/* Counts in X, stores it at 0300, and calls a routine that puts it on port A. */
#define COUNTING_PROGRAM                                                                           \
    "poke 1701 FF; asm 200 LDX #0; asm 202 INX; asm 203 STX 0300; asm 206 JSR 0210;"               \
    "asm 209 JMP 0202; asm 210 LDA 0300; asm 213 STA PAD; asm 216 RTS;"

extern Lab *lab;

/* Gives each test of the case its lab. */
void desk_provide(TCase *tests);

/* The commands must succeed. Returns what the last one printed. */
const char *desk_run(const char *format, ...) PRINTF_LIKE(1, 2);

/* The notices and warnings since the last desk_run began, one a line. */
const char *desk_notices(void);

/* The commands must fail. Returns the message. */
const char *desk_refuse(const char *commands);

#define assert_pc(address) ck_assert_uint_eq(lab->board->cpu.pc, address)

#endif
