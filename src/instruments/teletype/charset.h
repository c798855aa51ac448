/* What the terminal makes of a character's eighth bit. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_CHARSET_H
#define KIMLAB_INSTRUMENTS_TELETYPE_CHARSET_H

#include <stdint.h>

#include "base/buffer.h"

typedef enum { CHARSET_ASCII, CHARSET_CP437 } Charset;

/* The code that a received byte stands for: ASCII, or from 80 on one of code page 437. */
uint8_t charset_code(Charset charset, uint8_t byte);

void charset_append_utf8(Buffer *text, uint8_t code);

#endif
