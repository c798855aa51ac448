#include "assembler/operators.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/lists.h"
#include "assembler/literals.h"
#include "base/text.h"

typedef enum {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MODULO,
    POWER,
    BIT_AND,
    BIT_OR,
    BIT_XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    JOIN,
    REPEAT,
    EQUAL,
    NOT_EQUAL,
    LESS,
    GREATER,
    LESS_OR_EQUAL,
    GREATER_OR_EQUAL,
    BOTH,
    EITHER,
    ONE_OF,
} Operation;

static const char *const SPELLINGS[] = {
    [ADD] = "+",
    [SUBTRACT] = "-",
    [MULTIPLY] = "*",
    [DIVIDE] = "/ div",
    [MODULO] = "% mod .mod",
    [POWER] = "**",
    [BIT_AND] = "& and .bitand",
    [BIT_OR] = "| or .bitor",
    [BIT_XOR] = "^ xor eor .bitxor",
    [SHIFT_LEFT] = "<< shl asl lsl .shl",
    [SHIFT_RIGHT] = ">> >>> shr asr lsr .shr",
    [JOIN] = "..",
    [REPEAT] = "x",
    [EQUAL] = "= == eq",
    [NOT_EQUAL] = "!= <> >< ne",
    [LESS] = "< lt",
    [GREATER] = "> gt",
    [LESS_OR_EQUAL] = "<= le",
    [GREATER_OR_EQUAL] = ">= ge",
    [BOTH] = "&& .and",
    [EITHER] = "|| .or",
    [ONE_OF] = "^^ .xor",
};

void asm_enter_operators(Unit *unit)
{
    for (uint8_t level = 1; unit->dialect->operators[level - 1]; level++) {
        const char *word = unit->dialect->operators[level - 1];
        for (size_t size = 0; asm_next_listed(&word, &size);) {
            uint8_t operation = 0;
            while (!asm_is_listed(SPELLINGS[operation], word, size)) {
                operation++;
            }
            if (*word == '^' && unit->dialect->rules & RULE_CARET_IS_POWER) {
                operation = POWER;
            }
            unit->operators[unit->operator_count++] = (Operator){{word, size}, operation, level};
        }
    }
}

static bool is_spelled_at(Text spelling, const char *at)
{
    for (size_t i = 0; i < spelling.size; i++) {
        if (spelling.at[i] != at[i] &&
            (!asm_is_letter(at[i]) || spelling.at[i] != (at[i] | 0x20))) {
            return false;
        }
    }
    const char *last = at + spelling.size - 1;
    return !asm_is_letter(*last) || asm_after_word(0, last) == last + 1;
}

const Operator *asm_peek_operator(Unit *unit)
{
    const char *at = asm_after_blanks(unit->at);
    if (*at == '\0' || *at == ',' || *at == ')') {
        return NULL;
    }
    /* Where comments need no mark, a wide gap or a word starts one. */
    if (asm_follows(unit, RULE_BARE_COMMENTS) && at > unit->at &&
        (at > unit->at + 1 || *unit->at == '\t' || asm_is_letter(*at))) {
        return NULL;
    }
    const Operator *longest = NULL;
    for (size_t i = 0; i < unit->operator_count; i++) {
        const Operator *sign = &unit->operators[i];
        if (is_spelled_at(sign->spelling, at) &&
            (!longest || sign->spelling.size > longest->spelling.size)) {
            longest = sign;
        }
    }
    return longest;
}

Value asm_derive(int64_t number, Value left, Value right)
{
    const bool is_unknown = left.is_unknown || right.is_unknown;
    return (Value){.number = is_unknown ? 0 : number,
                   .known_at = MAX(left.known_at, right.known_at),
                   .width = MAX(left.width, right.width),
                   .segment = left.segment || right.segment ? SEGMENT_MIXED : SEGMENT_NONE,
                   .is_unknown = is_unknown};
}

Value asm_truth(const Unit *unit, bool is_true)
{
    return asm_number(is_true && asm_follows(unit, RULE_TRUE_IS_ALL_ONES) ? -1 : is_true);
}

static int64_t power(uint64_t base, int64_t exponent)
{
    uint64_t product = exponent >= 0;
    for (; exponent > 0; exponent /= 2, base *= base) {
        product *= exponent % 2 ? base : 1;
    }
    return (int64_t)product;
}

static int64_t shift_left(int64_t number, int64_t count)
{
    if (count >= 0) {
        return count > 63 ? 0 : (int64_t)((uint64_t)number << count);
    }
    return number >> (count < -63 ? 63 : -count);
}

static bool decide(Operation operation, int64_t a, int64_t b)
{
    switch (operation) {
    case EQUAL:
        return a == b;
    case NOT_EQUAL:
        return a != b;
    case LESS:
        return a < b;
    case GREATER:
        return a > b;
    case LESS_OR_EQUAL:
        return a <= b;
    case GREATER_OR_EQUAL:
        return a >= b;
    case BOTH:
        return a && b;
    case EITHER:
        return a || b;
    default:
        return !a != !b;
    }
}

static int64_t quotient(const Unit *unit, int64_t a, int64_t b)
{
    if (b == 0 || b == -1) {
        return (int64_t)((uint64_t)a * (uint64_t)b);
    }
    return a / b - (asm_follows(unit, RULE_ROUNDS_DOWN) && a % b != 0 && (a < 0) != (b < 0));
}

/* It wraps around, where C's signed arithmetic would be undefined. */
static int64_t calculate(const Unit *unit, Operation operation, int64_t a, int64_t b)
{
    switch (operation) {
    case ADD:
        return (int64_t)((uint64_t)a + (uint64_t)b);
    case SUBTRACT:
        return (int64_t)((uint64_t)a - (uint64_t)b);
    case MULTIPLY:
        return (int64_t)((uint64_t)a * (uint64_t)b);
    case DIVIDE:
        return quotient(unit, a, b);
    case MODULO:
        return (int64_t)((uint64_t)a - (uint64_t)quotient(unit, a, b) * (uint64_t)b);
    case POWER:
        return power((uint64_t)a, b);
    case BIT_AND:
        return a & b;
    case BIT_OR:
        return a | b;
    case BIT_XOR:
        return a ^ b;
    case SHIFT_LEFT:
        return shift_left(a, b);
    case SHIFT_RIGHT:
        return shift_left(a, -CLAMP(b, -64, 64));
    default:
        return asm_truth(unit, decide(operation, a, b)).number;
    }
}

/* Strings stay strings, so that they can be compared and measured. */
static Value put_together(Unit *unit, Operation operation, Value left, Value right, const char *at)
{
    const int64_t count = operation == JOIN ? 2 : asm_as_number(unit, right, at).number;
    if (left.text.at && (operation == REPEAT || right.text.at)) {
        Buffer text = {0};
        for (int64_t i = 0; i < MIN(count, ASM_LIST_LIMIT) && text.size <= ASM_LINE_LIMIT_BYTES;
             i++) {
            const Text part = (operation == JOIN && i > 0 ? right : left).text;
            buffer_append(&text, part.at, part.size);
            unit->work_bytes++;
        }
        const Value string = asm_string(unit, buffer_text(&text), text.size);
        buffer_free(&text);
        return string;
    }
    if (!left.items && !left.text.at && !left.is_unknown) {
        asm_report(unit, PROBLEM_SYNTAX, at, "put the number between [ and ]",
                   "this works only on lists and strings");
    }
    List list = {0};
    for (int64_t i = 0;
         i < count && asm_list_add(unit, &list, operation == JOIN && i > 0 ? right : left); i++) {
    }
    return asm_list_finish(unit, &list);
}

static Value apply_to_items(Unit *unit, const Operator *sign, Value left, Value right,
                            const char *at)
{
    List list = {0};
    if (left.items && right.items && left.item_count != right.item_count) {
        asm_report(unit, PROBLEM_VALUE, at, "make them equally long",
                   "the two lists differ in length");
        return asm_list_finish(unit, &list);
    }
    const size_t count = (left.items ? left : right).item_count;
    for (size_t i = 0; i < count && asm_list_add(unit, &list,
                                                 asm_apply(unit, sign, asm_item(left, i),
                                                           asm_item(right, i), at));
         i++) {
    }
    return asm_list_finish(unit, &list);
}

Value asm_apply(Unit *unit, const Operator *sign, Value left, Value right, const char *at)
{
    const Operation operation = sign->operation;
    if (operation == JOIN || operation == REPEAT) {
        return put_together(unit, operation, left, right, at);
    }
    if (left.items || right.items) {
        return apply_to_items(unit, sign, left, right, at);
    }
    if (left.text.at && right.text.at && (operation == EQUAL || operation == NOT_EQUAL)) {
        const bool is_same = left.text.size == right.text.size &&
                             memcmp(left.text.at, right.text.at, left.text.size) == 0;
        return asm_truth(unit, is_same == (operation == EQUAL));
    }
    left = asm_as_number(unit, left, at);
    right = asm_as_number(unit, right, at);
    if ((operation == DIVIDE || operation == MODULO) && right.number == 0 && !right.is_unknown) {
        asm_report(unit, PROBLEM_VALUE, at, "check the divisor", "this divides by zero");
    }
    Value value = asm_derive(calculate(unit, operation, left.number, right.number), left, right);
    if (operation == SUBTRACT && left.segment == right.segment && left.segment != SEGMENT_MIXED &&
        left.segment) {
        value.segment = SEGMENT_NONE;
    } else if ((operation == ADD || operation == SUBTRACT) && !right.segment) {
        value.segment = left.segment;
    } else if (operation == ADD && !left.segment) {
        value.segment = right.segment;
    }
    return value;
}
