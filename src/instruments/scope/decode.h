/* The characters on a captured start-stop line. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_DECODE_H
#define KIMLAB_INSTRUMENTS_SCOPE_DECODE_H

#include "instruments/scope/knobs.h"

typedef struct {
    double from, to; /* From the start bit's edge to the end of the first stop bit. */
    uint8_t code;
    char ascii;  /* Of serial codes, the low seven bits; 0 for a Baudot code that prints nothing. */
    bool broken; /* The stop bit was missing. */
} LineCharacter;

typedef struct {
    double baud; /* As set or as found; 0 if there is nothing to find it from. */
    LineCharacter *characters;
    size_t count, capacity;
    Cycle *edges; /* Falling and rising by turns. */
    size_t edge_count, edge_capacity;
} Decoding;

/* Decodes all that is known exactly, so that framing and Baudot's shift are right on any screen.
 * `decoding` may be zeroed, or left from an earlier call. */
void decoding_run(Decoding *decoding, const Capture *capture, const ScopeKnobs *knobs);
void decoding_free(Decoding *decoding);

#endif
