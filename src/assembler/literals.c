#include "assembler/literals.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/scanner.h"
#include "base/text.h"

Value asm_string(Unit *unit, const char *text, size_t size)
{
    if (size > ASM_LINE_LIMIT_BYTES) {
        asm_report(unit, PROBLEM_LIMIT, unit->operation, "split it",
                   "a string is longer than %d bytes", ASM_LINE_LIMIT_BYTES);
        size = 0;
    }
    return (Value){.text = {arena_copy(&unit->arena, text, size), size}};
}

Value asm_as_number(Unit *unit, Value value, const char *at)
{
    if (value.items) {
        asm_report(unit, PROBLEM_SYNTAX, at, "pick one item, as in table[0]",
                   "a list stands where a number belongs");
        return asm_number(0);
    }
    if (!value.text.at) {
        return value;
    }
    if (value.text.size != 1 || !asm_follows(unit, RULE_TEXT_AS_NUMBER)) {
        asm_report(unit, PROBLEM_SYNTAX, at, "write one character, as 'A'",
                   "a string stands where a number belongs");
    }
    value.number = unit->pass.charset->codes[(uint8_t)value.text.at[0]];
    value.text = (Text){0};
    return value;
}

static const char *read_digits(const char *at, const char *end, int base, size_t limit,
                               uint64_t *number)
{
    *number = 0;
    for (; at < end && limit > 0 && text_hex_value(*at) >= 0 && text_hex_value(*at) < base;
         at++, limit--) {
        *number = *number * (unsigned)base + (unsigned)text_hex_value(*at);
    }
    return at;
}

/* `at` is after the backslash. */
static const char *read_escape(Unit *unit, const char *at, const char *end, uint64_t *code)
{
    static const char LETTERS[] = "abefnrtv\\'\"";
    static const char CODES[] = "\a\b\033\f\n\r\t\v\\'\"";
    if (asm_is_one_of(*at, LETTERS)) {
        *code = (uint8_t)CODES[strchr(LETTERS, *at) - LETTERS];
        return at + 1;
    }
    const bool is_hex = *at == 'x';
    const char *after = read_digits(at + is_hex, end, is_hex ? 16 : 8, is_hex ? 2 : 3, code);
    if (after == at + is_hex) {
        asm_report(unit, PROBLEM_SYNTAX, at - 1, "write \\\\ for a backslash",
                   "'\\%c' is no known escape", *at);
    }
    return after;
}

static Value read_quotation(Unit *unit)
{
    const char *start = unit->at;
    /* After #, an apostrophe can only start one character. */
    const bool is_immediate = start > unit->line && start[-1] == '#' && *start == '\'' &&
                              start[1] && start[1] != '\\' && start[1] != '\'' &&
                              start[2] != '\'' && asm_follows(unit, RULE_OPEN_CHARACTERS);
    const char *after = is_immediate ? start + 2 : asm_after_quotation(unit->pass.rules, start);
    if (!after) {
        asm_report(unit, PROBLEM_SYNTAX, start, "write a character as 'A' and a string as \"ABC\"",
                   "the quotation is not closed");
        return asm_number(0);
    }
    unit->at = after;
    const bool is_open =
        after == start + 2 && *start == '\'' && asm_follows(unit, RULE_OPEN_CHARACTERS);
    const char *end = is_open ? after : after - 1;
    char *text = arena_new(&unit->arena, (size_t)(after - start));
    size_t size = 0;
    for (const char *at = start + 1; at < end;) {
        uint64_t code = (uint8_t)*at++;
        unit->pass.is_contested |= code == '\\';
        if (code == '\\' && at < end && asm_follows(unit, RULE_ESCAPES)) {
            at = read_escape(unit, at, end, &code);
        } else if (code == '^' && at < end && asm_follows(unit, RULE_CARET_ESCAPES)) {
            code = *at == '^' ? '^' : (uint8_t)*at & 0x1F;
            at++;
        } else if (code == (uint8_t)*start) {
            at++;
        }
        text[size++] = (char)code;
    }
    return *start == '\'' && size == 1 ? asm_number(unit->pass.charset->codes[(uint8_t)*text])
                                       : (Value){.text = {text, size}};
}

static int base_of_prefix(const Unit *unit, char prefix)
{
    switch (prefix) {
    case '$':
        return 16;
    case '%':
        return 2;
    case '@':
        return unit->dialect->at_base;
    case '&':
        return unit->dialect->ampersand_base;
    default:
        return 0;
    }
}

/* For a number that starts with a digit. The marks of its base are cut off. */
static int base_of_word(Unit *unit, const char **start, const char **end)
{
    const char last = text_upper((*end)[-1]);
    const char second = text_upper((*start)[1]);
    const bool has_suffixes = asm_follows(unit, RULE_NUMBER_SUFFIXES);
    if (last == 'H') {
        --*end;
        return 16;
    }
    if (**start == '0' && *end - *start > 2 && asm_is_one_of(second, "XBO") &&
        !asm_follows(unit, RULE_LINKED)) {
        *start += 2;
        return second == 'X' ? 16 : second == 'B' ? 2 : 8;
    }
    if (has_suffixes && asm_is_one_of(last, "BOQD")) {
        --*end;
        return last == 'B' ? 2 : last == 'D' ? 10 : 8;
    }
    uint64_t base = 0;
    if (has_suffixes && **end == '#' && read_digits(*start, *end, 10, 2, &base) == *end &&
        base >= 2 && base <= 16) {
        *start = *end + 1;
        unit->at = *end = asm_after_word(0, *start);
        return (int)base;
    }
    return **start == '0' && asm_follows(unit, RULE_ZERO_IS_OCTAL) ? 8 : 10;
}

static Value read_number(Unit *unit, int base)
{
    const char *whole = unit->at;
    const char *start = whole + (base != 0);
    const bool has_pictures = base == 2 && asm_follows(unit, RULE_BRACES);
    const char *end = unit->at =
        has_pictures ? start + strspn(start, "01.#") : asm_after_word(0, start);
    base = base ? base : base_of_word(unit, &start, &end);
    int64_t number = 0;
    bool is_valid = start < end;
    for (const char *at = start; at < end && is_valid; at++) {
        const int digit = *at == '.' ? 0 : *at == '#' ? 1 : text_hex_value(*at);
        if (*at != '_') {
            number = number * base + digit;
            is_valid = digit >= 0 && digit < base && number <= UINT32_MAX;
        }
    }
    if (!is_valid) {
        asm_report(unit, PROBLEM_SYNTAX, whole, "write 255, $FF or %11111111, of 32 bits at most",
                   "'%.*s' is no number", (int)(unit->at - whole), whole);
    }
    Value value = asm_number(number);
    if (number < 0x100 && ((base == 16 && end - start > 2) || (base == 2 && end - start > 8))) {
        value.width = asm_follows(unit, RULE_DIGITS_GIVE_WIDTH) ? WIDTH_WORD : WIDTH_BY_VALUE;
        unit->pass.is_contested = true;
    }
    return value;
}

bool asm_accept_literal(Unit *unit, Value *value)
{
    const char first = asm_peek(unit);
    const int base = base_of_prefix(unit, first);
    if (first == '"' || first == '\'') {
        *value = read_quotation(unit);
    } else if ((base && (text_hex_value(unit->at[1]) >= 0 ||
                         (first == '%' && asm_is_one_of(unit->at[1], ".#")))) ||
               (asm_is_digit(first) && asm_after_name(unit, unit->at) == unit->at)) {
        *value = read_number(unit, base);
    } else {
        return false;
    }
    return true;
}
