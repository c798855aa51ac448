/* Reads a user's ROM dumps, and puts them into the sockets of a board that has several. */
#ifndef KIMLAB_BOARD_ROM_DUMPS_H
#define KIMLAB_BOARD_ROM_DUMPS_H

#include "board/parts.h"

enum { ROM_SOCKET_SIZE = 0x1000, ROM_ERASED = 0xFF };

typedef struct {
    Buffer bytes;    /* Gaps are erased. */
    uint16_t origin; /* Where the file puts the first; 0000 if it does not say. */
} RomImage;

/* A raw image, or a text format such as Intel hex. The caller frees the bytes, even on failure. */
bool rom_image_read(const char *path, RomImage *rom, Error *error);

typedef struct {
    uint32_t crc; /* CRC-32 of one chip. */
    uint16_t address;
} KnownRom;

typedef struct {
    const KnownRom *known; /* Ends with {0}. */
    AddressRange room[2];  /* Where a ROM can answer. */
    /* A chip that is not known is taken for a monitor if its reset vector points in here. */
    AddressRange monitor;
    size_t chip_bytes; /* 0 for ROM_SOCKET_SIZE. */
    /* A file with any chip that is not known, and such a vector, ends where `monitor` does. */
    bool takes_whole_image;
} RomSockets;

/* `files` is FILE or FILE@ADDRESS, or several parted by commas, relative to the file `beside`.
 * Without an address, a dump goes where its format says, or else where its checksums belong. */
bool rom_dumps_read(const RomSockets *sockets, const char *files, const char *beside, BoardRom *rom,
                    Error *error);

#endif
