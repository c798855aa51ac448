/* Between a file's bytes and UTF-8. Whatever is decoded encodes to the same bytes again. */
#ifndef KIMLAB_EDITOR_ENCODING_H
#define KIMLAB_EDITOR_ENCODING_H

#include "base/buffer.h"
#include "base/error.h"

/* Recovery files store these numbers. */
typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF8_BOM,
    ENCODING_UTF16_LE_BOM,
    ENCODING_UTF16_BE_BOM,
    ENCODING_UTF16_LE,
    ENCODING_UTF16_BE,
    ENCODING_LATIN1, /* Also stands in for any other code page, whose bytes it keeps. */
    ENCODING_COUNT,
} TextEncoding;

const char *encoding_name(TextEncoding encoding);

/* Appends to `text`, which then has no NUL in it. False for what is not text. */
bool encoding_decode(const uint8_t *bytes, size_t size, TextEncoding *encoding, Buffer *text);

/* Appends to `bytes`. Returns how much of the text it could encode: less than `size` if it meets a
 * character that Latin-1 lacks. */
size_t encoding_encode(TextEncoding encoding, const char *text, size_t size, Buffer *bytes);

#endif
