/* Commands for a lab that is in the test's own process. */
#ifndef KIMLAB_TESTS_SUPPORT_COMMANDING_H
#define KIMLAB_TESTS_SUPPORT_COMMANDING_H

#include <stdarg.h>

#include "lab/lab.h"

/* Runs commands that must succeed. Returns what the last one printed. */
const char *commands_succeed(Lab *lab, const char *format, va_list values) PRINTF_LIKE(2, 0);

/* Runs commands that must fail. Returns the message, which is valid until the next call. */
const char *commands_fail(Lab *lab, const char *commands);

#endif
