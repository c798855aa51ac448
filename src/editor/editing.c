#include "editor/editing.h"

#include <string.h>

#include "editor/encoding.h"

static bool replace_and_free(Document *document, TextRange range, Buffer *text, ChangeKind kind)
{
    const bool fits = document_replace(document, range, buffer_text(text), text->size, kind);
    buffer_free(text);
    return fits;
}

/* The size of the name at `text`, which may be that of a local label. */
static size_t name_size(const char *text)
{
    const size_t prefix = text[0] == '@' || text[0] == '.';
    size_t size = prefix;
    while (motion_is_word_character(text[size])) {
        size++;
    }
    return size > prefix ? size : 0;
}

bool editing_type(Document *document, const char *text)
{
    const Lines *lines = &document->lines;
    const TextRange selected = document_selected(document);
    const size_t line = lines_find(lines, selected.start);
    const TextRange range = lines_range(lines, line);
    const size_t word = motion_indent_end(lines, line);
    if (strcmp(text, ":") == 0 && selected.start == range.end && selected.end == range.end &&
        word > range.start && word < range.end &&
        word + name_size(lines_at(lines, word)) == range.end) {
        Buffer label = {0};
        buffer_append(&label, lines_at(lines, word), range.end - word);
        buffer_append_byte(&label, ':');
        return replace_and_free(document, range, &label, CHANGE_ALONE);
    }
    return document_replace(document, selected, text, strlen(text), CHANGE_TYPING);
}

bool editing_paste(Document *document, const char *text)
{
    Buffer decoded = {0};
    Buffer converted = {0};
    TextEncoding encoding;
    encoding_decode((const uint8_t *)text, strlen(text), &encoding, &decoded);
    lines_convert_endings(buffer_text(&decoded), decoded.size,
                          lines_ending_near(&document->lines, document_caret_line(document)),
                          &converted);
    buffer_free(&decoded);
    return replace_and_free(document, document_selected(document), &converted, CHANGE_ALONE);
}

static TextRange selection_or_line(const Document *document)
{
    const TextRange selected = document_selected(document);
    return selected.start < selected.end
               ? selected
               : lines_whole_range(&document->lines, document_caret_line(document));
}

void editing_copy(const Document *document, Buffer *text)
{
    const TextRange range = selection_or_line(document);
    lines_convert_endings(lines_at(&document->lines, range.start), range.end - range.start, "\n",
                          text);
}

void editing_cut(Document *document)
{
    document_replace(document, selection_or_line(document), "", 0, CHANGE_ALONE);
}

void editing_erase(Document *document, Motion motion)
{
    const Lines *lines = &document->lines;
    const TextRange selected = document_selected(document);
    if (selected.start < selected.end) {
        document_replace(document, selected, "", 0, CHANGE_ALONE);
        return;
    }
    const size_t caret = selected.start;
    const size_t start = lines->starts[document_caret_line(document)];
    size_t to = motion_target(lines, caret, motion);
    /* Spaces that stand for a tab go as one. */
    if (motion == MOTION_LEFT && caret > start &&
        start + strspn(lines_at(lines, start), " ") >= caret) {
        to = start + (caret - start - 1) / TAB_COLUMNS * TAB_COLUMNS;
    }
    document_replace(document, (TextRange){MIN(caret, to), MAX(caret, to)}, "", 0, CHANGE_ERASING);
}

static void append_blanks(const Lines *lines, size_t from_column, size_t to_column, Buffer *text)
{
    const bool uses_tabs = strchr(lines_at(lines, 0), '\t') != NULL;
    for (size_t column = from_column; column < to_column;) {
        const char blank = uses_tabs && lines_column_after('\t', column) <= to_column ? '\t' : ' ';
        buffer_append_byte(text, (uint8_t)blank);
        column = lines_column_after(blank, column);
    }
}

/* What should start the line that follows when this one is broken at `at`. */
static void append_indent(const Lines *lines, size_t line, size_t at, Buffer *text)
{
    const size_t start = lines->starts[line];
    const size_t label_end = start + name_size(lines_at(lines, start));
    if (*lines_at(lines, label_end) == ':' && *lines_at(lines, label_end + 1) != '=' &&
        at > label_end) {
        const size_t word = label_end + 1 + strspn(lines_at(lines, label_end + 1), " \t");
        const bool is_aligned = word > label_end + 2 && word < lines_range(lines, line).end &&
                                *lines_at(lines, word) != ';';
        append_blanks(lines, 0, is_aligned ? lines_column(lines, word) : TAB_COLUMNS, text);
    } else {
        buffer_append(text, lines_at(lines, start),
                      MIN(motion_indent_end(lines, line), at) - start);
    }
}

bool editing_break_line(Document *document)
{
    const Lines *lines = &document->lines;
    TextRange range = document_selected(document);
    const size_t line = lines_find(lines, range.start);
    Buffer text = {0};
    buffer_append_text(&text, lines_ending_near(lines, line));
    append_indent(lines, line, range.start, &text);
    if (range.start <= motion_indent_end(lines, line)) {
        range.start = lines->starts[line]; /* No line of mere blanks is left behind. */
    } else {
        range.end += strspn(lines_at(lines, range.end), " \t");
    }
    return replace_and_free(document, range, &text, CHANGE_ALONE);
}

typedef struct {
    size_t first, last;
} LineSpan;

static LineSpan selected_lines(const Document *document)
{
    const TextRange selected = document_selected(document);
    return (LineSpan){lines_find(&document->lines, selected.start),
                      lines_find(&document->lines, selected.end - (selected.end > selected.start))};
}

/* How many bytes to take from the start of a line. */
typedef size_t Trimmer(const char *line, const char *mark);

/* Trims each selected line that is not empty, or else puts `mark` in front of it. */
static bool rewrite_lines(Document *document, Trimmer *trim, const char *mark)
{
    const Lines *lines = &document->lines;
    const LineSpan span = selected_lines(document);
    const TextRange all = {lines->starts[span.first], lines_whole_range(lines, span.last).end};
    Buffer text = {0};
    for (size_t line = span.first; line <= span.last; line++) {
        TextRange range = lines_whole_range(lines, line);
        if (lines_range(lines, line).end > range.start) {
            range.start += trim ? trim(lines_at(lines, range.start), mark) : 0;
            buffer_append_text(&text, trim ? "" : mark);
        }
        buffer_append(&text, lines_at(lines, range.start), range.end - range.start);
    }
    const Selection before = document->selection;
    const size_t end = all.start + text.size;
    if (end == all.end) {
        buffer_free(&text);
        return true;
    }
    if (!replace_and_free(document, all, &text, CHANGE_ALONE)) {
        return false;
    }
    if (before.anchor == before.caret) {
        const size_t caret = end - MIN(all.end - before.caret, end - all.start);
        document_select(document, caret, caret);
    } else {
        document_select(document, all.start, end);
    }
    return true;
}

bool editing_tab(Document *document)
{
    const Lines *lines = &document->lines;
    const TextRange selected = document_selected(document);
    const bool holds_lines = lines_find(lines, selected.start) != lines_find(lines, selected.end);
    const size_t column = holds_lines ? 0 : lines_column(lines, selected.start);
    Buffer blanks = {0};
    append_blanks(lines, column, lines_column_after('\t', column), &blanks);
    if (!holds_lines) {
        return replace_and_free(document, selected, &blanks, CHANGE_TYPING);
    }
    const bool fits = rewrite_lines(document, NULL, buffer_text(&blanks));
    buffer_free(&blanks);
    return fits;
}

static size_t trim_indent(const char *line, const char *mark)
{
    (void)mark;
    const size_t spaces = strspn(line, " ");
    return spaces >= TAB_COLUMNS ? TAB_COLUMNS : spaces + (line[spaces] == '\t');
}

void editing_outdent(Document *document)
{
    rewrite_lines(document, trim_indent, "");
}

static size_t trim_mark(const char *line, const char *mark)
{
    return strncmp(line, mark, strlen(mark)) == 0 ? strlen(mark) : 0;
}

bool editing_toggle_comment(Document *document, const char *mark)
{
    const LineSpan span = selected_lines(document);
    bool all_have_it = true;
    for (size_t line = span.first; line <= span.last; line++) {
        const TextRange range = lines_range(&document->lines, line);
        all_have_it &= range.start == range.end ||
                       trim_mark(lines_at(&document->lines, range.start), mark) > 0;
    }
    return rewrite_lines(document, all_have_it ? trim_mark : NULL, mark);
}
