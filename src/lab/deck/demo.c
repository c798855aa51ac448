#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "lab/deck/tapes.h"
#include "lab/library.h"

enum { LAST_ID = 0xFE }; /* 00 and FF have a meaning of their own for the loader. */

typedef struct {
    TapeRecord *items;
    size_t count, capacity;
} Records;

/* All four speeds are heard, and no short block takes much over ten seconds. */
static TapeFormat format_for(size_t size)
{
    return size <= 32 ? TAPE_STANDARD : size <= 96 ? TAPE_2X : size <= 160 ? TAPE_3X : TAPE_HYPER;
}

static void add_binary(Records *records, const LibraryBinary *binary, uint8_t id)
{
    Image *image = memory_new(1, sizeof *image);
    library_image(binary, image);
    for (ImageBlock block = {0}; image_next_block(image, &block);) {
        records->items = memory_grow(records->items, &records->capacity, records->count + 1,
                                     sizeof *records->items);
        records->items[records->count++] = (TapeRecord){
            .format = format_for(block.size),
            .id = id,
            .address = (uint16_t)block.address,
            .bytes = memcpy(memory_new(block.size, 1), image->bytes + block.address, block.size),
            .size = block.size,
            .speed = 1,
        };
    }
    free(image);
}

Reel *tapes_make_demo(void)
{
    Reel *reel = reel_new(REEL_RECORDS, "Demonstration tape");
    Records records = {0};
    uint8_t id = 0;
    for (const LibraryProgram *program = library_programs; program->name && id < LAST_ID;
         program++) {
        const LibraryBinary *binary = library_find_binary(program->name);
        if (binary) {
            char title[REEL_TITLE_SIZE] = {0};
            text_copy(title, sizeof title, program->name);
            buffer_append(&reel->titles, title, sizeof title);
            add_binary(&records, binary, ++id);
        }
    }
    reel_set_records(reel, records.items, records.count);
    return reel;
}
