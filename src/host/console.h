/* Standard input as a keyboard. */
#ifndef KIMLAB_HOST_CONSOLE_H
#define KIMLAB_HOST_CONSOLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    CONSOLE_STREAM,     /* A pipe or a file. */
    CONSOLE_TERMINAL,   /* Now gives each key at once, without echo. Ctrl-C still interrupts. */
    CONSOLE_BACKGROUND, /* A terminal that another program has: it must not be read. */
} ConsoleKind;

/* A terminal is put back as it was by host_console_close, and by any signal that can be caught
 * and ends or stops the program. */
ConsoleKind host_console_open(void);
void host_console_close(void);

bool host_console_prints_to_terminal(void);

/* Whether standard output and standard error go to the same terminal, pipe or file. */
bool host_console_mixes_outputs(void);

/* Takes what has come, without waiting. False once the input has ended. */
bool host_console_read(uint8_t *bytes, size_t size, size_t *count);

#endif
