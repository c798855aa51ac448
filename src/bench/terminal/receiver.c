#include "bench/terminal/receiver.h"

static void await_sample(Terminal *terminal)
{
    TerminalReceiver *receiver = &terminal->receiver;
    clock_schedule(&terminal->device.sim->clock, &receiver->sample,
                   receiver->began_at + terminal_half_bits(terminal, 2U * receiver->bit + 1));
}

/* With the jumper open, PB0 is mostly moved by programs that scan the display and care nothing
 * for a teletype, so only a clean frame counts. */
static bool is_wanted(const Terminal *terminal)
{
    return !terminal->sender.sending_handshake &&
           (terminal->device.board->tty_jumper || !terminal->receiver.off_grid);
}

/* A frame without its stop bit is dropped: that is what a hidden echo looks like. */
static void take_sample(void *context)
{
    Terminal *terminal = context;
    TerminalReceiver *receiver = &terminal->receiver;
    bool mark = signals_level(&terminal->device.sim->signals, SIGNAL_TTY_TX);
    if (receiver->bit == STOP_BIT && mark && is_wanted(terminal)) {
        ring_add(&terminal->printed, receiver->character);
        if (terminal->device.sim->replaying) {
            terminal->repeated_to = terminal->printed.end;
        }
    }
    if (receiver->bit == STOP_BIT || (receiver->bit == 0 && mark)) {
        receiver->receiving = false;
        return;
    }
    receiver->character = (uint8_t)(receiver->character >> 1 | (mark ? 0x80 : 0));
    receiver->bit++;
    await_sample(terminal);
}

static void note_line_edge(Terminal *terminal, bool mark, Cycle now)
{
    TerminalReceiver *receiver = &terminal->receiver;
    if (receiver->receiving) {
        Cycle due = receiver->began_at + terminal_half_bits(terminal, 2U * receiver->bit);
        Cycle miss = MAX(now, due) - MIN(now, due);
        receiver->off_grid |= receiver->bit == 0 || miss > terminal->bit_cycles * 2 / 5;
    } else if (!mark) {
        receiver->receiving = true;
        receiver->off_grid = false;
        receiver->bit = 0;
        receiver->began_at = now;
        await_sample(terminal);
    }
}

static void note_program_edge(Terminal *terminal, bool mark, Cycle now)
{
    TerminalReceiver *receiver = &terminal->receiver;
    bool hides_echo = terminal->sender.sending ||
                      (mark && terminal->sender.began_at >= receiver->program_changed_at);
    if (!hides_echo) {
        speed_watch_note_pulse(&receiver->speed, mark, now - receiver->program_changed_at,
                               terminal->baud);
    }
    receiver->program_level = mark;
    receiver->program_changed_at = now;
}

static void lines_changed(void *context, SignalMask changed)
{
    Terminal *terminal = context;
    const Sim *sim = terminal->device.sim;
    bool program_level = signals_level(&sim->signals, SIGNAL_TTY_PB0);
    if (program_level != terminal->receiver.program_level) {
        note_program_edge(terminal, program_level, sim->clock.now);
    }
    if (changed & signal_bit(SIGNAL_TTY_TX)) {
        note_line_edge(terminal, signals_level(&sim->signals, SIGNAL_TTY_TX), sim->clock.now);
    }
}

void receiver_init(Terminal *terminal)
{
    TerminalReceiver *receiver = &terminal->receiver;
    Sim *sim = terminal->device.sim;
    receiver->program_level = true;
    receiver->lines = signals_add_listener(&sim->signals, lines_changed, terminal);
    signals_listen(&sim->signals, receiver->lines,
                   signal_bit(SIGNAL_TTY_TX) | signal_bit(SIGNAL_TTY_PB0));
    clock_add_event(&sim->clock, &receiver->sample, "teletype-sample", take_sample, terminal);
}

void receiver_state(TerminalReceiver *receiver, State *state)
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
