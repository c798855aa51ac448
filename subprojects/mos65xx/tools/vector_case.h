/* One conformance case: a state, the bus cycles that must follow from it, and the final state.
 * The README gives the format of a line. */
#ifndef MOS65XX_TOOLS_VECTOR_CASE_H
#define MOS65XX_TOOLS_VECTOR_CASE_H

#include "mos65xx/mos6502.h"

/* A line within the first limit cannot reach the second. */
enum { VECTOR_MAX_LINE_BYTES = 4096, VECTOR_MAX_ENTRIES = VECTOR_MAX_LINE_BYTES / 4 };

typedef struct {
    char text[160];
} VectorMessage;

typedef struct {
    uint16_t pc;
    uint8_t a, x, y, s, p;
} VectorRegisters;

typedef struct {
    uint16_t address;
    uint8_t value;
} VectorByte;

typedef struct {
    VectorByte bus;
    char kind; /* f, r or w */
    bool irq_low, nmi_low, reset;
} VectorCycle;

typedef struct {
    const char *name; /* Points into the line. */
    VectorRegisters before, after;
    unsigned memory_count, cycle_count;
    VectorByte memory[VECTOR_MAX_ENTRIES];
    VectorCycle cycles[VECTOR_MAX_ENTRIES];
} VectorCase;

/* Cuts `line` into its fields. */
bool vector_case_parse(VectorCase *test, char *line, VectorMessage *problem);

/* Runs the case in each way that a machine can drive the CPU. `memory` is 64 KB of scratch space,
 * all zero before and after. */
bool vector_case_check(const VectorCase *test, uint8_t *memory, VectorMessage *problem);

#endif
