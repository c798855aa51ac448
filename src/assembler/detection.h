/* Finds a source's dialect, by trying the likely ones in turn. */
#ifndef KIMLAB_ASSEMBLER_DETECTION_H
#define KIMLAB_ASSEMBLER_DETECTION_H

#include "assembler/unit.h"

/* The finished unit of the dialect that fits; or, if none does, of the one that comes closest. */
Unit *asm_assemble_in_best_dialect(const AsmRequest *request, Sources *sources);

#endif
