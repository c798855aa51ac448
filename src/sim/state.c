/* A field is stored as: the length of its name (1 byte), the name, the length of its data
 * (4 bytes), the data. Numbers have their lowest byte first; reals are IEEE 754 doubles. */
#include "sim/state.h"

#include <math.h>
#include <string.h>

#include "base/text.h"

enum { LENGTH_SIZE = 4 };

State state_writer(Buffer *out)
{
    return (State){.out = out};
}

State state_reader(const uint8_t *bytes, size_t size)
{
    return (State){.loading = true, .in = bytes, .in_size = size};
}

void state_enter(State *state, const char *name)
{
    size_t length = strlen(state->scope);
    text_format(state->scope + length, sizeof state->scope - length, "%s/", name);
}

void state_leave(State *state)
{
    size_t length = strlen(state->scope) - 1;
    while (length > 0 && state->scope[length - 1] != '/') {
        length--;
    }
    state->scope[length] = '\0';
}

bool state_require(State *state, const char *name, bool plausible)
{
    if (state->loading && !plausible && !state->failed) {
        state->failed = true;
        error_format(&state->error, "%s%s has an impossible value", state->scope, name);
    }
    return !state->failed;
}

static uint64_t decode(const uint8_t *bytes, size_t size)
{
    uint64_t number = 0;
    for (size_t i = 0; i < size; i++) {
        number |= (uint64_t)bytes[i] << 8 * i;
    }
    return number;
}

/* Converts either way between the host's byte order and the stored one. */
static void copy_lowest_first(uint8_t *to, const uint8_t *from, size_t count, size_t item_size)
{
    const uint16_t probe = 1;
    if (*(const uint8_t *)&probe == 1) {
        memmove(to, from, count * item_size);
        return;
    }
    for (size_t i = 0; i < count * item_size; i += item_size) {
        uint8_t item[sizeof(uint64_t)];
        memcpy(item, from + i, item_size);
        for (size_t byte = 0; byte < item_size; byte++) {
            to[i + byte] = item[item_size - 1 - byte];
        }
    }
}

static void write_field(State *state, const char *name, const void *items, size_t count,
                        size_t item_size)
{
    size_t size = count * item_size;
    buffer_append_byte(state->out, (uint8_t)(strlen(state->scope) + strlen(name)));
    buffer_append_text(state->out, state->scope);
    buffer_append_text(state->out, name);
    for (size_t i = 0; i < LENGTH_SIZE; i++) {
        buffer_append_byte(state->out, (uint8_t)(size >> 8 * i));
    }
    if (size > 0) {
        buffer_append(state->out, items, size);
        uint8_t *stored = state->out->bytes + state->out->size - size;
        copy_lowest_first(stored, stored, count, item_size);
    }
}

bool state_next_field(const State *state, size_t *position, StateField *field)
{
    size_t left = state->in_size - *position;
    const uint8_t *start = state->in + *position;
    size_t header_size = 1U + start[0] + LENGTH_SIZE;
    if (left < header_size) {
        return false;
    }
    *field = (StateField){start + 1, start[0], start + header_size,
                          (size_t)decode(start + 1 + start[0], LENGTH_SIZE)};
    if (field->data_size > left - header_size) {
        return false;
    }
    *position += header_size + field->data_size;
    return true;
}

/* Fields are nearly always asked for in their stored order, so the search starts after the last
 * one found and wraps round. */
static bool find_field(State *state, const char *name, StateField *field)
{
    size_t scope_size = strlen(state->scope);
    size_t name_size = strlen(name);
    size_t position = state->in_position;
    for (size_t searched = 0; searched < state->in_size && !state->failed;) {
        position %= state->in_size;
        size_t start = position;
        if (!state_next_field(state, &position, field)) {
            state->failed = true;
            return FAIL(&state->error, "the field at byte %zu is cut off", start);
        }
        searched += position - start;
        if (field->name_size == scope_size + name_size &&
            memcmp(field->name, state->scope, scope_size) == 0 &&
            memcmp(field->name + scope_size, name, name_size) == 0) {
            state->in_position = position;
            return true;
        }
    }
    return false;
}

void state_integers(State *state, const char *name, void *items, size_t count, size_t item_size)
{
    StateField field;
    if (!state->loading) {
        write_field(state, name, items, count, item_size);
    } else if (find_field(state, name, &field) &&
               state_require(state, name, field.data_size == count * item_size) && count > 0) {
        copy_lowest_first(items, field.data, count, item_size);
    }
}

void state_flags(State *state, const char *name, bool *flags, size_t count)
{
    _Static_assert(sizeof(bool) == 1, "a flag is stored as one byte");
    StateField field;
    if (!state->loading) {
        write_field(state, name, flags, count, 1);
    } else if (find_field(state, name, &field) &&
               state_require(state, name, field.data_size == count)) {
        for (size_t i = 0; i < count; i++) {
            flags[i] = field.data[i] != 0;
        }
    }
}

void state_reals(State *state, const char *name, double *reals, size_t count)
{
    state_integers(state, name, reals, count, sizeof *reals);
    for (size_t i = 0; state->loading && i < count; i++) {
        if (!isfinite(reals[i])) {
            reals[i] = 0;
            state_require(state, name, false);
        }
    }
}

uint32_t state_below(State *state, const char *name, uint32_t value, size_t limit)
{
    uint32_t stored = value;
    state_value(state, name, &stored);
    return state_require(state, name, stored < limit) ? stored : value;
}

void state_buffer(State *state, const char *name, Buffer *buffer, size_t limit_bytes)
{
    StateField field;
    if (!state->loading) {
        write_field(state, name, buffer->bytes, buffer->size, 1);
    } else if (find_field(state, name, &field) &&
               state_require(state, name, field.data_size <= limit_bytes)) {
        buffer_truncate(buffer, 0);
        buffer_append(buffer, field.data, field.data_size);
    }
}

void state_text(State *state, const char *name, char *text, size_t size)
{
    StateField field;
    if (!state->loading) {
        write_field(state, name, text, strlen(text), 1);
    } else if (find_field(state, name, &field) &&
               state_require(state, name, field.data_size < size)) {
        memcpy(text, field.data, field.data_size);
        text[field.data_size] = '\0';
    }
}
