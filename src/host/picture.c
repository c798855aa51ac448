#include "host/picture.h"

#include <png.h>
#include <stdlib.h>

#include "base/memory.h"
#include "host/file.h"

bool picture_write_png(const char *path, const uint32_t *pixels, size_t width, size_t height,
                       size_t stride, Error *error)
{
    NewFile file;
    if (!new_file_open(&file, path, error)) {
        return false;
    }
    uint8_t *channels = memory_new(width * height, 3);
    uint8_t *next = channels;
    for (size_t y = 0; y < height; y++) {
        for (size_t x = 0; x < width; x++) {
            const uint32_t pixel = pixels[y * stride + x];
            *next++ = (uint8_t)(pixel >> 16);
            *next++ = (uint8_t)(pixel >> 8);
            *next++ = (uint8_t)pixel;
        }
    }
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)width,
                       .height = (png_uint_32)height,
                       .format = PNG_FORMAT_RGB};
    const bool encoded = png_image_write_to_stdio(&image, file.stream, 0, channels, 0, NULL);
    free(channels);
    if (!encoded) {
        new_file_discard(&file);
        return FAIL(error, "%s: cannot write it: %s", path, image.message);
    }
    return new_file_commit(&file, error);
}
