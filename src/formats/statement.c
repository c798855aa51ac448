#include "formats/statement.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "formats/words.h"
#include "mos65xx/mos6502_opcodes.h"

enum { MNEMONIC_SIZE = 3, LONGEST_NAME = 7 };

static const char MNEMONICS[] =
    " ADC AND ASL BCC BCS BEQ BIT BMI BNE BPL BRK BVC BVS CLC CLD CLI CLV CMP CPX CPY DEC DEX DEY "
    "EOR INC INX INY JMP JSR LDA LDX LDY LSR NOP ORA PHA PHP PLA PLP ROL ROR RTI RTS SBC SEC SED "
    "SEI STA STX STY TAX TAY TSX TXA TXS TYA ";
/* Micro-ADE and its kin write the addressing mode into the mnemonic: LDAIM, STAZX. */
static const char MODE_SUFFIXES[] = " A I X Y Z AX AY IM IX IY ZX ZY ";
/* After a JSR there may be data that the routine skips, and a branch may always be taken. */
static const char LEAVING[] = " BCC BCS BEQ BMI BNE BPL BRK BVC BVS JMP JSR RTI RTS ";
static const char BYTE_DIRECTIVES[] = " ASC ASCII ASCIIZ BY BYT BYTE DB DFB FCB FCC NULL TEXT ";
static const char WORD_DIRECTIVES[] = " ADDR DBY DBYTE DW FDB WO WOR WORD ";
static const char FILL_DIRECTIVES[] = " DS DSB FILL RES ";
/* These need no full stop. DB is left out, as it may be a byte. */
static const char BARE_DIRECTIVES[] = " ASC DFB DS DW FCC ";

static bool is_among(Span word, const char *names)
{
    if (word.size == 0 || word.size > LONGEST_NAME) {
        return false;
    }
    char name[LONGEST_NAME + 3] = " ";
    for (size_t i = 0; i < word.size; i++) {
        name[i + 1] = text_upper(word.at[i]);
    }
    name[word.size + 1] = ' ';
    return strstr(names, name) != NULL;
}

bool statement_is_mnemonic(Span word)
{
    const Span suffix = span_after(word, MNEMONIC_SIZE);
    return word.size >= MNEMONIC_SIZE && is_among(span_first(word, MNEMONIC_SIZE), MNEMONICS) &&
           (suffix.size == 0 || (is_among(suffix, MODE_SUFFIXES) && word.at[1] < 'a'));
}

bool statement_is_operation(Span word)
{
    if (span_char(word, 0) == '.') {
        const Span name = span_after(word, 1);
        return span_count_in(name, SPAN_LETTERS) >= 3 || is_among(name, " DB DS DW BY WO ");
    }
    return statement_is_mnemonic(word) || is_among(word, BARE_DIRECTIVES);
}

Span statement_find(Span source)
{
    const Span second = word_after(source);
    const bool is_local_label =
        span_char(source, 0) == '.' && statement_is_mnemonic(word_first(second));
    if (statement_is_operation(word_first(source)) && !is_local_label) {
        return source;
    }
    if (statement_is_operation(word_first(second)) || is_among(word_first(second), " DB ")) {
        return second;
    }
    return span_first(source, is_among(word_first(source), " DB ") ? source.size : 0);
}

static bool names_opcode(Span text, uint8_t opcode)
{
    char name[MNEMONIC_SIZE + 3];
    text_format(name, sizeof name, " %s ", mos6502_opcode(opcode)->mnemonic);
    return is_among(span_first(text, MNEMONIC_SIZE), name) &&
           statement_is_mnemonic(word_first(text));
}

bool statement_has_opcode(Span source, uint8_t opcode)
{
    return names_opcode(source, opcode) || names_opcode(word_after(source), opcode);
}

/* The size of the first item of a list, in characters. */
static size_t item_length(Span list, size_t *character_count)
{
    const char quote[] = {span_char(list, 0), '\0'};
    *character_count = 1;
    if (quote[0] == '"' || quote[0] == '\'') {
        const Span inside =
            span_first(span_after(list, 1), span_count_until(span_after(list, 1), quote));
        const size_t escape_count = span_tally(inside, "\\{");
        *character_count = escape_count > 0 || inside.size + 1 == list.size ? 1 : inside.size;
        return inside.size + 2;
    }
    const size_t length = span_count_until(list, SPAN_BLANKS ",;");
    return span_tally(span_first(list, length), "([") > 0 ? list.size : length;
}

static size_t count_items(Span list, bool counts_characters)
{
    size_t count = 0;
    while (list.size > 0 && list.at[0] != ';' && list.at[0] != '?') {
        size_t character_count;
        list = span_after(list, item_length(list, &character_count));
        count += counts_characters ? character_count : 1;
        if (span_char(list, 0) != ',') {
            break;
        }
        list = span_trim(span_after(list, 1));
    }
    return count;
}

static size_t plain_count(Span word)
{
    const bool is_hex = span_char(word, 0) == '$';
    word = span_after(word, is_hex);
    const bool is_plain = word.size > 0 && word.size <= 4 &&
                          span_count_in(word, is_hex ? SPAN_HEX_DIGITS : SPAN_DIGITS) == word.size;
    return is_plain ? strtoul(word.at, NULL, is_hex ? 16 : 10) : 0;
}

/* Only a plain hex number can be compared: a name or an expression could be anything. */
static bool operand_differs(Span operand, uint16_t address, const uint8_t *bytes)
{
    const Mos6502Opcode *opcode = mos6502_opcode(bytes[0]);
    operand = span_after(operand, span_count_in(operand, "#("));
    const Span digits = span_first(span_after(operand, 1), span_hex_run(span_after(operand, 1)));
    const Span after = span_after(operand, 1 + digits.size);
    const bool is_plain = span_char(operand, 0) == '$' && digits.size > 0 && digits.size <= 4 &&
                          span_count_until(after, SPAN_BLANKS ",);") == 0 &&
                          span_count_in(span_trim(after), "+-*/&|^<>") == 0;
    if (!is_plain || opcode->length == 1) {
        return false;
    }
    const uint32_t value = span_hex_value(digits);
    /* A branch may be written with its offset, and may be listed away from where it runs. */
    if (opcode->mode == MOS6502_MODE_RELATIVE) {
        return (uint8_t)value != bytes[1] &&
               (uint8_t)value != (uint8_t)mos6502_operand(bytes, address);
    }
    return opcode->length == 2 ? (uint8_t)value != bytes[1] && value <= UINT8_MAX
                               : value != mos6502_operand(bytes, address);
}

static StatementFacts check_instruction(Span source, uint16_t address, const uint8_t *bytes,
                                        size_t byte_count)
{
    const Mos6502Opcode *opcode = mos6502_opcode(bytes[0]);
    const Span statement = names_opcode(source, bytes[0]) ? source : word_after(source);
    StatementFacts facts = {.is_instruction = true};
    if (!names_opcode(statement, bytes[0])) {
        facts.objection = "the first byte is not the opcode of";
        return facts;
    }
    const Span operand = span_trim(span_after(statement, word_first(statement).size));
    /* BIT without an operand skips the next instruction, and BRK may have a byte behind it. */
    const bool is_free = is_among(word_first(statement), " BRK ") ||
                         (is_among(word_first(statement), " BIT ") && byte_count == 1);
    facts.runs_on = !is_among(span_first(statement, MNEMONIC_SIZE), LEAVING);
    if (byte_count < opcode->length && !is_free) {
        facts.size = opcode->length;
    } else if (byte_count > opcode->length && !is_free) {
        facts.objection = "there are too many bytes for";
    } else if (!is_free && operand_differs(operand, address, bytes)) {
        facts.objection = "the bytes differ from the operand of";
    }
    return facts;
}

StatementFacts statement_check(Span source, uint16_t address, const uint8_t *bytes,
                               size_t byte_count)
{
    const Span statement = statement_find(source);
    const Span operation = word_first(statement);
    if (statement_is_mnemonic(operation)) {
        /* Beside a long row, "and" is a word of a remark. */
        return byte_count > MOS6502_MAX_INSTRUCTION_BYTES + 1
                   ? (StatementFacts){0}
                   : check_instruction(source, address, bytes, byte_count);
    }
    const Span name = span_after(operation, span_char(operation, 0) == '.');
    const Span list = span_trim(span_after(statement, operation.size));
    if (is_among(name, FILL_DIRECTIVES)) {
        return (StatementFacts){.is_fill = true, .size = plain_count(word_first(list))};
    }
    return (StatementFacts){.size = is_among(name, BYTE_DIRECTIVES)   ? count_items(list, true)
                                    : is_among(name, WORD_DIRECTIVES) ? count_items(list, false) * 2
                                                                      : 0};
}
