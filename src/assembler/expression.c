#include "assembler/expression.h"

#include <inttypes.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/functions.h"
#include "assembler/lists.h"
#include "assembler/literals.h"
#include "assembler/operators.h"
#include "assembler/output.h"
#include "assembler/references.h"
#include "assembler/scanner.h"

enum { LEVEL_LOOSEST = 1, LEVEL_TIGHTEST = UINT8_MAX };

static Value read_from_level(Unit *unit, unsigned level);

static Value read_operand(Unit *unit, unsigned level)
{
    const char *at = unit->at;
    return asm_as_number(unit, read_from_level(unit, level), at);
}

/* A word such as LO is an operator only where it cannot be a name. */
static bool accept_word_operator(Unit *unit, const char *words)
{
    const char *end = asm_after_word(unit->pass.rules, unit->at);
    const char *next = asm_after_blanks(end);
    const bool has_operand =
        asm_is_one_of(*next, "(~$") ||
        (next > end && !asm_follows(unit, RULE_BARE_COMMENTS) &&
         (asm_is_letter(*next) || asm_is_digit(*next) || asm_is_one_of(*next, "'\".")));
    if (!has_operand || asm_follows(unit, RULE_LINKED) ||
        !asm_is_listed(words, unit->at, (size_t)(end - unit->at))) {
        return false;
    }
    unit->at = end;
    return true;
}

/* It takes in the operators from `level` up, or none for 0. */
static Value read_selected(Unit *unit, unsigned index, unsigned level)
{
    unit->operator_uses += index > 0;
    const char *at = unit->at;
    const Value whole = read_from_level(unit, level ? level : LEVEL_TIGHTEST);
    if (!whole.items) {
        return asm_select_byte(asm_as_number(unit, whole, at), index);
    }
    List bytes = {0};
    for (size_t i = 0; i < whole.item_count; i++) {
        asm_list_add(unit, &bytes, asm_select_byte(asm_as_number(unit, whole.items[i], at), index));
    }
    return asm_list_finish(unit, &bytes);
}

static Value read_inverted(Unit *unit, bool is_bitwise)
{
    /* ca65's ! and .not are the loosest operators of all. */
    const Value value = read_operand(
        unit, !is_bitwise && asm_follows(unit, RULE_LINKED) ? LEVEL_LOOSEST : LEVEL_TIGHTEST);
    return asm_derive(is_bitwise ? ~value.number : !value.number, value, value);
}

static bool accept_unary(Unit *unit, Value *value)
{
    const char first = *unit->at;
    if (asm_is_one_of(first, "<>^`")) {
        unit->at++;
        *value = read_selected(unit,
                               first == '<'   ? 0
                               : first == '>' ? 1
                                              : 2,
                               unit->dialect->selector_level);
    } else if (first == '-' || first == '+') {
        unit->at++;
        *value = read_operand(unit, LEVEL_TIGHTEST);
        if (first == '-') {
            *value = asm_derive((int64_t)(0 - (uint64_t)value->number), *value, *value);
        }
    } else if (first == '~' || first == '!') {
        unit->at++;
        *value = read_inverted(unit, first == '~' || asm_follows(unit, RULE_BANG_INVERTS));
    } else {
        return false;
    }
    return true;
}

static bool accept_unary_word(Unit *unit, Value *value)
{
    const unsigned index = (*unit->at | 0x20) == 'h';
    if (accept_word_operator(unit, "lo hi")) {
        *value = read_selected(unit, index, 0);
    } else if (accept_word_operator(unit, "low high")) {
        /* A65's take in all that follows, unless they are written as functions. */
        *value = read_selected(unit, index, *unit->at == '(' ? 0 : LEVEL_LOOSEST);
    } else if (accept_word_operator(unit, "not") || asm_accept_text(unit, ".bitnot")) {
        *value = read_inverted(unit, true);
    } else if (asm_follows(unit, RULE_LINKED) && asm_accept_text(unit, ".not")) {
        *value = read_inverted(unit, false);
    } else if (asm_follows(unit, RULE_DOTTED_SCOPES) && asm_accept_text(unit, "true")) {
        *value = asm_number(1);
    } else if (asm_follows(unit, RULE_DOTTED_SCOPES) && asm_accept_text(unit, "false")) {
        *value = asm_number(0);
    } else {
        return false;
    }
    return true;
}

/* `first` has been read. */
static Value read_more_items(Unit *unit, Value first)
{
    List list = {0};
    bool has_room = asm_list_add(unit, &list, first);
    while (has_room && asm_accept(unit, ',') && !asm_is_one_of(asm_peek(unit), ")]")) {
        has_room = asm_list_add(unit, &list, asm_value(unit));
    }
    return asm_list_finish(unit, &list);
}

Value asm_value_or_list(Unit *unit)
{
    const Value first = asm_value(unit);
    return asm_follows(unit, RULE_LISTS) && asm_peek(unit) == ',' ? read_more_items(unit, first)
                                                                  : first;
}

/* The cursor is at the [ of table[2]. A negative index counts from the end. */
static Value read_indexed(Unit *unit, Value whole)
{
    const char *at = unit->at++;
    const Value index = asm_expression(unit);
    asm_expect(unit, ']');
    const int64_t count = whole.items ? whole.item_count : (int64_t)whole.text.size;
    if (whole.is_unknown || index.is_unknown) {
        return asm_derive(0, whole, index);
    }
    if (index.number < -count || index.number >= count) {
        asm_report(unit, PROBLEM_VALUE, at, "the first is number 0", "there is no item %" PRId64,
                   index.number);
        return asm_number(0);
    }
    const int64_t position = index.number + (index.number < 0 ? count : 0);
    return whole.items ? whole.items[position] : asm_string(unit, whole.text.at + position, 1);
}

static Value read_primary(Unit *unit)
{
    Value value = {0};
    const char first = asm_peek(unit);
    if ((asm_is_letter(first) || first == '.') &&
        (accept_unary_word(unit, &value) || asm_accept_function(unit, asm_value, &value))) {
        return value;
    }
    if (asm_accept_literal(unit, &value) || asm_accept_reference(unit, &value) ||
        accept_unary(unit, &value)) {
        return value;
    }
    if (first == '(' || (first == '[' && !asm_follows(unit, RULE_LINKED))) {
        unit->at++;
        value = first == '[' && asm_follows(unit, RULE_LISTS)
                    ? read_more_items(unit, asm_value(unit))
                    : asm_value_or_list(unit);
        asm_expect(unit, first == '(' ? ')' : ']');
    } else if (first == '*' || (first == '$' && asm_follows(unit, RULE_DOLLAR_IS_PC)) ||
               (first == '.' && asm_follows(unit, RULE_DOT_IS_PC))) {
        unit->at++;
        value = asm_pc(unit);
        value.number -= unit->pc_lead;
    } else {
        asm_expected(unit, "a number, a name or an expression");
    }
    return value;
}

static Value read_from_level(Unit *unit, unsigned level)
{
    if (!asm_can_nest(unit, unit->expression_depth, "expressions")) {
        return asm_number(0);
    }
    unit->expression_depth++;
    Value value = read_primary(unit);
    while (*unit->at == '[' && asm_follows(unit, RULE_LISTS)) {
        value = read_indexed(unit, value);
    }
    for (const Operator *sign; (sign = asm_peek_operator(unit)) != NULL && sign->level >= level;) {
        const char *at = asm_after_blanks(unit->at);
        unit->at = at + sign->spelling.size;
        unit->pass.is_contested |= ++unit->operator_uses > 1;
        value = asm_apply(unit, sign, value, read_from_level(unit, sign->level + 1U), at);
    }
    unit->expression_depth--;
    return value;
}

Value asm_value(Unit *unit)
{
    Value value = read_from_level(unit, LEVEL_LOOSEST);
    if (asm_follows(unit, RULE_DOTTED_SCOPES) && *asm_after_blanks(unit->at) == '?' &&
        asm_can_nest(unit, unit->expression_depth, "expressions")) {
        asm_expect(unit, '?');
        unit->expression_depth++;
        const Value if_true = asm_value(unit);
        asm_expect(unit, ':');
        const Value if_false = asm_value(unit);
        unit->expression_depth--;
        value = value.is_unknown ? value : value.number ? if_true : if_false;
    }
    return value;
}

Value asm_expression(Unit *unit)
{
    const char *at = asm_after_blanks(unit->at);
    return asm_as_number(unit, asm_value(unit), at);
}

int64_t asm_bounded(Unit *unit, int64_t highest, const char *what)
{
    const char *at = asm_after_blanks(unit->at);
    const int64_t number = asm_expression(unit).number;
    if (number < 0 || number > highest) {
        asm_report(unit, PROBLEM_VALUE, at, "check the values that it is made from",
                   "%s is %" PRId64 ", and must be from 0 to %" PRId64, what, number, highest);
        return 0;
    }
    return number;
}
