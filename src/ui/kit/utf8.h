#ifndef KIMLAB_UI_KIT_UTF8_H
#define KIMLAB_UI_KIT_UTF8_H

#include <stddef.h>
#include <stdint.h>

/* Decodes the character at `*at` and steps past it. A stray byte gives U+FFFD. */
uint32_t utf8_next(const char *text, size_t length, size_t *at);

/* Where the character before `at` starts. */
size_t utf8_previous(const char *text, size_t at);

#endif
