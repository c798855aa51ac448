/* Reading what a command has printed. */
#ifndef KIMLAB_SCRIPT_RESULT_H
#define KIMLAB_SCRIPT_RESULT_H

#include <stdbool.h>
#include <stddef.h>

/* The word that follows the first `key` and an equals sign. False if there is none. */
bool result_value(const char *result, const char *key, char *value, size_t size);

/* `wanted` is KEY=NUMBER~TOLERANCE, or else plain text. */
bool result_meets(const char *result, const char *wanted);

/* The same, but it may be KEY<NUMBER or KEY>NUMBER too. */
bool result_compares(const char *result, const char *wanted);

#endif
