#include "boards/aim/display.h"

#include <string.h>

#include "base/text.h"

enum { REGISTER_MASK = 0x03, CHIP_PLACES = 4, FIRST_SELECT = 0x04, WRITE = 0x80, CHARACTER = 0x80 };

static bool can_show(int code)
{
    return code >= ' ' && code <= '_';
}

void aim_display_power_on(AimDisplay *display)
{
    mos6520_init(&display->pia);
    for (size_t i = 0; i < AIM_COLUMNS; i++) {
        display->characters[i] = (uint8_t)(' ' + (i * i * 29 + 11) % 64);
        display->cursors[i] = i % 7 == 3;
    }
}

/* A chip stores for as long as its select and the write line are both low. */
void aim_display_write(AimBoard *aim, uint16_t address, uint8_t value)
{
    AimDisplay *display = &aim->display;
    aim->scans_keys_since = aim->board.sim->clock.now;
    mos6520_write(&display->pia, address & REGISTER_MASK, value, aim->board.sim->clock.now);
    const unsigned low = mos6520_low(&display->pia.a);
    const unsigned data = (uint8_t)~mos6520_low(&display->pia.b);
    for (size_t chip = 0; low & WRITE && chip < AIM_COLUMNS / CHIP_PLACES; chip++) {
        if (!(low & (unsigned)FIRST_SELECT << chip)) {
            continue;
        }
        const size_t rightmost = chip * CHIP_PLACES + CHIP_PLACES - 1;
        if (data & CHARACTER) {
            display->characters[rightmost - ~low % CHIP_PLACES] = (uint8_t)(data ^ CHARACTER);
            continue;
        }
        for (size_t place = 0; place < CHIP_PLACES; place++) {
            display->cursors[rightmost - place] = data >> place & 1;
        }
    }
}

static void side_state(Mos6520Side *side, const char *name, State *state)
{
    state_enter(state, name);
    state_value(state, "data", &side->data);
    state_value(state, "direction", &side->direction);
    state_value(state, "control", &side->control);
    state_value(state, "awaits_answer", &side->awaits_answer);
    state_value(state, "pulse_cycle", &side->pulse_cycle);
    state_leave(state);
}

void aim_display_state(AimDisplay *display, State *state)
{
    state_enter(state, "display");
    side_state(&display->pia.a, "a", state);
    side_state(&display->pia.b, "b", state);
    state_array(state, "characters", display->characters, AIM_COLUMNS);
    state_array(state, "cursors", display->cursors, AIM_COLUMNS);
    state_leave(state);
}

char aim_display_at(const AimDisplay *display, size_t place)
{
    if (display->cursors[place]) {
        return AIM_CURSOR;
    }
    return (char)(can_show(display->characters[place]) ? display->characters[place] : ' ');
}

static void display_text(const Board *board, const LedReading *since, char text[DISPLAY_TEXT_SIZE])
{
    (void)since;
    size_t length = 0;
    for (size_t place = 0; place < AIM_COLUMNS; place++) {
        text[place] = aim_display_at(&((const AimBoard *)board)->display, place);
        length = text[place] == ' ' ? length : place + 1;
    }
    text[length] = '\0';
}

static bool spell_display(const char *typed, char text[DISPLAY_TEXT_SIZE], Error *error)
{
    size_t length = 0;
    while (length < AIM_COLUMNS &&
           (can_show(text_upper(typed[length])) || typed[length] == AIM_CURSOR)) {
        text[length] = text_upper(typed[length]);
        length++;
    }
    text[length] = '\0';
    return (length > 0 && !typed[length]) ||
           FAIL(error, "the display cannot show '%.40s'; it has 20 capitals, digits and signs",
                typed);
}

const DisplayOps aim_display = {.text = display_text, .spell = spell_display};
