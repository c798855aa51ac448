#include "instruments/teletype/sender.h"

#include "board/monitor.h"

/* How long PB0 must rest before the program's output counts as ended. */
enum { OUTPUT_GAP_BITS = 12 };

enum { CTRL_C = 0x03 };

/* The monitor rounds the start bit's length up, which is right for one that it notices late in its
 * polling loop. Noticed at once, it would set 4800 Bd 5 % too slow. */
enum { HANDSHAKE_LEAD_CYCLES = 6 };

/* How long a key waits for a busy program that glances at the pin, and for one that does not. */
#define KEY_BREAK_CYCLES (100 * CYCLES_PER_MS)
#define KEY_UNHEARD_CYCLES (2 * CYCLES_PER_SECOND)

static Cycle now_of(const Teletype *teletype)
{
    return teletype->device.sim->clock.now;
}

static bool is_paced_by_program(const Teletype *teletype)
{
    return teletype_setting(teletype, TELETYPE_PACE).choice != PACE_FIXED;
}

static bool line_is_free(const Teletype *teletype)
{
    return !teletype->sender.sending && now_of(teletype) >= teletype->sender.free_at &&
           !teletype->receiver.receiving;
}

static bool output_has_ended(const Teletype *teletype)
{
    return now_of(teletype) - teletype->receiver.program_changed_at >=
           OUTPUT_GAP_BITS * teletype->bit_cycles;
}

static void drive_bit(Teletype *teletype, bool mark)
{
    TeletypeSender *sender = &teletype->sender;
    Sim *sim = teletype->device.sim;
    unsigned next = sender->bit == STOP_BIT ? FRAME_BITS : sender->bit + 1U;
    clock_schedule(&sim->clock, &sender->bit_ends,
                   sender->began_at + teletype_half_bits(teletype, 2 * next));
    signals_drive(&sim->signals, sender->line, SIGNAL_TTY_RX, mark);
}

static void begin_frame(Teletype *teletype, uint8_t character)
{
    TeletypeSender *sender = &teletype->sender;
    sender->sending = true;
    sender->character = character;
    sender->bit = 0;
    sender->began_at = now_of(teletype) - (sender->sending_handshake ? HANDSHAKE_LEAD_CYCLES : 0);
    clock_cancel(&teletype->device.sim->clock, &sender->wait_ends);
    drive_bit(teletype, false);
}

static void begin_waiting(Teletype *teletype)
{
    teletype->sender.key_waits_since = now_of(teletype);
    teletype->sender.key_saw_glance = false;
}

static void end_frame(Teletype *teletype)
{
    TeletypeSender *sender = &teletype->sender;
    sender->sending = false;
    sender->sending_handshake = false;
    sender->free_at = now_of(teletype) + teletype_setting(teletype, TELETYPE_CHAR_DELAY).cycles;
    if (sender->character == '\r') {
        sender->free_at += teletype_setting(teletype, TELETYPE_LINE_DELAY).cycles;
    }
    begin_waiting(teletype);
    sender_plan(teletype);
}

static void end_bit(void *context)
{
    Teletype *teletype = context;
    TeletypeSender *sender = &teletype->sender;
    if (sender->bit == STOP_BIT) {
        end_frame(teletype);
        return;
    }
    /* Looks during the character say nothing of whether the program is ready for the next. */
    ready_detector_forget(&sender->ready_detector);
    sender->bit++;
    drive_bit(teletype, sender->bit == STOP_BIT || sender->character >> (sender->bit - 1) & 1);
}

static void send_key(Teletype *teletype)
{
    Buffer *keys = &teletype->sender.keys;
    begin_frame(teletype, keys->bytes[0]);
    buffer_drop_front(keys, 1);
}

static void send_next(Teletype *teletype)
{
    TeletypeSender *sender = &teletype->sender;
    if (sender->handshake_due) {
        sender->handshake_due = false;
        sender->sending_handshake = true;
        begin_frame(teletype, teletype->device.board->ops->monitor->handshake);
    } else if (ring_size(&sender->text) > 0) {
        begin_frame(teletype, ring_at(&sender->text, sender->text.start++));
        sender->text_begun = ring_size(&sender->text) > 0;
    } else if (sender->keys.size > 0) {
        send_key(teletype);
    }
}

/* When something goes out without the program's having looked. */
static Cycle unasked_at(const Teletype *teletype)
{
    const TeletypeSender *sender = &teletype->sender;
    if (sender->sending || sender->handshake_due || sender_backlog(teletype) == 0) {
        return CYCLE_NEVER;
    }
    if (!is_paced_by_program(teletype)) {
        return sender->free_at;
    }
    if (sender->keys.size == 0) {
        return CYCLE_NEVER;
    }
    Cycle quiet_since = MAX(sender->key_waits_since, teletype->receiver.program_changed_at);
    return MAX(sender->free_at, quiet_since + (sender->keys_unheard ? 0 : KEY_UNHEARD_CYCLES));
}

void sender_plan(Teletype *teletype)
{
    clock_schedule(&teletype->device.sim->clock, &teletype->sender.wait_ends, unasked_at(teletype));
}

static void end_wait(void *context)
{
    Teletype *teletype = context;
    if (unasked_at(teletype) > now_of(teletype)) {
        sender_plan(teletype);
    } else if (is_paced_by_program(teletype)) {
        teletype->sender.keys_unheard = true;
        send_key(teletype);
    } else {
        send_next(teletype);
    }
}

/* The monitor times the first space that it sees, so a character under way is cut off. The rest
 * of a text, or keys meant for the program, would be taken for its commands. */
static void note_reset(Teletype *teletype)
{
    TeletypeSender *sender = &teletype->sender;
    Device *device = &teletype->device;
    sender->reset_seen_at = device->board->reset_ended_at;
    const Board *board = device->board;
    /* A program that was started straight after the reset would get it in the monitor's place. */
    const bool is_skipped = board->ops->monitor->chooses_console_at_reset &&
                            board->activity.redirected_at >= board->reset_ended_at;
    sender->handshake_due =
        board->tty_jumper && !is_skipped && teletype_setting(teletype, TELETYPE_HANDSHAKE).on;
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
    sender->free_at = now_of(teletype);
    ready_detector_forget(&sender->ready_detector);
    teletype->receiver.speed = (SpeedWatch){0};
    sender_plan(teletype);
}

static bool is_invited(const Teletype *teletype, Look look)
{
    return look == LOOK_WAITING || (!teletype->sender.handshake_due &&
                                    teletype_setting(teletype, TELETYPE_PACE).choice == PACE_EAGER);
}

/* Text waits until the program asks for it, but one that begins with Ctrl-C is meant to stop it. */
static bool may_break_in(const TeletypeSender *sender)
{
    return sender->keys.size > 0 || (ring_size(&sender->text) > 0 && !sender->text_begun &&
                                     ring_at(&sender->text, sender->text.start) == CTRL_C);
}

/* A single glance may be the monitor's test of the jumper, on its way to a prompt. A program that
 * listens while it prints gets longer to finish, as the echo would garble its output. */
static void break_in(Teletype *teletype, Look look)
{
    TeletypeSender *sender = &teletype->sender;
    bool is_glance = look == LOOK_GLANCE && sender->ready_detector.loop_looks == 1;
    Cycle patience = is_glance ? KEY_BREAK_CYCLES : KEY_UNHEARD_CYCLES;
    if (sender->key_saw_glance && now_of(teletype) - sender->key_waits_since >= patience) {
        (sender->keys.size > 0 ? send_key : send_next)(teletype);
    }
    sender->key_saw_glance = true;
}

/* A character starts in the very cycle of a look, so even a rare glance finds its start bit. */
static void before_port_read(void *context)
{
    Teletype *teletype = context;
    TeletypeSender *sender = &teletype->sender;
    const Board *board = teletype->device.board;
    if (board->reset_ended_at != sender->reset_seen_at) {
        note_reset(teletype);
    }
    if (board->activity.redirected_at > sender->ready_detector.looked_at) {
        ready_detector_forget(
            &sender->ready_detector); /* The earlier looks were another program's. */
    }
    Look look = ready_detector_note_read(&sender->ready_detector, board, teletype->bit_cycles);
    if (look == LOOK_NONE) {
        return;
    }
    sender->keys_unheard = false;
    if ((!sender->handshake_due && sender_backlog(teletype) == 0) || !line_is_free(teletype)) {
        return;
    }
    if (sender->handshake_due && !board->tty_jumper) {
        sender->handshake_due = false;
        sender_plan(teletype);
    } else if (is_invited(teletype, look) && output_has_ended(teletype)) {
        send_next(teletype);
    } else if (may_break_in(sender) && !sender->handshake_due) {
        break_in(teletype, look);
    }
}

bool sender_add_text(Teletype *teletype, const void *bytes, size_t size, Error *error)
{
    TeletypeSender *sender = &teletype->sender;
    if (size + sender_backlog(teletype) > TELETYPE_MAX_TEXT_BYTES) {
        return FAIL(error, "more than %d characters would wait to be sent; send it in parts",
                    TELETYPE_MAX_TEXT_BYTES);
    }
    if (sender_backlog(teletype) == 0) {
        begin_waiting(teletype);
    }
    for (size_t i = 0; i < sender->keys.size; i++) {
        ring_add(&sender->text, sender->keys.bytes[i]);
    }
    buffer_truncate(&sender->keys, 0);
    for (size_t i = 0; i < size; i++) {
        ring_add(&sender->text, ((const uint8_t *)bytes)[i]);
    }
    sender_plan(teletype);
    return true;
}

bool sender_add_keys(Teletype *teletype, const void *bytes, size_t size, Error *error)
{
    TeletypeSender *sender = &teletype->sender;
    if (size + sender->keys.size > TELETYPE_MAX_KEYS) {
        return FAIL(error, "more than %d keys would wait to be sent", TELETYPE_MAX_KEYS);
    }
    if (sender->keys.size == 0) {
        begin_waiting(teletype);
    }
    buffer_append(&sender->keys, bytes, size);
    sender_plan(teletype);
    return true;
}

void sender_cancel(Teletype *teletype)
{
    TeletypeSender *sender = &teletype->sender;
    sender->text.start = sender->text.end;
    sender->text_begun = false;
    buffer_truncate(&sender->keys, 0);
    sender_plan(teletype);
}

void sender_shake_hands(Teletype *teletype)
{
    board_reset(teletype->device.board);
    note_reset(teletype);
    teletype->sender.handshake_due = true;
    sender_plan(teletype);
}

size_t sender_backlog(const Teletype *teletype)
{
    return ring_size(&teletype->sender.text) + teletype->sender.keys.size;
}

bool sender_is_done(const Teletype *teletype)
{
    return sender_backlog(teletype) == 0 && !teletype->sender.sending &&
           !teletype->sender.handshake_due;
}

bool sender_is_awaited(const Teletype *teletype)
{
    Cycle waited_at = teletype->sender.ready_detector.waited_at;
    return sender_is_done(teletype) && waited_at > teletype->device.board->activity.redirected_at &&
           now_of(teletype) - waited_at <= MAX(teletype->bit_cycles, CYCLES_PER_MS) &&
           !teletype->receiver.receiving && output_has_ended(teletype);
}

void sender_init(Teletype *teletype)
{
    TeletypeSender *sender = &teletype->sender;
    Device *device = &teletype->device;
    Clock *clock = &device->sim->clock;
    sender->line = signals_add_driver(&device->sim->signals, "teletype");
    clock_add_event(clock, &sender->bit_ends, "teletype-bit", end_bit, teletype);
    clock_add_event(clock, &sender->wait_ends, "teletype-wait", end_wait, teletype);
    device->board->serial_polled = before_port_read;
    device->board->serial_polled_context = teletype;
}

void sender_state(TeletypeSender *sender, State *state)
{
    state_enter(state, "sender");
    ready_detector_state(&sender->ready_detector, state);
    ring_state(&sender->text, "text", state);
    state_value(state, "text_begun", &sender->text_begun);
    state_value(state, "dropped", &sender->dropped);
    state_buffer(state, "keys", &sender->keys, TELETYPE_MAX_KEYS);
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
