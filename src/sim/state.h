/* Saving and restoring. Every part of the lab has one function that visits its fields by name,
 * and that one function serves both ways:
 *
 *     static void printer_state(Printer *printer, State *state)
 *     {
 *         state_value(state, "busy", &printer->busy);
 *         STATE_BELOW(state, "column", printer->column, LINE_LENGTH);
 *     }
 *
 * The names are part of the snapshot format and must never change. A field that an older snapshot
 * lacks keeps the value it has, which is its starting value, as it is first loaded into a new lab.
 * What is loaded is not to be trusted: anything that is used as an
 * index, a size or a divisor goes through STATE_BELOW or state_require.
 */
#ifndef KIMLAB_SIM_STATE_H
#define KIMLAB_SIM_STATE_H

#include <stdbool.h>
#include <stdint.h>

#include "base/buffer.h"
#include "base/error.h"

enum { STATE_NAME_SIZE = 128 };

typedef struct {
    bool loading;
    bool for_history; /* A checkpoint that never leaves this run: bulky constants may stay out. */
    bool failed;
    Error error;   /* The first failure. */
    Error warning; /* If not empty, what a load that went well could not bring back. */

    Buffer *out;
    const uint8_t *in;
    size_t in_size;
    size_t in_position;
    char scope[STATE_NAME_SIZE];
} State;

/* Appends to `out`. */
State state_writer(Buffer *out);
State state_reader(const uint8_t *bytes, size_t size);

/* Fields between the two are named "NAME/FIELD". */
void state_enter(State *state, const char *name);
void state_leave(State *state);

void state_flags(State *state, const char *name, bool *flags, size_t count);
void state_reals(State *state, const char *name, double *reals, size_t count);
void state_integers(State *state, const char *name, void *items, size_t count, size_t item_size);

/* An array of exactly `count` bools, doubles or fixed-width integers. */
/* clang-format off */
#define state_array(state, name, items, count)                                                     \
    _Generic(*(items),                                                                             \
        bool: state_flags(state, name, (bool *)(items), count),                                    \
        double: state_reals(state, name, (double *)(items), count),                                \
        default: state_integers(state, name, items, count, sizeof *(items)))
/* clang-format on */

#define state_value(state, name, pointer) state_array(state, name, pointer, 1)

/* An enum, an index or a count, of any type; loading fails unless it is below `limit`. */
#define STATE_BELOW(state, name, field, limit)                                                     \
    ((field) = (__typeof__(field))state_below(state, name, (uint32_t)(field), limit))
uint32_t state_below(State *state, const char *name, uint32_t value, size_t limit);

void state_buffer(State *state, const char *name, Buffer *buffer, size_t limit_bytes);
void state_text(State *state, const char *name, char *text, size_t size);

/* Makes a load fail, naming the field, unless `plausible`. Returns whether all is still well. */
bool state_require(State *state, const char *name, bool plausible);

typedef struct {
    const uint8_t *name;
    size_t name_size;
    const uint8_t *data;
    size_t data_size;
} StateField;

/* Steps over the stored field at `position`, which is before the end. False if it is cut off. */
bool state_next_field(const State *state, size_t *position, StateField *field);

#endif
