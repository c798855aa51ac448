/* One 6502 instruction as text, and back. The README gives the syntax. */
#ifndef MOS65XX_MOS6502_ASSEMBLY_H
#define MOS65XX_MOS6502_ASSEMBLY_H

#include <stddef.h>

#include "mos65xx/mos6502_opcodes.h"

enum {
    MOS6502_MAX_NAME_LENGTH = 255,
    MOS6502_TEXT_SIZE = MOS6502_MAX_NAME_LENGTH + 16, /* Enough for any instruction. */
};

/* Names for addresses. Either function may be NULL, and so may a pointer to the whole. */
typedef struct {
    const char *(*name_of)(void *context, uint16_t address); /* NULL if it has none. */
    bool (*address_of)(void *context, const char *name, uint16_t *address);
    void *context;
} Mos6502Symbols;

/* Writes the instruction at `address` as text such as "LDA ($12),Y", cut to fit `text_size`, and
 * gives its length in bytes. Only that many of `bytes` are read. */
uint8_t mos6502_disassemble(const uint8_t *bytes, uint16_t address, const Mos6502Symbols *symbols,
                            char *text, size_t text_size);

typedef struct {
    uint8_t bytes[MOS6502_MAX_INSTRUCTION_BYTES];
    uint8_t length;  /* 0 after a failure. */
    char error[160]; /* Empty after a success. */
} Mos6502Assembled;

/* Assembles `line` as the instruction at `address`. */
bool mos6502_assemble(const char *line, uint16_t address, const Mos6502Symbols *symbols,
                      Mos6502Assembled *result);

#endif
