#include "instruments/teletype/escape.h"

#include <string.h>

#include "base/macros.h"
#include "instruments/teletype/lines.h"

enum { LONGEST_CONTROL = 80, HIGHEST_PARAMETER = 9999, MODE_CURSOR_SHOWN = 25 };
enum { ASCII_CANCEL = 0x18, ASCII_SUBSTITUTE = 0x1A };

static bool is_one_of(uint8_t character, const char *set)
{
    return character && strchr(set, character);
}

static EscapeResult begin(EscapeParser *parser, uint8_t character)
{
    *parser = (EscapeParser){.only_controls = parser->only_controls};
    if (character == '[') {
        parser->stage = ESCAPE_IN_CONTROL;
    } else if (parser->only_controls) {
        return ESCAPE_TEXT;
    } else if (is_one_of(character, "]PX^_")) {
        parser->stage = ESCAPE_IN_STRING;
    } else if (is_one_of(character, "#%()*+-./")) {
        parser->stage = ESCAPE_IN_DESIGNATION;
    } else {
        return is_one_of(character, "6789<=>DEHMNOZ\\cno|}~") ? ESCAPE_SHORT : ESCAPE_TEXT;
    }
    return ESCAPE_SWALLOWED;
}

static EscapeResult end_control(EscapeParser *parser, uint8_t letter)
{
    parser->stage = ESCAPE_OUTSIDE;
    if (parser->is_unusual) {
        return ESCAPE_SWALLOWED;
    }
    if (!parser->is_private) {
        return ESCAPE_CONTROL;
    }
    for (unsigned i = 0; i <= parser->last_parameter && is_one_of(letter, "hl"); i++) {
        if (parser->parameters[i] == MODE_CURSOR_SHOWN) {
            return letter == 'h' ? ESCAPE_SHOWS_CURSOR : ESCAPE_HIDES_CURSOR;
        }
    }
    return ESCAPE_SWALLOWED;
}

static EscapeResult continue_control(EscapeParser *parser, uint8_t character)
{
    unsigned *parameter = &parser->parameters[parser->last_parameter];
    if (character >= '@') {
        return end_control(parser, character);
    }
    if (character >= '0' && character <= '9') {
        *parameter = MIN(*parameter * 10 + (unsigned)(character - '0'), HIGHEST_PARAMETER);
    } else if (character == ';' && parser->last_parameter + 1 < ESCAPE_MAX_PARAMETERS) {
        parser->last_parameter++;
    } else if (character == '?' && parser->length == 1) {
        parser->is_private = true;
    } else {
        parser->is_unusual = true;
    }
    return ESCAPE_SWALLOWED;
}

/* A string also ends with its line, so that a lost terminator does not hide all that follows. */
static EscapeResult continue_string(EscapeParser *parser, uint8_t character)
{
    bool ends_line = character == '\r' || character == '\n';
    if (ends_line || character == ASCII_BELL || character == ASCII_CANCEL ||
        character == ASCII_SUBSTITUTE) {
        parser->stage = ESCAPE_OUTSIDE;
    }
    return ends_line ? ESCAPE_TEXT : ESCAPE_SWALLOWED;
}

EscapeResult escape_take(EscapeParser *parser, uint8_t character)
{
    if (character == ASCII_ESCAPE) {
        parser->stage = ESCAPE_BEGUN;
        return ESCAPE_SWALLOWED;
    }
    if (parser->stage == ESCAPE_BEGUN) {
        return begin(parser, character);
    }
    if (parser->stage == ESCAPE_IN_STRING) {
        return continue_string(parser, character);
    }
    if (parser->stage == ESCAPE_OUTSIDE || character < ' ' || character >= ASCII_RUBOUT ||
        parser->length++ >= LONGEST_CONTROL) {
        parser->stage = ESCAPE_OUTSIDE;
        return ESCAPE_TEXT;
    }
    if (parser->stage == ESCAPE_IN_CONTROL) {
        return continue_control(parser, character);
    }
    if (character >= '0') {
        parser->stage = ESCAPE_OUTSIDE;
    }
    return ESCAPE_SWALLOWED;
}
