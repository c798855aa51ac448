#include "lab/rom.h"

#include <string.h>

#include "base/text.h"
#include "host/file.h"
#include "host/folder.h"

enum { VECTORS_AT = ROM_CHIP_SIZE - 6, LARGEST_FILE = 1 << 20 };

static bool read_exactly(const char *path, uint8_t *bytes, size_t size, Error *error)
{
    Buffer content = {0};
    bool ok = file_read(path, LARGEST_FILE, &content, error);
    if (ok && content.size != size) {
        ok = FAIL(error,
                  "%s: a ROM dump of %zu bytes; give one file of 2048 bytes, or two of 1024 as "
                  "FILE,FILE",
                  path, content.size);
    }
    if (ok) {
        memcpy(bytes, content.bytes, size);
    }
    buffer_free(&content);
    return ok;
}

/* The upper chip ends with three vectors that point into it. Unused bytes may be 00 or FF. */
static unsigned vectors_into_upper_chip(const uint8_t chip[ROM_CHIP_SIZE])
{
    unsigned count = 0;
    for (size_t at = VECTORS_AT; at < ROM_CHIP_SIZE; at += 2) {
        unsigned target = (chip[at] | (unsigned)chip[at + 1] << 8) & 0x1FFF;
        count += target >= 0x1C00 && target < 0x1C00 + VECTORS_AT;
    }
    return count;
}

/* A name may have commas of its own: the one that parts the two follows a file that exists. */
static const char *parting_comma(const char *files, const char *beside)
{
    for (const char *comma = strchr(files, ','); comma; comma = strchr(comma + 1, ',')) {
        char first[PATH_SIZE];
        char path[PATH_SIZE];
        Error ignored;
        text_format(first, sizeof first, "%.*s", (int)(comma - files), files);
        if (path_resolve(path, beside, first, &ignored) && file_exists(path) &&
            !folder_exists(path)) {
            return comma;
        }
    }
    return strrchr(files, ',');
}

bool rom_read(const char *files, const char *beside, uint8_t rom[KIM_ROM_SIZE], Error *error)
{
    char path[PATH_SIZE];
    if (!path_resolve(path, beside, files, error)) {
        return false;
    }
    const char *comma = parting_comma(files, beside);
    if (!comma || file_exists(path)) {
        return read_exactly(path, rom, KIM_ROM_SIZE, error);
    }
    uint8_t chips[2][ROM_CHIP_SIZE];
    path[strlen(path) - strlen(comma)] = '\0';
    if (!read_exactly(path, chips[0], ROM_CHIP_SIZE, error) ||
        !path_resolve(path, beside, comma + 1, error) ||
        !read_exactly(path, chips[1], ROM_CHIP_SIZE, error)) {
        return false;
    }
    bool first_is_upper = vectors_into_upper_chip(chips[0]) > vectors_into_upper_chip(chips[1]);
    memcpy(rom, chips[first_is_upper], ROM_CHIP_SIZE);
    memcpy(rom + ROM_CHIP_SIZE, chips[!first_is_upper], ROM_CHIP_SIZE);
    return true;
}
