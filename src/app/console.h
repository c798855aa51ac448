/* `kimlab run --tty` with no commands: standard input is the teletype's keyboard. */
#ifndef KIMLAB_APP_CONSOLE_H
#define KIMLAB_APP_CONSOLE_H

#include "app/output.h"
#include "host/console.h"
#include "instruments/teletype/commands/typing.h"
#include "instruments/teletype/host_input.h"

typedef struct {
    ConsoleKind kind;
    bool input_has_ended;
    bool after_cr;
    bool warned_of_small_hex;
    HostInput host_input;
    TypingWatch watch;
} Console;

/* host_console_close ends it. */
void console_open(Console *console, Output *output, const Teletype *teletype);

/* If there is input, appends an instant command that sends it, and returns true. */
bool console_poll(Console *console, Lab *lab, double now_s, Buffer *command);

/* The input has ended, all of it is sent, and the machine has fallen quiet. */
bool console_is_finished(const Console *console, const Lab *lab);

/* Nothing listens to what was piped in. */
bool console_is_stuck(Console *console, const Lab *lab);

#endif
