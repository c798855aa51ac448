/* The instruction sets, by mnemonic and addressing mode. */
#ifndef KIMLAB_ASSEMBLER_MNEMONICS_H
#define KIMLAB_ASSEMBLER_MNEMONICS_H

#include "assembler/request.h"

typedef enum {
    /* Those of Mos65xxMode. */
    MODE_IMPLIED,
    MODE_ACCUMULATOR,
    MODE_IMMEDIATE,
    MODE_ZERO_PAGE,
    MODE_ZERO_PAGE_X,
    MODE_ZERO_PAGE_Y,
    MODE_ABSOLUTE,
    MODE_ABSOLUTE_X,
    MODE_ABSOLUTE_Y,
    MODE_INDIRECT,
    MODE_INDIRECT_X,
    MODE_INDIRECT_Y,
    MODE_RELATIVE,
    MODE_ZERO_PAGE_INDIRECT,  /* LDA ($12) */
    MODE_ABSOLUTE_INDIRECT_X, /* JMP ($1234,X) */
    MODE_BIT_BRANCH,          /* BBR0 $12,$1234 */
    MODE_COUNT,
} Mode;

enum { NO_OPCODE = -1, CPU_COUNT = ASM_CPU_65C02 + 1 };

typedef struct {
    int16_t opcodes[CPU_COUNT][MODE_COUNT];
    bool is_standard; /* One of the 6502's documented 56. The others are free to be labels. */
} Mnemonic;

typedef struct {
    char name[5];
    Mode mode;
    uint8_t opcode;
    bool on_cpu[CPU_COUNT];
    bool is_documented;
} Encoding;

/* Steps through every opcode; false after the last. */
bool asm_encoding(size_t index, Encoding *encoding);

/* Other names for instructions, as pairs: "ISB ISC ...". */
extern const char ASM_MNEMONIC_ALIASES[], ASM_BRANCH_ALIASES[];

#endif
