/* What a program file holds: bytes at some of the 64K addresses. All zeroes is an empty image.
 * It takes 128K, so keep it on the heap: memory_new(1, sizeof(Image)). */
#ifndef KIMLAB_FORMATS_IMAGE_H
#define KIMLAB_FORMATS_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { IMAGE_SIZE = 0x10000 };

typedef struct {
    uint8_t bytes[IMAGE_SIZE]; /* 00 where nothing is present. */
    bool present[IMAGE_SIZE];
} Image;

/* A run of addresses. The fields are wide, so that one block can cover all 64K. */
typedef struct {
    uint32_t address;
    uint32_t size;
} ImageBlock;

void image_put(Image *image, uint16_t address, uint8_t byte);

/* False, with nothing stored, if the bytes would run past FFFF. */
bool image_put_bytes(Image *image, uint32_t address, const uint8_t *bytes, size_t size);

/* Walks the contiguous blocks upwards:
 *     for (ImageBlock block = {0}; image_next_block(image, &block);) */
bool image_next_block(const Image *image, ImageBlock *block);

/* The same in pieces of at most `limit` bytes. */
bool image_next_row(const Image *image, uint32_t limit, ImageBlock *row);

/* Shifts all bytes so that the lowest is at `address`. False, with no change, past FFFF. */
bool image_move(Image *image, uint16_t address);

/* From the lowest to the highest address, gaps included. Its size is 0 for an empty image. */
ImageBlock image_span(const Image *image);

size_t image_byte_count(const Image *image);

/* The highest address of a block that is not empty. */
static inline uint32_t image_block_last(ImageBlock block)
{
    return block.address + block.size - 1;
}

#endif
