#include "boards/kim/rom.h"

#include <string.h>

#include "base/text.h"
#include "formats/formats.h"
#include "host/file.h"
#include "host/folder.h"

enum {
    VECTORS_AT = ROM_CHIP_SIZE - 6,
    ROM_ADDRESS = 0x1800,
    CONVINCING_VECTORS = 2,
    ERASED = 0xFF
};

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

/* An EPROM or a memory image has the monitor in some 2K, which its vectors give away: at its own
 * address, or else as high as can be, where the processor finds its vectors. */
static bool find_monitor(const Image *image, uint32_t *address)
{
    bool is_found = false;
    for (uint32_t at = 0; at < IMAGE_SIZE; at += KIM_ROM_SIZE) {
        const bool has_lower_chip = memchr(image->present + at, true, ROM_CHIP_SIZE) != NULL;
        if (has_lower_chip &&
            !(is_found && *address == ROM_ADDRESS && image_span(image).address > 0) &&
            vectors_into_upper_chip(image->bytes + at + ROM_CHIP_SIZE) >= CONVINCING_VECTORS) {
            *address = at;
            is_found = true;
        }
    }
    return is_found;
}

static bool take_from(const ProgramFile *file, const char *path, uint8_t *bytes, size_t size,
                      Error *error)
{
    const Image *image = &file->image;
    const ImageBlock span = image_span(image);
    const char *warning = buffer_text(&file->warnings);
    if (*warning) {
        return FAIL(error, "%.*s; to use it as a ROM all the same, convert it to .bin",
                    (int)strcspn(warning, "\n"), warning);
    }
    uint32_t address = span.address;
    if (span.size != size && (size != KIM_ROM_SIZE || !find_monitor(image, &address))) {
        return FAIL(error,
                    "%s: a ROM dump of %u bytes%s; give one file of 2048 bytes, or two of 1024 as "
                    "FILE,FILE",
                    path, span.size,
                    span.size > KIM_ROM_SIZE ? ", with no monitor to be found in it" : "");
    }
    for (size_t i = 0; i < size; i++) {
        bytes[i] = image->present[address + i] ? image->bytes[address + i] : ERASED;
    }
    return true;
}

static bool read_dump(const char *path, uint8_t *bytes, size_t size, Error *error)
{
    Buffer content = {0};
    bool ok = file_read(path, FORMAT_LIMIT_BYTES, &content, error);
    /* No other format holds so many bytes in so few. */
    if (ok && content.size == size) {
        memcpy(bytes, content.bytes, size);
    } else if (ok) {
        ProgramFile *file =
            format_read(path, content.bytes, content.size, FORMAT_NO_ADDRESS, error);
        ok = file->status <= FORMAT_READ_NEEDS_ADDRESS && take_from(file, path, bytes, size, error);
        format_free(file);
    }
    buffer_free(&content);
    return ok;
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

bool kim_read_rom(const char *files, const char *beside, BoardRom *sockets, Error *error)
{
    uint8_t *rom = &sockets->bytes[KIM_ROM_START];
    char path[PATH_SIZE];
    if (!path_resolve(path, beside, files, error)) {
        return false;
    }
    const char *comma = parting_comma(files, beside);
    if (!comma || file_exists(path)) {
        return read_dump(path, rom, KIM_ROM_SIZE, error);
    }
    uint8_t chips[2][ROM_CHIP_SIZE];
    path[strlen(path) - strlen(comma)] = '\0';
    if (!read_dump(path, chips[0], ROM_CHIP_SIZE, error) ||
        !path_resolve(path, beside, comma + 1, error) ||
        !read_dump(path, chips[1], ROM_CHIP_SIZE, error)) {
        return false;
    }
    bool first_is_upper = vectors_into_upper_chip(chips[0]) > vectors_into_upper_chip(chips[1]);
    memcpy(rom, chips[first_is_upper], ROM_CHIP_SIZE);
    memcpy(rom + ROM_CHIP_SIZE, chips[!first_is_upper], ROM_CHIP_SIZE);
    return true;
}
