#include "instruments/teletype/host_input.h"

#include "base/quote.h"
#include "instruments/teletype/sender.h"

/* Shorter than a key's auto-repeat, longer than a frame of the window. */
#define PAUSE_S 0.025

/* A cursor key sends three bytes. */
enum { LONGEST_KEY_BYTES = 3 };

bool host_input_has_room(const Teletype *teletype)
{
    return sender_backlog(teletype) < TELETYPE_MAX_TEXT_BYTES / 2;
}

void host_input_command(HostInput *host_input, const Teletype *teletype, const uint8_t *bytes,
                        size_t size, double now_s, Buffer *command)
{
    bool by_hand = size <= LONGEST_KEY_BYTES && now_s - host_input->input_at_s >= PAUSE_S &&
                   teletype->sender.keys.size + size <= TELETYPE_MAX_KEYS;
    host_input->input_at_s = now_s;
    buffer_append_text(command, by_hand ? "key " : "send ");
    quote_bytes(command, bytes, size);
    buffer_append_text(command, by_hand ? " raw" : "");
}
