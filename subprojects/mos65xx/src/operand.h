/* Reads the operand of a line of assembly. */
#ifndef MOS65XX_OPERAND_H
#define MOS65XX_OPERAND_H

#include <stdio.h>

#include "syntax.h"

/* Sets the message of a Mos6502Assembled, and is false. */
#define FAIL(result, ...) (snprintf((result)->error, sizeof(result)->error, __VA_ARGS__), false)

typedef struct {
    Mos65xxMode mode; /* As written, which leaves zero-page and relative modes open: absolute. */
    int32_t value;
    int32_t cell; /* The first value of a bit branch, whose target is `value`. */
    bool wide;    /* The long form was asked for. */
} Operand;

/* `has_two_values` is for BBR and BBS. */
bool mos6502_parse_operand(const char *text, bool has_two_values, uint16_t address,
                           const Mos6502Symbols *symbols, Operand *operand,
                           Mos6502Assembled *result);

#endif
