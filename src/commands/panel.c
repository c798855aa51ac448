/* The keys, the switch and the LEDs. */
#include "board/monitor_ops.h"
#include "lab/status.h"
#include "script/call.h"
#include "script/unfinished.h"
#include "script/wait.h"

enum { SETTLE_CYCLES = 20000, LONGEST_KEY_WAIT_CYCLES = 60000000 };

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

typedef struct {
    const Board *board;
    unsigned key;
    Cycle since;
} KeyWait;

static bool may_press(void *context)
{
    const KeyWait *wait = context;
    const KeyboardOps *keyboard = wait->board->ops->monitor->keyboard;
    return !keyboard || keyboard->is_ready(wait->board, wait->key, wait->since);
}

static bool may_release(void *context)
{
    const KeyWait *wait = context;
    const KeyboardOps *keyboard = wait->board->ops->monitor->keyboard;
    return !keyboard || !keyboard->is_unseen ||
           !keyboard->is_unseen(wait->board, wait->key, wait->since);
}

/* A machine that stays busy gets its key all the same in the end. */
static bool wait_for_keyboard(const Call *call, bool (*is_met)(void *wait), KeyWait wait)
{
    if (is_met(&wait)) {
        return true;
    }
    const WaitEnd end = lab_wait_until(call->lab, (WaitCondition){is_met, &wait, false},
                                       LONGEST_KEY_WAIT_CYCLES, call->error);
    return end == WAIT_DONE || end == WAIT_TIMED_OUT;
}

static void set_keys(Board *board, uint64_t keys, bool down)
{
    for (; keys; keys &= keys - 1) {
        board_set_key(board, (unsigned)__builtin_ctzll(keys), down);
    }
}

static bool strike(const Call *call, KeyStroke stroke)
{
    Board *board = lab_board(call->lab);
    const Clock *clock = &board->sim->clock;
    if (!wait_for_keyboard(call, may_press, (KeyWait){board, stroke.key, clock->now})) {
        return false;
    }
    set_keys(board, stroke.modifiers, true);
    bool ok = !stroke.modifiers || lab_wait(call->lab, MODIFIER_LEAD_CYCLES, call->error);
    const KeyWait held = {board, stroke.key, clock->now};
    board_set_key(board, stroke.key, ok);
    ok = ok && lab_wait(call->lab, board->ops->key_down_cycles, call->error) &&
         wait_for_keyboard(call, may_release, held);
    set_keys(board, stroke.modifiers | (uint64_t)1 << stroke.key, false);
    return ok && lab_wait(call->lab, board->ops->key_up_cycles, call->error);
}

static bool run_keys(Call *call)
{
    const Board *board = lab_board(call->lab);
    const KeyboardOps *keyboard = board->ops->monitor->keyboard;
    if (!keyboard) {
        return CALL_FAIL(call, "the %s has no keyboard; use 'press', or 'type' for the teletype",
                         board->ops->title);
    }
    const Word *text = &call->arguments[0];
    KeyStroke stroke;
    for (size_t i = 0; i < text->size; i++) {
        if (!keyboard->stroke_for(text->text[i], &stroke)) {
            return CALL_FAIL(call, "the %s has no key for character %zu of the text, code %02X",
                             board->ops->title, i + 1, (uint8_t)text->text[i]);
        }
    }
    bool ok = let_settle(call, board);
    size_t typed = 0;
    for (; ok && typed < text->size; typed++) {
        ok = keyboard->stroke_for(text->text[typed], &stroke) && strike(call, stroke);
    }
    if (typed < text->size) {
        return unfinished_say(call, "character %zu and any after it were not typed", typed + 1);
    }
    /* The answer to the last key may still be on its way to the display. */
    return ok && (typed == 0 || !keyboard->stroke_for(' ', &stroke) ||
                  wait_for_keyboard(call, may_press,
                                    (KeyWait){board, stroke.key, board->sim->clock.now}));
}

static bool run_press(Call *call)
{
    Board *board = lab_board(call->lab);
    bool ok = check_keys(call) && let_settle(call, board);
    unsigned key = 0;
    size_t pressed = 0;
    for (; ok && pressed < call->count && call_key(call, pressed, &key); pressed++) {
        ok = strike(call, (KeyStroke){key, 0});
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
    {"keys", "\"TEXT\"", 1, 1, COMMAND_BLOCKS, run_keys,
     .help = "Type on the machine's own keyboard, as fast as it takes keys; \\r is RETURN",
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
