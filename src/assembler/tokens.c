#include "assembler/tokens.h"

#include <string.h>

#include "assembler/characters.h"
#include "base/text.h"

Text asm_next_token(const Unit *unit, Text *list)
{
    const char *limit = list->at + list->size;
    const char *start = asm_after_blanks(list->at);
    if (start >= limit) {
        return (Text){limit, 0};
    }
    const bool has_prefix =
        asm_is_one_of(*start, "$%.@") && asm_after_word(0, start + 1) > start + 1;
    const char *end = asm_after_token(unit->pass.rules, start + has_prefix);
    if (asm_is_listed("<< >> <= >= <> :: := && ||", start, 2)) {
        end = start + 2;
    }
    end = MIN(end, limit);
    *list = (Text){end, (size_t)(limit - end)};
    return (Text){start, (size_t)(end - start)};
}

typedef enum { KIND_NUMBER, KIND_NAME, KIND_STRING, KIND_CHARACTER, KIND_KEYWORD } TokenKind;

static TokenKind kind_of(Text token)
{
    const char first = token.at[0];
    if (asm_is_digit(first) || (token.size > 1 && asm_is_one_of(first, "$%"))) {
        return KIND_NUMBER;
    }
    if (asm_is_letter(first) || first == '@') {
        return asm_is_listed("a x y", token.at, token.size) ? KIND_KEYWORD : KIND_NAME;
    }
    return first == '"' ? KIND_STRING : first == '\'' ? KIND_CHARACTER : KIND_KEYWORD;
}

static int64_t number_of(Text token)
{
    const unsigned base = token.at[0] == '$' ? 16 : token.at[0] == '%' ? 2 : 10;
    uint32_t number = 0;
    for (size_t i = base != 10; i < token.size; i++) {
        number = number * base + (uint32_t)text_hex_value(token.at[i]);
    }
    return number;
}

static bool token_matches(Text a, Text b, bool is_exact)
{
    const TokenKind kind = kind_of(a);
    if (kind != kind_of(b) || (kind != KIND_KEYWORD && !is_exact)) {
        return kind == kind_of(b);
    }
    if (kind == KIND_NUMBER) {
        return number_of(a) == number_of(b);
    }
    bool is_same = a.size == b.size;
    for (size_t i = 0; is_same && i < a.size; i++) {
        is_same =
            kind == KIND_KEYWORD ? text_upper(a.at[i]) == text_upper(b.at[i]) : a.at[i] == b.at[i];
    }
    return is_same;
}

bool asm_tokens_match(const Unit *unit, Text a, Text b, bool is_exact)
{
    for (;;) {
        const Text from_a = asm_next_token(unit, &a);
        const Text from_b = asm_next_token(unit, &b);
        if (from_a.size == 0 || from_b.size == 0) {
            return from_a.size == from_b.size;
        }
        if (!token_matches(from_a, from_b, is_exact)) {
            return false;
        }
    }
}
