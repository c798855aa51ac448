#include "assembler/characters.h"

#include <string.h>

bool asm_is_one_of(char character, const char *set)
{
    while (*set && *set != character) {
        set++;
    }
    return *set != '\0';
}

static bool continues_word(Rules rules, const char *at)
{
    switch (*at) {
    case '@':
        return rules & RULE_AT_IN_NAMES;
    case '$':
        return rules & RULE_DOLLAR_IN_NAMES;
    case '?':
        return rules & RULE_QUERY_IN_NAMES;
    case '.':
        return rules & RULE_DOT_IN_NAMES && (asm_is_letter(at[1]) || asm_is_digit(at[1]));
    default:
        return false;
    }
}

const char *asm_after_word(Rules rules, const char *at)
{
    const char *start = at;
    while (asm_is_letter(*at) || asm_is_digit(*at) || (at > start && continues_word(rules, at))) {
        at++;
    }
    return at;
}

static const char *after_closing_quote(Rules rules, const char *at)
{
    const char quote = *at++;
    for (; !asm_ends_line(*at); at++) {
        if ((*at == '\\' && rules & RULE_ESCAPES && !asm_ends_line(at[1])) ||
            (*at == quote && at[1] == quote && rules & RULE_DOUBLED_QUOTES)) {
            at++;
        } else if (*at == quote) {
            return at + 1;
        }
    }
    return NULL;
}

/* Whether an apostrophe opens 'A with no closing one, although another comes later in the line, as
 * in `CMP #'A ;IT'S A` or `.BYTE 'A,'B`. */
static bool is_open_character(const char *at, const char *end)
{
    const char *next = asm_after_blanks(at + 2);
    return !end || asm_is_letter(*end) || asm_is_digit(*end) ||
           (*next == ';' && next > at + 2 && !asm_ends_line(*asm_after_blanks(end)) &&
            !asm_is_one_of(*asm_after_blanks(end), ",;"));
}

const char *asm_after_quotation(Rules rules, const char *at)
{
    const char *end = after_closing_quote(rules, at);
    if (asm_ends_line(at[1])) {
        return NULL;
    }
    if (*at == '"') {
        return end;
    }
    const bool is_short = end && end - at <= 4 && (at[1] == '\\' || at[1] == '\'');
    if (at[2] == '\'' && !(is_short && end - at == 4) &&
        !(end && at[3] == '\'' && rules & RULE_DOUBLED_QUOTES)) {
        return at + 3;
    }
    if (is_short && (end - at > 2 || !(rules & RULE_OPEN_CHARACTERS))) {
        return end;
    }
    if (rules & RULE_OPEN_CHARACTERS &&
        (!(rules & RULE_APOSTROPHE_TEXT) || is_open_character(at, end))) {
        return at + 2;
    }
    return rules & RULE_APOSTROPHE_TEXT ? end : NULL;
}

const char *asm_after_token(Rules rules, const char *at)
{
    const char *end =
        *at == '"' || *at == '\'' ? asm_after_quotation(rules, at) : asm_after_word(rules, at);
    return end && end > at ? end : at + 1;
}

const char *asm_find_outside(Rules rules, const char *at, const char *stops)
{
    for (size_t depth = 0; *at && (depth > 0 || !strchr(stops, *at));
         at = asm_after_token(rules, at)) {
        depth += asm_is_one_of(*at, "([{");
        depth -= depth > 0 && asm_is_one_of(*at, ")]}");
    }
    return at;
}
