/* The serial line to a real KIM-1, one character at a time.
 *
 * The board has no UART and no flow control, but its hardware echoes each character while that
 * arrives. So the next one may leave once the echo is in and the monitor has had a short pause. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_LINE_H
#define KIMLAB_INSTRUMENTS_TELETYPE_UPLOAD_LINE_H

#include "base/progress.h"
#include "host/serial.h"

enum { LINE_SILENT = -1, LINE_RUBOUT = 0x7F };

/* Set `port` and `progress`; leave the rest zero. */
typedef struct {
    HostSerial *port;
    const Progress *progress;
    double fraction_done; /* For the reports that every wait makes. */
    bool is_cancelled;    /* Waits go on all the same, so that a record can be completed. */
    bool is_gone;         /* The port has vanished. Nothing waits any longer. */
    double heard_at_s;
    size_t heard_count;
} Line;

double line_character_s(const HostSerial *port);

/* From the end of one character to the start of the next that the monitor is to read. */
double line_pause_s(const HostSerial *port);

/* How long an answer may take to begin, or to go on. */
double line_patience_s(const HostSerial *port);

/* The next character without bit 7, or LINE_SILENT. NULs are padding, and only prolong the wait. */
int line_receive(Line *line, double patience_s);

void line_send(Line *line, char character);

/* Sends it, and returns what comes back first. */
int line_exchange(Line *line, char character);

/* Stops at the first character whose echo is missing or wrong. */
bool line_type(Line *line, const char *text);

/* Drops what comes until the board falls silent, or has gone on for longer than any message. */
void line_skip_output(Line *line);

static inline bool line_is_wanted(const Line *line)
{
    return !line->is_cancelled && !line->is_gone;
}

#endif
