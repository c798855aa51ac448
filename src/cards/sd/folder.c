#include "cards/sd/folder.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"
#include "host/confined.h"
#include "host/folder.h"

#define NAME_CHARACTERS                                                                            \
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789!#$%&'()-@^_`{}~"

enum { STEM_LENGTH = 8, EXTENSION_LENGTH = 3, FINGERPRINT_BYTES = 32 << 20 };

/* Windows has these in every folder, with any extension. They are refused everywhere, so that a
 * card can be moved. */
static bool names_device(const char *name, size_t stem_length)
{
    static const char *const plain[] = {"CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$", NULL};
    char stem[STEM_LENGTH + 1];
    text_copy(stem, stem_length + 1, name);
    return text_find_nocase(plain, stem) >= 0 ||
           ((text_starts_nocase(stem, "COM") || text_starts_nocase(stem, "LPT")) &&
            stem_length == 4 && stem[3] >= '0' && stem[3] <= '9');
}

static bool is_short_name(const char *name)
{
    const size_t stem = strspn(name, NAME_CHARACTERS);
    const bool has_dot = name[stem] == '.';
    const size_t extension = has_dot ? strspn(name + stem + 1, NAME_CHARACTERS) : 0;
    return stem > 0 && stem <= STEM_LENGTH && has_dot == (extension > 0) &&
           extension <= EXTENSION_LENGTH && !name[stem + has_dot + extension] &&
           !names_device(name, stem);
}

static void in_capitals(const char *name, char capitals[SD_NAME_SIZE])
{
    text_copy(capitals, SD_NAME_SIZE, name);
    for (char *at = capitals; *at; at++) {
        *at = text_upper(*at);
    }
}

static bool join(char path[PATH_SIZE], const char *folder, const char *name)
{
    text_format(path, PATH_SIZE, "%s/%s", folder, name);
    return folder[0] && strlen(folder) + SD_NAME_SIZE < PATH_SIZE;
}

static FILE *open_named(const char *folder, const char *name, ConfinedMode mode,
                        char path[PATH_SIZE])
{
    char capitals[SD_NAME_SIZE];
    in_capitals(name, capitals);
    if (!is_short_name(name) || !join(path, folder, capitals)) {
        return NULL;
    }
    FolderListing listing = {0};
    Error ignored;
    if (!file_exists(path) && folder_list(folder, &listing, &ignored)) {
        for (size_t i = listing.count; i-- > 0;) {
            if (text_equal_nocase(listing.entries[i].name, name)) {
                join(path, folder, listing.entries[i].name);
            }
        }
        folder_listing_free(&listing);
    }
    return confined_open(path, mode);
}

void sd_folder_list(const char *folder, Buffer *names)
{
    FolderListing listing = {0};
    Error ignored;
    if (!folder[0] || !folder_list(folder, &listing, &ignored)) {
        return;
    }
    char last[SD_NAME_SIZE] = "";
    for (size_t i = 0; i < listing.count; i++) {
        const char *name = listing.entries[i].name;
        char path[PATH_SIZE];
        const bool is_shown = is_short_name(name) && name[0] != '_' &&
                              !text_equal_nocase(name, last) && join(path, folder, name);
        FILE *file = is_shown ? confined_open(path, CONFINED_READ) : NULL;
        if (file) {
            fclose(file);
            in_capitals(name, last);
            buffer_append(names, last, strlen(last) + 1);
        }
    }
    folder_listing_free(&listing);
}

int64_t sd_folder_size(const char *folder, const char *name)
{
    char path[PATH_SIZE];
    FILE *file = open_named(folder, name, CONFINED_READ, path);
    if (!file) {
        return -1;
    }
    const int64_t size = file_seek(file, 0, SEEK_END) ? file_position(file) : -1;
    fclose(file);
    return size;
}

bool sd_folder_read(const char *folder, const char *name, int64_t offset, size_t count,
                    Buffer *bytes)
{
    char path[PATH_SIZE];
    FILE *file = open_named(folder, name, CONFINED_READ, path);
    if (!file) {
        return false;
    }
    const bool is_there = file_seek(file, offset, SEEK_SET);
    for (size_t got = 1; is_there && count > 0 && got > 0; count -= got) {
        uint8_t chunk[4096];
        got = fread(chunk, 1, MIN(count, sizeof chunk), file);
        buffer_append(bytes, chunk, got);
    }
    const bool ok = is_there && !ferror(file);
    fclose(file);
    return ok;
}

bool sd_folder_replace(const char *folder, const char *name, char path[PATH_SIZE])
{
    FILE *file = open_named(folder, name, CONFINED_REPLACE, path);
    return file && fclose(file) == 0;
}

/* The bytes go out in one call of the system, so a kill leaves a sector either old or new. */
bool sd_folder_write(const char *folder, const char *name, int64_t offset, const uint8_t *bytes,
                     size_t count, char path[PATH_SIZE])
{
    FILE *file = open_named(folder, name, CONFINED_UPDATE, path);
    if (!file) {
        return false;
    }
    const bool ok = file_seek(file, offset, SEEK_SET) && fwrite(bytes, 1, count, file) == count;
    return fclose(file) == 0 && ok;
}

uint64_t sd_folder_fingerprint(const char *folder, const char *name)
{
    Buffer bytes = {0};
    sd_folder_read(folder, name, 0, FINGERPRINT_BYTES, &bytes);
    const uint64_t hash = hash_bytes(bytes.bytes, bytes.size);
    buffer_free(&bytes);
    return hash;
}
