#include "lab/guide.h"

#include "base/text.h"

void guide_state(Guide *guide, State *state)
{
    state_enter(state, "guide");
    state_text(state, "title", guide->title, sizeof guide->title);
    state_text(state, "text", guide->text, sizeof guide->text);
    state_text(state, "note", guide->note, sizeof guide->note);
    state_text(state, "script", guide->source.script, sizeof guide->source.script);
    state_text(state, "library_folder", guide->source.library_folder,
               sizeof guide->source.library_folder);
    STATE_BELOW(state, "buttons", guide->button_count, GUIDE_MAX_BUTTONS + 1);
    for (size_t i = 0; i < guide->button_count; i++) {
        GuideButton *button = &guide->buttons[i];
        char name[24];
        text_format(name, sizeof name, "%zu", i);
        state_enter(state, name);
        state_text(state, "label", button->label, sizeof button->label);
        state_text(state, "commands", button->commands, sizeof button->commands);
        state_leave(state);
    }
    bindings_state(&guide->bindings, state);
    state_leave(state);

    /* A snapshot may come from anyone, so its buttons count as a dropped script's. */
    if (state->loading) {
        guide->source.dropped = true;
        if (!guide->source.script[0]) {
            text_copy(guide->source.script, sizeof guide->source.script, "button");
        }
    }
}
