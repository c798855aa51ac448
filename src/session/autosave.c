#include "session/autosave.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/sort.h"
#include "base/text.h"
#include "host/clock.h"
#include "host/folder.h"
#include "host/lock.h"
#include "host/scratch.h"
#include "lab/library.h"

#define EDITED_ENDING " edited" SNAPSHOT_EXTENSION
#define UTC_MARK " UTC"

enum { FARTHEST_ZONE_SECONDS = 15 * 3600 };

/* In `shape`, 0 stands for a digit and X for a hex digit. */
static bool starts_in_shape(const char *text, const char *shape)
{
    for (size_t i = 0; shape[i]; i++) {
        const char exact[] = {shape[i], '\0'};
        const char *allowed = shape[i] == '0'   ? "0123456789"
                              : shape[i] == 'X' ? "0123456789ABCDEF"
                                                : exact;
        if (!text[i] || !strchr(allowed, text[i])) {
            return false;
        }
    }
    return true;
}

/* A name without the mark is in the local time of an unknown zone. The file's own time is better,
 * unless copying has changed it. */
static int64_t time_of(const FolderEntry *file, bool is_marked)
{
    const int64_t named_seconds = host_parse_date(file->name, ZONE_UTC);
    if (is_marked) {
        return named_seconds;
    }
    return llabs(file->modified_seconds - named_seconds) <= FARTHEST_ZONE_SECONDS
               ? file->modified_seconds
               : host_parse_date(file->name, ZONE_LOCAL);
}

/* Only files that are named as ours are ever removed. */
static bool parse_name(const FolderEntry *file, Autosave *save)
{
    const char *name = file->name;
    static const char shape[] = "0000-00-00 00.00.00";
    static const char range_shape[] = " XXXX-XXXX";
    if (file->is_folder || !starts_in_shape(name, shape)) {
        return false;
    }
    const char *rest = name + strlen(shape);
    const bool is_marked = starts_in_shape(rest, UTC_MARK);
    rest += is_marked ? strlen(UTC_MARK) : 0;
    save->utc_seconds = time_of(file, is_marked);
    save->size_bytes = file->size_bytes;
    save->edited = text_ends_nocase(rest, EDITED_ENDING);
    if (!text_ends_nocase(rest, SNAPSHOT_EXTENSION)) {
        return false;
    }
    int length = (int)(strlen(rest) - strlen(save->edited ? EDITED_ENDING : SNAPSHOT_EXTENSION));
    const int range_at = length - (int)strlen(range_shape);
    const bool has_range = range_at >= 0 && starts_in_shape(rest + range_at, range_shape);
    text_copy(save->range, sizeof save->range, has_range ? rest + range_at + 1 : "");
    length = has_range ? range_at : length;
    char date[HOST_DATE_SIZE];
    host_format_date(save->utc_seconds, ZONE_LOCAL, date);
    text_format(save->when, sizeof save->when, "%.13s:%.2s", date, date + 14);
    text_format(save->program, sizeof save->program, "%.*s", MAX(length - 1, 0), rest + 1);
    return !save->program[0] || library_find_program(save->program);
}

static int newest_first(const void *left, const void *right)
{
    const Autosave *a = left;
    const Autosave *b = right;
    if (a->utc_seconds != b->utc_seconds) {
        return a->utc_seconds > b->utc_seconds ? -1 : 1;
    }
    return strcmp(b->path, a->path);
}

/* The caller frees the result. */
static Autosave *list_all(const char *folder, size_t *count)
{
    FolderListing listing = {0};
    Error absent;
    *count = 0;
    if (!folder_list(folder, &listing, &absent)) {
        return NULL;
    }
    Autosave *all = memory_new(listing.count + 1, sizeof *all);
    for (size_t i = 0; i < listing.count; i++) {
        const FolderEntry *file = &listing.entries[i];
        *count += parse_name(file, &all[*count]) &&
                  folder_user_file(FOLDER_DATA, file->name, all[*count].path, &absent);
    }
    folder_listing_free(&listing);
    sort_stable(all, *count, sizeof *all, newest_first);
    return all;
}

static void collect(Autosaves *saves, bool clearing_out)
{
    saves->count = saves->archived_count = saves->surplus_count = 0;
    Error absent;
    if (!folder_user_file(FOLDER_DATA, "", saves->folder, &absent)) {
        return;
    }
    size_t count = 0;
    Autosave *all = list_all(saves->folder, &count);
    size_t room[2] = {AUTOSAVE_KEPT_OTHERS, AUTOSAVE_LISTED_EDITED};
    uint64_t archived_bytes = 0;
    for (size_t i = 0; i < count; i++) {
        const Autosave *save = &all[i];
        if (room[save->edited] > 0) {
            room[save->edited]--;
            saves->items[saves->count] = *save;
            snapshot_read_names(save->path, saves->items[saves->count++].names);
            continue;
        }
        archived_bytes += save->edited ? save->size_bytes : 0;
        const bool is_surplus = archived_bytes > AUTOSAVE_ARCHIVE_BYTES;
        if (!save->edited || (is_surplus && clearing_out)) {
            file_remove(save->path);
        } else {
            saves->archived_count++;
            saves->surplus_count += is_surplus;
        }
    }
    free(all);
}

void autosave_collect(Autosaves *saves)
{
    collect(saves, false);
}

void autosave_clear_out(Autosaves *saves)
{
    collect(saves, true);
}

bool autosave_is_needed(const Lab *lab)
{
    return user_memory_is_unsaved(&lab->user_memory, lab->board) || bench_unsaved(&lab->bench);
}

/* What follows the date in the name. */
static void describe(const Lab *lab, char *text, size_t size)
{
    const LibraryProgram *program = library_find_program(lab->program);
    const ImageBlock stretch = user_memory_main_stretch(&lab->user_memory, lab->board);
    char range[16] = "";
    if (stretch.size > 0) {
        text_format(range, sizeof range, " %04X-%04X", stretch.address, image_block_last(stretch));
    }
    text_format(text, size, UTC_MARK "%s%s%s%s", program ? " " : "", program ? program->name : "",
                range, autosave_is_needed(lab) ? EDITED_ENDING : SNAPSHOT_EXTENSION);
}

/* Other windows may be saving in this very second, as they all do when the user logs out. */
static bool save_under_free_name(Lab *lab, const char *folder, const char *prefix,
                                 char path[PATH_SIZE], Error *error)
{
    char contents[96];
    describe(lab, contents, sizeof contents);
    for (int64_t seconds = host_utc_seconds();; seconds++) {
        char date[HOST_DATE_SIZE];
        char name[160];
        host_format_date(seconds, ZONE_UTC, date);
        text_format(name, sizeof name, "%s%s%s", prefix, date, contents);
        if (!folder_join(path, folder, name, error) || !folder_make_for(path, error)) {
            return false;
        }
        const FolderLock lock = folder_lock_for(path);
        const bool is_free = !file_exists(path);
        const bool saved = is_free && snapshot_save(lab, path, error);
        folder_unlock(lock);
        if (is_free) {
            return saved;
        }
    }
}

static size_t count_machines(const Bench *bench)
{
    size_t count = 0;
    for (size_t i = 0; i < bench->device_count; i++) {
        count += bench->devices[i]->attached && bench->devices[i]->ops->machine;
    }
    return count;
}

static bool supersedes(const OwnAutosave *later, const OwnAutosave *earlier)
{
    return !earlier->edited || (later->edited && later->generation == earlier->generation &&
                                later->machine_count >= earlier->machine_count);
}

bool autosave_write(Lab *lab, OwnAutosave *own, Error *error)
{
    OwnAutosave save = {.edited = autosave_is_needed(lab),
                        .generation = user_memory_generation(&lab->user_memory),
                        .machine_count = count_machines(&lab->bench)};
    char folder[PATH_SIZE];
    if (!folder_user_file(FOLDER_DATA, "", folder, error) ||
        !save_under_free_name(lab, folder, "", save.path, error)) {
        return false;
    }
    if (own->path[0] && !file_is_same(own->path, save.path) && supersedes(&save, own)) {
        file_remove(own->path);
    }
    *own = save;
    return true;
}

bool autosave_rescue(Lab *lab, char path[PATH_SIZE], Error *error)
{
    Scratch scratch;
    return save_under_free_name(lab, folder_home(), "kimlab ", path, error) ||
           (scratch_create(&scratch, error) &&
            save_under_free_name(lab, scratch.folder, "kimlab ", path, error));
}
