#include "instruments/teletype/lines.h"

char line_filter_pass(LineFilter *filter, uint8_t byte)
{
    char character = (char)(byte & ASCII_MASK);
    if (character == '\r') {
        bool ends_line = filter->in_line;
        filter->ended_by_cr = filter->ended_by_cr || ends_line;
        filter->in_line = false;
        return ends_line ? '\n' : '\0';
    }
    if (character == '\n') {
        bool ended_already = filter->ended_by_cr;
        *filter = (LineFilter){0};
        return ended_already ? '\0' : '\n';
    }
    if (character) {
        *filter = (LineFilter){.in_line = true};
    }
    return character;
}
