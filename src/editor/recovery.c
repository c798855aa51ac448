#include "editor/recovery.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/random.h"
#include "base/text.h"
#include "host/clock.h"
#include "host/folder.h"

#define FOLDER "unsaved"
#define EXTENSION ".txt"

/* Then come the encoding, the hash of the file on the disk, the caret and the size of the path; on
 * the next line the path; and from the third on the text, in UTF-8. */
#define FIRST_WORDS "kimlab unsaved text 1:"

enum { NAME_TRIES = 100 };

/* Never 0. */
static uint64_t state_of(const OpenFile *file)
{
    const uint64_t parts[] = {file->document.edition, file->encoding, file->disk_hash,
                              hash_bytes(file->path, strlen(file->path))};
    return hash_numbers(parts, COUNT_OF(parts)) | 1;
}

bool recovery_is_current(const RecoveryCopy *copy, const OpenFile *file)
{
    return open_file_is_unsaved(file) ? copy->kept_state == state_of(file) : !copy->path[0];
}

static bool find_name(RecoveryCopy *copy, Error *error)
{
    char date[HOST_DATE_SIZE];
    host_format_date(host_utc_seconds(), ZONE_UTC, date);
    Random random = {(uint64_t)(host_seconds() * 1e9) ^ (uintptr_t)copy};
    char path[PATH_SIZE];
    for (int attempt = 0; attempt < NAME_TRIES; attempt++) {
        char name[PATH_SIZE];
        text_format(name, sizeof name, FOLDER "/%s %08" PRIX32 EXTENSION, date,
                    (uint32_t)random_next(&random));
        if (!folder_user_file(FOLDER_DATA, name, path, error) || !folder_make_for(path, error)) {
            return false;
        }
        if (!file_exists(path) && file_hold(path, &copy->hold)) {
            text_copy(copy->path, sizeof copy->path, path);
            return true;
        }
    }
    return FAIL(error, "%s: no free name was found", path);
}

bool recovery_keep(RecoveryCopy *copy, const OpenFile *file, Error *error)
{
    if (!open_file_is_unsaved(file)) {
        recovery_discard(copy);
    }
    if (recovery_is_current(copy, file)) {
        return true;
    }
    const Document *document = &file->document;
    Buffer content = {0};
    buffer_printf(&content, FIRST_WORDS " %d %" PRIu64 " %zu %zu\n%s\n", (int)file->encoding,
                  file->disk_hash, document->selection.caret, strlen(file->path), file->path);
    buffer_append(&content, lines_at(&document->lines, 0), document->lines.text.size);
    const bool ok = (copy->path[0] ? folder_make_for(copy->path, error) : find_name(copy, error)) &&
                    file_write(copy->path, content.bytes, content.size, error);
    copy->kept_state = ok ? state_of(file) : 0;
    buffer_free(&content);
    return ok;
}

void recovery_verify(RecoveryCopy *copy)
{
    if (copy->path[0] && !file_exists(copy->path)) {
        copy->kept_state = 0;
    }
}

void recovery_release(RecoveryCopy *copy)
{
    if (copy->path[0]) {
        file_let_go(copy->path, copy->hold);
    }
    *copy = (RecoveryCopy){0};
}

void recovery_discard(RecoveryCopy *copy)
{
    if (copy->path[0]) {
        file_remove(copy->path);
    }
    recovery_release(copy);
}

static OpenFile *parse(const Buffer *content)
{
    enum { ENCODING, DISK_HASH, CARET, PATH_LENGTH, NUMBER_COUNT };
    const char *at = buffer_text(content);
    if (strlen(at) != content->size || !text_starts_nocase(at, FIRST_WORDS)) {
        return NULL;
    }
    at += strlen(FIRST_WORDS);
    uint64_t numbers[NUMBER_COUNT];
    for (size_t i = 0; i < NUMBER_COUNT; i++) {
        char *after;
        numbers[i] = strtoull(at, &after, 10);
        at = after;
    }
    if (*at != '\n' || numbers[ENCODING] >= ENCODING_COUNT ||
        numbers[PATH_LENGTH] >= MIN(PATH_SIZE, strlen(at + 1))) {
        return NULL;
    }
    const size_t path_length = (size_t)numbers[PATH_LENGTH];
    char path[PATH_SIZE];
    text_copy(path, path_length + 1, at + 1);
    OpenFile *file = open_file_new(path, at + path_length + 2);
    file->encoding = (TextEncoding)numbers[ENCODING];
    file->disk_hash = numbers[DISK_HASH];
    file->is_recovered = true;
    document_select(&file->document, (size_t)numbers[CARET], (size_t)numbers[CARET]);
    document_set_saved(&file->document, false);
    return file;
}

static OpenFile *read_copy(const char *path, Error *error)
{
    Buffer content = {0};
    OpenFile *file = NULL;
    if (file_read(path, DOCUMENT_LIMIT_BYTES + 2 * PATH_SIZE, &content, error)) {
        file = parse(&content);
        error_format(error, "%s: this copy of unsaved text is damaged; open it to rescue the text",
                     path);
    }
    buffer_free(&content);
    return file;
}

bool recovery_collect(void (*take)(void *context, OpenFile *file, const RecoveryCopy *copy),
                      void *context, Error *error)
{
    char folder[PATH_SIZE];
    FolderListing listing = {0};
    Error problem;
    if (!folder_user_file(FOLDER_DATA, FOLDER, folder, &problem) || !folder_exists(folder)) {
        return true;
    }
    bool ok = folder_list(folder, &listing, error);
    for (size_t i = 0; i < listing.count; i++) {
        RecoveryCopy copy = {0};
        if (!text_ends_nocase(listing.entries[i].name, EXTENSION) ||
            !folder_join(copy.path, folder, listing.entries[i].name, &problem) ||
            !file_hold(copy.path, &copy.hold)) {
            continue;
        }
        OpenFile *file = read_copy(copy.path, &problem);
        if (file) {
            copy.kept_state = state_of(file);
            take(context, file, &copy);
            continue;
        }
        /* Its owner may have removed it since the folder was listed. */
        if (file_exists(copy.path)) {
            ok = FAIL(error, "%s", problem.message);
        }
        recovery_release(&copy);
    }
    folder_listing_free(&listing);
    return ok;
}
