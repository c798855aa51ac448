/* ACME. */
#ifndef KIMLAB_ASSEMBLER_DIALECTS_ACME_H
#define KIMLAB_ASSEMBLER_DIALECTS_ACME_H

#include "assembler/dialect.h"

extern const Dialect ASM_ACME;

#endif
