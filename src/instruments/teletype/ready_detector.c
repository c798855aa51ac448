#include "instruments/teletype/ready_detector.h"

/* A loop may scan the keypad or suffer an interrupt between looks. No interpreter gets through
 * its statements this fast. */
enum { LOOP_LOOKS = 24, LOOP_TIGHT_CYCLES = 40, LOOP_LONGEST_CYCLES = 200 };

enum { BEAT_LOOKS = 8, BEAT_JITTER_CYCLES = 32 };
enum { SCAN_LOOKS = 3, SCAN_LONGEST_CYCLES = 20000 };

/* Counts a look, and tells whether the run of them is long enough. */
static bool count_look(uint8_t *looks, bool continues_run, uint8_t needed)
{
    *looks = continues_run ? (uint8_t)MIN(*looks + 1, needed) : 1;
    return *looks == needed;
}

static Cycle apart(Cycle a, Cycle b)
{
    return MAX(a, b) - MIN(a, b);
}

/* Only a look that the beat itself causes keeps the same distance from it. */
static bool keeps_step(Beat *beat, Cycle beat_at, Cycle now, Cycle bit_cycles)
{
    if (beat_at == beat->at) {
        return false;
    }
    Cycle period = beat_at - beat->at;
    Cycle distance = apart(now, beat_at);
    bool in_step = period <= bit_cycles * 3 / 5 &&
                   apart(period, beat->period) <= BEAT_JITTER_CYCLES &&
                   apart(distance, beat->distance) <= BEAT_JITTER_CYCLES;
    beat->at = beat_at;
    if (!in_step) {
        beat->period = period;
        beat->distance = distance;
    }
    return count_look(&beat->looks, in_step, BEAT_LOOKS);
}

static bool waits_by_timer(ReadyDetector *ready_detector, const Board *board,
                           const SerialLook *look, Cycle now, Cycle bit_cycles)
{
    const Cycle beats_at[BEAT_COUNT] = {[BEAT_INTERRUPT] = board->activity.read_vector_at,
                                        [BEAT_USER_TIMER] = look->timeouts_at[0],
                                        [BEAT_SYSTEM_TIMER] = look->timeouts_at[1]};
    bool waits = false;
    for (size_t i = 0; i < BEAT_COUNT; i++) {
        waits = keeps_step(&ready_detector->beats[i], beats_at[i], now, bit_cycles) || waits;
    }
    return waits;
}

Look ready_detector_note_read(ReadyDetector *ready_detector, const Board *board, Cycle bit_cycles)
{
    Cycle now = board->sim->clock.now;
    const SerialLook look = board->ops->serial_look(board);
    if (!look.sees_line) {
        return LOOK_NONE;
    }
    Cycle gap = now - ready_detector->looked_at;
    bool looped = gap <= CLAMP(bit_cycles / 4, LOOP_TIGHT_CYCLES, LOOP_LONGEST_CYCLES) ||
                  gap <= look.loop_cycles;
    bool scanned = board->leds.last_lit > ready_detector->looked_at && gap <= SCAN_LONGEST_CYCLES &&
                   look.is_part_of_scan;
    bool in_loop = count_look(&ready_detector->loop_looks, looped, LOOP_LOOKS);
    bool after_scans = count_look(&ready_detector->scan_looks, scanned, SCAN_LOOKS);
    ready_detector->looked_at = now;
    if (!in_loop && !after_scans &&
        !waits_by_timer(ready_detector, board, &look, now, bit_cycles)) {
        return LOOK_GLANCE;
    }
    ready_detector->waited_at = now;
    return LOOK_WAITING;
}

void ready_detector_forget(ReadyDetector *ready_detector)
{
    *ready_detector = (ReadyDetector){.looked_at = ready_detector->looked_at};
}

void ready_detector_state(ReadyDetector *ready_detector, State *state)
{
    static const char *const beat_names[BEAT_COUNT] = {"interrupt", "user_timer", "system_timer"};
    state_enter(state, "listening");
    state_value(state, "looked_at", &ready_detector->looked_at);
    state_value(state, "waited_at", &ready_detector->waited_at);
    state_value(state, "loop_looks", &ready_detector->loop_looks);
    state_value(state, "scan_looks", &ready_detector->scan_looks);
    for (size_t i = 0; i < BEAT_COUNT; i++) {
        Beat *beat = &ready_detector->beats[i];
        state_enter(state, beat_names[i]);
        state_value(state, "at", &beat->at);
        state_value(state, "period", &beat->period);
        state_value(state, "distance", &beat->distance);
        state_value(state, "looks", &beat->looks);
        state_leave(state);
    }
    state_leave(state);
}
