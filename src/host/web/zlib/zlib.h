/* The one function of zlib that kimlab calls. A page needs no libpng, which brings zlib elsewhere.
 */
#ifndef KIMLAB_HOST_WEB_ZLIB_ZLIB_H
#define KIMLAB_HOST_WEB_ZLIB_ZLIB_H

#include <stddef.h>

/* FreeType has a copy of its own under the usual name. */
#define crc32_z kimlab_crc32

/* Goes on from `crc`, which is 0 at the start. */
unsigned long crc32_z(unsigned long crc, const unsigned char *bytes, size_t size);

#endif
