#include "assembler/sources.h"

#include <stdlib.h>
#include <string.h>

#include "assembler/diagnostics.h"
#include "base/memory.h"
#include "base/text.h"
#include "host/file.h"

AsmReadStatus asm_read_source(Sources *sources, const AsmRequest *request, const char *path,
                              bool is_text, uint32_t *file, Error *error)
{
    for (*file = 0; *file < sources->count; ++*file) {
        if (sources->files[*file].is_text == is_text &&
            strcmp(sources->files[*file].path, path) == 0) {
            return ASM_READ_DONE;
        }
    }
    if (sources->count == ASM_FILE_LIMIT) {
        error_format(error, "the source uses more than %d files", ASM_FILE_LIMIT);
        return ASM_READ_FAILED;
    }
    Buffer content = {0};
    const AsmReadStatus status = request->read(request->context, path, is_text, &content, error);
    if (status == ASM_READ_DONE) {
        sources->files[sources->count++] = (SourceFile){memory_copy_text(path), content, is_text};
    } else {
        buffer_free(&content);
    }
    if (status == ASM_READ_MISSING) {
        error_format(error, "there is no file '%s'", path);
    }
    return status;
}

static AsmReadStatus read_beside(Unit *unit, const char *beside, const char *name, bool is_text,
                                 uint32_t *file, Error *error)
{
    char path[PATH_SIZE];
    return path_resolve(path, beside, name, error)
               ? asm_read_source(unit->sources, unit->request, path, is_text, file, error)
               : ASM_READ_FAILED;
}

static AsmReadStatus search(Unit *unit, const char *name, bool is_text, uint32_t *file,
                            Error *error)
{
    const SourceFile *files = unit->sources->files;
    AsmReadStatus status =
        read_beside(unit, files[unit->place.file].path, name, is_text, file, error);
    if (status == ASM_READ_MISSING) {
        status = read_beside(unit, files[0].path, name, is_text, file, error);
    }
    for (const char *const *folder = unit->request->include_folders;
         status == ASM_READ_MISSING && folder && *folder; folder++) {
        char inside[PATH_SIZE];
        text_format(inside, sizeof inside, "%s/.", *folder);
        status = read_beside(unit, inside, name, is_text, file, error);
    }
    return status == ASM_READ_MISSING
               ? asm_read_source(unit->sources, unit->request, name, is_text, file, error)
               : status;
}

bool asm_find_source(Unit *unit, Text name, bool is_text, uint32_t *file)
{
    /* Looking for a file costs about as much as reading this much text. */
    enum { SEARCH_WORK_BYTES = 4096 };
    if (!asm_can_work(unit, SEARCH_WORK_BYTES)) {
        return false;
    }
    char path[PATH_SIZE];
    text_format(path, sizeof path, "%.*s", (int)name.size, name.at);
    for (char *at = path; (at = strchr(at, '\\')) != NULL;) {
        *at = '/';
    }
    Error error;
    const AsmReadStatus status = search(unit, path, is_text, file, &error);
    if (status != ASM_READ_DONE) {
        asm_report(unit, PROBLEM_SYNTAX, unit->operation,
                   status == ASM_READ_MISSING
                       ? "put it beside the source, or name its folder with -I"
                       : "check the file",
                   "%s", error.message);
    }
    return status == ASM_READ_DONE;
}

void asm_sources_free(Sources *sources)
{
    for (size_t i = 0; i < sources->count; i++) {
        free(sources->files[i].path);
        buffer_free(&sources->files[i].content);
    }
    sources->count = 0;
}
