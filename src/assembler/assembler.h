/* The built-in 6502 assembler: source text to bytes, in any of the dialects of docs/assembler.md.
 * It has no global state and touches no file itself. */
#ifndef KIMLAB_ASSEMBLER_ASSEMBLER_H
#define KIMLAB_ASSEMBLER_ASSEMBLER_H

#include "assembler/request.h"
#include "assembler/result.h"

/* Never NULL. The image, symbols and lines of a result with errors are the best that could be made
 * out: good for an editor's margin, not for running. Release it with asm_result_free. */
AsmResult *asm_assemble(const AsmRequest *request);

#endif
