#include <stdio.h>
#include <string.h>

#include "syntax.h"

static const char *name_of(const Mos6502Symbols *symbols, uint16_t address)
{
    const char *name =
        symbols && symbols->name_of ? symbols->name_of(symbols->context, address) : NULL;
    return name && *name && strlen(name) <= MOS6502_MAX_NAME_LENGTH ? name : NULL;
}

uint8_t mos65xx_disassemble(Mos65xxProcessor processor, const uint8_t *bytes, uint16_t address,
                            const Mos6502Symbols *symbols, char *text, size_t text_size)
{
    const Mos65xxOpcode *opcode = mos65xx_opcode(processor, bytes[0]);
    const ModeSyntax *syntax = mode_syntax(opcode->mode);
    const uint16_t operand = mos65xx_operand(processor, bytes, address);
    const bool is_word = opcode->length == 3 || opcode->mode == MOS65XX_MODE_RELATIVE;

    char number[sizeof "$FFFF"] = "";
    const char *name = NULL;
    if (opcode->length > 1) {
        snprintf(number, sizeof number, is_word ? "$%04X" : "$%02X", operand);
        name = opcode->mode == MOS65XX_MODE_IMMEDIATE ? NULL : name_of(symbols, operand);
    }
    if (opcode->mode == MOS65XX_MODE_BIT_BRANCH) {
        char cell[sizeof "$FF"];
        snprintf(cell, sizeof cell, "$%02X", bytes[1]);
        const char *cell_name = name_of(symbols, bytes[1]);
        snprintf(text, text_size, "%s %s,%s", opcode->mnemonic, cell_name ? cell_name : cell,
                 name ? name : number);
        return opcode->length;
    }
    /* Unlike four digits, a name does not show that the long form was used. */
    const bool hides_length = name && opcode->length == 3 && operand < 0x100;

    snprintf(text, text_size, "%s%s%s%s%s%s", opcode->mnemonic,
             opcode->mode == MOS65XX_MODE_IMPLIED ? "" : " ", syntax->before,
             hides_length ? "a:" : "", name ? name : number, syntax->after);
    return opcode->length;
}

uint8_t mos6502_disassemble(const uint8_t *bytes, uint16_t address, const Mos6502Symbols *symbols,
                            char *text, size_t text_size)
{
    return mos65xx_disassemble(MOS65XX_6502, bytes, address, symbols, text, text_size);
}
