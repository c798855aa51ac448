#include "app/screen_guard.h"

#include <string.h>

#include "instruments/teletype/lines.h"

#define CSI "\x1B["
#define PLAIN_TEXT CSI "0m"
#define SHOW_CURSOR CSI "?25h"
#define HIDE_CURSOR CSI "?25l"
#define CLEAR_SCREEN CSI "H" CSI "2J"

/* Beyond this, J erases the terminal's scrollback. */
enum { ERASE_ALL = 2 };

static void pass_control(ScreenGuard *guard, uint8_t letter, Buffer *output)
{
    const EscapeParser *parser = &guard->parser;
    bool erases = (letter == 'J' || letter == 'K') && parser->parameters[0] <= ERASE_ALL;
    if (!erases && !strchr("ABCDEFGHdfmsu", letter)) {
        return;
    }
    buffer_append_text(output, CSI);
    for (unsigned i = 0; i <= (erases ? 0 : parser->last_parameter); i++) {
        buffer_append_text(output, i > 0 ? ";" : "");
        if (parser->parameters[i] > 0 || letter == 'm') {
            buffer_printf(output, "%u", parser->parameters[i]);
        }
    }
    buffer_append_byte(output, letter);
    guard->set_colors = guard->set_colors || letter == 'm';
}

/* ESC c would reset all that the user has set up, so only its effect on the picture is passed. */
static void pass_short(uint8_t letter, Buffer *output)
{
    if (letter == 'c') {
        buffer_append_text(output, PLAIN_TEXT CLEAR_SCREEN);
    } else if (strchr("78DEM", letter)) {
        buffer_printf(output, "\x1B%c", letter);
    }
}

bool screen_guard_pass(ScreenGuard *guard, uint8_t code, Buffer *output)
{
    if (code == '\0' || code == ASCII_RUBOUT) {
        return false;
    }
    EscapeResult result = escape_take(&guard->parser, code);
    if (result == ESCAPE_CONTROL) {
        pass_control(guard, code, output);
    } else if (result == ESCAPE_SHORT) {
        pass_short(code, output);
    } else if (result == ESCAPE_HIDES_CURSOR || result == ESCAPE_SHOWS_CURSOR) {
        guard->hid_cursor = result == ESCAPE_HIDES_CURSOR;
        buffer_append_text(output, guard->hid_cursor ? HIDE_CURSOR : SHOW_CURSOR);
    }
    return result == ESCAPE_TEXT && (code >= ' ' || strchr("\a\b\t\n\v\f\r", code));
}

void screen_guard_undo(ScreenGuard *guard, Buffer *output)
{
    buffer_append_text(output, guard->set_colors ? PLAIN_TEXT : "");
    buffer_append_text(output, guard->hid_cursor ? SHOW_CURSOR : "");
    *guard = (ScreenGuard){0};
}
