#ifndef KIMLAB_HOST_PICTURE_H
#define KIMLAB_HOST_PICTURE_H

#include <stddef.h>
#include <stdint.h>

#include "base/error.h"

/* Pixels are 0x??RRGGBB, and `stride` counts those from one row to the next. */
bool picture_write_png(const char *path, const uint32_t *pixels, size_t width, size_t height,
                       size_t stride, Error *error);

#endif
