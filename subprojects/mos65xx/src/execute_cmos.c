/* The steps of the 65C02: the same code, compiled again so that the 6502 pays nothing for it. */
#define IS_CMOS true
#define OPCODE_TABLE "opcodes_cmos.def"
#define STEP(name) mos6502_execute_cmos_##name

#include "steps.h"
