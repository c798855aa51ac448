#include "formats/sample.h"

#include "base/memory.h"
#include "support/support.h"

static void fill(Image *image, Random *random, uint32_t address, uint32_t size)
{
    for (uint32_t at = address; at < address + size && at < IMAGE_SIZE; at++) {
        image_put(image, (uint16_t)at, (uint8_t)random_next(random));
    }
}

Image *sample_block(Random *random, uint32_t address, uint32_t size)
{
    Image *image = memory_new(1, sizeof *image);
    fill(image, random, address, size);
    return image;
}

Image *sample_scattered(Random *random)
{
    Image *image = memory_new(1, sizeof *image);
    uint32_t address = random_below(random, 4) ? random_below(random, IMAGE_SIZE) : 0;
    for (uint32_t blocks = 1 + random_below(random, 6); blocks > 0; blocks--) {
        const uint32_t size = 1 + random_below(random, random_below(random, 2) ? 4 : 300);
        fill(image, random, address, size);
        address += size + random_below(random, random_below(random, 2) ? 4 : 5000);
    }
    if (random_below(random, 8) == 0) {
        fill(image, random, 0xFFFA, 6);
    }
    return image;
}

Buffer sample_written(Format format, const Image *image)
{
    Buffer content = {0};
    Error error;
    assert_ok(format_write(format, image, FORMAT_DEFAULT_ID, &content, &error));
    return content;
}

bool sample_equal(const Image *a, const Image *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}
