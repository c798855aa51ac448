#include "assembler/highlight.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/dialects/dialects.h"
#include "assembler/mnemonics.h"
#include "base/text.h"

typedef struct {
    const Dialect *dialect;
    const char *line;
    bool has_operation;
    bool expects_operand; /* So a % or a & starts a number, and a word is not yet a comment. */
} Painter;

static bool is_mnemonic(const char *word, size_t size, bool *takes_operand)
{
    char upper[5] = {0};
    for (size_t i = 0; i < size && size < sizeof upper; i++) {
        upper[i] = text_upper(word[i]);
    }
    bool is_found = false;
    *takes_operand = false;
    Encoding encoding;
    for (size_t i = 0; size >= 3 && upper[0] && asm_encoding(i, &encoding); i++) {
        if (strcmp(encoding.name, upper) == 0) {
            is_found = true;
            *takes_operand |= encoding.mode != MODE_IMPLIED;
        }
    }
    return is_found;
}

static bool is_directive(const Dialect *dialect, const char *word, size_t size)
{
    const size_t prefix = *word == dialect->directive_prefix;
    if (!prefix && dialect->directive_prefix && !(dialect->rules & RULE_OPTIONAL_PREFIX) &&
        *word != '#') {
        return false;
    }
    for (size_t i = 0; i < DIALECT_TABLE_LIMIT && dialect->directives[i]; i++) {
        for (const Spelling *spelling = dialect->directives[i]; spelling->names; spelling++) {
            if (asm_is_listed(spelling->names, word + prefix, size - prefix)) {
                return true;
            }
        }
    }
    return false;
}

static AsmTokenKind classify_word(Painter *painter, const char *at, const char *end)
{
    const Dialect *dialect = painter->dialect;
    const size_t size = (size_t)(end - at);
    if (painter->has_operation) {
        painter->expects_operand = false;
        return asm_is_listed("a x y", at, size)             ? ASM_TOKEN_REGISTER
               : *at == '.' && dialect->rules & RULE_LINKED ? ASM_TOKEN_DIRECTIVE
                                                            : ASM_TOKEN_NAME;
    }
    const bool is_marked = *end == ':' || (*asm_after_blanks(end) == '=' && asm_is_letter(*at)) ||
                           strncmp(asm_after_blanks(end), ":=", 2) == 0;
    painter->has_operation = painter->expects_operand = true;
    const bool may_be_label = at == painter->line && dialect->rules & RULE_PLAIN_LABELS;
    if (!is_marked && !(may_be_label && asm_is_letter(*at)) && is_directive(dialect, at, size)) {
        return ASM_TOKEN_DIRECTIVE;
    }
    if (!is_marked && is_mnemonic(at, size, &painter->expects_operand)) {
        return ASM_TOKEN_MNEMONIC;
    }
    if (is_marked || may_be_label) {
        painter->has_operation = false;
        return ASM_TOKEN_LABEL;
    }
    painter->expects_operand = true;
    return ASM_TOKEN_NAME;
}

static bool starts_comment(const Painter *painter, const char *at)
{
    const Rules rules = painter->dialect->rules;
    if (*at == ';' || (*at == '/' && ((at[1] == '/' && rules & RULE_SLASH_COMMENTS) ||
                                      (at[1] == '*' && rules & RULE_C_COMMENTS)))) {
        return true;
    }
    if (at == painter->line) {
        return *at == '*' && rules & RULE_STAR_COMMENTS && *asm_after_blanks(at + 1) != '=';
    }
    return rules & RULE_BARE_COMMENTS && painter->has_operation && !painter->expects_operand &&
           asm_is_blank(at[-1]) && asm_is_letter(*at);
}

/* Moves `at` to the token's end. */
static AsmTokenKind take_token(Painter *painter, const char **at)
{
    const Dialect *dialect = painter->dialect;
    const char *start = *at;
    const bool has_tail = asm_after_word(0, start + 1) > start + 1;
    if (starts_comment(painter, start)) {
        *at += strcspn(start, "\r\n");
        return ASM_TOKEN_COMMENT;
    }
    if (*start == '"' || *start == '\'') {
        const char *end = asm_after_quotation(dialect->rules, start);
        *at = end ? end : start + strcspn(start, "\r\n");
        painter->expects_operand = false;
        return ASM_TOKEN_STRING;
    }
    if (asm_is_digit(*start) ||
        (has_tail && (*start == '$' || (painter->expects_operand &&
                                        (*start == '%' || (*start == '@' && dialect->at_base)))))) {
        *at = asm_after_word(0, start + 1);
        painter->expects_operand = false;
        return ASM_TOKEN_NUMBER;
    }
    if (asm_is_letter(*start) ||
        (has_tail && asm_is_one_of(*start, painter->has_operation ? ".@" : ".@!#"))) {
        *at = asm_after_word(dialect->rules, start + !asm_is_letter(*start));
        return classify_word(painter, start, *at);
    }
    ++*at;
    painter->expects_operand =
        !asm_is_one_of(*start, ")]") && (*start != '*' || !painter->expects_operand);
    painter->has_operation =
        *start != dialect->separator && (painter->has_operation || *start == '=');
    return ASM_TOKEN_PUNCTUATION;
}

size_t asm_highlight(AsmDialect dialect, const char *line, AsmToken *tokens, size_t capacity)
{
    Painter painter = {.dialect = asm_dialect(dialect), .line = line};
    size_t count = 0;
    for (const char *at = asm_after_blanks(line); !asm_ends_line(*at) && count < capacity;
         at = asm_after_blanks(at)) {
        const char *start = at;
        const AsmTokenKind kind = take_token(&painter, &at);
        tokens[count++] = (AsmToken){kind, (size_t)(start - line), (size_t)(at - start)};
    }
    return count;
}
