/* Ways to look at the rig's bench and to work its pins from a test, exact to the cycle. */
#ifndef KIMLAB_TESTS_BENCH_PROBES_H
#define KIMLAB_TESTS_BENCH_PROBES_H

#include "teletype/rig.h"

enum { TRACE_CHANGES = 4096 };

typedef struct {
    SignalId signal;
    Listener lead;
    size_t count;
    Cycle at[TRACE_CHANGES];
    double volts[TRACE_CHANGES];
} Trace;

/* Notes the signal's first changes from now on. The trace must not move. */
void trace_begin(Trace *trace, const char *signal);

double volts_of(const char *signal);

/* A figure from the last command's result, such as "freq". */
double reading_of(const char *key);

/* Holds a pin at a level, as the output of a program would. */
void hold_pin(const char *pin, bool high, Cycle cycles);

/* Sends start-stop characters on a pin, with one and a half stop bits. */
void key_codes(const char *pin, double baud, unsigned data_bits, const char *codes);

const char *notices(void);

/* Writes a sine of this peak, at 8,000 samples a second. */
void write_tone(const char *path, double frequency_hz, double peak, double seconds);

#endif
