#include "assembler/references.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/names.h"
#include "assembler/scanner.h"
#include "assembler/scopes.h"
#include "base/text.h"

static bool accept_scope_mark(Unit *unit)
{
    const bool is_dotted = asm_follows(unit, RULE_DOTTED_SCOPES);
    const size_t size = is_dotted ? 1 : 2;
    const bool is_next =
        strncmp(unit->at, is_dotted ? "." : "::", size) == 0 && asm_is_letter(unit->at[size]);
    unit->at += is_next ? size : 0;
    return is_next;
}

Symbol *asm_accept_symbol(Unit *unit)
{
    Symbol *symbol = asm_peek(unit) == ':' && accept_scope_mark(unit) ? &unit->root : NULL;
    for (bool has_member = true; has_member;) {
        Name *name = asm_accept_name(unit);
        if (!name) {
            break;
        }
        has_member = accept_scope_mark(unit);
        symbol = symbol ? asm_child(unit, symbol, name) : asm_find_symbol(unit, name, has_member);
        if (has_member) {
            symbol->used_pass = unit->pass_number;
        }
    }
    return symbol;
}

Symbol *asm_accept_sized_symbol(Unit *unit)
{
    const char *start = asm_after_blanks(unit->at);
    Symbol *symbol = asm_accept_symbol(unit);
    if (symbol && unit->at == asm_after_name(unit, start)) {
        Symbol *scope =
            asm_find_symbol(unit, asm_name(unit, start, (size_t)(unit->at - start)), true);
        return scope->opened_pass ? scope : symbol;
    }
    return symbol;
}

static size_t run_length(const char *at)
{
    size_t length = 0;
    while (at[length] == at[0]) {
        length++;
    }
    return length;
}

/* The symbol whose numbered children are the unnamed labels of one spelling. */
static Symbol *series(Unit *unit, Symbol *scope, const char *mark, size_t size)
{
    return asm_child(unit, scope, asm_name(unit, mark, size));
}

Symbol *asm_accept_unnamed_label(Unit *unit)
{
    const char first = asm_peek(unit);
    const char *mark = unit->at;
    if (asm_follows(unit, RULE_COLON_LABELS) &&
        (first == ':' || (first == '!' && asm_follows(unit, RULE_STAR_IS_ZERO_PAGE)))) {
        unit->at++;
        return asm_next_child(unit, series(unit, &unit->root, ":", 1));
    }
    if (!asm_follows(unit, RULE_SIGN_LABELS | RULE_SIGN_RUN_LABELS) ||
        (first != '+' && first != '-')) {
        return NULL;
    }
    const bool has_runs = asm_follows(unit, RULE_SIGN_RUN_LABELS);
    const size_t size = has_runs ? run_length(mark) : 1;
    if (mark[size] && !asm_is_blank(mark[size]) && mark[size] != ':') {
        return NULL;
    }
    unit->at += size + (mark[size] == ':');
    const Context *context = &unit->pass.context;
    return asm_next_child(unit,
                          series(unit, has_runs ? context->zone : context->scope, mark, size));
}

static Symbol *nth_unnamed(Unit *unit, Symbol *labels, char direction, size_t distance)
{
    const uint32_t count = asm_child_count(unit, labels);
    return asm_numbered_child(unit, labels,
                              direction == '+' ? count + (uint32_t)distance
                                               : count + 1 - (uint32_t)distance);
}

static Symbol *accept_unnamed_reference(Unit *unit)
{
    const char *at = unit->at;
    if (asm_follows(unit, RULE_COLON_LABELS) &&
        (*at == ':' || (*at == '!' && asm_follows(unit, RULE_STAR_IS_ZERO_PAGE))) &&
        asm_is_one_of(at[1], "+-")) {
        unit->at += 1 + run_length(at + 1);
        return nth_unnamed(unit, series(unit, &unit->root, ":", 1), at[1], run_length(at + 1));
    }
    if (!asm_follows(unit, RULE_SIGN_LABELS | RULE_SIGN_RUN_LABELS) || !asm_is_one_of(*at, "+-")) {
        return NULL;
    }
    const size_t size = run_length(at);
    const char next = *asm_after_blanks(at + size);
    if (next && !asm_is_one_of(next, ",)+-")) {
        return NULL;
    }
    unit->at += size;
    if (asm_follows(unit, RULE_SIGN_RUN_LABELS)) {
        return nth_unnamed(unit, series(unit, unit->pass.context.zone, at, size), *at, 1);
    }
    Symbol *label = NULL;
    for (Symbol *scope = unit->pass.context.scope; scope && !(label && asm_has_value(unit, label));
         scope = scope->parent) {
        label = nth_unnamed(unit, series(unit, scope, at, 1), *at, size);
    }
    return label;
}

static void report_undefined(Unit *unit, const Symbol *symbol, const char *start)
{
    const int size = (int)(unit->at - start);
    unit->pass.wants_layout |=
        asm_follows(unit, RULE_LINKED) && !unit->has_layout && strncmp(start, "__", 2) == 0;
    bool looks_hex = true;
    for (int i = 0; i < size; i++) {
        looks_hex &= text_hex_value(start[i]) >= 0;
    }
    asm_report(unit, PROBLEM_VALUE, start,
               !symbol->name      ? "there is no unnamed label that far in that direction"
               : looks_hex        ? "a hexadecimal number starts with $"
               : symbol->is_local ? "a local label is known only between two ordinary labels"
                                  : "check its spelling, or define it as a label or a constant",
               "'%.*s' is not defined", size, start);
}

bool asm_accept_reference(Unit *unit, Value *value)
{
    const char *start = unit->at = asm_after_blanks(unit->at);
    Symbol *symbol = accept_unnamed_reference(unit);
    symbol = symbol ? symbol : asm_accept_symbol(unit);
    if (!symbol) {
        return false;
    }
    symbol->used_pass = unit->pass_number;
    if (!asm_has_value(unit, symbol)) {
        *value = (Value){.is_unknown = true, .known_at = UINT32_MAX};
        /* The first pass is never the last, so it need not say so. */
        if (!unit->is_probing && unit->pass_number > FIRST_PASS) {
            report_undefined(unit, symbol, start);
        }
        unit->pass.has_changed |= unit->pass_number == FIRST_PASS;
    } else {
        *value = symbol->value;
        unit->work_bytes += value->item_count;
        if (symbol->defined_pass != unit->pass_number) {
            value->known_at = MAX(value->known_at, unit->pass.step + 1);
            symbol->foreseen = value->is_unknown ? INT64_MIN : value->number;
            symbol->foreseen_pass = unit->pass_number;
        }
        if (value->is_unknown && !unit->is_probing && unit->pass.unknown_place.line == 0) {
            unit->pass.unknown_place = asm_place(unit, start);
        }
    }
    if (symbol->zero_page_pass == unit->pass_number) {
        value->width = WIDTH_BYTE;
    } else if (value->known_at > unit->pass.step && !asm_follows(unit, RULE_LATE_ZERO_PAGE)) {
        value->width = WIDTH_WORD;
    }
    return true;
}

bool asm_read_is_defined(Unit *unit)
{
    const char *start = asm_after_blanks(unit->at);
    const Symbol *symbol = asm_accept_symbol(unit);
    if (!symbol) {
        asm_expected(unit, "a name");
        return false;
    }
    Name *name = asm_name(unit, start, (size_t)(unit->at - start));
    const Macro *define = asm_key(unit, name)->define;
    /* One that this scope defines further on must not hide an outer one. */
    for (Symbol *scope = unit->pass.context.scope;
         scope && symbol->defined_pass != unit->pass_number; scope = scope->parent) {
        symbol = asm_child(unit, scope, name);
    }
    return symbol->defined_pass == unit->pass_number ||
           (define && define->pass == unit->pass_number);
}

bool asm_read_is_used(Unit *unit)
{
    const Symbol *symbol = asm_accept_symbol(unit);
    if (!symbol) {
        asm_expected(unit, "a name");
    }
    return symbol && symbol->used_pass == unit->pass_number;
}
