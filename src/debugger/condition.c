#include "debugger/condition.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "board/memory.h"
#include "debugger/registers.h"
#include "lab/names.h"

enum { MOST_COMPARISONS = 16 };
enum { LESS = 1, EQUAL = 2, GREATER = 4 };

typedef struct {
    enum { OPERAND_NUMBER, OPERAND_REGISTER, OPERAND_MEMORY, OPERAND_VALUE } kind;
    uint16_t number;              /* Or the register, or the address. */
    uint8_t word_at, word_length; /* In the text, if it is written as a number or a symbol. */
} Operand;

typedef struct {
    Operand left, right;
    Operand mask; /* Of the left. */
    uint8_t outcomes;
    bool follows_or;
} Comparison;

struct Condition {
    Comparison comparisons[MOST_COMPARISONS];
    size_t count;
    char text[CONDITION_TEXT_SIZE];
};

typedef struct {
    const Lab *lab;
    const char *text, *next;
    bool has_value;
    Error *error;
} Parser;

static bool take(Parser *parser, const char *token)
{
    parser->next += strspn(parser->next, " ");
    const bool found = text_starts_nocase(parser->next, token);
    parser->next += found ? strlen(token) : 0;
    return found;
}

static bool expected(const Parser *parser, const char *what)
{
    return *parser->next ? FAIL(parser->error, "expected %s at '%.40s'", what, parser->next)
                         : FAIL(parser->error, "expected %s at the end", what);
}

/* A bare number is an address on the left and itself on the right, where C and D are digits. */
static bool take_operand(Parser *parser, bool is_left, Operand *operand)
{
    const bool in_brackets = take(parser, "[") || take(parser, "(") || take(parser, "mem[");
    const bool is_memory = in_brackets || take(parser, "@");
    const size_t length = strcspn(parser->next, " =!<>&|[]()");
    char word[CONDITION_TEXT_SIZE];
    text_copy(word, length + 1, parser->next);
    Register which = REGISTER_PC;
    if (!is_memory && register_find(word, &which) && (is_left || which < REGISTER_FIRST_FLAG)) {
        *operand = (Operand){OPERAND_REGISTER, .number = (uint16_t)which};
    } else if (!is_memory && parser->has_value && text_equal_nocase(word, "value")) {
        operand->kind = OPERAND_VALUE;
    } else if (names_parse(parser->lab, word, &operand->number)) {
        operand->kind = is_memory || is_left ? OPERAND_MEMORY : OPERAND_NUMBER;
        operand->word_at = (uint8_t)(parser->next - parser->text);
        operand->word_length = (uint8_t)length;
    } else {
        return expected(parser, is_left ? "a register, a flag or [ADDR]" : "a hex number");
    }
    parser->next += length;
    return !in_brackets || take(parser, "]") || take(parser, ")") || expected(parser, "]");
}

static uint8_t take_outcomes(Parser *parser)
{
    static const struct {
        const char *token;
        uint8_t outcomes;
    } operators[] = {
        {"==", EQUAL},        {"!=", LESS | GREATER},  {"<>", LESS | GREATER},
        {"<=", LESS | EQUAL}, {">=", GREATER | EQUAL}, {"=", EQUAL},
        {"<", LESS},          {">", GREATER},
    };
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        if (take(parser, operators[i].token)) {
            return operators[i].outcomes;
        }
    }
    return 0;
}

static bool take_mask(Parser *parser, Operand *mask)
{
    *mask = (Operand){OPERAND_NUMBER, .number = 0xFFFF};
    Parser ahead = *parser;
    const bool has_mask = !take(&ahead, "&&") && take(parser, "&");
    const bool ok = !has_mask || take_operand(parser, false, mask);
    return ok && (mask->kind == OPERAND_NUMBER ||
                  FAIL(parser->error, "the mask after & must be a number"));
}

static uint16_t highest_of(const Operand *left)
{
    return left->kind == OPERAND_REGISTER ? register_highest(left->number) : 0xFF;
}

static bool take_comparison(Parser *parser, Comparison *comparison)
{
    if (!take_operand(parser, true, &comparison->left) || !take_mask(parser, &comparison->mask)) {
        return false;
    }
    comparison->outcomes = take_outcomes(parser);
    if (!comparison->outcomes) {
        comparison->outcomes = GREATER; /* Alone, it is tested for not being zero. */
        return true;
    }
    const Operand *right = &comparison->right;
    const uint16_t highest = highest_of(&comparison->left);
    return take_operand(parser, false, &comparison->right) &&
           (right->kind != OPERAND_NUMBER || right->number <= highest ||
            FAIL(parser->error, "%X is too large; numbers are hex, here up to %X", right->number,
                 highest));
}

static bool take_all(Parser *parser, Condition *condition)
{
    bool follows_or = false;
    while (condition->count < MOST_COMPARISONS) {
        Comparison *comparison = &condition->comparisons[condition->count++];
        comparison->follows_or = follows_or;
        if (!take_comparison(parser, comparison)) {
            return false;
        }
        follows_or = take(parser, "or ") || take(parser, "||");
        if (!follows_or && !take(parser, "and ") && !take(parser, "&&")) {
            return !*parser->next || expected(parser, "a comparison, 'and' or 'or'");
        }
    }
    return FAIL(parser->error, "it has more than %d comparisons", MOST_COMPARISONS);
}

Condition *condition_parse(const Lab *lab, const char *text, bool has_value, Error *error)
{
    if (strlen(text) >= CONDITION_TEXT_SIZE) {
        error_format(error, "the condition is longer than %d bytes", CONDITION_TEXT_SIZE - 1);
        return NULL;
    }
    Condition *condition = memory_new(1, sizeof *condition);
    text_copy(condition->text, sizeof condition->text, text);
    if (!take_all(&(Parser){lab, text, text, has_value, error}, condition)) {
        error_prefix(error, "the condition '%.80s'", text);
        free(condition);
        return NULL;
    }
    return condition;
}

static uint16_t evaluate(Operand operand, const Board *board, uint8_t value)
{
    switch (operand.kind) {
    case OPERAND_REGISTER:
        return register_get(&board->cpu, operand.number);
    case OPERAND_MEMORY:
        return board_peek(board, operand.number);
    case OPERAND_VALUE:
        return value;
    default:
        return operand.number;
    }
}

bool condition_holds(const Condition *condition, const Board *board, uint8_t value)
{
    bool holds = true;
    for (size_t i = 0; condition && i < condition->count; i++) {
        const Comparison *comparison = &condition->comparisons[i];
        if (comparison->follows_or && holds) {
            return true;
        }
        const unsigned left = evaluate(comparison->left, board, value) & comparison->mask.number;
        const unsigned right = evaluate(comparison->right, board, value);
        const unsigned outcome = left < right ? LESS : left == right ? EQUAL : GREATER;
        holds = (holds || comparison->follows_or) && comparison->outcomes & outcome;
    }
    return holds;
}

bool condition_next_word(Condition *condition, size_t *place, ConditionWord *word)
{
    enum { OPERANDS = 3 };
    while (condition && *place < condition->count * OPERANDS) {
        Comparison *comparison = &condition->comparisons[*place / OPERANDS];
        Operand *operands[OPERANDS] = {&comparison->left, &comparison->mask, &comparison->right};
        Operand *operand = operands[(*place)++ % OPERANDS];
        if (operand->word_length > 0) {
            text_copy(word->text, operand->word_length + 1U, condition->text + operand->word_at);
            word->number = &operand->number;
            word->highest =
                operand->kind == OPERAND_MEMORY ? UINT16_MAX : highest_of(&comparison->left);
            return true;
        }
    }
    return false;
}

const char *condition_text(const Condition *condition)
{
    return condition ? condition->text : "";
}
