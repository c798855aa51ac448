#include "assembler/assembler.h"

#include <stdlib.h>
#include <string.h>

#include "assembler/detection.h"
#include "assembler/passes.h"
#include "assembler/sources.h"
#include "base/memory.h"
#include "base/text.h"

static const char *spelling_of(const Symbol *symbol)
{
    return symbol->spelling ? symbol->spelling->text : symbol->name->text;
}

static void append_full_name(const Symbol *symbol, Buffer *name)
{
    const Symbol *path[ASM_NESTING_LIMIT];
    size_t depth = 0;
    for (; symbol && depth < COUNT_OF(path); symbol = symbol->parent) {
        if (symbol->name && !strstr(symbol->name->text, ASM_MACRO_LOCAL_MARK)) {
            path[depth++] = symbol;
        }
    }
    while (depth > 0) {
        const Symbol *part = path[--depth];
        const char *text = spelling_of(part);
        if (part->is_local && name->size > 0) {
            buffer_printf(name, "@%s", text + (*text == '@' || *text == '.' || *text == '_'));
        } else {
            buffer_printf(name, "%s%s", name->size > 0 ? "::" : "", text);
        }
    }
}

static void list_symbols(const Unit *unit, AsmResult *result)
{
    result->symbols = memory_new(unit->pass.defined_count, sizeof(AsmSymbol));
    Buffer name = {0};
    size_t total_bytes = 0;
    for (const Symbol *symbol = unit->pass.first_defined;
         symbol && total_bytes < ASM_WORK_LIMIT_BYTES; symbol = symbol->next_defined) {
        if (!symbol->name || symbol->value.is_unknown || symbol->value.text.at ||
            symbol->value.items || strstr(symbol->name->text, ASM_MACRO_LOCAL_MARK)) {
            continue;
        }
        buffer_truncate(&name, 0);
        append_full_name(symbol, &name);
        total_bytes += name.size;
        result->symbols[result->symbol_count++] =
            (AsmSymbol){memory_copy_text(buffer_text(&name)), symbol->value.number,
                        symbol->kind == SYMBOL_LABEL || symbol->is_declared,
                        symbol->is_local || symbol->is_hidden, symbol->place};
    }
    buffer_free(&name);
}

/* Errors that are found at the end of a pass belong among the others of their file. */
static void sort_diagnostics(AsmResult *result)
{
    AsmDiagnostic *all = result->diagnostics;
    for (size_t i = 1; i < result->diagnostic_count; i++) {
        const AsmDiagnostic moved = all[i];
        size_t at = i;
        for (; at > 0 && all[at - 1].place.file == moved.place.file &&
               all[at - 1].place.line > moved.place.line;
             at--) {
            all[at] = all[at - 1];
        }
        all[at] = moved;
    }
}

static AsmResult *unreadable(const AsmRequest *request, const Error *error)
{
    AsmResult *result = memory_new(1, sizeof *result);
    result->dialect = request->dialect == ASM_DIALECT_AUTO ? ASM_DIALECT_CA65 : request->dialect;
    result->files = memory_new(1, sizeof(char *));
    result->files[result->file_count++] = memory_copy_text(request->path);
    result->diagnostics = memory_new(1, sizeof(AsmDiagnostic));
    result->diagnostics->is_error = true;
    result->diagnostic_count = result->error_count = 1;
    text_copy(result->diagnostics->message, ASM_MESSAGE_SIZE, error->message);
    return result;
}

static AsmResult *take_result(Unit *unit)
{
    AsmResult *result = unit->result;
    unit->result = NULL;
    list_symbols(unit, result);
    sort_diagnostics(result);
    result->has_met_limit = unit->has_met_limit;
    result->wants_layout = unit->pass.wants_layout;
    if (!unit->pass.has_instruction && !result->is_start_given) {
        result->start = (uint16_t)image_span(&result->image).address;
    }
    result->files = memory_new(unit->sources->count, sizeof(char *));
    for (; result->file_count < unit->sources->count; result->file_count++) {
        result->files[result->file_count] =
            memory_copy_text(unit->sources->files[result->file_count].path);
    }
    return result;
}

AsmResult *asm_assemble(const AsmRequest *request)
{
    Sources *sources = memory_new(1, sizeof *sources);
    uint32_t file = 0;
    Error error;
    AsmResult *result = NULL;
    if (asm_read_source(sources, request, request->path, true, &file, &error) == ASM_READ_DONE) {
        Unit *unit = asm_assemble_in_best_dialect(request, sources);
        result = take_result(unit);
        asm_unit_free(unit);
    } else {
        result = unreadable(request, &error);
    }
    asm_sources_free(sources);
    free(sources);
    return result;
}
