/* The table of dialects. Each file beside this one describes a family of them. */
#ifndef KIMLAB_ASSEMBLER_DIALECTS_DIALECTS_H
#define KIMLAB_ASSEMBLER_DIALECTS_DIALECTS_H

#include "assembler/dialect.h"

/* ASM_DIALECT_AUTO gives the generic one. */
const Dialect *asm_dialect(AsmDialect dialect);

#endif
