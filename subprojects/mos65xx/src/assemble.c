#include <ctype.h>
#include <string.h>

#include "operand.h"

enum { NO_OPCODE = -1, LONGEST_MNEMONIC = 4, MODE_COUNT = MOS65XX_MODE_BIT_BRANCH + 1 };

/* An instruction's opcode in each mode. */
typedef struct {
    const char *mnemonic;
    int codes[MODE_COUNT];
} Instruction;

/* Of several opcodes that are written alike, the documented one counts, or else the lowest. */
static bool find_instruction(Mos65xxProcessor processor, const char *word, size_t length,
                             Instruction *instruction)
{
    char mnemonic[LONGEST_MNEMONIC + 1] = "";
    for (size_t i = 0; length <= LONGEST_MNEMONIC && i < length; i++) {
        mnemonic[i] = (char)toupper((unsigned char)word[i]);
    }
    instruction->mnemonic = NULL;
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        instruction->codes[mode] = NO_OPCODE;
    }
    for (int code = 0; code < 256; code++) {
        const Mos65xxOpcode *opcode = mos65xx_opcode(processor, (uint8_t)code);
        if (strcmp(opcode->mnemonic, mnemonic) == 0 &&
            (opcode->documented || instruction->codes[opcode->mode] == NO_OPCODE)) {
            instruction->mnemonic = opcode->mnemonic;
            instruction->codes[opcode->mode] = code;
        }
    }
    return instruction->mnemonic;
}

/* The other mode that is written the same way, or the same mode if there is none. */
static Mos65xxMode other_form(const Instruction *instruction, Mos65xxMode mode)
{
    switch (mode) {
    case MOS65XX_MODE_IMPLIED:
        return MOS65XX_MODE_ACCUMULATOR;
    case MOS65XX_MODE_ABSOLUTE:
        return instruction->codes[MOS65XX_MODE_RELATIVE] == NO_OPCODE ? MOS65XX_MODE_ZERO_PAGE
                                                                      : MOS65XX_MODE_RELATIVE;
    case MOS65XX_MODE_ABSOLUTE_X:
        return MOS65XX_MODE_ZERO_PAGE_X;
    case MOS65XX_MODE_ABSOLUTE_Y:
        return MOS65XX_MODE_ZERO_PAGE_Y;
    case MOS65XX_MODE_INDIRECT:
        return MOS65XX_MODE_ZERO_PAGE_INDIRECT;
    case MOS65XX_MODE_INDIRECT_X:
        return MOS65XX_MODE_ABSOLUTE_INDIRECT_X;
    default:
        return mode;
    }
}

static int choose_opcode(const Instruction *instruction, const Operand *operand)
{
    const int written_code = instruction->codes[operand->mode];
    const int other_code = instruction->codes[other_form(instruction, operand->mode)];
    const bool prefer_written = operand->wide || operand->value > 0xFF;
    return other_code == NO_OPCODE || (prefer_written && written_code != NO_OPCODE) ? written_code
                                                                                    : other_code;
}

static bool fail_with_modes(const Instruction *instruction, Mos6502Assembled *result)
{
    const char *separator = "";
    snprintf(result->error, sizeof result->error, "%s takes ", instruction->mnemonic);
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        if (instruction->codes[mode] != NO_OPCODE) {
            const size_t used = strlen(result->error);
            snprintf(result->error + used, sizeof result->error - used, "%s%s", separator,
                     mode_syntax((Mos65xxMode)mode)->example);
            separator = " or ";
        }
    }
    return false;
}

static bool encode(Mos65xxProcessor processor, uint8_t code, const Operand *operand,
                   uint16_t address, Mos6502Assembled *result)
{
    int32_t value = operand->value;
    const Mos65xxOpcode *opcode = mos65xx_opcode(processor, code);
    if (value < 0 && opcode->mode != MOS65XX_MODE_IMMEDIATE) {
        return FAIL(result, "an address cannot be negative");
    }
    const bool tests_bit = opcode->mode == MOS65XX_MODE_BIT_BRANCH;
    if (tests_bit && (operand->cell < 0 || operand->cell > UINT8_MAX)) {
        return FAIL(result, "%s tests a byte in page zero", opcode->mnemonic);
    }
    if (opcode->mode == MOS65XX_MODE_RELATIVE || tests_bit) {
        const uint16_t next = (uint16_t)(address + opcode->length);
        const int16_t offset = (int16_t)(value - next);
        if (offset < INT8_MIN || offset > INT8_MAX) {
            return FAIL(result, "%04X is out of reach; a branch at %04X reaches %04X to %04X",
                        (unsigned)value, address, (uint16_t)(next + INT8_MIN),
                        (uint16_t)(next + INT8_MAX));
        }
        value = tests_bit ? (uint8_t)offset << 8 | operand->cell : offset;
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

bool mos65xx_assemble(Mos65xxProcessor processor, const char *line, uint16_t address,
                      const Mos6502Symbols *symbols, Mos6502Assembled *result)
{
    *result = (Mos6502Assembled){0};
    const char *word = line + strspn(line, " \t\r\n");
    const size_t length = strcspn(word, " \t\r\n#$(;");
    if (length == 0) {
        return FAIL(result, "expected an instruction, such as LDA #$00");
    }
    Instruction instruction;
    if (!find_instruction(processor, word, length, &instruction)) {
        return FAIL(result, "'%.*s' is not a %s instruction", length < 40 ? (int)length : 40, word,
                    processor == MOS65XX_65C02 ? "65C02" : "6502");
    }
    Operand operand;
    if (!mos6502_parse_operand(word + length,
                               instruction.codes[MOS65XX_MODE_BIT_BRANCH] != NO_OPCODE, address,
                               symbols, &operand, result)) {
        return false;
    }
    const int code = choose_opcode(&instruction, &operand);
    if (code == NO_OPCODE) {
        return fail_with_modes(&instruction, result);
    }
    return encode(processor, (uint8_t)code, &operand, address, result);
}

bool mos6502_assemble(const char *line, uint16_t address, const Mos6502Symbols *symbols,
                      Mos6502Assembled *result)
{
    return mos65xx_assemble(MOS65XX_6502, line, address, symbols, result);
}
