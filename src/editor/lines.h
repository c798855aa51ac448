/* UTF-8 text, indexed by line. Each line keeps the end that it came with: LF, CR LF or CR.
 * Places are offsets in bytes, and lines and columns count from 0. */
#ifndef KIMLAB_EDITOR_LINES_H
#define KIMLAB_EDITOR_LINES_H

#include <stdbool.h>

#include "base/buffer.h"

enum { TAB_COLUMNS = 8 };

typedef struct {
    size_t start, end;
} TextRange;

/* One piece of memory: moving the tail of even a long source takes only microseconds. */
typedef struct {
    Buffer text;
    size_t *starts;
    size_t count, capacity; /* There is always a line, if only an empty one. */
} Lines;

void lines_init(Lines *lines, const char *text, size_t size);
void lines_free(Lines *lines);

void lines_replace(Lines *lines, TextRange range, const char *text, size_t size);

static inline const char *lines_at(const Lines *lines, size_t at)
{
    return buffer_text(&lines->text) + at;
}

/* The line that holds the place. */
size_t lines_find(const Lines *lines, size_t at);

/* Without the line's end, and with it. */
TextRange lines_range(const Lines *lines, size_t line);
TextRange lines_whole_range(const Lines *lines, size_t line);

/* The end that a new line beside this one should have. */
const char *lines_ending_near(const Lines *lines, size_t line);

/* "LF", "CR LF", "CR" or "mixed line ends". */
const char *lines_ending_name(const Lines *lines);

/* One character on or back, where CR LF is one. They stop at the ends of the text. */
size_t lines_next(const Lines *lines, size_t at);
size_t lines_previous(const Lines *lines, size_t at);

/* The nearest place, not after `at`, that is not inside a character. */
size_t lines_snap(const Lines *lines, size_t at);

/* The column that follows a character which stands in `column`. */
size_t lines_column_after(char character, size_t column);

size_t lines_column(const Lines *lines, size_t at);

/* The place in the line that is nearest to the column. */
size_t lines_place(const Lines *lines, size_t line, size_t column);

/* Appends `text` with each of its line ends made `ending`. */
void lines_convert_endings(const char *text, size_t size, const char *ending, Buffer *converted);

#endif
