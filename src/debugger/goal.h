/* Where a step ends. */
#ifndef KIMLAB_DEBUGGER_GOAL_H
#define KIMLAB_DEBUGGER_GOAL_H

#include "debugger/instruction.h"

typedef enum {
    GOAL_NONE,
    GOAL_STEPS,   /* `steps` more instructions, whatever they meet. */
    GOAL_ADDRESS, /* The instruction at `address`. */
    GOAL_OVER,    /* The same with the stack back at `level`, or a return to that level. */
    GOAL_OUT,     /* A return to above `level`. */
    GOAL_LINE,    /* The start of any source line. */
} GoalKind;

typedef struct {
    GoalKind kind;
    uint64_t steps;
    uint16_t address;
    uint8_t level;
    const SourceMap *lines; /* If not NULL, it ends nowhere but in one of these. */
    bool passes_calls;      /* And then not inside a call or an interrupt. */
} Goal;

typedef enum { STEP_INTO, STEP_OVER, STEP_OUT } StepWay;

/* By instruction if `lines` is NULL. */
Goal goal_for_step(const Board *board, StepWay way, const SourceMap *lines);

/* After each instruction. */
bool goal_is_reached(Goal *goal, const Instruction *done, const Board *board);

#endif
