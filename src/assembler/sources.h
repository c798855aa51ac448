/* Finds and reads files, each of them once. */
#ifndef KIMLAB_ASSEMBLER_SOURCES_H
#define KIMLAB_ASSEMBLER_SOURCES_H

#include "assembler/unit.h"

/* Gives the file's index. `error` is filled in unless it was read. */
AsmReadStatus asm_read_source(Sources *sources, const AsmRequest *request, const char *path,
                              bool is_text, uint32_t *file, Error *error);

/* Looks beside the current file, beside the main one, in the include folders and in the current
 * folder. False after reporting an error. */
bool asm_find_source(Unit *unit, Text name, bool is_text, uint32_t *file);

void asm_sources_free(Sources *sources);

#endif
