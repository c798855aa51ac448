#include "formats/words.h"

#include "base/text.h"

#define DIGIT_TWINS "OoQlIi!|SsZzG?"

enum { LONGEST_NUMBER = 9 };

Span word_skip_separators(Span text)
{
    return span_after(text, span_count_in(text, WORD_SEPARATORS));
}

/* A scanner may read a 1 as a bar, which otherwise starts a remark. */
static bool has_bar_for_digit(Span word)
{
    return span_tally(word, "|") == 1 && word.size >= 2 && word.size <= LONGEST_NUMBER &&
           span_tally(word, SPAN_HEX_DIGITS ":") + 1 == word.size;
}

Span word_first(Span text)
{
    const Span word = span_first(text, span_count_until(text, WORD_SEPARATORS WORD_REMARK_MARKS));
    if (span_char(text, word.size) != '|') {
        return word;
    }
    const Span start = span_first(text, LONGEST_NUMBER + 1);
    const Span longer = span_first(start, span_count_until(start, SPAN_BLANKS));
    return has_bar_for_digit(longer) ? longer : word;
}

Span word_after(Span text)
{
    return word_skip_separators(span_after(text, word_first(text).size));
}

Span word_without_hex_prefix(Span word)
{
    if (span_char(word, 0) == '0' && text_upper(span_char(word, 1)) == 'X' && word.size > 2) {
        return span_after(word, 2);
    }
    return span_after(word, span_char(word, 0) == '$');
}

bool word_starts_remark(Span text)
{
    return text.size == 0 || span_starts(text, "//") ||
           (span_count_in(span_first(text, 1), WORD_REMARK_MARKS) > 0 &&
            word_first(text).size == 0);
}

size_t word_byte_count(Span word)
{
    const Span digits = word_without_hex_prefix(word);
    const bool is_pairs = span_hex_run(digits) == digits.size && digits.size % 2 == 0;
    return is_pairs && (digits.size == word.size || digits.size == 2) ? digits.size / 2 : 0;
}

bool word_is_like_byte(Span word)
{
    word = word_without_hex_prefix(word);
    return word.size == 2 && span_tally(word, SPAN_HEX_DIGITS DIGIT_TWINS) == 2 &&
           (span_tally(word, SPAN_HEX_DIGITS) == 2 || span_tally(word, "abcdef") == 0) &&
           (span_tally(word, SPAN_HEX_DIGITS) > 0 || word.at[0] == word.at[1]);
}

bool word_is_like_address(Span word)
{
    word = word_without_hex_prefix(span_after(word, span_count_in(word, ".>*")));
    word.size -= word.size > 0 && span_tally(span_after(word, word.size - 1), ":-") > 0;
    const size_t hex_count = span_tally(word, SPAN_HEX_DIGITS);
    const size_t twin_count = span_tally(word, DIGIT_TWINS);
    return word.size >= 3 && word.size <= 8 &&
           (hex_count == word.size || (span_tally(word, SPAN_DIGITS) > 0 &&
                                       (hex_count + twin_count == word.size ||
                                        (hex_count >= 3 && word.size == hex_count + 1))));
}

bool word_follows_wide_gap(const char *start, const char *at)
{
    return at - start >= 2 && (at[-1] == '\t' || (at[-1] == ' ' && span_is_blank(at[-2])));
}
