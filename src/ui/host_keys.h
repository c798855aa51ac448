/* Makes the keys of any keyboard layout mean the same to the window. */
#ifndef KIMLAB_UI_HOST_KEYS_H
#define KIMLAB_UI_HOST_KEYS_H

#include <SDL_events.h>

#include "ui/kit/input.h"

/* Starts zeroed. */
typedef struct {
    Input last_down;
    SDL_Keycode held[SDL_NUM_SCANCODES]; /* A key comes up as what it went down as. */
} HostKeys;

/* From SDL's KMOD bits to INPUT_SHIFT and its like. */
unsigned host_keys_modifiers(unsigned held);

/* `text_follows` if the next event is the text that the key types. */
Input host_keys_down(HostKeys *keys, const SDL_KeyboardEvent *event, bool text_follows);
Input host_keys_up(const HostKeys *keys, const SDL_KeyboardEvent *event);
Input host_keys_text(const HostKeys *keys, const char *text);

#endif
