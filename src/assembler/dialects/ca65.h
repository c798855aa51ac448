/* ca65: as it starts, and with the features that are often given on its command line. */
#ifndef KIMLAB_ASSEMBLER_DIALECTS_CA65_H
#define KIMLAB_ASSEMBLER_DIALECTS_CA65_H

#include "assembler/dialect.h"

extern const Dialect ASM_CA65, ASM_CA65_LOOSE;

#endif
