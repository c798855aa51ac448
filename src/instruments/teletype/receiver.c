#include "instruments/teletype/receiver.h"

static void await_sample(Teletype *teletype)
{
    TeletypeReceiver *receiver = &teletype->receiver;
    clock_schedule(&teletype->device.sim->clock, &receiver->sample,
                   receiver->began_at + teletype_half_bits(teletype, 2U * receiver->bit + 1));
}

/* With the jumper open, PB0 is mostly moved by programs that scan the display and care nothing
 * for a teletype, so only a clean frame counts. */
static bool is_wanted(const Teletype *teletype)
{
    return !teletype->sender.sending_handshake &&
           (teletype->device.board->tty_jumper || !teletype->receiver.off_grid);
}

/* A frame without its stop bit is dropped: that is what a hidden echo looks like. */
static void take_sample(void *context)
{
    Teletype *teletype = context;
    TeletypeReceiver *receiver = &teletype->receiver;
    bool mark = signals_level(&teletype->device.sim->signals, SIGNAL_TTY_TX);
    if (receiver->bit == STOP_BIT && mark && is_wanted(teletype)) {
        ring_add(&teletype->printed, receiver->character);
        if (teletype->device.sim->replaying) {
            teletype->repeated_to = teletype->printed.end;
        }
    }
    if (receiver->bit == STOP_BIT || (receiver->bit == 0 && mark)) {
        receiver->receiving = false;
        return;
    }
    receiver->character = (uint8_t)(receiver->character >> 1 | (mark ? 0x80 : 0));
    receiver->bit++;
    await_sample(teletype);
}

static void note_line_edge(Teletype *teletype, bool mark, Cycle now)
{
    TeletypeReceiver *receiver = &teletype->receiver;
    if (receiver->receiving) {
        Cycle due = receiver->began_at + teletype_half_bits(teletype, 2U * receiver->bit);
        Cycle miss = MAX(now, due) - MIN(now, due);
        receiver->off_grid |= receiver->bit == 0 || miss > teletype->bit_cycles * 2 / 5;
    } else if (!mark) {
        receiver->receiving = true;
        receiver->off_grid = false;
        receiver->bit = 0;
        receiver->began_at = now;
        await_sample(teletype);
    }
}

static void note_program_edge(Teletype *teletype, bool mark, Cycle now)
{
    TeletypeReceiver *receiver = &teletype->receiver;
    bool hides_echo = teletype->sender.sending ||
                      (mark && teletype->sender.began_at >= receiver->program_changed_at);
    if (!hides_echo) {
        speed_watch_note_pulse(&receiver->speed, mark, now - receiver->program_changed_at,
                               teletype->baud);
    }
    receiver->program_level = mark;
    receiver->program_changed_at = now;
}

static void lines_changed(void *context, SignalMask changed)
{
    Teletype *teletype = context;
    const Sim *sim = teletype->device.sim;
    bool program_level = signals_level(&sim->signals, SIGNAL_TTY_PB0);
    if (program_level != teletype->receiver.program_level) {
        note_program_edge(teletype, program_level, sim->clock.now);
    }
    if (changed & signal_bit(SIGNAL_TTY_TX)) {
        note_line_edge(teletype, signals_level(&sim->signals, SIGNAL_TTY_TX), sim->clock.now);
    }
}

void receiver_init(Teletype *teletype)
{
    TeletypeReceiver *receiver = &teletype->receiver;
    Sim *sim = teletype->device.sim;
    receiver->program_level = true;
    receiver->lines = signals_add_listener(&sim->signals, lines_changed, teletype);
    signals_listen(&sim->signals, receiver->lines,
                   signal_bit(SIGNAL_TTY_TX) | signal_bit(SIGNAL_TTY_PB0));
    clock_add_event(&sim->clock, &receiver->sample, "teletype-sample", take_sample, teletype);
}

void receiver_state(TeletypeReceiver *receiver, State *state)
{
    state_enter(state, "receiver");
    state_value(state, "receiving", &receiver->receiving);
    state_value(state, "off_grid", &receiver->off_grid);
    state_value(state, "character", &receiver->character);
    STATE_BELOW(state, "bit", receiver->bit, STOP_BIT + 1);
    state_value(state, "began_at", &receiver->began_at);
    state_value(state, "program_level", &receiver->program_level);
    state_value(state, "program_changed_at", &receiver->program_changed_at);
    speed_watch_state(&receiver->speed, state);
    state_leave(state);
}
