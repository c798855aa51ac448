/* One version of a source file, in lines that count from 1. It never changes, and is shared. */
#ifndef KIMLAB_FORMATS_SOURCE_TEXT_H
#define KIMLAB_FORMATS_SOURCE_TEXT_H

#include "formats/span.h"

typedef struct SourceText SourceText;

/* Takes any line ends and any bytes. Each holder calls source_text_release once. */
SourceText *source_text_new(const void *bytes, size_t size);
SourceText *source_text_share(SourceText *text);

/* These take NULL for a text of no lines. */
void source_text_release(SourceText *text);
uint32_t source_text_line_count(const SourceText *text);
const char *source_text_whole(const SourceText *text);

/* Without its outer blanks; empty if there is no such line. */
Span source_text_line(const SourceText *text, uint32_t line);

/* For each line of `from`, by its number, the line of `to` that it has become, or 0 if it is gone.
 * A line that was altered in its place counts as the same line. Release with free(). */
uint32_t *source_text_match(const SourceText *from, const SourceText *to);

#endif
