/* What each of the 6502's 256 opcodes is called, and what follows it. */
#ifndef MOS65XX_MOS6502_OPCODES_H
#define MOS65XX_MOS6502_OPCODES_H

#include <stdbool.h>
#include <stdint.h>

enum { MOS6502_MAX_INSTRUCTION_BYTES = 3 };

typedef enum {
    MOS6502_MODE_IMPLIED,     /* CLC */
    MOS6502_MODE_ACCUMULATOR, /* ASL A */
    MOS6502_MODE_IMMEDIATE,   /* LDA #$12 */
    MOS6502_MODE_ZERO_PAGE,   /* LDA $12 */
    MOS6502_MODE_ZERO_PAGE_X, /* LDA $12,X */
    MOS6502_MODE_ZERO_PAGE_Y, /* LDX $12,Y */
    MOS6502_MODE_ABSOLUTE,    /* LDA $1234 */
    MOS6502_MODE_ABSOLUTE_X,  /* LDA $1234,X */
    MOS6502_MODE_ABSOLUTE_Y,  /* LDA $1234,Y */
    MOS6502_MODE_INDIRECT,    /* JMP ($1234) */
    MOS6502_MODE_INDIRECT_X,  /* LDA ($12,X) */
    MOS6502_MODE_INDIRECT_Y,  /* LDA ($12),Y */
    MOS6502_MODE_RELATIVE,    /* BNE $1234 */
} Mos6502Mode;

typedef struct {
    char mnemonic[4]; /* In upper case. */
    Mos6502Mode mode;
    uint8_t length; /* In bytes, with the opcode. */
    bool documented;
} Mos6502Opcode;

const Mos6502Opcode *mos6502_opcode(uint8_t code);

/* The number after the opcode of the instruction at `address`; for a branch, its target. Only the
 * bytes of that instruction are read. */
uint16_t mos6502_operand(const uint8_t *bytes, uint16_t address);

#endif
