#include "instruments/teletype/upload/line.h"

#include "host/clock.h"

enum { FRAME_BITS = 11, ASCII_MASK = 0x7F, LONGEST_MESSAGE_CHARACTERS = 64 };

/* The original monitor needs two stop bits up to 4800 Bd, and four at 9600. */
enum { PAUSE_BITS = 2, FAST_PAUSE_BITS = 4, FAST_BAUD = 9600 };

/* USB adapters hold characters back for 16 ms, and a busy computer for much longer. A longer time
 * makes each lost character cost more; a shorter one takes late characters for lost. */
#define LATENCY_LIMIT_S 0.4
#define USUAL_LATENCY_S 0.04
#define POLL_S 0.0003

double line_character_s(const HostSerial *port)
{
    return (double)FRAME_BITS / port->baud;
}

double line_pause_s(const HostSerial *port)
{
    return (double)(port->baud < FAST_BAUD ? PAUSE_BITS : FAST_PAUSE_BITS) / port->baud;
}

double line_patience_s(const HostSerial *port)
{
    return LATENCY_LIMIT_S + 3 * line_character_s(port);
}

static void idle(Line *line)
{
    line->is_cancelled |= !progress_report(line->progress, line->fraction_done);
    host_serial_flush(line->port);
    line->is_gone = host_serial_is_gone(line->port);
    host_sleep(POLL_S);
}

int line_receive(Line *line, double patience_s)
{
    double until_s = host_seconds() + patience_s;
    /* A broken wire reads as NULs without end. */
    for (unsigned nuls = 0; !line->is_gone && nuls < LONGEST_MESSAGE_CHARACTERS;) {
        const bool is_last_look = host_seconds() > until_s;
        uint8_t byte = 0;
        if (host_serial_read(line->port, &byte, 1) == 0) {
            if (is_last_look) {
                break;
            }
            idle(line);
            continue;
        }
        line->heard_at_s = host_seconds();
        if (byte & ASCII_MASK) {
            line->heard_count++;
            return byte & ASCII_MASK;
        }
        until_s = line->heard_at_s + patience_s;
        nuls++;
    }
    return LINE_SILENT;
}

void line_send(Line *line, char character)
{
    do {
        idle(line);
    } while (host_seconds() < line->heard_at_s + line_pause_s(line->port));
    buffer_append_byte(&line->port->unsent, (uint8_t)character);
    host_serial_flush(line->port);
}

int line_exchange(Line *line, char character)
{
    line_send(line, character);
    return line_receive(line, line_patience_s(line->port));
}

bool line_type(Line *line, const char *text)
{
    while (*text && line_exchange(line, *text) == *text) {
        text++;
    }
    return !*text;
}

void line_skip_output(Line *line)
{
    const double quiet_s = USUAL_LATENCY_S + 3 * line_character_s(line->port);
    for (unsigned left = LONGEST_MESSAGE_CHARACTERS;
         left > 0 && line_receive(line, quiet_s) != LINE_SILENT;) {
        left--;
    }
}
