#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

#include "base/text.h"

void error_format(Error *error, const char *format, ...)
{
    Error formatted; /* The old message may be one of the arguments. */
    va_list values;
    va_start(values, format);
    vsnprintf(formatted.message, sizeof formatted.message, format, values);
    va_end(values);
    text_make_printable(formatted.message);
    *error = formatted;
}

void error_prefix(Error *error, const char *format, ...)
{
    char place[ERROR_MESSAGE_SIZE];
    va_list values;
    va_start(values, format);
    vsnprintf(place, sizeof place, format, values);
    va_end(values);
    error_format(error, "%s: %s", place, error->message);
}
