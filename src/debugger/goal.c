#include "debugger/goal.h"

static Goal goal_over(Goal goal, const Instruction *call)
{
    goal.kind = GOAL_OVER;
    goal.address = (uint16_t)(call->address + (call->kind == INSTRUCTION_ORDINARY ? 3 : 0));
    goal.level = call->s;
    return goal;
}

Goal goal_for_step(const Board *board, StepWay way, const SourceMap *lines)
{
    Goal goal = {.kind = lines ? GOAL_LINE : GOAL_STEPS,
                 .steps = 1,
                 .level = board->cpu.s,
                 .lines = lines,
                 .passes_calls = way != STEP_INTO};
    const Instruction next = instruction_next(board);
    if (way == STEP_OUT) {
        goal.kind = GOAL_OUT;
    } else if (way == STEP_OVER && instruction_calls(&next) && !board->cpu.reset_pending) {
        goal = goal_over(goal, &next);
    }
    return goal;
}

static bool is_ready(const Board *board)
{
    return instruction_next(board).kind == INSTRUCTION_ORDINARY;
}

static bool reaches_line(Goal *goal, const Instruction *done, const Board *board)
{
    if (goal->passes_calls && instruction_calls(done)) {
        *goal = goal_over(*goal, done);
        return false;
    }
    return board->cpu.jammed ||
           (source_map_starting_at(goal->lines, board->cpu.pc) && is_ready(board));
}

static bool ends_call(Goal *goal, const Instruction *done, const Mos6502 *cpu)
{
    const int height = stack_height_above(cpu->s, goal->level);
    if (goal->kind == GOAL_OVER) {
        return height >= 0 && (instruction_returns(done) || cpu->pc == goal->address);
    }
    /* Once the routine has pulled what it pushed, its own calls return to a higher level. */
    goal->level = height > 0 ? cpu->s : goal->level;
    return instruction_returns(done) && height > 0;
}

bool goal_is_reached(Goal *goal, const Instruction *done, const Board *board)
{
    switch (goal->kind) {
    case GOAL_STEPS:
        return --goal->steps == 0;
    case GOAL_ADDRESS:
        return board->cpu.pc == goal->address && is_ready(board);
    case GOAL_LINE:
        return reaches_line(goal, done, board);
    case GOAL_OVER:
    case GOAL_OUT:
        if (!ends_call(goal, done, &board->cpu)) {
            return false;
        }
        /* Stepping out shows the caller, even in the middle of its line. */
        if (!goal->lines || (goal->kind == GOAL_OUT && source_map_at(goal->lines, board->cpu.pc))) {
            return true;
        }
        goal->kind = GOAL_LINE;
        return reaches_line(goal, done, board);
    default:
        return false;
    }
}
