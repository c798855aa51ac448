#include "formats/image.h"

#include <string.h>

void image_put(Image *image, uint16_t address, uint8_t byte)
{
    image->bytes[address] = byte;
    image->present[address] = true;
}

bool image_put_bytes(Image *image, uint32_t address, const uint8_t *bytes, size_t size)
{
    if (address > IMAGE_SIZE || size > IMAGE_SIZE - address) {
        return false;
    }
    for (size_t i = 0; i < size; i++) {
        image_put(image, (uint16_t)(address + i), bytes[i]);
    }
    return true;
}

bool image_next_row(const Image *image, uint32_t limit, ImageBlock *row)
{
    uint32_t start = row->address + row->size;
    while (start < IMAGE_SIZE && !image->present[start]) {
        start++;
    }
    uint32_t end = start;
    while (end < IMAGE_SIZE && end - start < limit && image->present[end]) {
        end++;
    }
    *row = (ImageBlock){start, end - start};
    return end > start;
}

bool image_next_block(const Image *image, ImageBlock *block)
{
    return image_next_row(image, IMAGE_SIZE, block);
}

bool image_move(Image *image, uint16_t address)
{
    const ImageBlock span = image_span(image);
    if (address + span.size > IMAGE_SIZE) {
        return false;
    }
    memmove(image->bytes + address, image->bytes + span.address, span.size);
    memmove(image->present + address, image->present + span.address, span.size * sizeof(bool));
    for (uint32_t at = 0; at < IMAGE_SIZE; at++) {
        if (at < address || at >= address + span.size) {
            image->bytes[at] = 0;
            image->present[at] = false;
        }
    }
    return true;
}

ImageBlock image_span(const Image *image)
{
    ImageBlock span = {0};
    for (ImageBlock block = {0}; image_next_block(image, &block);) {
        if (span.size == 0) {
            span.address = block.address;
        }
        span.size = block.address + block.size - span.address;
    }
    return span;
}

size_t image_byte_count(const Image *image)
{
    size_t count = 0;
    for (ImageBlock block = {0}; image_next_block(image, &block);) {
        count += block.size;
    }
    return count;
}
