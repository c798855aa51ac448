/* The Apple II's screen and paddles. It is always the partner, so it need not be selected. */
#include "boards/apple2/switches.h"
#include "boards/apple2/video.h"
#include "script/call.h"

static bool find_apple(const Call *call, Apple2 **apple)
{
    Board *partner = lab_partner_board(call->lab);
    *apple = (Apple2 *)partner;
    return (partner && partner->ops == &apple2_ops) ||
           CALL_FAIL(call, "there is no Apple II; 'attach partner board=apple2' brings one");
}

static void print_styles(const Call *call, const Apple2 *apple)
{
    static const char marks[] = {
        [APPLE2_INVERSE] = 'I', [APPLE2_FLASHING] = 'F', [APPLE2_NORMAL] = '.'};
    for (unsigned row = 0; row < APPLE2_ROWS; row++) {
        char line[APPLE2_COLUMNS + 1] = "";
        const uint8_t *bytes = apple2_row_bytes(apple, row);
        for (size_t i = 0; i < APPLE2_COLUMNS; i++) {
            line[i] = (char)(apple2_row_is_text(apple, row) ? marks[apple2_style(bytes[i])] : 'G');
        }
        call_print(call, "%s\n", line);
    }
}

static bool run_screen(Call *call)
{
    Apple2 *apple = NULL;
    if ((call->count > 0 && !call_is(call, 0, "styles") && !CALL_USAGE(call)) ||
        !find_apple(call, &apple)) {
        return false;
    }
    if (call->count > 0) {
        print_styles(call, apple);
        return true;
    }
    Buffer text = {0};
    apple2_screen_text(apple, &text);
    call_print(call, "%s", buffer_text(&text));
    buffer_free(&text);
    return true;
}

static bool run_paddle(Call *call)
{
    Apple2 *apple = NULL;
    uint64_t paddle = 0;
    uint64_t position = 0;
    const bool is_plugged_in = !call_is(call, 1, "off");
    if (!find_apple(call, &apple) || !call_count(call, 0, 0, APPLE2_PADDLES - 1, &paddle) ||
        (is_plugged_in && !call_count(call, 1, 0, UINT8_MAX, &position))) {
        return false;
    }
    apple2_set_paddle(apple, (unsigned)paddle, is_plugged_in, (uint8_t)position);
    return true;
}

static const Command commands[] = {
    {"screen", "[styles]", 0, 1, COMMAND_LOOKS, run_screen,
     .help = "Print the Apple II's text screen, or which places are inverse, flashing or graphics"},
    {"paddle", "N POSITION|off", 2, 2, COMMAND_INSTANT, run_paddle,
     .help = "Turn the Apple II's paddle 0-3 to a position from 0 to 255, or unplug it"},
};

const CommandGroup apple2_commands = {SECTION_PANEL, commands, COUNT_OF(commands)};
