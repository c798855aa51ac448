#include "lab/snapshot/autosave.h"

#include <string.h>

#include "base/text.h"
#include "host/clock.h"
#include "host/folder.h"
#include "lab/library.h"
#include "lab/snapshot/snapshot.h"

#define EDITED_ENDING " edited" SNAPSHOT_EXTENSION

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

/* Only files that are named as ours are ever removed. */
static bool parse_name(const char *name, Autosave *save)
{
    static const char shape[] = "0000-00-00 00.00.00";
    static const char range_shape[] = " XXXX-XXXX";
    if (!starts_in_shape(name, shape)) {
        return false;
    }
    const char *rest = name + strlen(shape);
    save->edited = text_ends_nocase(rest, EDITED_ENDING);
    if (!text_ends_nocase(rest, SNAPSHOT_EXTENSION)) {
        return false;
    }
    int length = (int)(strlen(rest) - strlen(save->edited ? EDITED_ENDING : SNAPSHOT_EXTENSION));
    const int range_at = length - (int)strlen(range_shape);
    const bool has_range = range_at >= 0 && starts_in_shape(rest + range_at, range_shape);
    text_copy(save->range, sizeof save->range, has_range ? rest + range_at + 1 : "");
    length = has_range ? range_at : length;
    text_format(save->when, sizeof save->when, "%.13s:%.2s", name, name + 14);
    text_format(save->program, sizeof save->program, "%.*s", MAX(length - 1, 0), rest + 1);
    return !save->program[0] || library_find_program(save->program);
}

void autosave_collect(Autosaves *saves)
{
    saves->count = saves->archived_count = 0;
    FolderListing listing = {0};
    Error absent;
    if (!folder_user_file(FOLDER_DATA, "", saves->folder, &absent) ||
        !folder_list(saves->folder, &listing, &absent)) {
        return;
    }
    size_t room[2] = {AUTOSAVE_KEPT_OTHERS, AUTOSAVE_LISTED_EDITED};
    uint64_t archived_bytes = 0;
    for (size_t i = listing.count; i-- > 0;) {
        Autosave save;
        const char *name = listing.entries[i].name;
        if (!parse_name(name, &save) || !folder_user_file(FOLDER_DATA, name, save.path, &absent)) {
            continue;
        }
        if (room[save.edited] > 0) {
            room[save.edited]--;
            saves->items[saves->count++] = save;
            continue;
        }
        archived_bytes += save.edited ? listing.entries[i].size_bytes : 0;
        if (save.edited && archived_bytes <= AUTOSAVE_ARCHIVE_BYTES) {
            saves->archived_count++;
        } else {
            remove(save.path);
        }
    }
    folder_listing_free(&listing);
}

static bool holds_work(const Lab *lab)
{
    return user_memory_is_unsaved(&lab->user_memory, &lab->kim) || bench_unsaved(&lab->bench);
}

/* Another window may have saved in this very second. */
static bool choose_path(const Lab *lab, const char *own, char path[PATH_SIZE], Error *error)
{
    const LibraryProgram *program = library_find_program(lab->program);
    const ImageBlock stretch = user_memory_main_stretch(&lab->user_memory, &lab->kim);
    char range[16] = "";
    if (stretch.size > 0) {
        text_format(range, sizeof range, " %04X-%04X", stretch.address, image_block_last(stretch));
    }
    for (unsigned seconds_ahead = 0;; seconds_ahead++) {
        char date[HOST_DATE_SIZE];
        char name[128];
        host_date(seconds_ahead, date);
        text_format(name, sizeof name, "%s%s%s%s%s", date, program ? " " : "",
                    program ? program->name : "", range,
                    holds_work(lab) ? EDITED_ENDING : SNAPSHOT_EXTENSION);
        if (!folder_user_file(FOLDER_DATA, name, path, error)) {
            return false;
        }
        if (!file_exists(path) || strcmp(path, own) == 0) {
            return true;
        }
    }
}

bool autosave_write(Lab *lab, OwnAutosave *own, Error *error)
{
    const uint32_t clearings = lab->user_memory.clearings;
    const char *replaced = own->edited && own->clearings != clearings ? "" : own->path;
    OwnAutosave save = {.edited = holds_work(lab), .clearings = clearings};
    if (!choose_path(lab, replaced, save.path, error) || !folder_make_for(save.path, error) ||
        !snapshot_save(lab, save.path, error)) {
        return false;
    }
    if (replaced[0] && strcmp(replaced, save.path) != 0) {
        remove(replaced);
    }
    *own = save;
    return true;
}
