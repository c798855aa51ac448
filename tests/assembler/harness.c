#include "assembler/harness.h"

#include "host/file.h"

static AsmReadStatus read_file(void *context, const char *path, bool is_text, Buffer *content,
                               Error *error)
{
    (void)context;
    (void)is_text;
    if (!file_exists(path)) {
        return ASM_READ_MISSING;
    }
    return file_read(path, 1 << 24, content, error) ? ASM_READ_DONE : ASM_READ_FAILED;
}

const AsmResult *assemble_request(AsmRequest request)
{
    static AsmResult *result;
    asm_result_free(result);
    request.read = read_file;
    result = asm_assemble(&request);
    return result;
}

const AsmResult *assemble_text(const char *text, AsmDialect dialect)
{
    write_text("in.s", text);
    return assemble_request((AsmRequest){.path = "in.s", .dialect = dialect});
}

const char *bytes_of(const AsmResult *result)
{
    static Buffer text;
    buffer_truncate(&text, 0);
    for (ImageBlock block = {0}; image_next_block(&result->image, &block);) {
        buffer_printf(&text, "%s%04X:", text.size ? " " : "", block.address);
        for (uint32_t i = 0; i < block.size; i++) {
            buffer_printf(&text, " %02X", result->image.bytes[block.address + i]);
        }
    }
    return buffer_text(&text);
}

const char *diagnostics_of(const AsmResult *result)
{
    static Buffer text;
    buffer_truncate(&text, 0);
    for (size_t i = 0; i < result->diagnostic_count && i < 8; i++) {
        asm_describe(result, &result->diagnostics[i], &text);
        buffer_append_byte(&text, '\n');
    }
    return buffer_text(&text);
}
