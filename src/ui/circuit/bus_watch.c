#include "ui/circuit/bus_watch.h"

#include <stdlib.h>

#include "base/memory.h"
#include "board/taps.h"
#include "lab/pace.h"
#include "ui/circuit/look.h"

#define GATHERING_SECONDS 0.4

/* Up to here the eye can follow the bus, and registers must not run ahead of it. */
#define READABLE_MHZ 60e-6

enum { LONGEST_INSTRUCTION = 8, SLICES_A_FRAME = 1, GHOST_SHARE = 8 };

static void note(Sightings *sightings, const Moment *moment)
{
    sightings->points_high |= moment->points;
    sightings->points_low |= ~moment->points;
    sightings->signals_high |= moment->signals;
    sightings->signals_low |= ~moment->signals;
}

static void take_cycle(void *context, uint16_t address, uint8_t value, BusAccess access)
{
    BusWatch *watch = context;
    const Moment moment = moment_observed(watch->board, address, value, access);
    if (moment.at != watch->recent_end) {
        watch->recent_from = moment.at;
    }
    watch->recent[moment.at % BUS_WATCH_CYCLES] = moment;
    watch->recent_end = moment.at + 1;
    note(&watch->gathering, &moment);
}

const Moment *bus_watch_cycle(const BusWatch *watch, Cycle at)
{
    const bool is_held = at >= watch->recent_from && at < watch->recent_end &&
                         watch->recent_end - at <= BUS_WATCH_CYCLES &&
                         watch->recent_end == watch->board->cpu.cycle;
    return is_held ? &watch->recent[at % BUS_WATCH_CYCLES] : NULL;
}

static void keep_copy(BusWatch *watch)
{
    if (!watch->copies) {
        watch->copies = memory_new(2, sizeof(BoardCopy));
    }
    if (watch->copies[watch->latest_copy].room.board.cpu.cycle != watch->board->cpu.cycle) {
        watch->latest_copy ^= 1;
    }
    board_copy(&watch->copies[watch->latest_copy], watch->board);
}

const Board *bus_watch_board(const BusWatch *watch)
{
    const Board *latest = watch->copies ? &watch->copies[watch->latest_copy].room.board : NULL;
    if (!watch->by_cycle && latest && latest->ops == watch->board->ops) {
        return latest; /* Figures that changed in every frame could not be read. */
    }
    const Cycle now = watch->board->cpu.cycle;
    const Board *before = watch->copies ? &watch->copies[watch->latest_copy ^ 1].room.board : NULL;
    const bool is_under_way = before && before->ops == watch->board->ops &&
                              watch->shown.at + 1 < now && before->cpu.cycle <= watch->shown.at &&
                              now - before->cpu.cycle <= LONGEST_INSTRUCTION;
    return is_under_way ? before : watch->board;
}

void bus_watch_tick(BusWatch *watch)
{
    if (watch->slices_to_watch > 0 && --watch->slices_to_watch == 0) {
        board_tap(watch->board, &watch->tap, false);
    }
}

static void move_playhead(BusWatch *watch, Shell *shell)
{
    const Cycle now = watch->board->cpu.cycle;
    const bool has_run = now != watch->updated_at;
    Cycle at = now - 1 - shell_cycles_ahead(shell);
    if (shell_lab(shell)->paused) {
        /* A step of the debugger ends between instructions; one of ours, anywhere. */
        const bool is_ours = watch->stepped_to == watch->shown.at + 1;
        at = !has_run ? watch->shown.at : is_ours ? watch->stepped_to : now;
    } else if (!has_run && watch->shown.at < now) {
        at = MAX(at, watch->shown.at);
    }
    watch->stepped_to = has_run ? CYCLE_NEVER : watch->stepped_to;
    watch->updated_at = now;
    const Moment *moment = bus_watch_cycle(watch, at);
    watch->shown = moment ? *moment : moment_next(watch->board);
}

static void look_at_leds(BusWatch *watch)
{
    const LedReading reading = leds_read(&watch->board->leds, watch->board->sim->clock.now);
    const Cycle span = reading.at - watch->leds_then.at;
    if (span > BUS_WATCH_CYCLES && span < LED_LOOK_CYCLES) {
        leds_seen(&watch->leds_then, &reading, watch->lit);
    } else {
        for (size_t digit = 0; digit < LED_DIGITS; digit++) {
            watch->lit[digit] = digit == watch->shown.digit ? watch->shown.segments : 0;
        }
    }
    watch->leds_then = reading;
}

void bus_watch_update(BusWatch *watch, Shell *shell, bool shows_pins)
{
    Lab *lab = shell_lab(shell);
    if (watch->board != board_shown(shell)) {
        bus_watch_close(watch);
        *watch = (BusWatch){.board = board_shown(shell),
                            .tap = {.observer = take_cycle, .context = watch},
                            .stepped_to = CYCLE_NEVER};
    }
    const bool is_slow = speed_is_slow(lab->speed);
    watch->by_cycle = is_slow || lab->paused;
    /* A command that runs on in a pause must not be slowed down. */
    const bool rests =
        lab->paused && watch->board->cpu.cycle - watch->updated_at <= BUS_WATCH_CYCLES;
    watch->slices_to_watch = shows_pins && !is_slow && !rests ? SLICES_A_FRAME : 0;
    board_tap(watch->board, &watch->tap, is_slow || shows_pins);
    if (!is_slow && !shows_pins) {
        return;
    }
    const double seconds = shell_ui(shell)->seconds;
    const bool renews = seconds - watch->gathered_seconds >= GATHERING_SECONDS;
    if (watch->by_cycle || renews) {
        move_playhead(watch, shell);
        look_at_leds(watch);
    }
    if (renews) {
        note(&watch->gathering, &watch->shown);
        watch->gathered = watch->gathering;
        watch->gathering = (Sightings){0};
        watch->gathered_seconds = seconds;
    }
    if (shows_pins && (renews || lab->paused || (is_slow && lab->speed <= READABLE_MHZ))) {
        keep_copy(watch);
    }
}

void bus_watch_close(BusWatch *watch)
{
    if (watch->board) {
        board_tap(watch->board, &watch->tap, false);
    }
    free(watch->copies);
    watch->copies = NULL;
}

Level bus_watch_level(const BusWatch *watch, Net net)
{
    const Sightings *seen = &watch->gathered;
    const uint64_t changing = net.kind == NET_POINT    ? seen->points_high & seen->points_low
                              : net.kind == NET_SIGNAL ? seen->signals_high & seen->signals_low
                                                       : 0;
    return !watch->by_cycle && changing >> net.index & 1 ? LEVEL_CHANGING
                                                         : net_level(net, &watch->shown);
}

void bus_watch_step(BusWatch *watch, Shell *shell)
{
    const Moment *next = bus_watch_cycle(watch, watch->shown.at + 1);
    if (!shell_lab(shell)->paused) {
        shell_command(shell, "pause");
    } else if (next) {
        watch->shown = *next;
    } else {
        watch->stepped_to = watch->shown.at + 1;
        shell_command(shell, "wait 1us");
    }
}

void bus_watch_light(const BusWatch *watch, LedDisplay *display)
{
    for (size_t digit = 0; digit < LED_DIGITS; digit++) {
        for (size_t segment = 0; segment < LED_SEGMENTS; segment++) {
            uint8_t *glow = &display->glow[digit][segment];
            *glow = watch->lit[digit] >> segment & 1 ? LED_FULL_GLOW : *glow / GHOST_SHARE;
        }
    }
}
