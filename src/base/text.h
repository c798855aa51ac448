/* Small string helpers. They treat letters as ASCII, whatever the host's locale. */
#ifndef KIMLAB_BASE_TEXT_H
#define KIMLAB_BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>

#include "base/macros.h"

char text_upper(char letter);
bool text_equal_nocase(const char *a, const char *b);
bool text_starts_nocase(const char *text, const char *prefix);
bool text_ends_nocase(const char *text, const char *suffix);

/* 0-15, or -1 for anything that is no hex digit. */
int text_hex_value(int character);

/* The index of `word` in a list that ends with NULL, in any letter case; or -1. */
int text_find_nocase(const char *const *words, const char *word);

/* These three cut what does not fit, and always terminate. text_join writes "a, b, c". */
void text_copy(char *to, size_t size, const char *from);
void text_format(char *to, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);
void text_join(char *to, size_t size, const char *const *words);

/* Replaces control characters by '?': C0, DEL, and C1 as UTF-8 or as a stray byte. The text may
 * get shorter. The second function keeps LF and TAB. */
void text_make_printable(char *text);
void text_make_printable_lines(char *text);

#endif
