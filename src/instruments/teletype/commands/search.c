#include "instruments/teletype/commands/search.h"

#include <string.h>

#include "base/text.h"
#include "instruments/teletype/commands/typing.h"

enum { QUOTED_BYTES = 40 };

bool tty_search_start(TtySearch *search, Lab *lab, const char *text, size_t size, Error *error)
{
    Teletype *teletype = lab_teletype(lab);
    *search = (TtySearch){.teletype = teletype,
                          .as_sent = memchr(text, '\r', size) != NULL,
                          .position = teletype->matched,
                          .filter = teletype->at_matched,
                          .instead = "; nothing was printed"};
    for (size_t i = 0; i < size && size <= SEARCH_MAX_BYTES; i++) {
        search->wanted[search->wanted_size] = (char)(text[i] & ASCII_MASK);
        search->wanted_size += search->wanted[search->wanted_size] != '\0';
    }
    return search->wanted_size > 0 ||
           FAIL(error, "give a text of 1 to %d characters to wait for", SEARCH_MAX_BYTES);
}

static bool ends_with_wanted(TtySearch *search, char character)
{
    if (search->latest_size == sizeof search->latest) {
        memcpy(search->latest, search->latest + SEARCH_MAX_BYTES, SEARCH_MAX_BYTES);
        search->latest_size = SEARCH_MAX_BYTES;
    }
    search->latest[search->latest_size++] = character;
    return search->latest_size >= search->wanted_size &&
           memcmp(search->latest + search->latest_size - search->wanted_size, search->wanted,
                  search->wanted_size) == 0;
}

static void describe_latest(TtySearch *search)
{
    char quoted[QUOTED_BYTES];
    size_t size = MIN(search->latest_size, sizeof quoted);
    for (size_t i = 0; i < size; i++) {
        quoted[i] = (char)MAX(search->latest[search->latest_size - size + i], ' ');
    }
    text_format(search->instead, sizeof search->instead, "; the last printed was '%.*s'", (int)size,
                quoted);
}

bool tty_search_is_met(void *context)
{
    TtySearch *search = context;
    Teletype *teletype = search->teletype;
    const Ring *printed = &teletype->printed;
    search->position = CLAMP(search->position, printed->start, printed->end);
    bool grew = false;
    while (search->position < printed->end) {
        uint8_t byte = ring_at(printed, search->position++);
        char in_lines = line_filter_pass(&search->filter, byte);
        char character = (char)(search->as_sent ? byte & ASCII_MASK : in_lines);
        if (character && ends_with_wanted(search, character)) {
            teletype->matched = search->position;
            teletype->at_matched = search->filter;
            return true;
        }
        grew = grew || character;
    }
    if (grew) {
        describe_latest(search);
    }
    return false;
}
