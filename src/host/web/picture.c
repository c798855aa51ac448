#include "host/picture.h"

#include <stdlib.h>

#include "host/file.h"
#include "host/web/browser.h"

bool picture_write_png(const char *path, const uint32_t *pixels, size_t width, size_t height,
                       size_t stride, Error *error)
{
    size_t size = 0;
    uint8_t *png = browser_encode_png(pixels, width, height, stride, &size);
    const bool ok = png ? file_write(path, png, size, error)
                        : FAIL(error, "%s: the browser cannot make a picture of that size", path);
    free(png);
    return ok;
}
