/* Tapes that are made from memory images, with a record for each block. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "files/contents_reader.h"
#include "instruments/deck/commands/tapes.h"
#include "lab/library.h"

/* Scripts rely on the IDs and the numbers of the records, so a new program goes at the end.
 * A test sees to it that none is missing. */
static const char *const demo_programs[] = {"first-steps",
                                            "bin2dec",
                                            "opcodes",
                                            "timer",
                                            "funcgen",
                                            "clock",
                                            "counter",
                                            "storage-scope",
                                            "voltmeter",
                                            "card-index",
                                            "debugger",
                                            "disassembler",
                                            "formatter",
                                            "plotter",
                                            "supermon",
                                            "tty-test",
                                            "baudot-disassembler",
                                            "baudot-out",
                                            "printer",
                                            "rtty",
                                            "serial-in",
                                            "hex-link",
                                            "hypertape",
                                            "link",
                                            "trs80-read",
                                            "trs80-write",
                                            "lander",
                                            "codebreaker",
                                            "duel",
                                            "maze",
                                            "blackjack",
                                            "dodger",
                                            "lesson-sampling",
                                            "blocks",
                                            "bricks",
                                            "chess",
                                            "music",
                                            "piano",
                                            "basic",
                                            "sd-files"};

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
    for (size_t i = 0; i < COUNT_OF(demo_programs); i++) {
        char title[REEL_TITLE_SIZE] = {0};
        text_copy(title, sizeof title, demo_programs[i]);
        buffer_append(&reel->titles, title, sizeof title);
        Image *image = memory_new(1, sizeof *image);
        library_image(library_find_binary(demo_programs[i]), image);
        add_image(&records, image, (uint8_t)(i + 1), true);
        free(image);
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
