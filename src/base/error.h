/* A failure as a value. A function that can fail returns false and fills in its Error. */
#ifndef KIMLAB_BASE_ERROR_H
#define KIMLAB_BASE_ERROR_H

#include <stdbool.h>

#include "base/macros.h"

enum { ERROR_MESSAGE_SIZE = 1024 };

typedef struct {
    /* "FILE:LINE: what is wrong, and what to do", as far as the parts are known. */
    char message[ERROR_MESSAGE_SIZE];
} Error;

/* Control characters become '?', so that text quoted from a file cannot steer a terminal. */
void error_format(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);

/* Puts "PLACE: " in front of the message. */
void error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);

/* For `return FAIL(error, ...)`. A macro, so that static analysis sees the false. */
#define FAIL(error, ...) (error_format(error, __VA_ARGS__), false)

#endif
