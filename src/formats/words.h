/* Inside src/formats: what a word of a dump or listing is, or was before a typist or a scanner
 * slipped. */
#ifndef KIMLAB_FORMATS_WORDS_H
#define KIMLAB_FORMATS_WORDS_H

#include "formats/span.h"

#define WORD_SEPARATORS SPAN_BLANKS ",{}"
#define WORD_REMARK_MARKS ";#|"

Span word_skip_separators(Span text);
Span word_first(Span text);
Span word_after(Span text); /* From the second word on. */
Span word_without_hex_prefix(Span word);

/* Also true at the end of the text. */
bool word_starts_remark(Span text);

/* How many bytes a word spells: 0 unless it is all pairs of hex digits. */
size_t word_byte_count(Span word);

/* These allow O for 0, l for 1, S for 5 and their like. */
bool word_is_like_byte(Span word);
bool word_is_like_address(Span word);

/* Whether two blanks or a tab come before `at`, in a line that starts at `start`. */
bool word_follows_wide_gap(const char *start, const char *at);

#endif
