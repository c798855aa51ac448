#include "assembler/expression.h"

#include <inttypes.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/functions.h"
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

static Value read_selected(Unit *unit, unsigned index, bool is_word)
{
    const unsigned level = unit->dialect->selector_level;
    unit->operator_uses += index > 0;
    return asm_select_byte(read_operand(unit, level && !is_word ? level : LEVEL_TIGHTEST), index);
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
        *value = read_selected(unit, first == '<' ? 0 : first == '>' ? 1 : 2, false);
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
    if (accept_word_operator(unit, "lo low")) {
        *value = read_selected(unit, 0, true);
    } else if (accept_word_operator(unit, "hi high")) {
        *value = read_selected(unit, 1, true);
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
    if (first == '(' || (first == '[' && !asm_follows(unit, RULE_LINKED | RULE_DOTTED_SCOPES))) {
        unit->at++;
        value = asm_value(unit);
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
