#include "editor/motion.h"

#include <string.h>

#include "base/text.h"

typedef enum { CLASS_BLANK, CLASS_WORD, CLASS_OTHER } CharacterClass;

bool motion_is_word_character(char character)
{
    const char upper = text_upper(character);
    return (upper >= 'A' && upper <= 'Z') || (upper >= '0' && upper <= '9') || upper == '_' ||
           (uint8_t)upper >= 0x80;
}

static CharacterClass class_at(const Lines *lines, size_t at)
{
    const char character = *lines_at(lines, at);
    if (character == ' ' || character == '\t') {
        return CLASS_BLANK;
    }
    return motion_is_word_character(character) ? CLASS_WORD : CLASS_OTHER;
}

TextRange motion_word_at(const Lines *lines, size_t at)
{
    const CharacterClass class = class_at(lines, at);
    TextRange word = {at, lines_next(lines, at)};
    while (class != CLASS_OTHER && word.start > 0 && class_at(lines, word.start - 1) == class) {
        word.start--;
    }
    while (class != CLASS_OTHER && class_at(lines, word.end) == class) {
        word.end++;
    }
    return word;
}

size_t motion_indent_end(const Lines *lines, size_t line)
{
    return lines->starts[line] + strspn(lines_at(lines, lines->starts[line]), " \t");
}

static size_t word_left(const Lines *lines, size_t from, TextRange line)
{
    size_t at = motion_word_at(lines, lines_previous(lines, from)).start;
    if (at > line.start && class_at(lines, at) == CLASS_BLANK) {
        at = motion_word_at(lines, lines_previous(lines, at)).start;
    }
    return from == line.start ? lines_previous(lines, from) : at;
}

static size_t word_right(const Lines *lines, size_t from, TextRange line)
{
    const size_t at = motion_word_at(lines, from).end;
    return at < line.end && class_at(lines, from) == CLASS_BLANK ? motion_word_at(lines, at).end
                                                                 : at;
}

size_t motion_target(const Lines *lines, size_t from, Motion motion)
{
    const size_t line = lines_find(lines, from);
    const TextRange range = lines_range(lines, line);
    switch (motion) {
    case MOTION_LEFT:
        return lines_previous(lines, from);
    case MOTION_RIGHT:
        return lines_next(lines, from);
    case MOTION_WORD_LEFT:
        return word_left(lines, from, range);
    case MOTION_WORD_RIGHT:
        return word_right(lines, from, range);
    case MOTION_HOME:
        return from == motion_indent_end(lines, line) ? range.start
                                                      : motion_indent_end(lines, line);
    case MOTION_END:
        return range.end;
    case MOTION_TOP:
        return 0;
    case MOTION_BOTTOM:
        break;
    }
    return lines->text.size;
}

void motion_move(Document *document, Motion motion, bool selecting)
{
    const TextRange selected = document_selected(document);
    size_t to = motion_target(&document->lines, document->selection.caret, motion);
    if (!selecting && selected.start != selected.end && motion <= MOTION_RIGHT) {
        to = motion == MOTION_LEFT ? selected.start : selected.end;
    }
    document_select(document, selecting ? document->selection.anchor : to, to);
}

void motion_move_lines(Document *document, ptrdiff_t count, bool selecting)
{
    const Lines *lines = &document->lines;
    const size_t column = document->goal_column == SIZE_MAX
                              ? lines_column(lines, document->selection.caret)
                              : document->goal_column;
    const ptrdiff_t line = (ptrdiff_t)document_caret_line(document) + count;
    size_t to = line < 0 ? 0 : lines->text.size;
    if (line >= 0 && (size_t)line < lines->count) {
        to = lines_place(lines, (size_t)line, column);
    }
    document_select(document, selecting ? document->selection.anchor : to, to);
    document->goal_column = column;
}
