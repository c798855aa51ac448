/* A ROM card: an image from a file, or one bank of it, at any address. */
#ifndef KIMLAB_CARDS_MEMORY_ROM_H
#define KIMLAB_CARDS_MEMORY_ROM_H

#include "bench/device.h"
#include "cards/memory/rom_layout.h"

typedef struct {
    Device device;
    RomImage image; /* Empty for an empty socket. */
    RomLayout layout;
    uint8_t shown[BOARD_ADDRESSES]; /* The chosen bank and the vectors, each byte at its address. */
} RomCard;

extern const DeviceOps rom_ops, rom2_ops, rom3_ops, rom4_ops;

#endif
