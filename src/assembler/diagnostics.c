#include "assembler/diagnostics.h"

#include <stdio.h>
#include <string.h>

#include "base/text.h"

enum { QUOTED_BYTES = 24 };

static const Frame *outermost_macro(const Unit *unit)
{
    for (size_t i = 0; i < unit->pass.frame_count; i++) {
        if (unit->frames[i].kind == FRAME_MACRO) {
            return &unit->frames[i];
        }
    }
    return NULL;
}

AsmPlace asm_place(const Unit *unit, const char *at)
{
    const Frame *macro = outermost_macro(unit);
    if (macro) {
        return macro->call;
    }
    AsmPlace place = unit->place;
    const uintptr_t offset = (uintptr_t)at - (uintptr_t)unit->line;
    if (offset <= ASM_LINE_LIMIT_BYTES) {
        place.column += (uint32_t)offset;
    }
    return place;
}

PRINTF_LIKE(5, 0)
static AsmDiagnostic *add(Unit *unit, Problem problem, AsmPlace place, const char *hint,
                          const char *format, va_list values)
{
    AsmResult *result = unit->result;
    const bool is_error =
        problem != PROBLEM_WARNING && (problem != PROBLEM_DOUBT || !unit->is_trusted);
    if (unit->has_met_limit) {
        return NULL;
    }
    result->error_count += is_error;
    unit->pass.syntax_error_count += problem == PROBLEM_SYNTAX;
    unit->has_met_limit = problem == PROBLEM_LIMIT;
    if (result->diagnostic_count == ASM_DIAGNOSTIC_LIMIT) {
        /* A full list must still show why there is no program. */
        if (!unit->has_met_limit && !(is_error && result->error_count == 1)) {
            return NULL;
        }
        result->diagnostic_count--;
    }
    AsmDiagnostic *diagnostic = &result->diagnostics[result->diagnostic_count++];
    diagnostic->place = place;
    diagnostic->is_error = is_error;
    vsnprintf(diagnostic->message, sizeof diagnostic->message, format, values);
    text_make_printable(diagnostic->message);
    text_copy(diagnostic->hint, sizeof diagnostic->hint, hint);
    text_make_printable(diagnostic->hint);
    return diagnostic;
}

void asm_report(Unit *unit, Problem problem, const char *at, const char *hint, const char *format,
                ...)
{
    if (!unit->has_complained || problem == PROBLEM_LIMIT) {
        va_list values;
        va_start(values, format);
        AsmDiagnostic *added = add(unit, problem, asm_place(unit, at), hint, format, values);
        va_end(values);
        const Frame *macro = outermost_macro(unit);
        if (added && macro) {
            text_format(added->hint, sizeof added->hint, "%s%s(in the macro %s, at line %u)", hint,
                        *hint ? " " : "", macro->macro->name->text, unit->place.line);
        }
        unit->has_complained = problem >= PROBLEM_VALUE;
    } else if (problem == PROBLEM_SYNTAX && !unit->has_failed) {
        unit->pass.syntax_error_count++;
    }
    if (problem >= PROBLEM_SYNTAX) {
        unit->has_failed = true;
        unit->at = "";
    }
}

void asm_report_at(Unit *unit, Problem problem, AsmPlace place, const char *hint,
                   const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add(unit, problem, place, hint, format, values);
    va_end(values);
}

void asm_expected(Unit *unit, const char *what)
{
    const char *at = unit->at + strspn(unit->at, " \t");
    char hint[ASM_MESSAGE_SIZE];
    text_format(hint, sizeof hint, "expected %s", what);
    /* What was said of a value so far was said of a statement that is not understood. */
    if (unit->has_complained && !unit->has_failed && unit->result->diagnostic_count > 0 &&
        unit->result->diagnostic_count < ASM_DIAGNOSTIC_LIMIT) {
        unit->result->diagnostic_count--;
        unit->result->error_count--;
        unit->has_complained = false;
    }
    if (*at) {
        const int size = (int)MIN(strcspn(at, " \t"), QUOTED_BYTES);
        asm_report(unit, PROBLEM_SYNTAX, at, hint, "'%.*s' is not understood here", size, at);
    } else {
        asm_report(unit, PROBLEM_SYNTAX, at, hint, "the line ends too early");
    }
}

bool asm_can_nest(Unit *unit, size_t depth, const char *what)
{
    if (depth >= ASM_NESTING_LIMIT) {
        asm_report(unit, PROBLEM_LIMIT, unit->operation,
                   "look for one that uses itself, or is never closed",
                   "%s are nested more than %d deep", what, ASM_NESTING_LIMIT);
    }
    return depth < ASM_NESTING_LIMIT;
}

bool asm_can_work(Unit *unit, size_t bytes)
{
    static const char HINT[] = "look for a loop or a macro that never ends";
    unit->work_bytes += bytes;
    if (unit->statement_count > ASM_STATEMENT_LIMIT) {
        asm_report(unit, PROBLEM_LIMIT, unit->line, HINT,
                   "the source expands to more than %d statements", ASM_STATEMENT_LIMIT);
    } else if (unit->work_bytes + unit->arena.total_bytes > ASM_WORK_LIMIT_BYTES) {
        asm_report(unit, PROBLEM_LIMIT, unit->line, HINT, "the source expands to more than %d MiB",
                   ASM_WORK_LIMIT_BYTES >> 20);
    }
    return !unit->has_met_limit;
}
