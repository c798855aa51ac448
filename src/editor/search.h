/* Finding and replacing plain text. Matches do not overlap, and lie within a line. */
#ifndef KIMLAB_EDITOR_SEARCH_H
#define KIMLAB_EDITOR_SEARCH_H

#include "editor/document.h"

typedef struct {
    const char *text;
    bool matches_case; /* Otherwise A-Z equal a-z. */
    bool whole_words;
} Search;

/* The first match that starts within `range`. */
bool search_find(const Lines *lines, const Search *search, TextRange range, TextRange *match);

/* Selects the first match from `from` on, or the last before it, going round the ends. */
bool search_select(Document *document, const Search *search, size_t from, bool backwards);

typedef struct {
    size_t count;
    size_t selected; /* Which of them the selection is, from 1; or 0. */
} SearchTally;

SearchTally search_tally(const Document *document, const Search *search);

/* Replaces the selection if it is a match, and selects the next. These two return false if the
 * text would grow too large. */
bool search_replace(Document *document, const Search *search, const char *replacement);
bool search_replace_all(Document *document, const Search *search, const char *replacement);

#endif
