/* The K-1008 "Visible Memory": 8K of RAM whose first 8,000 bytes are shown as dots. */
#ifndef KIMLAB_CARDS_K1008_K1008_H
#define KIMLAB_CARDS_K1008_K1008_H

#include "bench/device.h"

enum { K1008_WIDTH = 320, K1008_HEIGHT = 200, K1008_ROW_BYTES = K1008_WIDTH / 8 };

extern const DeviceOps k1008_ops;

/* The rows from the top; the leftmost dot of a byte is bit 7. */
const uint8_t *k1008_picture(const Device *k1008);

static inline bool k1008_dot(const uint8_t *picture, size_t x, size_t y)
{
    return picture[y * K1008_ROW_BYTES + x / 8] >> (7 - x % 8) & 1;
}

#endif
