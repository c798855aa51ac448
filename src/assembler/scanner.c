#include "assembler/scanner.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/names.h"
#include "base/text.h"

char asm_peek(Unit *unit)
{
    unit->at = asm_after_blanks(unit->at);
    return *unit->at;
}

bool asm_at_end(Unit *unit)
{
    const char next = asm_peek(unit);
    return next == '\0' || next == ';';
}

bool asm_accept(Unit *unit, char character)
{
    const bool is_next = asm_peek(unit) == character;
    unit->at += is_next;
    return is_next;
}

bool asm_accept_text(Unit *unit, const char *text)
{
    if (text_upper(asm_peek(unit)) != text_upper(*text) || !text_starts_nocase(unit->at, text)) {
        return false;
    }
    const char *end = unit->at + strlen(text);
    if (asm_is_letter(end[-1]) && asm_after_word(unit->pass.rules, end - 1) != end) {
        return false;
    }
    unit->at = end;
    return true;
}

void asm_expect(Unit *unit, char character)
{
    if (!asm_accept(unit, character)) {
        asm_expected(unit, (char[]){'\'', character, '\'', '\0'});
    }
}

const char *asm_after_name(const Unit *unit, const char *at)
{
    const Rules rules = unit->pass.rules;
    if (asm_is_letter(*at)) {
        return asm_after_word(rules, at);
    }
    if (*at && (*at == unit->pass.local_prefix || *at == unit->pass.zone_prefix)) {
        const char *end = asm_after_word(rules, at + 1);
        return end > at + 1 ? end : at;
    }
    if (rules & RULE_DOLLAR_LABELS && asm_is_digit(*at)) {
        const char *end = at + strspn(at, "0123456789");
        return *end == '$' ? end + 1 : at;
    }
    return at;
}

Name *asm_accept_name(Unit *unit)
{
    const char *start = asm_after_blanks(unit->at);
    const char *end = asm_after_name(unit, start);
    if (end == start) {
        return NULL;
    }
    unit->at = end;
    return asm_name(unit, start, (size_t)(end - start));
}

Name *asm_expect_name(Unit *unit)
{
    Name *name = asm_accept_name(unit);
    if (!name) {
        asm_expected(unit, "a name");
    }
    return name;
}

Text asm_take_argument(Unit *unit, const char *stops)
{
    const char *start = asm_after_blanks(unit->at);
    const char *end = unit->at = asm_find_outside(unit->pass.rules, start, stops);
    while (end > start && asm_is_blank(end[-1])) {
        end--;
    }
    if (end - start >= 2 && *start == '{' && end[-1] == '}') {
        start++;
        end--;
    }
    return (Text){start, (size_t)(end - start)};
}

void asm_skip_rest(Unit *unit)
{
    unit->at += strlen(unit->at);
}

Name *asm_take_keyword(Unit *unit, const char **at)
{
    const char *start = asm_after_blanks(*at);
    const char *end = asm_after_name(unit, start);
    if (*start == '}' || (*start == '.' && asm_is_one_of(start[1], "()="))) {
        end = start + 1 + (*start == '.');
    } else if (end == start && asm_is_one_of(*start, ".!#")) {
        end = asm_after_word(0, start + 1);
        end -= end == start + 1;
    }
    if (end == start) {
        return NULL;
    }
    /* A size may follow a dot: it is part of DC.B, but not of LDA.W. */
    const char *dot = end - start > 2 && end[-2] == '.' ? end - 2 : end;
    if (*dot == '.' && asm_is_letter(dot[1]) && asm_after_word(0, dot + 1) == dot + 2) {
        if (asm_name(unit, start, (size_t)(dot + 2 - start))->lower_case->directive) {
            end = dot + 2;
        } else if (asm_name(unit, start, (size_t)(dot - start))->lower_case->mnemonic) {
            end = dot;
        }
    }
    *at = end;
    return asm_name(unit, start, (size_t)(end - start));
}
