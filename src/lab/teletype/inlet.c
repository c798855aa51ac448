#include "lab/teletype/inlet.h"

#include "bench/terminal/sender.h"
#include "lab/script.h"

/* Shorter than a key's auto-repeat, longer than a frame of the window. */
#define PAUSE_S 0.025

/* A cursor key sends three bytes. */
enum { LONGEST_KEY_BYTES = 3 };

bool inlet_has_room(const Terminal *terminal)
{
    return sender_backlog(terminal) < TERMINAL_MAX_TEXT_BYTES / 2;
}

void inlet_command(Inlet *inlet, const Terminal *terminal, const uint8_t *bytes, size_t size,
                   double now_s, Buffer *command)
{
    bool by_hand = size <= LONGEST_KEY_BYTES && now_s - inlet->input_at_s >= PAUSE_S &&
                   terminal->sender.keys.size + size <= TERMINAL_MAX_KEYS;
    inlet->input_at_s = now_s;
    buffer_append_text(command, by_hand ? "key " : "send ");
    script_quote(command, bytes, size);
    buffer_append_text(command, by_hand ? " raw" : "");
}
