#include "editor/library_copy.h"

#include <string.h>

#include "base/text.h"
#include "editor/needs.h"

static int stem_length(const char *path)
{
    const char *dot = strrchr(path_name(path), '.');
    return (int)(dot ? (size_t)(dot - path) : strlen(path));
}

/* Where a text of the library goes when `source` is saved as `path`. False if it stays behind. */
static bool place_companion(const LibraryText *text, const LibraryText *source, const char *path,
                            char place[PATH_SIZE])
{
    char layout[PATH_SIZE];
    text_format(layout, sizeof layout, "%.*s.cfg", stem_length(source->name), source->name);
    if (strcmp(text->folder, source->folder) != 0) {
        return false;
    }
    if (strcmp(text->name, layout) == 0) {
        text_format(place, PATH_SIZE, "%.*s.cfg", stem_length(path), path);
        return true;
    }
    Error ignored;
    return text_ends_nocase(text->name, ".inc") && path_resolve(place, path, text->name, &ignored);
}

static bool is_free_for(const char *place, const char *text, Error *error)
{
    Buffer there = {0};
    const bool is_free = !file_exists(place) || (file_read(place, strlen(text), &there, error) &&
                                                 strcmp(buffer_text(&there), text) == 0);
    buffer_free(&there);
    return is_free ||
           FAIL(error, "%s: the program needs a file of this name; save it in another folder",
                place);
}

static bool visit_companions(const Workspace *workspace, const LibraryText *source,
                             const char *path, bool writes, Error *error)
{
    for (const LibraryText *text = library_texts; text->name; text++) {
        char place[PATH_SIZE];
        char own_path[PATH_SIZE];
        if (!place_companion(text, source, path, place)) {
            continue;
        }
        built_in_path(text, own_path);
        const OpenFile *edited = workspace_find(workspace, own_path);
        const char *content = edited ? lines_at(&edited->document.lines, 0) : text->text;
        if (writes ? !file_write(place, content, strlen(content), error)
                   : !is_free_for(place, content, error)) {
            return false;
        }
    }
    return true;
}

bool library_copy_save(Workspace *workspace, OpenFile *file, const char *path, Error *error)
{
    const LibraryText *source = needs_read(file->path, "").stands_in_for;
    if (!source || !assemble_is_source(source->name)) {
        return workspace_save(workspace, file, path, error);
    }
    if (!visit_companions(workspace, source, path, false, error) ||
        !visit_companions(workspace, source, path, true, error)) {
        return false;
    }
    Document *document = &file->document;
    if (!needs_read(path, lines_at(&document->lines, 0)).stands_in_for) {
        const Selection selection = document->selection;
        const size_t end = document->lines.text.size;
        char line[PATH_SIZE];
        text_format(line, sizeof line, "\n; " NEEDS_WORD " library %.*s\n",
                    stem_length(source->name), source->name);
        document_replace(document, (TextRange){end, end}, line, strlen(line), CHANGE_ALONE);
        document_select(document, selection.anchor, selection.caret);
    }
    return workspace_save(workspace, file, path, error);
}
