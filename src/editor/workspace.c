#include "editor/workspace.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "editor/motion.h"
#include "formats/plain_text.h"

static WorkspaceEntry *add(Workspace *workspace, OpenFile *file)
{
    workspace->entries = memory_grow(workspace->entries, &workspace->capacity, workspace->count + 1,
                                     sizeof *workspace->entries);
    workspace->entries[workspace->count] = (WorkspaceEntry){.file = file};
    workspace->current = file;
    return &workspace->entries[workspace->count++];
}

/* NAME.EXT among the new files, or else NAME-2.EXT and so on. */
static void name_new_file(const Workspace *workspace, const char *name, char path[PATH_SIZE])
{
    const char *dot = strrchr(name, '.');
    const char *extension = dot ? dot : "";
    const int stem_length = (int)(strlen(name) - strlen(extension));
    text_format(path, PATH_SIZE, NEW_FOLDER "/%s", name);
    for (size_t number = 2; workspace_find(workspace, path); number++) {
        text_format(path, PATH_SIZE, NEW_FOLDER "/%.*s-%zu%s", stem_length, name, number,
                    extension);
    }
}

static void take_recovered(void *context, OpenFile *file, const RecoveryCopy *copy)
{
    Workspace *workspace = context;
    /* Two windows have each left a version of one file. */
    if (workspace_find(workspace, file->path)) {
        char path[PATH_SIZE];
        name_new_file(workspace, path_name(file->path), path);
        text_copy(file->path, sizeof file->path, path);
        text_copy(file->first_path, sizeof file->first_path, path);
    }
    open_file_compare(file);
    add(workspace, file)->copy = *copy;
}

bool workspace_init(Workspace *workspace, Error *error)
{
    memset(workspace, 0, sizeof *workspace);
    recent_load(&workspace->recent);
    return recovery_collect(take_recovered, workspace, error);
}

void workspace_free(Workspace *workspace)
{
    for (size_t i = 0; i < workspace->count; i++) {
        recovery_release(&workspace->entries[i].copy);
        open_file_free(workspace->entries[i].file);
    }
    free(workspace->entries);
}

OpenFile *workspace_find(const Workspace *workspace, const char *path)
{
    for (size_t i = 0; i < workspace->count; i++) {
        OpenFile *file = workspace->entries[i].file;
        const bool are_filed = !built_in_is_unfiled(path) && !built_in_is_unfiled(file->path);
        if (strcmp(file->path, path) == 0 || (path[0] && strcmp(file->first_path, path) == 0) ||
            (are_filed && file_is_same(file->path, path))) {
            return file;
        }
    }
    return NULL;
}

size_t workspace_index(const Workspace *workspace, const OpenFile *file)
{
    size_t index = 0;
    while (index < workspace->count && workspace->entries[index].file != file) {
        index++;
    }
    return index;
}

void workspace_show(Workspace *workspace, OpenFile *file, size_t line)
{
    workspace->current = file;
    workspace->showings++;
    if (line > 0) {
        const Lines *lines = &file->document.lines;
        const size_t at = motion_indent_end(lines, MIN(line, lines->count) - 1);
        document_select(&file->document, at, at);
    }
}

bool workspace_open(Workspace *workspace, const char *path, size_t line, Error *error)
{
    OpenFile *file = workspace_find(workspace, path);
    if (!file) {
        const LibraryText *text = built_in_find(path);
        if (!text && built_in_is_unfiled(path)) {
            return FAIL(error, "%s: it was closed without being saved", path_name(path));
        }
        file = text ? open_file_new(path, text->text) : open_file_read(path, error);
        if (!file) {
            return false;
        }
        add(workspace, file);
        if (file->disk_hash != 0) {
            recent_add(&workspace->recent, file->path);
        }
    }
    workspace_show(workspace, file, line);
    return true;
}

OpenFile *workspace_add_new(Workspace *workspace, const char *path, const char *text)
{
    return add(workspace, open_file_new(path, text))->file;
}

void workspace_new(Workspace *workspace, const Template *template)
{
    char path[PATH_SIZE];
    name_new_file(workspace, template->name, path);
    OpenFile *file = workspace_add_new(workspace, path, built_in_template_text(template));
    Document *document = &file->document;
    /* A text that ends in an indented line is waiting to be continued there. */
    const TextRange last = lines_range(&document->lines, document->lines.count - 1);
    workspace_show(workspace, file, last.end > last.start ? document->lines.count : 0);
}

static void open_library_text(Workspace *workspace, const LibraryText *text)
{
    char path[PATH_SIZE];
    Error cannot_happen;
    built_in_path(text, path);
    workspace_open(workspace, path, 0, &cannot_happen);
}

bool workspace_open_program(Workspace *workspace, const char *name)
{
    const LibraryText *main_source = built_in_source_of(name);
    if (!main_source) {
        return false;
    }
    open_library_text(workspace, main_source);
    for (const LibraryText *text = library_texts; text->name; text++) {
        if (strcmp(text->folder, name) == 0 && assemble_is_source(text->name)) {
            open_library_text(workspace, text);
        }
    }
    open_library_text(workspace, main_source);
    return true;
}

void workspace_close(Workspace *workspace, OpenFile *file)
{
    const size_t index = workspace_index(workspace, file);
    WorkspaceEntry *entry = &workspace->entries[index];
    recovery_discard(&entry->copy);
    memmove(entry, entry + 1, (--workspace->count - index) * sizeof *entry);
    if (workspace->current == file) {
        workspace->current =
            workspace->count > 0 ? workspace->entries[MIN(index, workspace->count - 1)].file : NULL;
    }
    open_file_free(file);
}

bool workspace_save(Workspace *workspace, OpenFile *file, const char *path, Error *error)
{
    const OpenFile *other = workspace_find(workspace, path);
    if (other && other != file) {
        return FAIL(error, "%s: it is open in another tab; close that first", path);
    }
    if (!open_file_save(file, path, error)) {
        return false;
    }
    recovery_discard(&workspace->entries[workspace_index(workspace, file)].copy);
    recent_add(&workspace->recent, file->path);
    return true;
}

bool workspace_is_on_disk(const Workspace *workspace, const char *path)
{
    for (size_t i = 0; workspace && i < workspace->count; i++) {
        const OpenFile *file = workspace->entries[i].file;
        if (open_file_is_unsaved(file) && !built_in_is_unfiled(file->path)) {
            return false;
        }
    }
    return !built_in_is_unfiled(path);
}

bool workspace_keep(Workspace *workspace, Error *error)
{
    bool ok = true;
    for (size_t i = 0; i < workspace->count; i++) {
        ok &= recovery_keep(&workspace->entries[i].copy, workspace->entries[i].file, error);
    }
    return ok;
}

const OpenFile *workspace_poll(Workspace *workspace)
{
    const OpenFile *followed = NULL;
    for (size_t i = 0; i < workspace->count; i++) {
        OpenFile *file = workspace->entries[i].file;
        recovery_verify(&workspace->entries[i].copy);
        if (built_in_is_unfiled(file->path)) {
            continue;
        }
        /* An editor that replaces a file leaves it missing for a moment, so it takes two looks. */
        const bool was_missing = !file->watch.last_seen.exists;
        const bool has_changed = file_watch_poll(&file->watch);
        const bool is_missing = !file->watch.last_seen.exists;
        const bool needs_look =
            file->outside == OUTSIDE_GONE ? !is_missing : was_missing && is_missing;
        if ((has_changed || needs_look) && open_file_compare(file)) {
            followed = file;
        }
    }
    return followed;
}

/* The assembler gets the bytes that the saved file would give it. */
static AsmReadStatus read_text(void *context, const char *path, bool is_text, Buffer *content,
                               Error *error)
{
    const OpenFile *file = context ? workspace_find(context, path) : NULL;
    if (!file) {
        const LibraryText *text = built_in_find(path);
        buffer_append_text(content, text ? text->text : "");
        return text ? ASM_READ_DONE : ASM_READ_MISSING;
    }
    Buffer bytes = {0};
    const Buffer *source =
        open_file_encode(file, &bytes, error) ? &bytes : &file->document.lines.text;
    if (is_text) {
        plain_text_tidy((const uint8_t *)buffer_text(source), source->size, content);
    } else {
        buffer_append(content, source->bytes, source->size);
    }
    buffer_free(&bytes);
    return ASM_READ_DONE;
}

void workspace_lend_texts(Workspace *workspace, const char *path, AssembleHow *how,
                          char layout[PATH_SIZE])
{
    how->read_first = read_text;
    how->context = workspace;
    if (built_in_is_library_path(path) && text_ends_nocase(path, ".s")) {
        text_format(layout, PATH_SIZE, "%.*s.cfg", (int)(strlen(path) - strlen(".s")), path);
        how->layout_path = built_in_find(layout) ? layout : NULL;
    }
}
