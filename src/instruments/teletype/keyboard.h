/* From the host's keys and text to what the terminal sends, by its settings. */
#ifndef KIMLAB_INSTRUMENTS_TELETYPE_KEYBOARD_H
#define KIMLAB_INSTRUMENTS_TELETYPE_KEYBOARD_H

#include "instruments/teletype/teletype.h"

/* 08 is the Backspace key. */
uint8_t keyboard_key_code(const Teletype *teletype, uint8_t key);

/* The same for a byte of pasted text. */
uint8_t keyboard_text_code(const Teletype *teletype, uint8_t byte);

/* Appends the text with each line ended by one CR. Typographic quotes, dashes and spaces become
 * plain ones. Anything else that is not ASCII fails, with `name` and the line in the message. */
bool keyboard_convert_text(const Teletype *teletype, const char *name, const Buffer *text,
                           Buffer *codes, Error *error);

/* Whether it looks like the monitor's hex with small letters, which typed keys would not have. */
bool keyboard_is_small_hex(const Teletype *teletype, const char *text);

#endif
