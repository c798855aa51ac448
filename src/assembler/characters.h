/* Where words, quotations and brackets end, by a dialect's rules. */
#ifndef KIMLAB_ASSEMBLER_CHARACTERS_H
#define KIMLAB_ASSEMBLER_CHARACTERS_H

#include "assembler/dialect.h"

static inline bool asm_is_blank(char character)
{
    return character == ' ' || character == '\t';
}

static inline bool asm_is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static inline bool asm_is_letter(char character)
{
    return ((character | 0x20) >= 'a' && (character | 0x20) <= 'z') || character == '_';
}

static inline bool asm_ends_line(char character)
{
    return character == '\0' || character == '\n' || character == '\r';
}

static inline const char *asm_after_blanks(const char *at)
{
    while (asm_is_blank(*at)) {
        at++;
    }
    return at;
}

/* Whether the character is in the set; never for NUL. */
bool asm_is_one_of(char character, const char *set);

/* After the letters and digits at `at`, and what else the rules allow inside a name. */
const char *asm_after_word(Rules rules, const char *at);

/* After the string or character constant that starts at `at`; NULL if it is never closed. */
const char *asm_after_quotation(Rules rules, const char *at);

/* After a quotation, a word or else one character. */
const char *asm_after_token(Rules rules, const char *at);

/* The first of `stops` that is outside all quotations and brackets, or else the end. */
const char *asm_find_outside(Rules rules, const char *at, const char *stops);

#endif
