#include "assembler/directives/charsets.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/expression.h"
#include "assembler/lists.h"
#include "assembler/names.h"
#include "assembler/scanner.h"

void asm_reset_charset(Charset *charset)
{
    for (size_t i = 0; i < sizeof charset->codes; i++) {
        charset->codes[i] = (uint8_t)i;
    }
}

void asm_encode(const Unit *unit, Text text, Buffer *bytes)
{
    const Charset *charset = unit->pass.charset;
    for (size_t at = 0; at < text.size;) {
        const Escape *longest = NULL;
        for (const Escape *escape = charset->escapes;
             escape < charset->escapes + charset->escape_count; escape++) {
            const size_t size = escape->text.size;
            if (size <= text.size - at && memcmp(escape->text.at, text.at + at, size) == 0 &&
                (!longest || size > longest->text.size)) {
                longest = escape;
            }
        }
        if (longest) {
            buffer_append(bytes, longest->codes, longest->code_count);
        } else {
            buffer_append_byte(bytes, charset->codes[(uint8_t)text.at[at]]);
        }
        at += longest ? longest->text.size : 1;
    }
}

void asm_do_character_map(Unit *unit, int argument)
{
    (void)argument;
    const int64_t character = asm_bounded(unit, UINT8_MAX, "the character");
    asm_expect(unit, ',');
    unit->pass.charset->codes[character] = (uint8_t)asm_bounded(unit, UINT8_MAX, "the code");
}

void asm_do_encoding(Unit *unit, int argument)
{
    (void)argument;
    const bool is_quoted = asm_accept(unit, '"');
    const char *start = unit->at;
    const size_t size = (size_t)(asm_after_word(0, start) - start);
    const Name *name = asm_is_listed("none raw", start, size) ? NULL : asm_name(unit, start, size);
    Charset *charset = unit->pass.charsets;
    for (; name && charset < unit->pass.charsets + CHARSET_LIMIT; charset++) {
        if (charset > unit->pass.charsets && (!charset->name || charset->name == name)) {
            break;
        }
    }
    if (size == 0 || asm_is_listed("screen pet scr", start, size) ||
        charset == unit->pass.charsets + CHARSET_LIMIT) {
        asm_expected(unit, "none, or one of at most three encodings of the source's own");
        return;
    }
    if (name && !charset->name) {
        asm_reset_charset(charset);
        charset->name = name;
    }
    unit->pass.charset = charset;
    unit->at += size;
    if (is_quoted) {
        asm_expect(unit, '"');
    }
}

/* .cdef "AZ", code  or  .cdef first, last, code */
void asm_do_character_range(Unit *unit, int argument)
{
    (void)argument;
    do {
        const Value ends = asm_value(unit);
        const bool is_pair = ends.text.at && ends.text.size == 2;
        const uint8_t first = ends.text.at ? (uint8_t)ends.text.at[0] : (uint8_t)ends.number;
        asm_expect(unit, ',');
        const int64_t last =
            is_pair ? (uint8_t)ends.text.at[1] : asm_bounded(unit, UINT8_MAX, "the character");
        if (!is_pair) {
            asm_expect(unit, ',');
        }
        const int64_t code = asm_bounded(unit, UINT8_MAX, "the code");
        for (int64_t i = first; i <= last; i++) {
            unit->pass.charset->codes[i] = (uint8_t)(code + i - first);
        }
    } while (asm_accept(unit, ','));
}

/* .edef "\n", 10  or  .edef "\n", [13, 10] */
void asm_do_escape(Unit *unit, int argument)
{
    (void)argument;
    Charset *charset = unit->pass.charset;
    do {
        Escape escape = {.text = asm_value(unit).text};
        asm_expect(unit, ',');
        const Value codes = asm_value(unit);
        escape.code_count = codes.items ? codes.item_count : 1;
        if (escape.text.size == 0 || codes.text.at || escape.code_count > sizeof escape.codes ||
            charset->escape_count == ESCAPE_LIMIT) {
            asm_report(unit, PROBLEM_SYNTAX, unit->operation,
                       "give at most 32 strings, each with up to 8 numbers",
                       "this escape cannot be defined");
            return;
        }
        for (size_t i = 0; i < escape.code_count; i++) {
            escape.codes[i] = (uint8_t)asm_item(codes, i).number;
        }
        charset->escapes[charset->escape_count++] = escape;
    } while (asm_accept(unit, ','));
}
