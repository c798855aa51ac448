#include "formats/labels.h"

#include <stdlib.h>
#include <string.h>

#include "formats/span.h"

#define NAME_ENDS SPAN_BLANKS "=,:;"

enum { LONGEST_VALUE = 16 };

/* "$0210", "0x0210", "%101" or, in `radix`, bare digits. */
static bool parse_value(Span word, int radix, unsigned long long *value)
{
    const size_t prefix = span_starts(word, "0x") ? 2 : span_count_in(span_first(word, 1), "$%");
    radix = prefix == 0 ? radix : word.at[0] == '%' ? 2 : 16;
    word = span_after(word, prefix);
    char *end = NULL;
    if (word.size == 0 || word.size > LONGEST_VALUE || span_hex_run(word) < word.size) {
        return false;
    }
    *value = strtoull(word.at, &end, radix);
    return end == word.at + word.size;
}

static Span value_word(Span text)
{
    text = span_trim(text);
    return span_first(text, span_count_until(text, SPAN_BLANKS ",;"));
}

/* Text, a list, a truth value, or a negative or broken number. */
static bool is_other_value(Span word)
{
    return span_count_in(word, "\"'([{-#+~") > 0 || span_starts(word, "true") ||
           span_starts(word, "false") || span_tally(word, ".\"'(") > 0;
}

static bool translate(Span line, bool is_from_dasm, Buffer *out)
{
    const Span name = span_first(line, span_count_until(line, NAME_ENDS));
    Span rest = span_trim(span_after(line, name.size));
    const size_t sign_size = span_starts(rest, ":=") ? 2 : span_count_in(span_first(rest, 1), "=,");
    const bool is_equation = sign_size > 0 && rest.at[0] != ',';
    rest = span_after(rest, sign_size);
    const Span word = value_word(rest);
    unsigned long long value;
    if (name.size == 0 || (sign_size == 0 && !is_from_dasm)) {
        return false;
    }
    if (!parse_value(word, sign_size == 0 ? 16 : 10, &value)) {
        return is_equation && is_other_value(word);
    }
    /* DASM puts a number before its local labels, and the text after a string's value. */
    const bool is_wanted = span_count_in(name, SPAN_DIGITS) == 0 && value <= UINT16_MAX &&
                           !(is_from_dasm && span_tally(rest, "\"") > 0);
    if (is_wanted) {
        buffer_printf(out, "al %04llX .%.*s", value, (int)name.size, name.at);
    }
    return true;
}

void labels_translate(const char *text, Buffer *vice_labels)
{
    bool is_from_dasm = false;
    for (Span rest = {text, strlen(text)}, line; span_next_line(&rest, &line);) {
        line = span_trim(span_first(line, span_count_until(line, "\r")));
        is_from_dasm |= span_starts(line, "--- Symbol List");
        const bool is_remark = span_starts(line, ";") || span_starts(line, "--- ");
        if (!is_remark && !translate(line, is_from_dasm, vice_labels)) {
            buffer_append(vice_labels, line.at, line.size);
        }
        buffer_append_byte(vice_labels, '\n');
    }
}
