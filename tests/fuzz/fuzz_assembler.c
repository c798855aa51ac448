/* Any text as a source. The first byte picks the dialect; what follows a byte FF is every other
 * file that is asked for, the linker configuration included. */
#include <string.h>

#include "assembler/assembler.h"
#include "assembler/highlight.h"
#include "fuzz.h"

typedef struct {
    Buffer main, other;
} Files;

static AsmReadStatus read_file(void *context, const char *path, bool is_text, Buffer *content,
                               Error *error)
{
    (void)is_text;
    (void)error;
    const Files *files = context;
    const Buffer *file = strcmp(path, "main.s") == 0 ? &files->main : &files->other;
    buffer_append(content, buffer_text(file), file->size);
    return file->size > 0 ? ASM_READ_DONE : ASM_READ_MISSING;
}

static void check_result(const AsmResult *result)
{
    bool has_error = false;
    for (size_t i = 0; i < result->diagnostic_count; i++) {
        FUZZ_REQUIRE(result->diagnostics[i].place.file < result->file_count);
        has_error |= result->diagnostics[i].is_error;
    }
    FUZZ_REQUIRE(has_error == (result->error_count > 0));
    for (const AsmLine *line = result->lines; line && line < result->lines + result->line_count;
         line++) {
        FUZZ_REQUIRE(line->file < result->file_count &&
                     line->load_address + line->size <= IMAGE_SIZE);
        FUZZ_REQUIRE(result->image.present[line->load_address]);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0) {
        return 0;
    }
    const uint8_t *mark = memchr(data + 1, 0xFF, size - 1);
    const size_t main_end = mark ? (size_t)(mark - data) : size;
    Files files = {0};
    buffer_append(&files.main, data + 1, main_end - 1);
    if (mark) {
        buffer_append(&files.other, mark + 1, size - main_end - 1);
    }
    const AsmRequest request = {
        .path = "main.s",
        .read = read_file,
        .context = &files,
        .dialect = (AsmDialect)(data[0] % ASM_DIALECT_COUNT),
        .layout_path = strstr(buffer_text(&files.other), "MEMORY") ? "main.cfg" : NULL};
    AsmResult *result = asm_assemble(&request);
    check_result(result);
    AsmToken tokens[64];
    const size_t count =
        asm_highlight(request.dialect, buffer_text(&files.main), tokens, COUNT_OF(tokens));
    FUZZ_REQUIRE(count == 0 || tokens[count - 1].start + tokens[count - 1].size <= files.main.size);
    asm_result_free(result);
    buffer_free(&files.main);
    buffer_free(&files.other);
    return 0;
}
