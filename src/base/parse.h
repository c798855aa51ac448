/* Values as people type them. The whole text must be the value, or the result is false. */
#ifndef KIMLAB_BASE_PARSE_H
#define KIMLAB_BASE_PARSE_H

#include <stdint.h>

#include "base/error.h"

/* With or without `$` or `0x`. */
bool parse_hex(const char *text, uint32_t highest, uint32_t *value);

/* Digits alone. */
bool parse_count(const char *text, uint64_t highest, uint64_t *value);

/* Finite and decimal: `-1.5`, `2e3`. */
bool parse_real(const char *text, double *value);

/* `2s`, `1.5ms`, `100us` or `31cy`; at most a year. */
bool parse_microseconds(const char *text, uint64_t *value);

/* One of a list that ends with NULL, in any letter case. The error lists them. */
bool parse_choice(const char *text, const char *const *choices, unsigned *choice, Error *error);

/* on or off. */
bool parse_switch(const char *text, bool *on, Error *error);

#endif
