#include "bench/terminal/sender.h"

/* How long PB0 must rest before the program's output counts as ended. */
enum { OUTPUT_GAP_BITS = 12 };

/* The monitor rounds the start bit's length up, which is right for one that it notices late in its
 * polling loop. Noticed at once, it would set 4800 Bd 5 % too slow. */
enum { HANDSHAKE_LEAD_CYCLES = 6 };

/* How long a key waits for a busy program that glances at the pin, and for one that does not. */
#define KEY_BREAK_CYCLES (100 * CYCLES_PER_MS)
#define KEY_UNHEARD_CYCLES (2 * CYCLES_PER_SECOND)

static Cycle now_of(const Terminal *terminal)
{
    return terminal->device.sim->clock.now;
}

static bool is_paced_by_program(const Terminal *terminal)
{
    return terminal_setting(terminal, TERMINAL_PACE).choice != PACE_FIXED;
}

static bool line_is_free(const Terminal *terminal)
{
    return !terminal->sender.sending && now_of(terminal) >= terminal->sender.free_at &&
           !terminal->receiver.receiving;
}

static bool output_has_ended(const Terminal *terminal)
{
    return now_of(terminal) - terminal->receiver.program_changed_at >=
           OUTPUT_GAP_BITS * terminal->bit_cycles;
}

static void drive_bit(Terminal *terminal, bool mark)
{
    TerminalSender *sender = &terminal->sender;
    Sim *sim = terminal->device.sim;
    unsigned next = sender->bit == STOP_BIT ? FRAME_BITS : sender->bit + 1U;
    clock_schedule(&sim->clock, &sender->bit_ends,
                   sender->began_at + terminal_half_bits(terminal, 2 * next));
    signals_drive(&sim->signals, sender->line, SIGNAL_TTY_RX, mark);
}

static void begin_frame(Terminal *terminal, uint8_t character)
{
    TerminalSender *sender = &terminal->sender;
    sender->sending = true;
    sender->character = character;
    sender->bit = 0;
    sender->began_at = now_of(terminal) - (sender->sending_handshake ? HANDSHAKE_LEAD_CYCLES : 0);
    clock_cancel(&terminal->device.sim->clock, &sender->wait_ends);
    drive_bit(terminal, false);
}

static void end_frame(Terminal *terminal)
{
    TerminalSender *sender = &terminal->sender;
    sender->sending = false;
    sender->sending_handshake = false;
    sender->free_at = now_of(terminal) + terminal_setting(terminal, TERMINAL_CHAR_DELAY).cycles;
    if (sender->character == '\r') {
        sender->free_at += terminal_setting(terminal, TERMINAL_LINE_DELAY).cycles;
    }
    sender->key_waits_since = now_of(terminal);
    sender->key_saw_glance = false;
    sender_plan(terminal);
}

static void end_bit(void *context)
{
    Terminal *terminal = context;
    TerminalSender *sender = &terminal->sender;
    if (sender->bit == STOP_BIT) {
        end_frame(terminal);
        return;
    }
    /* Looks during the character say nothing of whether the program is ready for the next. */
    listening_forget(&sender->listening);
    sender->bit++;
    drive_bit(terminal, sender->bit == STOP_BIT || sender->character >> (sender->bit - 1) & 1);
}

static void send_key(Terminal *terminal)
{
    Buffer *keys = &terminal->sender.keys;
    begin_frame(terminal, keys->bytes[0]);
    buffer_drop_front(keys, 1);
}

static void send_next(Terminal *terminal)
{
    TerminalSender *sender = &terminal->sender;
    if (sender->handshake_due) {
        sender->handshake_due = false;
        sender->sending_handshake = true;
        begin_frame(terminal, ASCII_RUBOUT);
    } else if (ring_size(&sender->text) > 0) {
        begin_frame(terminal, ring_at(&sender->text, sender->text.start++));
        sender->text_begun = ring_size(&sender->text) > 0;
    } else if (sender->keys.size > 0) {
        send_key(terminal);
    }
}

/* When something goes out without the program's having looked. */
static Cycle unasked_at(const Terminal *terminal)
{
    const TerminalSender *sender = &terminal->sender;
    if (sender->sending || sender->handshake_due || sender_backlog(terminal) == 0) {
        return CYCLE_NEVER;
    }
    if (!is_paced_by_program(terminal)) {
        return sender->free_at;
    }
    if (sender->keys.size == 0) {
        return CYCLE_NEVER;
    }
    Cycle quiet_since = MAX(sender->key_waits_since, terminal->receiver.program_changed_at);
    return MAX(sender->free_at, quiet_since + (sender->keys_unheard ? 0 : KEY_UNHEARD_CYCLES));
}

void sender_plan(Terminal *terminal)
{
    clock_schedule(&terminal->device.sim->clock, &terminal->sender.wait_ends, unasked_at(terminal));
}

static void end_wait(void *context)
{
    Terminal *terminal = context;
    if (unasked_at(terminal) > now_of(terminal)) {
        sender_plan(terminal);
    } else if (is_paced_by_program(terminal)) {
        terminal->sender.keys_unheard = true;
        send_key(terminal);
    } else {
        send_next(terminal);
    }
}

/* The monitor times the first space that it sees, so a character under way is cut off. The rest
 * of a text, or keys meant for the program, would be taken for its commands. */
static void note_reset(Terminal *terminal)
{
    TerminalSender *sender = &terminal->sender;
    Device *device = &terminal->device;
    sender->reset_seen_at = device->board->reset_ended_at;
    sender->handshake_due =
        device->board->tty_jumper && terminal_setting(terminal, TERMINAL_HANDSHAKE).on;
    if (sender->text_begun) {
        sender->dropped += ring_size(&sender->text);
        sender->text.start = sender->text.end;
        sender->text_begun = false;
    }
    if (sender->key_waits_since < sender->reset_seen_at) {
        buffer_truncate(&sender->keys, 0);
    }
    if (sender->sending) {
        sender->sending = false;
        sender->sending_handshake = false;
        clock_cancel(&device->sim->clock, &sender->bit_ends);
        signals_drive(&device->sim->signals, sender->line, SIGNAL_TTY_RX, true);
    }
    sender->free_at = now_of(terminal);
    listening_forget(&sender->listening);
    terminal->receiver.speed = (SpeedWatch){0};
    sender_plan(terminal);
}

static bool is_invited(const Terminal *terminal, Look look)
{
    return look == LOOK_WAITING || (!terminal->sender.handshake_due &&
                                    terminal_setting(terminal, TERMINAL_PACE).choice == PACE_EAGER);
}

/* A single glance may be the monitor's test of the jumper, on its way to a prompt. A program that
 * listens while it prints gets longer to finish, as the echo would garble its output. */
static void break_in(Terminal *terminal, Look look)
{
    TerminalSender *sender = &terminal->sender;
    bool is_glance = look == LOOK_GLANCE && sender->listening.loop_looks == 1;
    Cycle patience = is_glance ? KEY_BREAK_CYCLES : KEY_UNHEARD_CYCLES;
    if (sender->key_saw_glance && now_of(terminal) - sender->key_waits_since >= patience) {
        send_key(terminal);
    }
    sender->key_saw_glance = true;
}

/* A character starts in the very cycle of a look, so even a rare glance finds its start bit. */
static void before_port_read(void *context)
{
    Terminal *terminal = context;
    TerminalSender *sender = &terminal->sender;
    const KimBoard *board = terminal->device.board;
    if (board->reset_ended_at != sender->reset_seen_at) {
        note_reset(terminal);
    }
    if (board->activity.redirected_at > sender->listening.looked_at) {
        listening_forget(&sender->listening); /* The earlier looks were another program's. */
    }
    Look look = listening_note_read(&sender->listening, board, terminal->bit_cycles);
    if (look == LOOK_NONE) {
        return;
    }
    sender->keys_unheard = false;
    if ((!sender->handshake_due && sender_backlog(terminal) == 0) || !line_is_free(terminal)) {
        return;
    }
    if (sender->handshake_due && !board->tty_jumper) {
        sender->handshake_due = false;
        sender_plan(terminal);
    } else if (is_invited(terminal, look) && output_has_ended(terminal)) {
        send_next(terminal);
    } else if (sender->keys.size > 0 && !sender->handshake_due) {
        break_in(terminal, look);
    }
}

bool sender_add_text(Terminal *terminal, const void *bytes, size_t size, Error *error)
{
    TerminalSender *sender = &terminal->sender;
    if (size + sender_backlog(terminal) > TERMINAL_MAX_TEXT_BYTES) {
        return FAIL(error, "more than %d characters would wait to be sent; send it in parts",
                    TERMINAL_MAX_TEXT_BYTES);
    }
    for (size_t i = 0; i < sender->keys.size; i++) {
        ring_add(&sender->text, sender->keys.bytes[i]);
    }
    buffer_truncate(&sender->keys, 0);
    for (size_t i = 0; i < size; i++) {
        ring_add(&sender->text, ((const uint8_t *)bytes)[i]);
    }
    sender_plan(terminal);
    return true;
}

bool sender_add_keys(Terminal *terminal, const void *bytes, size_t size, Error *error)
{
    TerminalSender *sender = &terminal->sender;
    if (size + sender->keys.size > TERMINAL_MAX_KEYS) {
        return FAIL(error, "more than %d keys would wait to be sent", TERMINAL_MAX_KEYS);
    }
    if (sender->keys.size == 0) {
        sender->key_waits_since = now_of(terminal);
        sender->key_saw_glance = false;
    }
    buffer_append(&sender->keys, bytes, size);
    sender_plan(terminal);
    return true;
}

void sender_cancel(Terminal *terminal)
{
    TerminalSender *sender = &terminal->sender;
    sender->text.start = sender->text.end;
    sender->text_begun = false;
    buffer_truncate(&sender->keys, 0);
    sender_plan(terminal);
}

void sender_shake_hands(Terminal *terminal)
{
    kim_reset(terminal->device.board);
    note_reset(terminal);
    terminal->sender.handshake_due = true;
    sender_plan(terminal);
}

size_t sender_backlog(const Terminal *terminal)
{
    return ring_size(&terminal->sender.text) + terminal->sender.keys.size;
}

bool sender_is_done(const Terminal *terminal)
{
    return sender_backlog(terminal) == 0 && !terminal->sender.sending &&
           !terminal->sender.handshake_due;
}

bool sender_is_awaited(const Terminal *terminal)
{
    Cycle waited_at = terminal->sender.listening.waited_at;
    return sender_is_done(terminal) && waited_at > terminal->device.board->activity.redirected_at &&
           now_of(terminal) - waited_at <= MAX(terminal->bit_cycles, CYCLES_PER_MS) &&
           !terminal->receiver.receiving && output_has_ended(terminal);
}

void sender_init(Terminal *terminal)
{
    TerminalSender *sender = &terminal->sender;
    Device *device = &terminal->device;
    Clock *clock = &device->sim->clock;
    sender->line = signals_add_driver(&device->sim->signals, "teletype");
    clock_add_event(clock, &sender->bit_ends, "teletype-bit", end_bit, terminal);
    clock_add_event(clock, &sender->wait_ends, "teletype-wait", end_wait, terminal);
    device->board->serial_polled = before_port_read;
    device->board->serial_polled_context = terminal;
}

void sender_state(TerminalSender *sender, State *state)
{
    state_enter(state, "sender");
    listening_state(&sender->listening, state);
    ring_state(&sender->text, "text", state);
    state_value(state, "text_begun", &sender->text_begun);
    state_value(state, "dropped", &sender->dropped);
    state_buffer(state, "keys", &sender->keys, TERMINAL_MAX_KEYS);
    state_value(state, "key_waits_since", &sender->key_waits_since);
    state_value(state, "key_saw_glance", &sender->key_saw_glance);
    state_value(state, "keys_unheard", &sender->keys_unheard);
    state_value(state, "reset_seen_at", &sender->reset_seen_at);
    state_value(state, "handshake_due", &sender->handshake_due);
    state_value(state, "sending", &sender->sending);
    state_value(state, "sending_handshake", &sender->sending_handshake);
    state_value(state, "character", &sender->character);
    STATE_BELOW(state, "bit", sender->bit, STOP_BIT + 1);
    state_value(state, "began_at", &sender->began_at);
    state_value(state, "free_at", &sender->free_at);
    state_leave(state);
}
