#include "formats/image.h"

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

bool image_next_block(const Image *image, ImageBlock *block)
{
    uint32_t start = block->address + block->size;
    while (start < IMAGE_SIZE && !image->present[start]) {
        start++;
    }
    uint32_t end = start;
    while (end < IMAGE_SIZE && image->present[end]) {
        end++;
    }
    *block = (ImageBlock){start, end - start};
    return end > start;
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
