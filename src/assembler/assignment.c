#include "assembler/assignment.h"

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/operators.h"
#include "assembler/output.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"

static void note_owner(Unit *unit, Symbol *symbol)
{
    if (symbol->name && !symbol->is_local) {
        unit->pass.context.last_label = symbol;
    }
}

void asm_define_label(Unit *unit)
{
    if (unit->label) {
        Value pc = asm_pc(unit);
        pc.width = asm_follows(unit, RULE_LABELS_ARE_WIDE) ? WIDTH_WORD : pc.width;
        asm_define(unit, unit->label, unit->label_name, pc, SYMBOL_LABEL);
        note_owner(unit, unit->label);
    }
}

bool asm_is_assignment(const Unit *unit, const char *at)
{
    at = asm_after_blanks(at);
    return *at == '=' ||
           (asm_is_one_of(*at, asm_follows(unit, RULE_DOTTED_SCOPES) ? ":+-*/&|^" : ":") &&
            at[1] == '=');
}

static void define(Unit *unit, Name *name, Value value, SymbolKind kind)
{
    Symbol *symbol = asm_own_symbol(unit, name);
    /* A value that was wide only for want of knowing it is judged afresh at each use. */
    if (value.known_at > unit->pass.step && !value.segment) {
        value.width = WIDTH_BY_VALUE;
    }
    asm_define(unit, symbol, name, value, kind);
    if (asm_follows(unit, RULE_LINKED) && kind != SYMBOL_VARIABLE) {
        note_owner(unit, symbol);
    }
}

/* NAME = * is another way to write a label. */
static bool is_at_pc(Unit *unit)
{
    return asm_peek(unit) == '*' && !*asm_after_blanks(unit->at + 1);
}

void asm_assign_value(Unit *unit, Name *name, SymbolKind kind)
{
    const bool is_pc = is_at_pc(unit);
    const Value value = kind == SYMBOL_VARIABLE ? asm_value(unit) : asm_value_or_list(unit);
    define(unit, name, value, is_pc && kind == SYMBOL_CONSTANT ? SYMBOL_LABEL : kind);
}

void asm_assign(Unit *unit, Name *name, SymbolKind kind)
{
    if (asm_accept_text(unit, ":=")) {
        asm_assign_value(unit, name,
                         asm_follows(unit, RULE_DOTTED_SCOPES) ? SYMBOL_VARIABLE : SYMBOL_LABEL);
        return;
    }
    const Operator *sign =
        asm_peek(unit) != '=' && asm_is_assignment(unit, unit->at) ? asm_peek_operator(unit) : NULL;
    const char *at = unit->at;
    unit->at += sign != NULL;
    asm_expect(unit, '=');
    if (!sign) {
        const bool varies =
            kind == SYMBOL_CONSTANT && asm_follows(unit, RULE_EQUALS_SETS) && !is_at_pc(unit);
        asm_assign_value(unit, name, varies ? SYMBOL_VARIABLE : kind);
        return;
    }
    Symbol *symbol = asm_find_symbol(unit, name, false);
    if (symbol->defined_pass != unit->pass_number) {
        asm_report(unit, PROBLEM_VALUE, at, "give it one with :=", "'%s' has no value to change",
                   name->text);
    }
    const Value change = asm_value(unit);
    asm_define(unit, symbol, name, asm_apply(unit, sign, symbol->value, change, at),
               SYMBOL_VARIABLE);
}
