#include "lab/bindings.h"

#include "base/quote.h"
#include "base/text.h"

/* clang-format off */
const char *const host_key_names[HOST_KEY_COUNT + 1] = {
    "left", "right", "up", "down", "space", "enter", "backspace",
    "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m",
    "n", "o", "p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z",
    "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", NULL,
};
/* clang-format on */

const Binding *bindings_find(const Bindings *bindings, unsigned host_key)
{
    for (size_t i = 0; i < bindings->count; i++) {
        if (bindings->items[i].host_key == host_key) {
            return &bindings->items[i];
        }
    }
    return NULL;
}

void bindings_add(Bindings *bindings, const Binding *binding)
{
    bindings_remove(bindings, binding->host_key);
    bindings->items[bindings->count++] = *binding;
}

void bindings_remove(Bindings *bindings, unsigned host_key)
{
    size_t kept = 0;
    for (size_t i = 0; i < bindings->count; i++) {
        if (bindings->items[i].host_key != host_key) {
            bindings->items[kept++] = bindings->items[i];
        }
    }
    bindings->count = kept;
}

void bindings_write(const Bindings *bindings, Buffer *script)
{
    for (size_t i = 0; i < bindings->count; i++) {
        const Binding *binding = &bindings->items[i];
        buffer_printf(script, "bind %s ", host_key_names[binding->host_key]);
        quote_text(script, binding->key);
        buffer_append_byte(script, ' ');
        quote_text(script, binding->purpose);
        buffer_append_byte(script, '\n');
    }
}

void bindings_state(Bindings *bindings, State *state)
{
    /* An older snapshot has none, whatever was bound before it was opened. */
    if (state->loading) {
        bindings->count = 0;
    }
    state_enter(state, "bindings");
    STATE_BELOW(state, "count", bindings->count, HOST_KEY_COUNT + 1);
    for (size_t i = 0; i < bindings->count; i++) {
        Binding *binding = &bindings->items[i];
        char name[24];
        text_format(name, sizeof name, "%zu", i);
        state_enter(state, name);
        STATE_BELOW(state, "host_key", binding->host_key, HOST_KEY_COUNT);
        state_require(state, "host_key", bindings_find(bindings, binding->host_key) == binding);
        state_text(state, "key", binding->key, sizeof binding->key);
        state_text(state, "purpose", binding->purpose, sizeof binding->purpose);
        state_leave(state);
    }
    state_leave(state);
}
