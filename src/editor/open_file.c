#include "editor/open_file.h"

#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/memory.h"
#include "base/text.h"
#include "editor/built_in.h"
#include "files/assemble.h"
#include "files/c_build.h"
#include "host/folder.h"

/* UTF-16 takes at most two bytes for each one of UTF-8. */
enum { FILE_LIMIT_BYTES = 2 * DOCUMENT_LIMIT_BYTES + 2 };

static uint64_t hash_of(const Buffer *bytes)
{
    return hash_bytes(buffer_text(bytes), bytes->size) | 1;
}

/* 0 if it cannot be read. */
static uint64_t hash_on_disk(const char *path)
{
    Buffer bytes = {0};
    Error ignored;
    const uint64_t hash = file_read(path, FILE_LIMIT_BYTES, &bytes, &ignored) ? hash_of(&bytes) : 0;
    buffer_free(&bytes);
    return hash;
}

OpenFile *open_file_new(const char *path, const char *text)
{
    OpenFile *file = memory_new(1, sizeof *file);
    text_copy(file->path, sizeof file->path, path);
    if (text_starts_nocase(path, NEW_FOLDER)) {
        text_copy(file->first_path, sizeof file->first_path, path);
    }
    file->dialect = built_in_is_unfiled(path) ? ASM_DIALECT_CA65 : ASM_DIALECT_AUTO;
    document_init(&file->document, text, strlen(text));
    file_watch_start(&file->watch, path);
    return file;
}

void open_file_free(OpenFile *file)
{
    document_free(&file->document);
    free(file);
}

typedef struct {
    Buffer text;
    TextEncoding encoding;
    uint64_t hash;
} DiskText;

static bool read_text(const char *path, DiskText *disk, Error *error)
{
    Buffer bytes = {0};
    const bool ok =
        file_read(path, FILE_LIMIT_BYTES, &bytes, error) &&
        (encoding_decode(bytes.bytes, bytes.size, &disk->encoding, &disk->text) ||
         FAIL(error, "%s: it has bytes of 00 in it, so it is no text to edit", path)) &&
        (disk->text.size <= DOCUMENT_LIMIT_BYTES ||
         FAIL(error, "%s: the editor takes at most %d MB", path, DOCUMENT_LIMIT_BYTES >> 20));
    disk->hash = hash_of(&bytes);
    buffer_free(&bytes);
    return ok;
}

/* The file need not exist, but its folder must. */
static bool make_absolute(const char *path, char absolute[PATH_SIZE], Error *error)
{
    char folder[PATH_SIZE];
    char absolute_folder[PATH_SIZE];
    if (folder_exists(path)) {
        return FAIL(error, "%s: it is a folder", path);
    }
    if (!folder_exists(path_folder(path, folder))) {
        return FAIL(error, "%s: there is no such folder", path);
    }
    return folder_absolute(folder, absolute_folder, error) &&
           folder_join(absolute, absolute_folder, path_name(path), error);
}

OpenFile *open_file_read(const char *path, Error *error)
{
    char absolute[PATH_SIZE];
    DiskText disk = {0};
    OpenFile *file = NULL;
    FileWatch watch;
    if (make_absolute(path, absolute, error)) {
        /* The watch starts first, so that no change can slip in after the reading. */
        file_watch_start(&watch, absolute);
        if (!file_stamp(path).exists || read_text(path, &disk, error)) {
            file = open_file_new(absolute, buffer_text(&disk.text));
            file->encoding = disk.encoding;
            file->disk_hash = disk.hash;
            file->watch = watch;
        }
    }
    buffer_free(&disk.text);
    return file;
}

bool open_file_is_source(const OpenFile *file)
{
    return (file->has_run && !c_build_is_source(file->path)) || assemble_is_source(file->path);
}

bool open_file_is_unsaved(const OpenFile *file)
{
    return document_is_changed(&file->document) || file->outside != OUTSIDE_NONE;
}

bool open_file_is_overtaken(const OpenFile *file)
{
    return !built_in_is_unfiled(file->path) && file_exists(file->path) &&
           hash_on_disk(file->path) != file->disk_hash;
}

bool open_file_encode(const OpenFile *file, Buffer *bytes, Error *error)
{
    const Lines *lines = &file->document.lines;
    const size_t at = encoding_encode(file->encoding, lines_at(lines, 0), lines->text.size, bytes);
    return at == lines->text.size || FAIL(error, "%s:%zu: %s has no '%.*s'", path_name(file->path),
                                          lines_find(lines, at) + 1, encoding_name(file->encoding),
                                          (int)(lines_next(lines, at) - at), lines_at(lines, at));
}

static void agree_with_disk(OpenFile *file, uint64_t hash)
{
    file->disk_hash = hash;
    file->outside = OUTSIDE_NONE;
    file->is_recovered = false;
    document_set_saved(&file->document, true);
}

bool open_file_save(OpenFile *file, const char *path, Error *error)
{
    char absolute[PATH_SIZE];
    Buffer bytes = {0};
    const bool ok = make_absolute(path, absolute, error) && open_file_encode(file, &bytes, error) &&
                    file_write(absolute, buffer_text(&bytes), bytes.size, error);
    if (ok) {
        text_copy(file->path, sizeof file->path, absolute);
        file_watch_start(&file->watch, absolute);
        agree_with_disk(file, hash_of(&bytes));
    }
    buffer_free(&bytes);
    return ok;
}

bool open_file_take_theirs(OpenFile *file, Error *error)
{
    DiskText disk = {0};
    const bool ok = read_text(file->path, &disk, error);
    if (ok) {
        document_set_text(&file->document, buffer_text(&disk.text), disk.text.size);
        file->encoding = disk.encoding;
        agree_with_disk(file, disk.hash);
    }
    buffer_free(&disk.text);
    return ok;
}

void open_file_keep_ours(OpenFile *file)
{
    file->disk_hash = hash_on_disk(file->path);
    file->outside = OUTSIDE_NONE;
    document_set_saved(&file->document, false);
}

bool open_file_compare(OpenFile *file)
{
    if (built_in_is_unfiled(file->path)) {
        return false;
    }
    const uint64_t hash = hash_on_disk(file->path);
    if (hash == file->disk_hash) {
        file->outside = OUTSIDE_NONE;
        return false;
    }
    Buffer bytes = {0};
    Error ignored;
    const bool is_ours = open_file_encode(file, &bytes, &ignored) && hash_of(&bytes) == hash;
    buffer_free(&bytes);
    if (is_ours) {
        agree_with_disk(file, hash);
        return false;
    }
    file->outside = file_exists(file->path) ? OUTSIDE_CHANGED : OUTSIDE_GONE;
    return file->outside == OUTSIDE_CHANGED && !document_is_changed(&file->document) &&
           open_file_take_theirs(file, &ignored);
}
