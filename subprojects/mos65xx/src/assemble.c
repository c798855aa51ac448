#include <ctype.h>
#include <string.h>

#include "operand.h"

enum { NO_OPCODE = -1, MNEMONIC_LENGTH = 3, MODE_COUNT = MOS6502_MODE_RELATIVE + 1 };

/* An instruction's opcode in each mode. */
typedef struct {
    const char *mnemonic;
    int codes[MODE_COUNT];
} Instruction;

/* Of several opcodes that are written alike, the documented one counts, or else the lowest. */
static bool find_instruction(const char *word, size_t length, Instruction *instruction)
{
    char mnemonic[MNEMONIC_LENGTH + 1] = "";
    for (size_t i = 0; length == MNEMONIC_LENGTH && i < length; i++) {
        mnemonic[i] = (char)toupper((unsigned char)word[i]);
    }
    instruction->mnemonic = NULL;
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        instruction->codes[mode] = NO_OPCODE;
    }
    for (int code = 0; code < 256; code++) {
        const Mos6502Opcode *opcode = mos6502_opcode((uint8_t)code);
        if (strcmp(opcode->mnemonic, mnemonic) == 0 &&
            (opcode->documented || instruction->codes[opcode->mode] == NO_OPCODE)) {
            instruction->mnemonic = opcode->mnemonic;
            instruction->codes[opcode->mode] = code;
        }
    }
    return instruction->mnemonic;
}

/* The other mode that is written the same way, or the same mode if there is none. */
static Mos6502Mode short_form(const Instruction *instruction, Mos6502Mode mode)
{
    switch (mode) {
    case MOS6502_MODE_IMPLIED:
        return MOS6502_MODE_ACCUMULATOR;
    case MOS6502_MODE_ABSOLUTE:
        return instruction->codes[MOS6502_MODE_RELATIVE] == NO_OPCODE ? MOS6502_MODE_ZERO_PAGE
                                                                      : MOS6502_MODE_RELATIVE;
    case MOS6502_MODE_ABSOLUTE_X:
        return MOS6502_MODE_ZERO_PAGE_X;
    case MOS6502_MODE_ABSOLUTE_Y:
        return MOS6502_MODE_ZERO_PAGE_Y;
    default:
        return mode;
    }
}

static int choose_opcode(const Instruction *instruction, const Operand *operand)
{
    const int long_code = instruction->codes[operand->mode];
    const int short_code = instruction->codes[short_form(instruction, operand->mode)];
    const bool prefer_long = operand->wide || operand->value > 0xFF;
    return short_code == NO_OPCODE || (prefer_long && long_code != NO_OPCODE) ? long_code
                                                                              : short_code;
}

static bool fail_with_modes(const Instruction *instruction, Mos6502Assembled *result)
{
    const char *separator = "";
    snprintf(result->error, sizeof result->error, "%s takes ", instruction->mnemonic);
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        if (instruction->codes[mode] != NO_OPCODE) {
            const size_t used = strlen(result->error);
            snprintf(result->error + used, sizeof result->error - used, "%s%s", separator,
                     mode_syntax((Mos6502Mode)mode)->example);
            separator = " or ";
        }
    }
    return false;
}

static bool encode(uint8_t code, int32_t value, uint16_t address, Mos6502Assembled *result)
{
    const Mos6502Opcode *opcode = mos6502_opcode(code);
    if (value < 0 && opcode->mode != MOS6502_MODE_IMMEDIATE) {
        return FAIL(result, "an address cannot be negative");
    }
    if (opcode->mode == MOS6502_MODE_RELATIVE) {
        const uint16_t next = (uint16_t)(address + opcode->length);
        const int16_t offset = (int16_t)(value - next);
        if (offset < INT8_MIN || offset > INT8_MAX) {
            return FAIL(result, "%04X is out of reach; a branch at %04X reaches %04X to %04X",
                        (unsigned)value, address, (uint16_t)(next + INT8_MIN),
                        (uint16_t)(next + INT8_MAX));
        }
        value = offset;
    } else if (opcode->length == 2 && (value < INT8_MIN || value > UINT8_MAX)) {
        return FAIL(result, "%s %s takes one byte, and %s%X does not fit", opcode->mnemonic,
                    mode_syntax(opcode->mode)->example, value < 0 ? "-" : "",
                    (unsigned)(value < 0 ? -value : value));
    }
    result->length = opcode->length;
    result->bytes[0] = code;
    result->bytes[1] = (uint8_t)value;
    result->bytes[2] = opcode->length == 3 ? (uint8_t)(value >> 8) : 0;
    return true;
}

bool mos6502_assemble(const char *line, uint16_t address, const Mos6502Symbols *symbols,
                      Mos6502Assembled *result)
{
    *result = (Mos6502Assembled){0};
    const char *word = line + strspn(line, " \t\r\n");
    const size_t length = strcspn(word, " \t\r\n#$(;");
    if (length == 0) {
        return FAIL(result, "expected an instruction, such as LDA #$00");
    }
    Instruction instruction;
    if (!find_instruction(word, length, &instruction)) {
        return FAIL(result, "'%.*s' is not a 6502 instruction", length < 40 ? (int)length : 40,
                    word);
    }
    Operand operand;
    if (!mos6502_parse_operand(word + length, address, symbols, &operand, result)) {
        return false;
    }
    const int code = choose_opcode(&instruction, &operand);
    if (code == NO_OPCODE) {
        return fail_with_modes(&instruction, result);
    }
    return encode((uint8_t)code, operand.value, address, result);
}
