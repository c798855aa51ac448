#include "bench/paper.h"

#include <string.h>

static size_t line_start(const Buffer *text)
{
    size_t start = text->size;
    while (start > 0 && text->bytes[start - 1] != '\n') {
        start--;
    }
    return start;
}

static void feed_line(Paper *paper)
{
    Buffer *text = &paper->text;
    buffer_append_byte(text, '\n');
    if (text->size + PAPER_COLUMNS >= PAPER_MAX_BYTES) {
        size_t least = PAPER_MAX_BYTES / 8;
        const uint8_t *end = memchr(text->bytes + least, '\n', text->size - least);
        buffer_drop_front(text, (size_t)(end - text->bytes) + 1);
    }
}

void paper_new_line(Paper *paper)
{
    paper->column = 0;
    feed_line(paper);
}

static void strike(Paper *paper, char character)
{
    if (paper->column == PAPER_COLUMNS) {
        paper_new_line(paper);
    }
    size_t at = line_start(&paper->text) + paper->column++;
    if (character != ' ') {
        while (paper->text.size <= at) {
            buffer_append_byte(&paper->text, ' ');
        }
        paper->text.bytes[at] = (uint8_t)character;
    }
}

static bool is_printable(int character)
{
    return character >= ' ' && character <= '~';
}

void paper_print(Paper *paper, char character)
{
    if (character == '\r') {
        paper->column = 0;
    } else if (character == '\n') {
        feed_line(paper);
    } else if (character == '\b' && paper->column > 0) {
        paper->column--;
    } else if (is_printable(character)) {
        strike(paper, character);
    }
}

void paper_tear(Paper *paper)
{
    buffer_free(&paper->text);
    *paper = (Paper){0};
}

void paper_state(Paper *paper, State *state)
{
    state_buffer(state, "paper", &paper->text, PAPER_MAX_BYTES);
    STATE_BELOW(state, "column", paper->column, PAPER_COLUMNS + 1);
    bool plain = true;
    for (size_t i = 0; state->loading && i < paper->text.size; i++) {
        plain = plain && (is_printable(paper->text.bytes[i]) || paper->text.bytes[i] == '\n');
    }
    state_require(state, "paper", plain);
}
