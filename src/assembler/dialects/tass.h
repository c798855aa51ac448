/* 64tass. */
#ifndef KIMLAB_ASSEMBLER_DIALECTS_TASS_H
#define KIMLAB_ASSEMBLER_DIALECTS_TASS_H

#include "assembler/dialect.h"

extern const Dialect ASM_64TASS;

#endif
