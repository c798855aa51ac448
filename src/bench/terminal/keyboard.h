/* From the host's keys and text to what the terminal sends, by its settings. */
#ifndef KIMLAB_BENCH_TERMINAL_KEYBOARD_H
#define KIMLAB_BENCH_TERMINAL_KEYBOARD_H

#include "bench/terminal/terminal.h"

/* 08 is the Backspace key. */
uint8_t keyboard_key_code(const Terminal *terminal, uint8_t key);

/* The same for a byte of pasted text. */
uint8_t keyboard_text_code(const Terminal *terminal, uint8_t byte);

/* Appends the text with each line ended by one CR. Typographic quotes, dashes and spaces become
 * plain ones. Anything else that is not ASCII fails, with `name` and the line in the message. */
bool keyboard_convert_text(const Terminal *terminal, const char *name, const Buffer *text,
                           Buffer *codes, Error *error);

/* Whether it looks like the monitor's hex with small letters, which typed keys would not have. */
bool keyboard_is_small_hex(const Terminal *terminal, const char *text);

#endif
