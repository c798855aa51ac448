/* Shows UTF-8 on a console, whatever its code page. The C library writes a byte at a time, and a
 * console takes only whole characters. So the streams lead into a pipe, and a thread empties it. */
#ifndef KIMLAB_HOST_WINDOWS_CONSOLE_OUTPUT_H
#define KIMLAB_HOST_WINDOWS_CONSOLE_OUTPUT_H

#include <stdbool.h>
#include <stdio.h>

/* For stdout or stderr, once they are open. False if there is no console. */
bool console_output_take(FILE *stream);

bool console_output_has(const FILE *stream);

#endif
