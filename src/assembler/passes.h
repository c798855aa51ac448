/* Assembles a source in one dialect, pass after pass. */
#ifndef KIMLAB_ASSEMBLER_PASSES_H
#define KIMLAB_ASSEMBLER_PASSES_H

#include "assembler/unit.h"

/* The main source must be the first of `sources`. */
Unit *asm_unit_new(const AsmRequest *request, Sources *sources, AsmDialect dialect);

/* Stops as soon as a pass has more syntax errors than the unit's limit. */
void asm_run_passes(Unit *unit);

/* With its result, unless that has been taken. Takes NULL too. */
void asm_unit_free(Unit *unit);

#endif
