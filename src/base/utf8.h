#ifndef KIMLAB_BASE_UTF8_H
#define KIMLAB_BASE_UTF8_H

#include "base/buffer.h"

/* Decodes the character at `*at` and steps past it. A stray byte gives U+FFFD. */
uint32_t utf8_next(const char *text, size_t length, size_t *at);

/* Where the character before `at` starts. */
size_t utf8_previous(const char *text, size_t at);

void utf8_append(Buffer *text, uint32_t character);

#endif
