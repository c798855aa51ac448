#include "boards/sym/display.h"

#include <string.h>

#include "base/text.h"

/* Where two characters look alike, the first is how the pattern is read. */
static const struct {
    char character;
    uint8_t segments;
} shapes[] = {
    {'0', 0x3F}, {'1', 0x06}, {'2', 0x5B}, {'3', 0x4F}, {'4', 0x66}, {'5', 0x6D}, {'6', 0x7D},
    {'7', 0x07}, {'8', 0x7F}, {'9', 0x6F}, {'9', 0x67}, {'A', 0x77}, {'B', 0x7C}, {'C', 0x39},
    {'D', 0x5E}, {'E', 0x79}, {'F', 0x71}, {'G', 0x3D}, {'H', 0x76}, {'I', 0x06}, {'J', 0x1E},
    {'K', 0x75}, {'L', 0x38}, {'M', 0x37}, {'N', 0x54}, {'O', 0x3F}, {'P', 0x73}, {'R', 0x50},
    {'S', 0x6D}, {'T', 0x78}, {'U', 0x3E}, {'V', 0x1C}, {'W', 0x2A}, {'X', 0x64}, {'Y', 0x6E},
    {'Z', 0x5B}, {'-', 0x40}, {'=', 0x48}, {'_', 0x00}, {' ', 0x00},
};

static char character_of(uint8_t segments)
{
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        if (shapes[i].segments == segments) {
            return shapes[i].character;
        }
    }
    return '?';
}

/* Before a Y, anyone reads a 5 as the S of the monitor's greeting. */
static void read_greeting(char *text)
{
    char *five = strstr(text, "5Y");
    if (five) {
        *five = 'S';
    }
}

static void display_text(const Board *board, const LedReading *since, char text[DISPLAY_TEXT_SIZE])
{
    const LedReading now = leds_read(&board->leds, board->sim->clock.now);
    uint8_t masks[LED_DIGITS];
    leds_seen(since, &now, masks);
    size_t length = 0;
    for (size_t digit = 0; digit < LED_DIGITS; digit++) {
        text[length++] = character_of(masks[digit] & (uint8_t)~LED_POINT);
        if (masks[digit] & LED_POINT) {
            text[length++] = '.';
        }
    }
    text[length] = '\0';
    read_greeting(text);
}

/* As it would be read from the display; 0 if that cannot show it. */
static char as_shown(char typed)
{
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        if (shapes[i].character == text_upper(typed)) {
            return character_of(shapes[i].segments);
        }
    }
    if (typed == ',') {
        return '.';
    }
    return (char)(typed == '.' || typed == '?' ? typed : '\0');
}

static bool spell_display(const char *typed, char text[DISPLAY_TEXT_SIZE], Error *error)
{
    size_t length = 0;
    while (typed[length] && length < 2 * (size_t)LED_DIGITS && as_shown(typed[length])) {
        text[length] = as_shown(typed[length]);
        length++;
    }
    text[length] = '\0';
    read_greeting(text);
    return (length > 0 && !typed[length]) ||
           FAIL(error, "the display cannot show '%.40s'; write it like \"0200.A9.\"", typed);
}

const DisplayOps sym_display = {.text = display_text, .spell = spell_display};
