/* Tapes that are made from memory images, with a record for each block. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "files/contents_reader.h"
#include "instruments/deck/commands/tapes.h"
#include "lab/library.h"

enum { LAST_ID = 0xFE }; /* 00 and FF have a meaning of their own for the loader. */

typedef struct {
    TapeRecord *items;
    size_t count, capacity;
} Records;

/* All four speeds are heard, and no short block takes much over ten seconds. */
static TapeFormat demo_format(size_t size)
{
    return size <= 32 ? TAPE_STANDARD : size <= 96 ? TAPE_2X : size <= 160 ? TAPE_3X : TAPE_HYPER;
}

static void add_image(Records *records, const Image *image, uint8_t id, bool for_demo)
{
    for (ImageBlock block = {0}; image_next_block(image, &block);) {
        records->items = memory_grow(records->items, &records->capacity, records->count + 1,
                                     sizeof *records->items);
        records->items[records->count++] = (TapeRecord){
            .format = for_demo ? demo_format(block.size) : TAPE_STANDARD,
            .id = id,
            .address = (uint16_t)block.address,
            .bytes = memcpy(memory_new(block.size, 1), image->bytes + block.address, block.size),
            .size = block.size,
            .speed = 1,
        };
    }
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
            Image *image = memory_new(1, sizeof *image);
            library_image(binary, image);
            add_image(&records, image, ++id, true);
            free(image);
        }
    }
    reel_set_records(reel, records.items, records.count);
    return reel;
}

Reel *tapes_make_from_file(const InputFile *input, Error *error)
{
    Contents *contents = contents_read(input, &CONTENTS_AS_THEY_ARE, error);
    Reel *reel = NULL;
    if (contents->status == FORMAT_READ_OK) {
        Records records = {0};
        add_image(&records, &contents->image, contents->tape_id, false);
        reel = reel_new(REEL_RECORDS, path_name(input->file.name));
        reel_set_records(reel, records.items, records.count);
    }
    contents_free(contents);
    return reel;
}
