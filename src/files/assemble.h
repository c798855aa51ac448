/* Turns a user's source file into bytes. */
#ifndef KIMLAB_FILES_ASSEMBLE_H
#define KIMLAB_FILES_ASSEMBLE_H

#include "files/assembly.h"

/* Where the results say that kim.inc is, when it is kimlab's own. */
#define ASSEMBLE_LIBRARY_FOLDER "<kimlab>"

/* By extension: source text has no mark of its own. */
bool assemble_is_source(const char *path);

/* With the built-in assembler alone. The source may include "kim.inc", and a .cfg file beside it
 * gives the layout. Never NULL; release it with asm_result_free. */
AsmResult *assemble_built_in(const char *path, const AssembleHow *how);

/* Takes C as well. Clear the assembly even on failure. */
bool assemble_file(const char *path, const AssembleHow *how, Assembly *assembly, Error *error);

void assemble_clear(Assembly *assembly);

#endif
