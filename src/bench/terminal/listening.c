#include "bench/terminal/listening.h"

enum {
    PB_INPUTS_OFF = 0x20,
    PB_DECODER = 0x1E,
    PB_SELECTS_JUMPER = 0x06, /* The lines below this one are the keypad's rows. */
    KEY_ROW_READ_CYCLES = 40, /* From selecting a row to reading it. */
};

/* A loop may scan the keypad or suffer an interrupt between looks. No interpreter gets through
 * its statements this fast. */
enum { LOOP_LOOKS = 24, LOOP_TIGHT_CYCLES = 40, LOOP_LONGEST_CYCLES = 200 };

enum { INTERRUPT_LOOKS = 8, INTERRUPT_LATENCY_CYCLES = 400, INTERRUPT_JITTER_CYCLES = 32 };

static bool sees_pin(const KimBoard *board, Cycle now)
{
    uint8_t pins = (uint8_t)~mos6530_low_b(&board->system, now);
    bool reads_keys = (pins & PB_DECODER) < PB_SELECTS_JUMPER &&
                      now - board->activity.wrote_port_at <= KEY_ROW_READ_CYCLES;
    return !(pins & PB_INPUTS_OFF) && !reads_keys;
}

static bool waits_in_loop(Listening *listening, Cycle now, Cycle bit_cycles)
{
    Cycle longest = CLAMP(bit_cycles / 4, LOOP_TIGHT_CYCLES, LOOP_LONGEST_CYCLES);
    if (now - listening->looked_at > longest) {
        listening->loop_looks = 0;
    }
    listening->loop_looks = (uint8_t)MIN(listening->loop_looks + 1, LOOP_LOOKS);
    return listening->loop_looks == LOOP_LOOKS;
}

static bool is_near(Cycle a, Cycle b)
{
    return MAX(a, b) - MIN(a, b) <= INTERRUPT_JITTER_CYCLES;
}

/* Only a look by the handler itself keeps the same distance from each interrupt. */
static bool waits_by_interrupt(Listening *listening, Cycle now, Cycle interrupted_at,
                               Cycle bit_cycles)
{
    Cycle latency = now - interrupted_at;
    if (interrupted_at == listening->interrupted_at || latency > INTERRUPT_LATENCY_CYCLES) {
        return false;
    }
    Cycle period = interrupted_at - listening->interrupted_at;
    listening->interrupted_at = interrupted_at;
    if (period > bit_cycles * 3 / 5 || !is_near(period, listening->interrupt_period) ||
        !is_near(latency, listening->interrupt_latency)) {
        listening->interrupt_period = period;
        listening->interrupt_latency = latency;
        listening->interrupt_looks = 0;
    }
    listening->interrupt_looks = (uint8_t)MIN(listening->interrupt_looks + 1, INTERRUPT_LOOKS);
    return listening->interrupt_looks == INTERRUPT_LOOKS;
}

Look listening_note_read(Listening *listening, const KimBoard *board, Cycle bit_cycles)
{
    Cycle now = board->sim->clock.now;
    if (!sees_pin(board, now)) {
        return LOOK_NONE;
    }
    bool in_loop = waits_in_loop(listening, now, bit_cycles);
    bool by_interrupt =
        waits_by_interrupt(listening, now, board->activity.read_vector_at, bit_cycles);
    listening->looked_at = now;
    if (!in_loop && !by_interrupt) {
        return LOOK_GLANCE;
    }
    listening->waited_at = now;
    return LOOK_WAITING;
}

void listening_forget(Listening *listening)
{
    listening->waited_at = 0;
    listening->loop_looks = 0;
    listening->interrupt_looks = 0;
}

void listening_state(Listening *listening, State *state)
{
    state_enter(state, "listening");
    state_value(state, "looked_at", &listening->looked_at);
    state_value(state, "waited_at", &listening->waited_at);
    STATE_BELOW(state, "loop_looks", listening->loop_looks, LOOP_LOOKS + 1);
    state_value(state, "interrupted_at", &listening->interrupted_at);
    state_value(state, "interrupt_period", &listening->interrupt_period);
    state_value(state, "interrupt_latency", &listening->interrupt_latency);
    STATE_BELOW(state, "interrupt_looks", listening->interrupt_looks, INTERRUPT_LOOKS + 1);
    state_leave(state);
}
