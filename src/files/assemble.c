#include "files/assemble.h"

#include <stdlib.h>
#include <string.h>

#include "assembler/assembler.h"
#include "base/memory.h"
#include "base/text.h"
#include "files/c_build.h"
#include "files/cc65_build.h"
#include "files/source_labels.h"
#include "files/source_lines.h"
#include "formats/formats.h"
#include "formats/plain_text.h"
#include "host/folder.h"
#include "lab/library.h"

enum { TRIED_LAYOUT_LIMIT = 8 };

bool assemble_is_source(const char *path)
{
    static const char *const EXTENSIONS[] = {".s",   ".asm",  ".a65",  ".65s",
                                             ".x65", ".ca65", ".acme", ".dasm"};
    bool is_source = false;
    for (size_t i = 0; i < COUNT_OF(EXTENSIONS); i++) {
        is_source |= text_ends_nocase(path, EXTENSIONS[i]);
    }
    return is_source;
}

void assemble_clear(Assembly *assembly)
{
    buffer_free(&assembly->labels);
    buffer_free(&assembly->messages);
    buffer_free(&assembly->inputs);
    source_map_free(&assembly->lines);
    asm_result_free(assembly->result);
    assembly->result = NULL;
}

static bool is_in_library(const char *path)
{
    return strncmp(path, ASSEMBLE_LIBRARY_FOLDER "/", strlen(ASSEMBLE_LIBRARY_FOLDER "/")) == 0;
}

/* Sources from DOS and Windows often spell an included file's name in another letter case. */
static bool find_in_any_case(const char *path, char found[PATH_SIZE])
{
    char folder[PATH_SIZE];
    FolderListing listing = {0};
    Error ignored;
    bool is_found = false;
    if (folder_list(path_folder(path, folder), &listing, &ignored)) {
        for (size_t i = 0; i < listing.count && !is_found; i++) {
            is_found = text_equal_nocase(listing.entries[i].name, path_name(path)) &&
                       path_resolve(found, path, listing.entries[i].name, &ignored);
        }
        folder_listing_free(&listing);
    }
    return is_found;
}

static AsmReadStatus read_file(void *context, const char *path, bool is_text, Buffer *content,
                               Error *error)
{
    const AssembleHow *how = context;
    const AsmReadStatus status = how->read_first
                                     ? how->read_first(how->context, path, is_text, content, error)
                                     : ASM_READ_MISSING;
    if (status != ASM_READ_MISSING) {
        return status;
    }
    if (is_in_library(path)) {
        const LibraryText *text =
            library_find_text("include", path + strlen(ASSEMBLE_LIBRARY_FOLDER "/"));
        buffer_append_text(content, text ? text->text : "");
        return text ? ASM_READ_DONE : ASM_READ_MISSING;
    }
    char found[PATH_SIZE];
    const bool exists = file_exists(path);
    if (!exists && !find_in_any_case(path, found)) {
        return ASM_READ_MISSING;
    }
    Buffer raw = {0};
    const bool ok =
        file_read(exists ? path : found, FORMAT_LIMIT_BYTES, is_text ? &raw : content, error);
    if (ok && raw.size > 0) {
        plain_text_tidy(raw.bytes, raw.size, content);
    }
    buffer_free(&raw);
    return ok ? ASM_READ_DONE : ASM_READ_FAILED;
}

/* A project's layout often has the name of its board, and not that of the source. It is taken if
 * the source needs one, and just one of those in its folder fits. */
static AsmResult *try_other_layouts(AsmRequest request, AsmResult *without)
{
    char folder[PATH_SIZE];
    char layout[PATH_SIZE];
    FolderListing listing = {0};
    Error ignored;
    if (!folder_list(path_folder(request.path, folder), &listing, &ignored)) {
        return without;
    }
    request.dialect = without->dialect;
    request.layout_path = layout;
    AsmResult *fitting = NULL;
    size_t fitting_count = 0;
    for (size_t i = 0, tried = 0; i < listing.count && tried < TRIED_LAYOUT_LIMIT; i++) {
        const char *name = listing.entries[i].name;
        if (text_ends_nocase(name, ".cfg") && path_resolve(layout, request.path, name, &ignored)) {
            AsmResult *result = asm_assemble(&request);
            const bool fits = result->error_count == 0;
            asm_result_free(fits ? fitting : result);
            fitting = fits ? result : fitting;
            fitting_count += fits;
            tried++;
        }
    }
    folder_listing_free(&listing);
    asm_result_free(fitting_count == 1 ? without : fitting);
    return fitting_count == 1 ? fitting : without;
}

AsmResult *assemble_built_in(const char *path, const AssembleHow *how)
{
    const char *definitions[ASM_OPTION_LIMIT + 1];
    const char *folders[ASM_OPTION_LIMIT + 2] = {0};
    asm_options_list(how->options, ASM_OPTION_DEFINE, definitions);
    folders[asm_options_list(how->options, ASM_OPTION_FOLDER, folders)] = ASSEMBLE_LIBRARY_FOLDER;
    char layout[PATH_SIZE];
    AssembleHow context = *how;
    const AsmRequest request = {
        .path = path,
        .read = read_file,
        .context = &context,
        .dialect = how->options->dialect,
        .cpu = how->options->cpu,
        .definitions = definitions,
        .include_folders = folders,
        .layout_path = cc65_find_config(path, layout) ? layout : how->layout_path,
    };
    AsmResult *result = asm_assemble(&request);
    return result->wants_layout ? try_other_layouts(request, result) : result;
}

static bool adopt_result(const char *path, Assembly *assembly, Error *error)
{
    const AsmResult *result = assembly->result;
    Buffer first_error = {0};
    const size_t told_size = assembly->messages.size;
    for (size_t i = 0; i < result->diagnostic_count; i++) {
        asm_describe(result, &result->diagnostics[i], &assembly->messages);
        buffer_append_byte(&assembly->messages, '\n');
        if (result->diagnostics[i].is_error && first_error.size == 0) {
            asm_describe(result, &result->diagnostics[i], &first_error);
        }
    }
    for (size_t i = 0; i < result->file_count; i++) {
        if (!is_in_library(result->files[i])) {
            buffer_printf(&assembly->inputs, "%s\n", result->files[i]);
        }
    }
    if (result->error_count == 1 && result->diagnostic_count == 1) {
        buffer_truncate(&assembly->messages, told_size);
        error_format(error, "%s", buffer_text(&first_error));
        if (result->diagnostics->place.file != 0) {
            error_prefix(error, "%s", path);
        }
    } else if (result->error_count > 0) {
        error_format(error, "%s: %zu error%s in the dialect %s, first: %s", path,
                     result->error_count, result->error_count == 1 ? "" : "s",
                     ASM_DIALECT_NAMES[result->dialect], buffer_text(&first_error));
    } else {
        assembly->image = result->image;
        source_labels_write(result, &assembly->labels);
    }
    buffer_free(&first_error);
    return result->error_count == 0 &&
           (image_span(&assembly->image).size > 0 || FAIL(error, "%s: it makes no bytes", path));
}

/* If ca65 is absent or fails too, that matters only for a source that really needs it. */
static bool try_ca65(const char *path, const AssembleHow *how, Assembly *assembly)
{
    Assembly *other = memory_new(1, sizeof *other);
    Error cause;
    const bool ok = cc65_build(path, how->options, how->progress, other, &cause);
    if (!ok && assembly->result->lacks_feature) {
        buffer_printf(&assembly->messages, "%s%s\n", buffer_text(&other->messages), cause.message);
    }
    assemble_clear(ok ? assembly : other);
    if (ok) {
        *assembly = *other;
    }
    free(other);
    return ok;
}

bool assemble_file(const char *path, const AssembleHow *how, Assembly *assembly, Error *error)
{
    Buffer head = {0};
    const bool is_readable = how->read_first || file_read_start(path, 1, &head, error);
    buffer_free(&head);
    if (!is_readable) {
        return false;
    }
    if (c_build_is_source(path)) {
        return c_build(path, how, assembly, error);
    }
    const AsmResult *result = assembly->result = assemble_built_in(path, how);
    AssembleHow context = *how;
    source_lines_from_assembler(result, read_file, &context, &assembly->lines);
    const AsmDialect asked = how->options->dialect;
    const bool suits_ca65 = result->error_count > 0 && !result->has_met_limit &&
                            (asked == ASM_DIALECT_AUTO || asked == ASM_DIALECT_CA65);
    return (suits_ca65 && how->may_start_ca65 && try_ca65(path, how, assembly)) ||
           adopt_result(path, assembly, error);
}
