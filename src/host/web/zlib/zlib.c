#include "host/web/zlib/zlib.h"

#include <stdint.h>

#include "base/macros.h"

#define REVERSED_POLYNOMIAL 0xEDB88320U

unsigned long crc32_z(unsigned long crc, const unsigned char *bytes, size_t size)
{
    uint32_t table[256];
    for (uint32_t i = 0; i < COUNT_OF(table); i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++) {
            table[i] = table[i] >> 1 ^ (table[i] & 1 ? REVERSED_POLYNOMIAL : 0);
        }
    }
    uint32_t remainder = ~(uint32_t)crc;
    for (size_t i = 0; i < size; i++) {
        remainder = remainder >> 8 ^ table[(remainder ^ bytes[i]) & 0xFF];
    }
    return ~remainder;
}
