/* Letting the machine run, and how fast. */
#include <string.h>

#include "base/quote.h"
#include "base/text.h"
#include "instruments/teletype/commands/search.h"
#include "lab/status.h"
#include "script/call.h"
#include "script/wait.h"

#define DEFAULT_LIMIT_CYCLES (60 * CYCLES_PER_SECOND)

static bool run_wait(Call *call)
{
    Cycle cycles = 0;
    return call_time(call, 0, &cycles) && lab_wait(call->lab, cycles, call->error);
}

static bool wait_for(const Call *call, WaitCondition condition, const char *instead)
{
    Cycle limit = DEFAULT_LIMIT_CYCLES;
    if (call->count > 2 && !call_time(call, 3, &limit)) {
        return false;
    }
    WaitEnd end = lab_wait_until(call->lab, condition, limit, call->error);
    if (end == WAIT_TIMED_OUT) {
        Buffer wanted = {0};
        quote_bytes(&wanted, call->arguments[1].text, MIN(call->arguments[1].size, 80));
        error_format(call->error, "until: %s %s did not come within %gs. %s%s", call_text(call, 0),
                     buffer_text(&wanted), (double)limit / CYCLES_PER_SECOND,
                     status_of_lab(call->lab).text, instead);
        buffer_free(&wanted);
    }
    return end == WAIT_DONE;
}

typedef struct {
    Lab *lab;
    uint16_t address;
} PcGoal;

/* Asked twice in a row, it waits for the next visit. */
static bool pc_is_reached(void *context)
{
    const PcGoal *goal = context;
    const Board *board = lab_board(goal->lab);
    return board->cpu.pc == goal->address && !board->in_reset &&
           board->cpu.cycle != goal->lab->reached_pc_at && !mos6502_interrupt_is_next(&board->cpu);
}

static bool until_pc(const Call *call)
{
    PcGoal goal = {.lab = call->lab};
    if (!call_address(call, 1, &goal.address)) {
        return false;
    }
    /* A partner can run several instructions during one of the KIM's, so it stops by itself. */
    Device *partner = call->lab->selected;
    if (partner) {
        partner->hold = (DeviceHold){pc_is_reached, &goal};
    }
    bool reached =
        wait_for(call, (WaitCondition){pc_is_reached, &goal, .each_instruction = true}, "");
    if (partner) {
        partner->hold = (DeviceHold){0};
    }
    if (!reached) {
        return false;
    }
    call->lab->reached_pc_at = lab_board(call->lab)->cpu.cycle;
    return true;
}

typedef struct {
    const Board *board;
    char wanted[DISPLAY_TEXT_SIZE];
    LedReading look_began, look_middle;
    char instead[DISPLAY_TEXT_SIZE + 24];
} DisplayGoal;

/* The looks overlap by half, so that nothing shown for the length of one is missed for long. */
static bool display_is_shown(void *context)
{
    DisplayGoal *goal = context;
    Cycle now = goal->board->sim->clock.now;
    if (now - goal->look_middle.at < LED_LOOK_CYCLES / 2) {
        return false;
    }
    char shown[DISPLAY_TEXT_SIZE];
    goal->board->ops->display->text(goal->board, &goal->look_began, shown);
    goal->look_began = goal->look_middle;
    goal->look_middle = leds_read(&goal->board->leds, now);
    text_format(goal->instead, sizeof goal->instead, "; the display shows %s", shown);
    return strstr(shown, goal->wanted) != NULL;
}

static bool until_display(const Call *call)
{
    DisplayGoal goal = {.board = lab_board(call->lab)};
    if (!goal.board->ops->display->spell(call_text(call, 1), goal.wanted, call->error)) {
        call_blame(call);
        return false;
    }
    goal.look_began = leds_read(&goal.board->leds, goal.board->sim->clock.now);
    goal.look_middle = goal.look_began;
    return wait_for(call, (WaitCondition){display_is_shown, &goal, false}, goal.instead);
}

typedef struct {
    const Board *board;
    char wanted[DISPLAY_TEXT_SIZE];
    Buffer shown;
    Cycle next_look_at;
} ScreenGoal;

static bool screen_is_shown(void *context)
{
    enum { FRAME_CYCLES = 17030 };
    ScreenGoal *goal = context;
    if (goal->board->cpu.cycle < goal->next_look_at) {
        return false;
    }
    goal->next_look_at = goal->board->cpu.cycle + FRAME_CYCLES;
    buffer_truncate(&goal->shown, 0);
    goal->board->ops->display->screen(goal->board, &goal->shown);
    return strstr(buffer_text(&goal->shown), goal->wanted) != NULL;
}

static bool until_screen(const Call *call)
{
    ScreenGoal goal = {.board = lab_partner_board(call->lab)};
    if (!goal.board || !goal.board->ops->display->screen) {
        return CALL_FAIL(call, "no machine has a screen; 'attach partner board=apple2' brings one");
    }
    const bool ok = call_blame_unless(call, goal.board->ops->display->spell(
                                                call_text(call, 1), goal.wanted, call->error)) &&
                    wait_for(call, (WaitCondition){screen_is_shown, &goal, false}, "");
    buffer_free(&goal.shown);
    return ok;
}

static bool until_tty(const Call *call)
{
    TtySearch search;
    const Word *text = &call->arguments[1];
    if (!tty_search_start(&search, call->lab, text->text, text->size, call->error)) {
        call_blame(call);
        return false;
    }
    return wait_for(call, (WaitCondition){tty_search_is_met, &search, false}, search.instead);
}

static bool run_until(Call *call)
{
    if (call->count != 2 && !(call->count == 4 && call_is(call, 2, "within"))) {
        return CALL_USAGE(call);
    }
    if (call_is(call, 0, "pc")) {
        return until_pc(call);
    }
    if (call_is(call, 0, "tty")) {
        return until_tty(call);
    }
    if (call_is(call, 0, "screen")) {
        return until_screen(call);
    }
    if (call_is(call, 0, "display")) {
        return until_display(call);
    }
    return CALL_USAGE(call);
}

static bool run_speed(Call *call)
{
    return options_parse_speed(call_text(call, 0), &call->lab->speed) ||
           CALL_FAIL(call, "'%.40s' is no speed; give " SPEED_ADVICE, call_text(call, 0));
}

static bool run_hurry(Call *call)
{
    Cycle cycles = 0;
    if (call->count > 1 && !call_is(call, 1, "rom")) {
        return CALL_USAGE(call);
    }
    if (!call_time(call, 0, &cycles)) {
        return false;
    }
    const Cycle now = lab_now(call->lab);
    call->lab->hurry = (Hurry){now, now + MIN(cycles, CYCLE_NEVER - now), call->count > 1};
    return true;
}

static bool run_pause(Call *call)
{
    call->lab->paused = true;
    return true;
}

static bool run_resume(Call *call)
{
    call->lab->paused = false;
    return true;
}

static const Command commands[] = {
    {"wait", "TIME", 1, 1, COMMAND_WAITS, run_wait, .help = "Let the machine run",
     .if_stopped = STOP_NEEDS_NO_WARNING},
    {"until", "pc ADDR|tty \"TEXT\"|display \"TEXT\"|screen \"TEXT\" [within TIME]", 2, 4,
     COMMAND_WAITS, run_until, .help = "Run until then; fail after TIME, or 60s",
     .if_stopped = "it waits no longer"},
    {"speed", "N|max", 1, 1, COMMAND_LOOKS, run_speed,
     .help = "Set the pace: in MHz, or such as 50kHz or 1Hz"},
    {"hurry", "TIME [rom]", 1, 2, COMMAND_LOOKS, run_hurry,
     .help = "In slow motion, pass the coming TIME at 1 MHz; with rom, only until the ROM is left"},
    {"pause", "", 0, 0, COMMAND_LOOKS, run_pause, .help = "Stop the clock between commands"},
    {"resume", "", 0, 0, COMMAND_LOOKS, run_resume, .help = "Let it run again"},
};

const CommandGroup time_commands = {SECTION_TIME, commands, COUNT_OF(commands)};
