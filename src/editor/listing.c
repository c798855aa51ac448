#include "editor/listing.h"

#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/memory.h"
#include "base/text.h"

uint64_t listing_inputs(const Workspace *workspace)
{
    uint64_t hash = workspace_index(workspace, workspace->current);
    for (size_t i = 0; i < workspace->count; i++) {
        const OpenFile *file = workspace->entries[i].file;
        const uint64_t parts[] = {hash,
                                  file->document.edition,
                                  file->encoding,
                                  file->disk_hash,
                                  file->has_run,
                                  (uintptr_t)file,
                                  hash_bytes(file->path, strlen(file->path))};
        hash = hash_numbers(parts, COUNT_OF(parts));
    }
    return hash;
}

uint64_t listing_disk_state(const Listing *listing)
{
    uint64_t hash = 0;
    for (size_t i = 0; listing->result && i < listing->result->file_count; i++) {
        const FileStamp stamp = file_stamp(listing->result->files[i]);
        const uint64_t parts[] = {hash, (uint64_t)stamp.size_bytes, (uint64_t)stamp.changed_s,
                                  (uint64_t)stamp.changed_ns};
        hash = hash_numbers(parts, COUNT_OF(parts));
    }
    return hash;
}

void listing_free(Listing *listing)
{
    asm_result_free(listing->result);
    free(listing->notes);
    listing->result = NULL;
    listing->notes = NULL;
    listing->file = NULL;
    listing->is_provisional = false;
}

static bool find_current(Listing *listing, const Workspace *workspace)
{
    for (uint32_t i = 0; listing->result && i < listing->result->file_count; i++) {
        if (workspace_find(workspace, listing->result->files[i]) == workspace->current) {
            listing->file_index = i;
            return true;
        }
    }
    return false;
}

static void take_notes(Listing *listing, OpenFile *file)
{
    const AsmResult *result = listing->result;
    listing->file = file;
    listing->note_count = file->document.lines.count;
    listing->notes = memory_new(listing->note_count, sizeof *listing->notes);
    document_mark(&file->document);
    for (size_t i = result->line_count; i-- > 0;) {
        const AsmLine *code = &result->lines[i];
        if (code->file == listing->file_index && code->line - 1 < listing->note_count) {
            listing->notes[code->line - 1].code = code;
        }
    }
    for (size_t i = 0; i < result->symbol_count; i++) {
        const AsmSymbol *symbol = &result->symbols[i];
        if (symbol->is_label && symbol->place.file == listing->file_index &&
            symbol->place.line - 1 < listing->note_count) {
            listing->notes[symbol->place.line - 1].label = symbol;
        }
    }
    for (size_t i = 0; i < result->diagnostic_count; i++) {
        const AsmDiagnostic *problem = &result->diagnostics[i];
        if (problem->place.file == listing->file_index &&
            problem->place.line - 1 < listing->note_count) {
            const AsmDiagnostic **noted = &listing->notes[problem->place.line - 1].problem;
            *noted = !*noted || problem->is_error > (*noted)->is_error ? problem : *noted;
        }
    }
}

/* Finding the dialect takes a dozen tries for a source with an error, too long for a large one
 * between two keys. And a half-typed line can make another dialect seem closer, whose messages
 * would mislead. So a source stays in its dialect unless another is clearly better. */
static AsmResult *assemble_in_steady_dialect(Listing *listing, OpenFile *file, AssembleHow how)
{
    enum { LARGE_LINES = 1000, PASTED_LINES = 50, SLIP_ERRORS = 3 };
    AsmOptions as_before = *how.options;
    as_before.dialect = file->dialect;
    AssembleHow steady = how;
    steady.options = &as_before;
    AsmResult *kept =
        file->dialect == ASM_DIALECT_AUTO ? NULL : assemble_built_in(listing->root, &steady);
    const Document *document = &file->document;
    listing->is_provisional = kept && !listing->wants_certainty && kept->line_count > LARGE_LINES &&
                              document->lines.count < file->dialect_lines + PASTED_LINES;
    if (listing->is_provisional) {
        return kept;
    }
    AsmResult *found = assemble_built_in(listing->root, &how);
    const bool keeps = kept && found->error_count > 0 && kept->error_count > 0 &&
                       kept->error_count <= found->error_count + SLIP_ERRORS;
    asm_result_free(keeps ? found : kept);
    if (!keeps && found->line_count > 0) {
        file->dialect = found->dialect;
    }
    file->dialect_lines = document->lines.count;
    return keeps ? kept : found;
}

/* True if the current file is part of the source `listing->root`. */
static bool try_root(Listing *listing, Workspace *workspace, const AsmOptions *options)
{
    listing_free(listing);
    OpenFile *file = workspace_find(workspace, listing->root);
    if (file ? !open_file_is_source(file) : !assemble_is_source(listing->root)) {
        return false;
    }
    char layout[PATH_SIZE];
    AssembleHow how = {.options = options};
    workspace_lend_texts(workspace, listing->root, &how, layout);
    listing->result = file && options->dialect == ASM_DIALECT_AUTO
                          ? assemble_in_steady_dialect(listing, file, how)
                          : assemble_built_in(listing->root, &how);
    return find_current(listing, workspace);
}

void listing_make(Listing *listing, Workspace *workspace, const AsmOptions *options)
{
    OpenFile *current = workspace->current;
    listing->made_from = listing_inputs(workspace);
    if (!current) {
        listing_free(listing);
        return;
    }
    const bool is_included = find_current(listing, workspace) && listing->file_index > 0;
    bool found = is_included && try_root(listing, workspace, options);

    /* A file that is no source of its own may belong to any of the open ones. */
    const bool is_source = open_file_is_source(current);
    for (size_t i = 0; !found && i < workspace->count; i++) {
        const OpenFile *file = workspace->entries[i].file;
        if (file == current || !is_source) {
            text_copy(listing->root, sizeof listing->root, file->path);
            found = try_root(listing, workspace, options);
        }
    }
    if (found) {
        take_notes(listing, current);
    } else {
        listing_free(listing);
        text_copy(listing->root, sizeof listing->root, current->path);
    }
}

void listing_make_certain(Listing *listing, Workspace *workspace, const AsmOptions *options)
{
    if (listing->is_provisional) {
        listing->wants_certainty = true;
        listing_make(listing, workspace, options);
        listing->wants_certainty = false;
    }
}

LineNote listing_note(const Listing *listing, const OpenFile *file, size_t line)
{
    const size_t then = document_marked_line(&file->document, line);
    return listing->file == file && then < listing->note_count ? listing->notes[then]
                                                               : (LineNote){0};
}

/* Whether `name` is the symbol's, with some or all of its scopes left off. */
static bool is_called(const AsmSymbol *symbol, const char *name)
{
    if (!text_ends_nocase(symbol->name, name)) {
        return false;
    }
    const size_t start = strlen(symbol->name) - strlen(name);
    return start == 0 || strchr(":.", symbol->name[start - 1]) || symbol->is_local;
}

const AsmSymbol *listing_find_symbol(const Listing *listing, const char *name, size_t line)
{
    enum { OTHER_FILE_LINES = 1 << 24, OTHER_CASE_LINES = 1 << 25 };
    const AsmSymbol *best = NULL;
    int64_t least = INT64_MAX;
    for (size_t i = 0; listing->result && i < listing->result->symbol_count; i++) {
        const AsmSymbol *symbol = &listing->result->symbols[i];
        if (!is_called(symbol, name)) {
            continue;
        }
        const int64_t distance = (symbol->place.file == listing->file_index
                                      ? llabs((int64_t)symbol->place.line - (int64_t)line - 1)
                                      : OTHER_FILE_LINES) +
                                 (strstr(symbol->name, name) ? 0 : OTHER_CASE_LINES);
        if (distance < least) {
            least = distance;
            best = symbol;
        }
    }
    return best;
}
