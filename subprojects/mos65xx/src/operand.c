#include "operand.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_VALUE = 0xFFFF };

static const char HEX_DIGITS[] = "0123456789ABCDEFabcdef";

typedef struct {
    const char *at;
    uint16_t address;
    const Mos6502Symbols *symbols;
    Operand *operand;
    Mos6502Assembled *result;
} Parser;

static void skip_spaces(Parser *parser)
{
    while (isspace((unsigned char)*parser->at)) {
        parser->at++;
    }
}

static char peek(Parser *parser)
{
    skip_spaces(parser);
    return *parser->at;
}

static bool at_end(Parser *parser)
{
    return peek(parser) == '\0' || peek(parser) == ';';
}

/* Takes all of `pattern`, in either case and with any spaces, or nothing. */
static bool accept(Parser *parser, const char *pattern)
{
    Parser ahead = *parser;
    for (; *pattern; pattern++, ahead.at++) {
        if (toupper((unsigned char)peek(&ahead)) != *pattern) {
            return false;
        }
    }
    *parser = ahead;
    return true;
}

static bool is_all_that_is_left(Parser parser, const char *pattern)
{
    return accept(&parser, pattern) && at_end(&parser);
}

static bool consists_of(const char *text, const char *characters)
{
    return *text && !text[strspn(text, characters)];
}

static bool parse_number(Parser *parser, const char *word, int32_t *value)
{
    const bool binary = word[0] == '%';
    const bool c_style = word[0] == '0' && toupper((unsigned char)word[1]) == 'X';
    const char *digits = word + (c_style ? 2 : binary || word[0] == '$');
    if (!consists_of(digits, binary ? "01" : HEX_DIGITS)) {
        return FAIL(parser->result, "'%.40s' is neither a %s number nor a known name", word,
                    binary ? "binary" : "hex");
    }
    const unsigned long number = strtoul(digits, NULL, binary ? 2 : 16);
    if (number > MAX_VALUE) {
        return FAIL(parser->result, "'%.40s' is more than FFFF", word);
    }
    parser->operand->wide |= !binary && strlen(digits) >= 4;
    *value = (int32_t)number;
    return true;
}

/* A name comes before a number that looks the same, such as ADD; $ADD is always the number. */
static bool parse_word(Parser *parser, int32_t *value)
{
    skip_spaces(parser);
    const size_t length = strcspn(parser->at, " \t\r\n,()+-;#<>*'");
    if (length == 0) {
        return at_end(parser)
                   ? FAIL(parser->result, "a number or a name is missing at the end")
                   : FAIL(parser->result, "expected a number or a name at '%.40s'", parser->at);
    }
    if (length > MOS6502_MAX_NAME_LENGTH) {
        return FAIL(parser->result, "'%.40s...' is longer than %d characters", parser->at,
                    MOS6502_MAX_NAME_LENGTH);
    }
    char word[MOS6502_MAX_NAME_LENGTH + 1];
    memcpy(word, parser->at, length);
    word[length] = '\0';
    parser->at += length;

    const Mos6502Symbols *symbols = parser->symbols;
    uint16_t address;
    if (!strchr("$%0123456789", word[0]) && symbols && symbols->address_of &&
        symbols->address_of(symbols->context, word, &address)) {
        *value = address;
        return true;
    }
    return parse_number(parser, word, value);
}

static bool parse_term(Parser *parser, int32_t *value)
{
    if (accept(parser, "*")) {
        *value = parser->address;
        return true;
    }
    if (!accept(parser, "'")) {
        return parse_word(parser, value);
    }
    if (!parser->at[0] || parser->at[1] != '\'') {
        return FAIL(parser->result, "a character stands between two quotes, as in 'K'");
    }
    *value = (unsigned char)parser->at[0];
    parser->at += 2;
    return true;
}

static bool parse_sum(Parser *parser, int32_t *sum)
{
    *sum = 0;
    bool subtract = accept(parser, "-");
    do {
        int32_t term;
        if (!parse_term(parser, &term)) {
            return false;
        }
        *sum += subtract ? -term : term;
        if (*sum > MAX_VALUE || *sum < -MAX_VALUE) {
            return FAIL(parser->result, "the sum does not fit in 16 bits");
        }
        subtract = accept(parser, "-");
    } while (subtract || accept(parser, "+"));
    return true;
}

static bool parse_value(Parser *parser)
{
    Operand *operand = parser->operand;
    operand->wide = accept(parser, "A:");
    const bool low_byte = accept(parser, "<");
    const bool high_byte = !low_byte && accept(parser, ">");
    if (!parse_sum(parser, &operand->value)) {
        return false;
    }
    if (low_byte || high_byte) {
        operand->value = (uint8_t)((uint16_t)operand->value >> (high_byte ? 8 : 0));
        operand->wide = false;
    }
    return true;
}

bool mos6502_parse_operand(const char *text, bool has_two_values, uint16_t address,
                           const Mos6502Symbols *symbols, Operand *operand,
                           Mos6502Assembled *result)
{
    static const Mos65xxMode modes_with_a_value[] = {
        MOS65XX_MODE_IMMEDIATE,  MOS65XX_MODE_ABSOLUTE, MOS65XX_MODE_ABSOLUTE_X,
        MOS65XX_MODE_ABSOLUTE_Y, MOS65XX_MODE_INDIRECT, MOS65XX_MODE_INDIRECT_X,
        MOS65XX_MODE_INDIRECT_Y,
    };
    Parser parser = {text, address, symbols, operand, result};
    *operand = (Operand){.mode = MOS65XX_MODE_IMPLIED};
    if (at_end(&parser)) {
        return true;
    }
    if (is_all_that_is_left(parser, "A")) {
        operand->mode = MOS65XX_MODE_ACCUMULATOR;
        return true;
    }
    const char *before = accept(&parser, "#") ? "#" : accept(&parser, "(") ? "(" : "";
    if (!parse_value(&parser)) {
        return false;
    }
    if (has_two_values && !*before && accept(&parser, ",")) {
        operand->mode = MOS65XX_MODE_BIT_BRANCH;
        operand->cell = operand->value;
        return parse_value(&parser) &&
               (at_end(&parser) || FAIL(result, "unexpected '%.40s' after the value", parser.at));
    }
    for (size_t i = 0; i < sizeof modes_with_a_value / sizeof *modes_with_a_value; i++) {
        operand->mode = modes_with_a_value[i];
        const ModeSyntax *syntax = mode_syntax(operand->mode);
        if (strcmp(before, syntax->before) == 0 && is_all_that_is_left(parser, syntax->after)) {
            return true;
        }
    }
    return at_end(&parser) ? FAIL(result, "a closing parenthesis is missing")
                           : FAIL(result, "unexpected '%.40s' after the value", parser.at);
}
