#include "editor/search.h"

#include <string.h>

#include "base/text.h"
#include "editor/motion.h"

static bool is_match(const Lines *lines, const Search *search, size_t at, size_t size)
{
    const char *text = lines_at(lines, at);
    if (search->matches_case ? strncmp(text, search->text, size) != 0
                             : !text_starts_nocase(text, search->text)) {
        return false;
    }
    return !search->whole_words || ((at == 0 || !motion_is_word_character(text[-1])) &&
                                    !motion_is_word_character(text[size]));
}

bool search_find(const Lines *lines, const Search *search, TextRange range, TextRange *match)
{
    const size_t size = strlen(search->text);
    for (size_t at = range.start; size > 0 && at < range.end; at++) {
        if (is_match(lines, search, at, size)) {
            *match = (TextRange){at, at + size};
            return true;
        }
    }
    return false;
}

/* Start with {0}. */
static bool next_match(const Lines *lines, const Search *search, TextRange *match)
{
    return search_find(lines, search, (TextRange){match->end, lines->text.size}, match);
}

bool search_select(Document *document, const Search *search, size_t from, bool backwards)
{
    TextRange first = {0};
    TextRange last = {0};
    TextRange before = {0};
    TextRange after = {0};
    while (next_match(&document->lines, search, &last)) {
        first = first.end > 0 ? first : last;
        before = last.start < from ? last : before;
        after = last.start >= from && after.end == 0 ? last : after;
    }
    const TextRange near = backwards ? before : after;
    const TextRange round_the_end = backwards ? last : first;
    const TextRange found = near.end > 0 ? near : round_the_end;
    if (found.end > 0) {
        document_select(document, found.start, found.end);
    }
    return found.end > 0;
}

SearchTally search_tally(const Document *document, const Search *search)
{
    const TextRange selected = document_selected(document);
    SearchTally tally = {0};
    for (TextRange match = {0}; next_match(&document->lines, search, &match);) {
        tally.count++;
        if (match.start == selected.start && match.end == selected.end) {
            tally.selected = tally.count;
        }
    }
    return tally;
}

bool search_replace(Document *document, const Search *search, const char *replacement)
{
    if (search_tally(document, search).selected > 0 &&
        !document_replace(document, document_selected(document), replacement, strlen(replacement),
                          CHANGE_ALONE)) {
        return false;
    }
    search_select(document, search, document_selected(document).start, false);
    return true;
}

bool search_replace_all(Document *document, const Search *search, const char *replacement)
{
    const Lines *lines = &document->lines;
    Buffer text = {0};
    size_t copied = 0;
    for (TextRange match = {0};
         text.size <= DOCUMENT_LIMIT_BYTES && next_match(lines, search, &match);) {
        buffer_append(&text, lines_at(lines, copied), match.start - copied);
        buffer_append_text(&text, replacement);
        copied = match.end;
    }
    buffer_append_text(&text, lines_at(lines, copied));
    const bool fits = text.size <= DOCUMENT_LIMIT_BYTES &&
                      document_set_text(document, buffer_text(&text), text.size);
    buffer_free(&text);
    return fits;
}
