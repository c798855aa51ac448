#include "assembler/result.h"

#include <stdlib.h>

void asm_describe(const AsmResult *result, const AsmDiagnostic *diagnostic, Buffer *text)
{
    buffer_append_text(text, result->files[diagnostic->place.file]);
    if (diagnostic->place.line > 0) {
        buffer_printf(text, ":%u:%u", diagnostic->place.line, diagnostic->place.column);
    }
    buffer_printf(text, ": %s: %s%s%s", diagnostic->is_error ? "error" : "warning",
                  diagnostic->message, *diagnostic->hint ? "; " : "", diagnostic->hint);
}

void asm_result_free(AsmResult *result)
{
    if (!result) {
        return;
    }
    for (size_t i = 0; i < result->symbol_count; i++) {
        free(result->symbols[i].name);
    }
    for (size_t i = 0; i < result->file_count; i++) {
        free(result->files[i]);
    }
    free(result->symbols);
    free(result->files);
    free(result->lines);
    free(result->diagnostics);
    free(result);
}
