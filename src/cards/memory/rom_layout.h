/* Which bytes of a ROM image a card shows, and at which addresses. */
#ifndef KIMLAB_CARDS_MEMORY_ROM_LAYOUT_H
#define KIMLAB_CARDS_MEMORY_ROM_LAYOUT_H

#include "board/rom_dumps.h"

enum { ROM_AUTO = 0, ROM_USUAL_BASE = 0xA000 };

typedef struct {
    uint16_t base, size; /* Either may be ROM_AUTO. */
    unsigned bank;
} RomJumpers;

typedef struct {
    uint16_t base;
    uint32_t size; /* Of one bank; 0 for an empty socket of no given size. */
    unsigned bank_count;
    int32_t first_index; /* Of the image's byte at `base`. It may lie outside the image. */
} RomLayout;

bool rom_layout_find(const RomImage *image, RomJumpers jumpers, RomLayout *layout, Error *error);

/* Erased where the image has nothing. */
uint8_t rom_layout_byte(const RomLayout *layout, const RomImage *image, int32_t offset);

#endif
