/* The keys, the switch and the LEDs. */
#include "lab/status.h"
#include "script/call.h"
#include "script/unfinished.h"
#include "script/wait.h"

enum { SETTLE_CYCLES = 20000 };

static bool call_key(const Call *call, size_t index, unsigned *key)
{
    const BoardOps *ops = lab_board(call->lab)->ops;
    for (const KeySynonym *synonym = ops->key_synonyms; synonym && synonym->name; synonym++) {
        if (call_is(call, index, synonym->name)) {
            *key = synonym->key;
            return true;
        }
    }
    return call_choice(call, index, ops->keys, key);
}

static bool check_keys(const Call *call)
{
    unsigned key = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < call->count; i++) {
        ok = call_key(call, i, &key);
    }
    return ok;
}

/* The monitor, like most programs, ignores a key that is already down when it starts. */
static bool let_settle(const Call *call, const Board *board)
{
    Cycle running = board->cpu.cycle - board->activity.redirected_at;
    return running >= SETTLE_CYCLES || lab_wait(call->lab, SETTLE_CYCLES - running, call->error);
}

static bool run_press(Call *call)
{
    Board *board = lab_board(call->lab);
    bool ok = check_keys(call) && let_settle(call, board);
    unsigned key = 0;
    size_t pressed = 0;
    for (; ok && pressed < call->count && call_key(call, pressed, &key); pressed++) {
        board_set_key(board, key, true);
        ok = lab_wait(call->lab, board->ops->key_down_cycles, call->error);
        board_set_key(board, key, false);
        ok = ok && lab_wait(call->lab, board->ops->key_up_cycles, call->error);
    }
    if (pressed < call->count) {
        return unfinished_say(call, "key %zu (%s) and any after it were not pressed", pressed + 1,
                              call_text(call, pressed));
    }
    return ok;
}

static bool set_named_keys(const Call *call, bool down)
{
    bool ok = check_keys(call);
    unsigned key = 0;
    for (size_t i = 0; ok && i < call->count && call_key(call, i, &key); i++) {
        board_set_key(lab_board(call->lab), key, down);
    }
    return ok;
}

static bool run_hold(Call *call)
{
    return set_named_keys(call, true);
}

static bool run_release(Call *call)
{
    Board *board = lab_board(call->lab);
    for (unsigned key = 0; call->count == 0 && board->ops->keys[key]; key++) {
        board_set_key(board, key, false);
    }
    return set_named_keys(call, false);
}

static bool run_sst(Call *call)
{
    bool on = false;
    if (!call_switch(call, 0, &on)) {
        return false;
    }
    board_set_single_step(lab_board(call->lab), on);
    return true;
}

/* Lets the time of one look pass. */
static bool look_at_leds(const Call *call, LedReading *since)
{
    const Board *board = lab_board(call->lab);
    *since = leds_read(&board->leds, board->sim->clock.now);
    return lab_wait(call->lab, LED_LOOK_CYCLES, call->error);
}

static bool run_display(Call *call)
{
    LedReading since;
    if (!look_at_leds(call, &since)) {
        return false;
    }
    const Board *board = lab_board(call->lab);
    char text[DISPLAY_TEXT_SIZE];
    board->ops->display->text(board, &since, text);
    call_print(call, "%s\n", text);
    return true;
}

static bool run_segments(Call *call)
{
    LedReading since;
    if (!look_at_leds(call, &since)) {
        return false;
    }
    const Board *board = lab_board(call->lab);
    const LedReading now = leds_read(&board->leds, board->sim->clock.now);
    uint8_t masks[LED_DIGITS];
    leds_seen(&since, &now, masks);
    call_print(call, "%02X %02X %02X %02X %02X %02X\n", masks[0], masks[1], masks[2], masks[3],
               masks[4], masks[5]);
    return true;
}

static bool run_status(Call *call)
{
    call_print(call, "%s\n", status_of_lab(call->lab).text);
    return true;
}

static const Command commands[] = {
    {"press", "KEY...", 1, ANY_NUMBER, COMMAND_BLOCKS, run_press,
     .help = "Press each key for 50 ms, then wait 50 ms: 0-F AD DA + GO PC ST RS",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"hold", "KEY...", 1, ANY_NUMBER, COMMAND_INSTANT, run_hold, .help = "Keep keys down"},
    {"release", "[KEY...]", 0, ANY_NUMBER, COMMAND_INSTANT, run_release,
     .help = "Let go of these keys, or of all"},
    {"sst", "on|off", 1, 1, COMMAND_INSTANT, run_sst, .help = "Set the single-step switch"},
    {"display", "", 0, 0, COMMAND_BLOCKS, run_display,
     .help = "Print the LEDs as seen over the next 40 ms; _ is dark, ? is no hex digit",
     .if_stopped = "there is no result"},
    {"segments", "", 0, 0, COMMAND_BLOCKS, run_segments,
     .help = "The same as six masks, segment a in bit 0", .if_stopped = "there is no result"},
    {"status", "", 0, 0, COMMAND_LOOKS, run_status, .help = "Say what the machine is doing"},
};

const CommandGroup panel_commands = {SECTION_PANEL, commands, COUNT_OF(commands)};
