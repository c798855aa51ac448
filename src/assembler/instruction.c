#include "assembler/instruction.h"

#include <inttypes.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/output.h"
#include "assembler/scanner.h"
#include "base/text.h"

typedef struct {
    const Name *name;
    const int16_t *opcodes;
    Mode mode;    /* The absolute one, where zero page is possible too. */
    Width forced; /* By a prefix or a suffix. */
    Value value;
    const char *at;
} Operand;

static bool has_mode(const Operand *operand, Mode mode)
{
    return operand->opcodes[mode] != NO_OPCODE;
}

static bool has_mode_on_any_cpu(const Operand *operand, Mode mode)
{
    const Mnemonic *mnemonic = operand->name->lower_case->mnemonic;
    return mnemonic->opcodes[ASM_CPU_6502][mode] != NO_OPCODE ||
           mnemonic->opcodes[ASM_CPU_65C02][mode] != NO_OPCODE;
}

static bool takes_operand(const Operand *operand)
{
    bool takes = false;
    for (Mode mode = MODE_ACCUMULATOR; mode < MODE_COUNT; mode++) {
        takes |= has_mode_on_any_cpu(operand, mode);
    }
    return takes;
}

/* LDA.W, and ACME's LDA+2. */
static Width read_suffix(Unit *unit)
{
    const char *at = unit->at;
    const bool is_suffix = *at == (asm_follows(unit, RULE_BRACES) ? '+' : '.') &&
                           !asm_follows(unit, RULE_LINKED) &&
                           asm_is_one_of(text_upper(at[1]), "12BZWA") && asm_is_blank(at[2]);
    unit->at += is_suffix ? 2 : 0;
    return !is_suffix                                ? WIDTH_BY_VALUE
           : asm_is_one_of(text_upper(at[1]), "1BZ") ? WIDTH_BYTE
                                                     : WIDTH_WORD;
}

static Width read_prefix(Unit *unit, Width forced)
{
    const bool has_prefixes = asm_follows(unit, RULE_SIZE_PREFIXES);
    const bool is_tass = asm_follows(unit, RULE_DOTTED_SCOPES);
    if ((has_prefixes && asm_accept_text(unit, "a:")) || (is_tass && asm_accept_text(unit, "@w")) ||
        (asm_follows(unit, RULE_BANG_IS_WIDE) && asm_accept(unit, '!'))) {
        return WIDTH_WORD;
    }
    if ((has_prefixes && asm_accept_text(unit, "z:")) || (is_tass && asm_accept_text(unit, "@b")) ||
        (asm_follows(unit, RULE_BANG_IS_WIDE) && asm_accept(unit, '`'))) {
        return WIDTH_BYTE;
    }
    if (asm_follows(unit, RULE_STAR_IS_ZERO_PAGE) && asm_peek(unit) == '*' &&
        (unit->at[1] == '$' || asm_after_word(0, unit->at + 1) > unit->at + 1)) {
        unit->at++;
        return WIDTH_BYTE;
    }
    return forced;
}

static bool ends_operand(const Unit *unit, const char *at)
{
    const char next = *asm_after_blanks(at);
    return next == '\0' || next == ';' ||
           (asm_is_blank(*at) && asm_follows(unit, RULE_BARE_COMMENTS) && next != ',' &&
            (asm_is_blank(at[1]) || *at == '\t' || !asm_is_one_of(next, "+-*/&|")));
}

/* Parentheses may also just group a part of the address, as in LDA (2+3)*4,X. */
static bool is_indirect(const Unit *unit, const Operand *operand, char closing)
{
    const char *end =
        asm_find_outside(unit->pass.rules, unit->at + 1, (char[]){',', closing, '\0'});
    if (*end != closing) {
        return true;
    }
    const char *next = asm_after_blanks(end + 1);
    if (*next == ',') {
        return text_upper(*asm_after_blanks(next + 1)) == 'Y' && has_mode(operand, MODE_INDIRECT_Y);
    }
    return ends_operand(unit, end + 1) &&
           (has_mode(operand, MODE_INDIRECT) || has_mode(operand, MODE_INDIRECT_Y));
}

static void expect_register(Unit *unit, const char *name)
{
    if (!asm_accept_text(unit, name)) {
        asm_expected(unit, "the form (address,X) or (address),Y");
    }
}

static void read_indirect(Unit *unit, Operand *operand, char closing)
{
    unit->at++;
    read_prefix(unit, WIDTH_BY_VALUE);
    operand->value = asm_expression(unit);
    const bool jumps = has_mode(operand, MODE_INDIRECT);
    if (asm_accept(unit, ',')) {
        expect_register(unit, "x");
        asm_expect(unit, closing);
        operand->mode = jumps ? MODE_ABSOLUTE_INDIRECT_X : MODE_INDIRECT_X;
        return;
    }
    asm_expect(unit, closing);
    operand->mode = jumps ? MODE_INDIRECT : MODE_ZERO_PAGE_INDIRECT;
    if (asm_accept(unit, ',')) {
        expect_register(unit, "y");
        operand->mode = MODE_INDIRECT_Y;
    }
}

static void read_address(Unit *unit, Operand *operand)
{
    operand->forced = read_prefix(unit, operand->forced);
    operand->value = asm_expression(unit);
    operand->mode = has_mode_on_any_cpu(operand, MODE_RELATIVE) ? MODE_RELATIVE : MODE_ABSOLUTE;
    if (has_mode_on_any_cpu(operand, MODE_BIT_BRANCH)) {
        operand->mode = MODE_BIT_BRANCH;
    } else if (!asm_accept(unit, ',')) {
        return;
    } else if (asm_accept_text(unit, "x")) {
        operand->mode = MODE_ABSOLUTE_X;
    } else if (asm_accept_text(unit, "y")) {
        operand->mode = MODE_ABSOLUTE_Y;
    } else {
        asm_expected(unit, "X or Y");
    }
}

static void read_operand(Unit *unit, Operand *operand)
{
    operand->forced = read_suffix(unit);
    const char first = asm_peek(unit);
    operand->at = unit->at;
    const bool has_brackets = asm_follows(unit, RULE_BRACKET_INDIRECT);
    const char closing = has_brackets ? ']' : ')';
    /* The undocumented NOPs have operands, but after a documented one stands a comment. */
    const bool is_comment =
        asm_follows(unit, RULE_BARE_COMMENTS) && has_mode(operand, MODE_IMPLIED);
    if (asm_at_end(unit) || !takes_operand(operand) || is_comment) {
        operand->mode =
            has_mode_on_any_cpu(operand, MODE_ACCUMULATOR) ? MODE_ACCUMULATOR : MODE_IMPLIED;
    } else if (text_upper(first) == 'A' && ends_operand(unit, unit->at + 1) &&
               has_mode_on_any_cpu(operand, MODE_ACCUMULATOR) &&
               (has_mode(operand, MODE_ACCUMULATOR) || asm_follows(unit, RULE_LINKED))) {
        unit->at++;
        operand->mode = MODE_ACCUMULATOR;
    } else if (asm_accept(unit, '#')) {
        operand->value = asm_expression(unit);
        operand->mode = MODE_IMMEDIATE;
    } else if (first == (has_brackets ? '[' : '(') && is_indirect(unit, operand, closing)) {
        read_indirect(unit, operand, closing);
    } else {
        read_address(unit, operand);
    }
}

static bool prefers_zero_page(Unit *unit, const Operand *operand)
{
    const Value value = operand->value;
    const bool fits = !value.is_unknown && value.number >= 0 && value.number < 0x100;
    if (operand->forced != WIDTH_BY_VALUE) {
        return operand->forced == WIDTH_BYTE;
    }
    unit->pass.is_contested |= fits && value.known_at > unit->pass.step;
    if (value.width == WIDTH_BYTE && (value.segment || value.known_at > unit->pass.step) &&
        asm_follows(unit, RULE_LINKED)) {
        return true;
    }
    return value.width != WIDTH_WORD && fits;
}

static void choose_width(Unit *unit, Operand *operand)
{
    if (operand->mode >= MODE_ABSOLUTE && operand->mode <= MODE_ABSOLUTE_Y) {
        const Mode short_mode = operand->mode - MODE_ABSOLUTE + MODE_ZERO_PAGE;
        if (has_mode(operand, short_mode) &&
            (!has_mode(operand, operand->mode) || prefers_zero_page(unit, operand))) {
            operand->mode = short_mode;
        }
    }
}

static void report_mode(Unit *unit, const Operand *operand)
{
    static const char *const FORMS[MODE_COUNT] = {
        "nothing", "A",     "#n",     "zp",     "zp,X",    "zp,Y", "abs",     "abs,X",
        "abs,Y",   "(abs)", "(zp,X)", "(zp),Y", "a label", "(zp)", "(abs,X)", "zp,label",
    };
    const char *forms[MODE_COUNT + 1] = {0};
    size_t count = 0;
    for (Mode mode = 0; mode < MODE_COUNT; mode++) {
        if (has_mode(operand, mode)) {
            forms[count++] = FORMS[mode];
        }
    }
    const bool is_cmos =
        unit->pass.cpu == ASM_CPU_6502 &&
        (count == 0 ||
         (operand->mode != MODE_ACCUMULATOR && has_mode_on_any_cpu(operand, operand->mode)) ||
         (operand->mode == MODE_ACCUMULATOR && *operand->at));
    if (is_cmos) {
        asm_report(
            unit, PROBLEM_SYNTAX, unit->operation,
            "a KIM-1 has a 6502; for a 65C02, name that processor in the source or with --cpu",
            "this form of %s exists only on the 65C02", operand->name->text);
        return;
    }
    char hint[ASM_MESSAGE_SIZE] = "it takes ";
    text_join(hint + sizeof "it takes", sizeof hint - sizeof "it takes", forms);
    asm_report(unit, PROBLEM_SYNTAX, operand->at,
               count ? hint : "it is an undocumented instruction of the 6502",
               *operand->at ? "%s does not have this addressing mode" : "%s needs an operand",
               operand->name->text);
}

/* The offset is the instruction's last byte. */
static void emit_offset(Unit *unit, Value target, const char *at)
{
    int64_t distance = target.is_unknown
                           ? 0
                           : (int64_t)((uint64_t)target.number - (uint64_t)asm_pc(unit).number - 1);
    if (distance < INT8_MIN || distance > INT8_MAX) {
        asm_report(unit, PROBLEM_VALUE, at,
                   "a branch reaches from -128 to 127; branch the other way over a JMP",
                   "the target is %" PRId64 " bytes away", distance);
    }
    asm_emit(unit, (uint8_t)distance);
}

static void emit_address(Unit *unit, const Operand *operand, unsigned size)
{
    const int64_t number = operand->value.number;
    const bool wraps = number < 0 && asm_follows(unit, RULE_CUTS_DATA);
    if (wraps) {
        asm_check_range(unit, operand->value, size, operand->at);
    } else if ((number < 0 || number >> 8 * size) && !asm_follows(unit, RULE_FORCE_RANGE)) {
        asm_report(unit, PROBLEM_VALUE, operand->at,
                   size == 1 ? "this addressing mode works only in zero page"
                             : "addresses end at $FFFF",
                   "the address $%" PRIX64 " is out of range", number & UINT32_MAX);
    }
    asm_emit_number(unit, number, size);
}

static void emit_operand(Unit *unit, const Operand *operand)
{
    switch (operand->mode) {
    case MODE_IMPLIED:
    case MODE_ACCUMULATOR:
        break;
    case MODE_IMMEDIATE:
        asm_check_range(unit, operand->value, 1, operand->at);
        asm_emit_number(unit, operand->value.number, 1);
        break;
    case MODE_RELATIVE:
        emit_offset(unit, operand->value, operand->at);
        break;
    case MODE_BIT_BRANCH: {
        emit_address(unit, operand, 1);
        asm_expect(unit, ',');
        const char *at = unit->at;
        unit->pc_lead = 2;
        emit_offset(unit, asm_expression(unit), at);
        break;
    }
    case MODE_ABSOLUTE:
    case MODE_ABSOLUTE_X:
    case MODE_ABSOLUTE_Y:
    case MODE_INDIRECT:
    case MODE_ABSOLUTE_INDIRECT_X:
        emit_address(unit, operand, 2);
        break;
    default:
        emit_address(unit, operand, 1);
    }
}

void asm_instruction(Unit *unit, const Name *name)
{
    Operand operand = {.name = name,
                       .opcodes = name->lower_case->mnemonic->opcodes[unit->pass.cpu]};
    read_operand(unit, &operand);
    choose_width(unit, &operand);
    if (!has_mode(&operand, operand.mode)) {
        report_mode(unit, &operand);
    }
    if (unit->has_failed) {
        return;
    }
    if (!unit->pass.has_instruction && !unit->result->is_start_given) {
        unit->result->start = (uint16_t)asm_pc(unit).number;
    }
    unit->pass.has_instruction = unit->is_instruction = true;
    asm_emit(unit, (uint8_t)operand.opcodes[operand.mode]);
    emit_operand(unit, &operand);
    if (operand.mode == MODE_IMPLIED && operand.opcodes[MODE_IMPLIED] == 0x00 &&
        asm_accept(unit, '#')) {
        /* BRK skips the byte after it, and some assemblers let the source give that byte. */
        operand.value = asm_expression(unit);
        operand.mode = MODE_IMMEDIATE;
        emit_operand(unit, &operand);
    }
}
