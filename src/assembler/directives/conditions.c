#include "assembler/directives/conditions.h"

#include "assembler/blocks.h"
#include "assembler/diagnostics.h"
#include "assembler/directives/placing.h"
#include "assembler/expression.h"
#include "assembler/functions.h"
#include "assembler/input.h"
#include "assembler/references.h"
#include "assembler/rewriting.h"
#include "assembler/scanner.h"

typedef enum { OUTCOME_FALSE, OUTCOME_TRUE, OUTCOME_UNKNOWN } Outcome;

static Outcome test_number(Unit *unit, Test test)
{
    const char *at = unit->at;
    const Value value = asm_expression(unit);
    if (asm_follows(unit, RULE_LINKED) && value.known_at > unit->pass.step && !value.is_unknown) {
        asm_report(unit, PROBLEM_VALUE, at, "define its symbols further up",
                   "the condition is not known at this point");
    }
    if (value.is_unknown || unit->has_complained) {
        return OUTCOME_UNKNOWN;
    }
    const int64_t number = value.number;
    const bool results[] = {
        [TEST_NOT_ZERO] = number != 0, [TEST_ZERO] = number == 0,
        [TEST_POSITIVE] = number > 0,  [TEST_NOT_POSITIVE] = number <= 0,
        [TEST_NEGATIVE] = number < 0,  [TEST_NOT_NEGATIVE] = number >= 0,
    };
    return results[test];
}

static bool read_is_constant(Unit *unit)
{
    unit->is_probing = true;
    const Value value = asm_value(unit);
    unit->is_probing = false;
    return asm_is_constant(unit, value);
}

static Outcome read_test(Unit *unit, Test test)
{
    switch (test) {
    case TEST_DEFINED:
    case TEST_NOT_DEFINED:
        return asm_read_is_defined(unit) == (test == TEST_DEFINED);
    case TEST_BLANK:
    case TEST_NOT_BLANK:
        return (asm_take_argument(unit, "").size == 0) == (test == TEST_BLANK);
    case TEST_CONSTANT:
    case TEST_NOT_CONSTANT:
        return read_is_constant(unit) == (test == TEST_CONSTANT);
    case TEST_USED:
    case TEST_NOT_USED:
        return asm_read_is_used(unit) == (test == TEST_USED);
    case TEST_6502:
    case TEST_65C02:
        return (unit->pass.cpu == ASM_CPU_6502) == (test == TEST_6502);
    case TEST_NEVER:
        return OUTCOME_FALSE;
    default:
        return test_number(unit, test);
    }
}

static void enter_branch(Unit *unit)
{
    if (asm_follows(unit, RULE_BRACES)) {
        asm_open_block(unit, BLOCK_IF);
    } else if (asm_can_nest(unit, unit->pass.condition_count, "conditions")) {
        unit->conditions[unit->pass.condition_count++] = asm_place(unit, unit->operation);
    }
}

/* The cursor is after a closing brace. */
static void pass_braced_branches(Unit *unit)
{
    while (asm_accept_text(unit, "else") && asm_pass_span(unit, SPAN_IF, NULL)) {
    }
}

/* What stands after the closer of a branch that was not taken: a test, or none for a plain else. */
static bool read_alternative(Unit *unit, const Spelling *closer, int *test)
{
    *test = -1;
    if (closer->action == DO_CLOSE_BRACE) {
        if (!asm_accept_text(unit, "else")) {
            return false;
        }
        *test = asm_accept_text(unit, "if")       ? TEST_NOT_ZERO
                : asm_accept_text(unit, "ifdef")  ? TEST_DEFINED
                : asm_accept_text(unit, "ifndef") ? TEST_NOT_DEFINED
                                                  : -1;
    } else if (closer->action == DO_ELSE_IF) {
        /* It was passed over as raw text, so its defines are yet to be expanded. */
        asm_take_in_hand(unit, unit->at,
                         (AsmPlace){unit->place.file, unit->place.line,
                                    unit->place.column + (uint32_t)(unit->at - unit->line)});
        asm_rewrite(unit);
        *test = closer->argument;
    }
    return closer->action != DO_END_IF;
}

void asm_do_if(Unit *unit, int argument)
{
    for (int test = argument;;) {
        const Outcome outcome = test < 0 ? OUTCOME_TRUE : read_test(unit, (Test)test);
        if (asm_follows(unit, RULE_BRACES) && test >= TEST_DEFINED && asm_peek(unit) != '{') {
            /* ACME's !ifdef may govern just the rest of its line. */
            if (outcome == OUTCOME_TRUE) {
                asm_push_text(unit, unit->at);
            }
            asm_skip_rest(unit);
            return;
        }
        asm_expect_opening(unit);
        if (outcome == OUTCOME_TRUE) {
            enter_branch(unit);
            return;
        }
        const Spelling *closer =
            asm_pass_span(unit, outcome == OUTCOME_UNKNOWN ? SPAN_IF : SPAN_BRANCH, NULL);
        if (closer && outcome == OUTCOME_UNKNOWN) {
            pass_braced_branches(unit);
        }
        if (!closer || !read_alternative(unit, closer, &test)) {
            return;
        }
    }
}

static bool leave_branch(Unit *unit)
{
    if (unit->pass.condition_count == 0) {
        asm_report(unit, PROBLEM_SYNTAX, unit->operation, "remove it, or add the condition",
                   "no condition is open here");
        return false;
    }
    unit->pass.condition_count--;
    return true;
}

void asm_do_else(Unit *unit, int argument)
{
    (void)argument;
    if (leave_branch(unit)) {
        asm_pass_span(unit, SPAN_IF, NULL);
    }
}

void asm_do_end_if(Unit *unit, int argument)
{
    (void)argument;
    leave_branch(unit);
}

void asm_do_close_brace(Unit *unit, int argument)
{
    (void)argument;
    const Block *block = asm_top_block(unit);
    if (block && block->kind == BLOCK_PHASE) {
        asm_do_end_phase(unit, 0);
    } else if (asm_close_block(unit, block ? block->kind : BLOCK_IF) && block &&
               block->kind == BLOCK_IF) {
        pass_braced_branches(unit);
    }
}

void asm_do_comment(Unit *unit, int argument)
{
    (void)argument;
    asm_pass_span(unit, SPAN_COMMENT, NULL);
}
