/* For running the printed programs as black boxes: a logic analyser that owes nothing to the
 * bench's own receivers. */
#ifndef KIMLAB_TESTS_LISTINGS_RIG_H
#define KIMLAB_TESTS_LISTINGS_RIG_H

#include "debugger/desk.h"

enum { EDGES_MAX = 1 << 16 };

typedef struct {
    Cycle at;
    bool high;
    uint8_t port_a;
} Edge;

/* For one signal, rises and falls alternate. */
typedef struct {
    SignalMask signals, levels;
    Edge list[EDGES_MAX];
    size_t count;
    size_t decoded;
} Edges;

void listing_load(const char *name);
void poke_text(uint16_t address, const char *text);

/* Notes every change from now on. Three times for a test. */
Edges *edges_watch(SignalMask signals);
Edges *edges_of(SignalId signal);

static inline Cycle edges_gap(const Edges *edges, size_t from, size_t to)
{
    ck_assert_uint_lt(to, edges->count);
    return edges->list[to].at - edges->list[from].at;
}

/* The start-stop characters that have begun since the last call: as `0A 15`, or as text with
 * <NL> for the monitor's new line and <1B> for any other control. Valid until the next call. */
const char *edges_codes(Edges *edges, double baud, unsigned data_bits);
const char *edges_text(Edges *edges, double baud);

/* Runs the machine while it sends the codes, without a pause, into one of its inputs. */
void send_on_line(SignalId signal, const char *codes, double baud, unsigned data_bits,
                  double stop_bits);

/* Holds an input at a level for so long. */
void line_hold(SignalId signal, bool high, Cycle cycles);

/* Runs the commands, and tells how long they took. */
Cycle cycles_of(const char *commands);

#define assert_between(value, low, high)                                                           \
    check_between((double)(value), low, high, #value, __FILE__, __LINE__)
#define assert_near(value, middle, tolerance)                                                      \
    assert_between(value, (middle) - (tolerance), (middle) + (tolerance))
void check_between(double value, double low, double high, const char *what, const char *file,
                   int line);

#endif
