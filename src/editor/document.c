#include "editor/document.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

void document_init(Document *document, const char *text, size_t size)
{
    *document = (Document){.goal_column = SIZE_MAX};
    lines_init(&document->lines, text, size);
    document_mark(document);
}

static void free_change(Document *document, Change *change)
{
    document->change_bytes -= change->removed.size + change->inserted.size;
    buffer_free(&change->removed);
    buffer_free(&change->inserted);
}

static void forget_changes_from(Document *document, size_t first)
{
    while (document->change_count > first) {
        free_change(document, &document->changes[--document->change_count]);
    }
    if (document->saved_at > first) {
        document->saved_at = SIZE_MAX;
    }
}

static void forget_oldest_change(Document *document)
{
    free_change(document, &document->changes[0]);
    document->applied = --document->change_count;
    memmove(document->changes, document->changes + 1, document->change_count * sizeof(Change));
    const bool is_lost = document->saved_at == 0 || document->saved_at == SIZE_MAX;
    document->saved_at = is_lost ? SIZE_MAX : document->saved_at - 1;
}

void document_free(Document *document)
{
    forget_changes_from(document, 0);
    free(document->changes);
    lines_free(&document->lines);
}

void document_select(Document *document, size_t anchor, size_t caret)
{
    const Lines *lines = &document->lines;
    document->selection = (Selection){lines_snap(lines, anchor), lines_snap(lines, caret)};
    document->goal_column = SIZE_MAX;
    document->may_join = false;
}

static void apply(Document *document, TextRange range, const char *text, size_t size)
{
    Lines *lines = &document->lines;
    document->same_head = MIN(document->same_head, lines_find(lines, range.start));
    const size_t last = lines_find(lines, range.end);
    const size_t tail = lines->count - last - (range.end > lines->starts[last]);
    document->same_tail = MIN(document->same_tail, tail);
    lines_replace(lines, range, text, size);
    document->edition++;
    document_select(document, range.start + size, range.start + size);
}

static bool continues(const Change *last, TextRange range, const char *text, ChangeKind kind)
{
    if (kind == CHANGE_ALONE || kind != last->kind) {
        return false;
    }
    if (kind == CHANGE_ERASING) {
        return range.end == last->at || range.start == last->at;
    }
    const size_t size = last->inserted.size;
    const bool starts_word = size > 0 && last->inserted.bytes[size - 1] == ' ' && text[0] != ' ';
    return range.start == range.end && range.start == last->at + size && !starts_word;
}

static Change *change_for(Document *document, TextRange range, const char *text, ChangeKind kind)
{
    forget_changes_from(document, document->applied);
    if (!document->may_join ||
        !continues(&document->changes[document->applied - 1], range, text, kind)) {
        document->changes = memory_grow(document->changes, &document->change_capacity,
                                        document->change_count + 1, sizeof(Change));
        document->changes[document->change_count++] =
            (Change){.kind = kind, .at = range.start, .before = document->selection};
        document->applied++;
    }
    return &document->changes[document->applied - 1];
}

bool document_replace(Document *document, TextRange range, const char *text, size_t size,
                      ChangeKind kind)
{
    const size_t removed_size = range.end - range.start;
    if (size > removed_size &&
        document->lines.text.size - removed_size + size > DOCUMENT_LIMIT_BYTES) {
        return false;
    }
    if (removed_size == 0 && size == 0) {
        return true;
    }
    Change *change = change_for(document, range, text, kind);
    const char *removed = lines_at(&document->lines, range.start);
    if (range.start < change->at) {
        Buffer later = change->removed;
        change->removed = (Buffer){0};
        buffer_append(&change->removed, removed, removed_size);
        buffer_append(&change->removed, buffer_text(&later), later.size);
        buffer_free(&later);
        change->at = range.start;
    } else {
        buffer_append(&change->removed, removed, removed_size);
    }
    buffer_append(&change->inserted, text, size);
    document->change_bytes += removed_size + size;
    apply(document, range, text, size);
    document->may_join = true;
    while (document->change_bytes > UNDO_LIMIT_BYTES && document->change_count > 1) {
        forget_oldest_change(document);
    }
    return true;
}

bool document_set_text(Document *document, const char *text, size_t size)
{
    const Lines *lines = &document->lines;
    const char *old = lines_at(lines, 0);
    const size_t old_size = lines->text.size;
    size_t head = 0;
    while (head < MIN(size, old_size) && old[head] == text[head]) {
        head++;
    }
    size_t tail = 0;
    while (head + tail < MIN(size, old_size) && old[old_size - 1 - tail] == text[size - 1 - tail]) {
        tail++;
    }
    const size_t caret = document->selection.caret;
    const size_t line = document_caret_line(document);
    const size_t column = lines_column(lines, caret);
    if (!document_replace(document, (TextRange){head, old_size - tail}, text + head,
                          size - tail - head, CHANGE_ALONE)) {
        return false;
    }
    const size_t place = caret > head && caret >= old_size - tail
                             ? caret + size - old_size
                             : lines_place(lines, MIN(line, lines->count - 1), column);
    document_select(document, place, place);
    return true;
}

bool document_undo(Document *document)
{
    if (document->applied == 0) {
        return false;
    }
    const Change *change = &document->changes[--document->applied];
    apply(document, (TextRange){change->at, change->at + change->inserted.size},
          buffer_text(&change->removed), change->removed.size);
    document_select(document, change->before.anchor, change->before.caret);
    return true;
}

bool document_redo(Document *document)
{
    if (document->applied == document->change_count) {
        return false;
    }
    const Change *change = &document->changes[document->applied++];
    apply(document, (TextRange){change->at, change->at + change->removed.size},
          buffer_text(&change->inserted), change->inserted.size);
    return true;
}

bool document_is_changed(const Document *document)
{
    return document->applied != document->saved_at;
}

void document_set_saved(Document *document, bool is_saved)
{
    document->saved_at = is_saved ? document->applied : SIZE_MAX;
    document->may_join = false;
}

TextRange document_selected(const Document *document)
{
    const Selection selection = document->selection;
    return (TextRange){MIN(selection.anchor, selection.caret),
                       MAX(selection.anchor, selection.caret)};
}

size_t document_caret_line(const Document *document)
{
    return lines_find(&document->lines, document->selection.caret);
}

void document_mark(Document *document)
{
    document->marked_count = document->same_head = document->same_tail = document->lines.count;
}

size_t document_marked_line(const Document *document, size_t line)
{
    const size_t count = document->lines.count;
    if (count - line <= document->same_tail) {
        return line + document->marked_count - count;
    }
    return line <= document->same_head || count == document->marked_count ? line : SIZE_MAX;
}
