#include "board/rom_dumps.h"

#include <string.h>
#include <zlib.h>

#include "base/parse.h"
#include "base/text.h"
#include "formats/formats.h"
#include "host/file.h"
#include "host/folder.h"

enum { PAGE_BYTES = 0x100, RESET_VECTOR_FROM_END = 4 };

enum { FEWEST_LETTERS_TO_A_CONTROL = 8 };

typedef struct {
    const RomSockets *sockets;
    BoardRom *rom;
    bool is_filled[BOARD_ADDRESSES / 0x100]; /* By these dumps, a page at a time. */
} Fitting;

/* One item of the list. */
typedef struct {
    char path[PATH_SIZE];
    int32_t address; /* Or FORMAT_NO_ADDRESS. */
} Dump;

static bool has_room(const RomSockets *sockets, uint32_t first, uint32_t last)
{
    for (size_t i = 0; i < COUNT_OF(sockets->room); i++) {
        if (range_holds(sockets->room[i], first) && range_holds(sockets->room[i], last)) {
            return true;
        }
    }
    return false;
}

/* The rest of a page that it covers in part is erased. */
static bool fit(Fitting *fitting, uint32_t first, const uint8_t *bytes, size_t size, Error *error)
{
    const uint32_t last = first + (uint32_t)size - 1;
    const AddressRange *room = fitting->sockets->room;
    if (!has_room(fitting->sockets, first, last)) {
        return FAIL(error, "no ROM can lie at %04X-%04X; there is room at %04X-%04X and %04X-%04X",
                    first, last, room[0].first, room[0].last, room[1].first, room[1].last);
    }
    for (size_t page = first / PAGE_BYTES; page <= last / PAGE_BYTES; page++) {
        if (fitting->is_filled[page]) {
            return FAIL(error, "an earlier dump is at %04zX already", page * PAGE_BYTES);
        }
        fitting->is_filled[page] = fitting->rom->is_fitted[page] = true;
        memset(&fitting->rom->bytes[page * PAGE_BYTES], ROM_ERASED, PAGE_BYTES);
    }
    memcpy(&fitting->rom->bytes[first], bytes, size);
    return true;
}

static size_t chip_bytes(const RomSockets *sockets)
{
    return sockets->chip_bytes ? sockets->chip_bytes : ROM_SOCKET_SIZE;
}

static bool is_known(const RomSockets *sockets, const uint8_t *chip, uint16_t *address)
{
    const uint32_t crc = (uint32_t)crc32_z(0, chip, chip_bytes(sockets));
    for (const KnownRom *known = sockets->known; known->crc; known++) {
        if (known->crc == crc) {
            *address = known->address;
            return true;
        }
    }
    return false;
}

static bool is_monitor(const RomSockets *sockets, const uint8_t *bytes, size_t size,
                       uint16_t *address)
{
    const uint8_t *vector = bytes + size - RESET_VECTOR_FROM_END;
    *address = (uint16_t)(sockets->monitor.last + 1U - size);
    const bool is_erased = vector[0] == ROM_ERASED && vector[1] == ROM_ERASED;
    return !is_erased && range_holds(sockets->monitor, vector[0] | (uint32_t)vector[1] << 8);
}

static bool is_whole_image(const RomSockets *sockets, const uint8_t *bytes, size_t size,
                           uint16_t *address)
{
    bool all_are_known = true;
    for (size_t at = 0; at < size; at += chip_bytes(sockets)) {
        all_are_known = all_are_known && is_known(sockets, bytes + at, address);
    }
    return sockets->takes_whole_image && !all_are_known && size < BOARD_ADDRESSES &&
           is_monitor(sockets, bytes, size, address);
}

static bool fit_by_checksums(Fitting *fitting, const uint8_t *bytes, size_t size, Error *error)
{
    const RomSockets *sockets = fitting->sockets;
    const size_t chip = chip_bytes(sockets);
    uint16_t address = 0;
    if (size % chip == 0 && is_whole_image(sockets, bytes, size, &address)) {
        return fit(fitting, address, bytes, size, error);
    }
    for (size_t at = 0; at < size; at += chip) {
        if (size % chip != 0 || !(is_known(sockets, bytes + at, &address) ||
                                  is_monitor(sockets, bytes + at, chip, &address))) {
            return FAIL(error,
                        "its %zu bytes are no ROM that kimlab knows; say where it goes, as "
                        "FILE@%s",
                        size, has_room(sockets, 0xC000, 0xC000) ? "C000" : "D000");
        }
        if (!fit(fitting, address, bytes + at, chip, error)) {
            return false;
        }
    }
    return true;
}

static bool fit_bytes(Fitting *fitting, int32_t address, const uint8_t *bytes, size_t size,
                      Error *error)
{
    if (size == 0) {
        return FAIL(error, "it is empty");
    }
    return address == FORMAT_NO_ADDRESS ? fit_by_checksums(fitting, bytes, size, error)
                                        : fit(fitting, (uint32_t)address, bytes, size, error);
}

static bool take_image(const ProgramFile *file, RomImage *rom, Error *error)
{
    const char *warning = buffer_text(&file->warnings);
    if (*warning) {
        return FAIL(error, "%.*s; to use it as a ROM all the same, convert it to .bin",
                    (int)strcspn(warning, "\n"), warning);
    }
    const Image *image = &file->image;
    const ImageBlock span = image_span(image);
    rom->origin = (uint16_t)span.address;
    buffer_truncate(&rom->bytes, 0);
    for (uint32_t at = span.address; at < span.address + span.size; at++) {
        buffer_append_byte(&rom->bytes, image->present[at] ? image->bytes[at] : ROM_ERASED);
    }
    return true;
}

static bool is_text(const Buffer *content)
{
    size_t controls = 0; /* But for line ends, and the NULs that follow them on paper tape. */
    size_t letters = 0;
    for (size_t i = 0; i < content->size; i++) {
        const uint8_t byte = content->bytes[i];
        if (byte > '~') {
            return false;
        }
        letters += byte >= ' ';
        controls += byte < ' ' && !strchr("\t\n\r", byte);
    }
    return letters > FEWEST_LETTERS_TO_A_CONTROL * controls;
}

/* A chip's bytes could look like the header of some format, so only text is read as one. */
bool rom_image_read(const char *path, RomImage *rom, Error *error)
{
    *rom = (RomImage){0};
    if (!file_read(path, FORMAT_LIMIT_BYTES, &rom->bytes, error)) {
        return false;
    }
    if (!is_text(&rom->bytes)) {
        return true;
    }
    ProgramFile *file =
        format_read(path, rom->bytes.bytes, rom->bytes.size, FORMAT_NO_ADDRESS, error);
    const bool ok = file->status <= FORMAT_READ_NEEDS_ADDRESS && take_image(file, rom, error);
    format_free(file);
    return ok;
}

/* A programmer's hex file often counts from 0000, where no ROM can be. */
static bool fit_dump(Fitting *fitting, const Dump *dump, Error *error)
{
    RomImage rom;
    bool ok = rom_image_read(dump->path, &rom, error);
    const bool has_place = dump->address == FORMAT_NO_ADDRESS && rom.origin != 0;
    if (ok && !fit_bytes(fitting, has_place ? rom.origin : dump->address, rom.bytes.bytes,
                         rom.bytes.size, error)) {
        error_prefix(error, "%s", dump->path);
        ok = false;
    }
    buffer_free(&rom.bytes);
    return ok;
}

static bool parse_item(const char *text, size_t length, const char *beside, Dump *dump,
                       Error *error)
{
    char name[PATH_SIZE];
    text_copy(name, MIN(sizeof name, length + 1), text);
    char *at = strrchr(name, '@');
    uint32_t address = 0;
    dump->address = FORMAT_NO_ADDRESS;
    if (at && parse_hex(at + 1, UINT16_MAX, &address)) {
        dump->address = (int32_t)address;
        *at = '\0';
    }
    return name[0] ? path_resolve(dump->path, beside, name, error)
                   : FAIL(error, "a file name is missing; write FILE or FILE@ADDRESS");
}

/* A name may have commas of its own: the one that ends it follows a file that exists. */
static size_t item_length(const char *text, const char *beside)
{
    for (size_t length = strcspn(text, ",");; length += 1 + strcspn(text + length + 1, ",")) {
        Dump dump;
        Error ignored;
        if (parse_item(text, length, beside, &dump, &ignored) && file_exists(dump.path) &&
            !folder_exists(dump.path)) {
            return length;
        }
        if (!text[length]) {
            return strcspn(text, ",");
        }
    }
}

bool rom_dumps_read(const RomSockets *sockets, const char *files, const char *beside, BoardRom *rom,
                    Error *error)
{
    Fitting fitting = {.sockets = sockets, .rom = rom};
    for (const char *rest = files;; rest++) {
        const size_t length = item_length(rest, beside);
        Dump dump;
        if (!parse_item(rest, length, beside, &dump, error) || !fit_dump(&fitting, &dump, error)) {
            return false;
        }
        rest += length;
        if (!*rest) {
            return true;
        }
    }
}
