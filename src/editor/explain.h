/* What a word of the source means: an instruction, a name of the KIM-1, a symbol, a number. */
#ifndef KIMLAB_EDITOR_EXPLAIN_H
#define KIMLAB_EDITOR_EXPLAIN_H

#include "assembler/highlight.h"
#include "editor/listing.h"

enum { WORD_SIZE = 128, LINE_TOKEN_LIMIT = 256 };

typedef struct {
    AsmTokenKind kind;
    TextRange range;
    char text[WORD_SIZE];
} SourceWord;

/* The pieces of a line, in the dialect of the listing. Text that is not assembled has none. */
size_t explain_tokens(const Listing *listing, const OpenFile *file, size_t line,
                      AsmToken tokens[LINE_TOKEN_LIMIT]);

/* False if the place is in none. */
bool explain_find_word(const Listing *listing, const OpenFile *file, size_t at, SourceWord *word);

/* Appends a few short lines; or nothing, if there is nothing to say. `names_file` is the
 * board's, as MonitorOps gives it. */
void explain_word(const Listing *listing, const OpenFile *file, const SourceWord *word,
                  const char *names_file, Buffer *text);

/* Where a name is defined, or the file that a quoted name brings in. NULL if neither. */
const char *explain_origin(const Listing *listing, const OpenFile *file, const SourceWord *word,
                           size_t *line);

#endif
