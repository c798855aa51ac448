/* How long instructions take, for the margin. */
#ifndef KIMLAB_EDITOR_CYCLES_H
#define KIMLAB_EDITOR_CYCLES_H

#include "assembler/result.h"
#include "mos65xx/processors.h"

typedef struct {
    unsigned least, most; /* 0 for an opcode that jams the processor. */
} CycleRange;

/* The most is for a branch that is taken, or an index that crosses a page where it can. The
 * 65C02's further cycle in decimal mode is not counted. */
CycleRange cycles_of_instruction(Mos65xxProcessor processor, const uint8_t bytes[3],
                                 uint16_t address);

/* The sum over a line's instructions, of which a macro makes several. */
CycleRange cycles_of_line(const AsmResult *result, const AsmLine *line);

#endif
