/* The 6502 and the 65C02, behind functions that take the processor as an argument.
 *
 * The 65C02 has the 6502's pins and registers, so it is a Mos6502 too, and mos6502.h drives its
 * pins. It has Rockwell's bit instructions and WDC's WAI and STP. For MOS65XX_6502 each function
 * here does what its namesake with the prefix mos6502_ does.
 */
#ifndef MOS65XX_PROCESSORS_H
#define MOS65XX_PROCESSORS_H

#include "mos65xx/mos6502.h"
#include "mos65xx/mos6502_assembly.h"

typedef enum { MOS65XX_6502, MOS65XX_65C02 } Mos65xxProcessor;

/* After STP a 65C02 is `jammed`. After WAI it reads the next opcode in every cycle, and stops
 * exactly at `stop_at`, until a pin wakes it or mos6502_jump is called. */
void mos65xx_run(Mos65xxProcessor processor, Mos6502 *cpu, const Mos6502Bus *bus, uint64_t stop_at);

/* Whether the next step is one more cycle of WAI. */
bool mos65xx_is_waiting(const Mos6502 *cpu);

/* Those that Mos6502Mode has too have the same values. */
typedef enum {
    MOS65XX_MODE_IMPLIED,
    MOS65XX_MODE_ACCUMULATOR,
    MOS65XX_MODE_IMMEDIATE,
    MOS65XX_MODE_ZERO_PAGE,
    MOS65XX_MODE_ZERO_PAGE_X,
    MOS65XX_MODE_ZERO_PAGE_Y,
    MOS65XX_MODE_ABSOLUTE,
    MOS65XX_MODE_ABSOLUTE_X,
    MOS65XX_MODE_ABSOLUTE_Y,
    MOS65XX_MODE_INDIRECT,
    MOS65XX_MODE_INDIRECT_X,
    MOS65XX_MODE_INDIRECT_Y,
    MOS65XX_MODE_RELATIVE,
    MOS65XX_MODE_ZERO_PAGE_INDIRECT,  /* LDA ($12) */
    MOS65XX_MODE_ABSOLUTE_INDIRECT_X, /* JMP ($1234,X) */
    MOS65XX_MODE_BIT_BRANCH,          /* BBR0 $12,$1234 */
} Mos65xxMode;

typedef struct {
    char mnemonic[5]; /* In upper case. */
    Mos65xxMode mode;
    uint8_t length; /* In bytes, with the opcode. */
    bool documented;
} Mos65xxOpcode;

const Mos65xxOpcode *mos65xx_opcode(Mos65xxProcessor processor, uint8_t code);

/* For BBR and BBS it is the target, as for any branch. */
uint16_t mos65xx_operand(Mos65xxProcessor processor, const uint8_t *bytes, uint16_t address);

/* Enough for any instruction, even one with two names. */
enum { MOS65XX_TEXT_SIZE = MOS6502_TEXT_SIZE + MOS6502_MAX_NAME_LENGTH };

uint8_t mos65xx_disassemble(Mos65xxProcessor processor, const uint8_t *bytes, uint16_t address,
                            const Mos6502Symbols *symbols, char *text, size_t text_size);

bool mos65xx_assemble(Mos65xxProcessor processor, const char *line, uint16_t address,
                      const Mos6502Symbols *symbols, Mos6502Assembled *result);

#endif
