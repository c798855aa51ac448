/* The steps of the NMOS 6502. */
#define IS_CMOS false
#define OPCODE_TABLE "opcodes.def"
#define STEP(name) mos6502_execute_##name

#include "steps.h"
