#include "instruments/deck/deck.h"

#include <math.h>

#include "base/text.h"
#include "instruments/deck/track_audio.h"

enum { MOTOR_PIN = SIGNAL_PB1, PULSE_PIN = SIGNAL_PB2 };

/* A loader polls far more often than the first, and no format pauses as long as the second. */
enum { POLL_CYCLES = 20000, PAUSE_CYCLES = 300000 };

/* A reset makes an edge or two; a save begins with a leader of thousands. */
enum { FEWEST_EDGES_OF_SAVE = 100, SAVES_APART_CYCLES = 1000000 };

static Cycle now_of(const Deck *deck)
{
    return deck->device.sim->clock.now;
}

static uint64_t head_us(const Deck *deck)
{
    const Cycle now = now_of(deck);
    return deck->head_us + (deck->is_moving ? now - MIN(deck->head_cycle, now) : 0);
}

static void place_head(Deck *deck, uint64_t at_us)
{
    deck->head_us = at_us;
    deck->head_cycle = now_of(deck);
}

static SignalId recorded_signal(const Deck *deck)
{
    return deck->on_user_port ? SIGNAL_PB0 : SIGNAL_TAPE_OUT;
}

/* The line that switches the motor, if there is one. */
static SignalMask motor_line(const Deck *deck)
{
    const Board *board = deck->device.board;
    if (deck->on_user_port) {
        return signal_bit(MOTOR_PIN);
    }
    return board->ops->remote ? signal_bit(board->ops->remote(board)) : 0;
}

void deck_listen(Deck *deck)
{
    const SignalMask motor = motor_line(deck);
    const SignalMask input = deck->mode == DECK_RECORDING ? signal_bit(recorded_signal(deck)) : 0;
    signals_listen(&deck->device.sim->signals, deck->port,
                   deck->mode == DECK_STOPPED ? 0 : motor | input);
}

static void put_out(Deck *deck, double value)
{
    Signals *signals = &deck->device.sim->signals;
    if (deck->on_user_port) {
        signals_drive(signals, deck->pulse_pin, PULSE_PIN, value > deck->reel->pulse_threshold);
    } else {
        signals_set_volts(signals, SIGNAL_TAPE_IN, value);
    }
}

static void halt(Deck *deck)
{
    place_head(deck, head_us(deck));
    if (deck->mode == DECK_PLAYING) {
        put_out(deck, 0);
    }
    deck->is_moving = false;
    clock_cancel(&deck->device.sim->clock, &deck->step);
}

static void set_mode(Deck *deck, DeckMode mode)
{
    halt(deck);
    deck->mode = mode;
    deck_listen(deck);
}

static void play_on(Deck *deck)
{
    const uint64_t at_us = head_us(deck);
    const uint64_t length_us = reel_length_us(deck->reel, deck->is_remade);
    if (at_us >= length_us) {
        set_mode(deck, DECK_STOPPED);
        return;
    }
    const WaveStep step = reel_step(deck->reel, deck->is_remade, at_us);
    clock_schedule(&deck->device.sim->clock, &deck->step,
                   now_of(deck) + MIN(step.ends, length_us) - at_us);
    put_out(deck, step.value);
}

/* A demonstration saves once. What is saved after that, while the tape runs on, is the user's. */
static void count_edge(Deck *deck)
{
    const bool follows_pause = now_of(deck) - deck->edge_cycle > SAVES_APART_CYCLES;
    deck->edge_cycle = now_of(deck);
    deck->burst_edges = follows_pause ? 1 : deck->burst_edges + 1;
    if (deck->burst_edges == FEWEST_EDGES_OF_SAVE) {
        deck->reel->is_scratch = deck->reel->is_scratch && !deck->holds_save;
        deck->holds_save = true;
    }
}

static void record_on(Deck *deck)
{
    Reel *reel = deck->reel;
    const Sim *sim = deck->device.sim;
    const uint64_t at_us = head_us(deck);
    const bool high = signals_level(&sim->signals, recorded_signal(deck));
    /* The level that it starts with is nothing to keep. */
    if (high != reel->track.end.high && at_us > 0) {
        count_edge(deck);
        reel->is_unsaved = reel->is_unsaved || !sim->replaying;
    }
    if (at_us >= TRACK_MAX_US || !track_write(&reel->track, at_us, high)) {
        deck->is_full = true;
        halt(deck);
    }
}

static void move_on(void *context)
{
    Deck *deck = context;
    if (deck->is_moving) {
        (deck->mode == DECK_PLAYING ? play_on : record_on)(deck);
    }
}

static void choose_signal(Deck *deck)
{
    const Reel *reel = deck->reel;
    const bool remade = reel && deck->mode != DECK_RECORDING &&
                        (reel->kind == REEL_RECORDS || deck->device.settings.values[DECK_CLEAN].on);
    if (reel && remade != deck->is_remade) {
        place_head(deck, remade ? clean_signal_from_tape_us(&reel->clean_signal, head_us(deck))
                                : clean_signal_to_tape_us(&reel->clean_signal, head_us(deck)));
    }
    deck->is_remade = remade;
}

void deck_update(Deck *deck)
{
    Sim *sim = deck->device.sim;
    const bool has_power =
        (sim->signals.levels & motor_line(deck)) == (deck->on_user_port ? 0 : motor_line(deck));
    const bool moves = deck->mode != DECK_STOPPED && !deck->is_full && has_power;
    choose_signal(deck);
    if (!moves && deck->is_moving) {
        halt(deck);
    }
    place_head(deck, head_us(deck));
    deck->is_moving = moves;
    if (moves && deck->mode == DECK_RECORDING) {
        clock_schedule(&sim->clock, &deck->step,
                       now_of(deck) + TRACK_MAX_US - MIN(deck->head_us, TRACK_MAX_US));
    }
    deck_listen(deck);
    move_on(deck);
}

static void hear(void *context, SignalMask changed)
{
    if (changed & motor_line(context)) {
        deck_update(context);
    } else {
        move_on(context);
    }
}

void deck_init(Device *device)
{
    Deck *deck = (Deck *)device;
    deck->port = signals_add_listener(&device->sim->signals, hear, deck);
    deck->pulse_pin = signals_add_driver(&device->sim->signals, "trs80");
    clock_add_event(&device->sim->clock, &deck->step, "deck", move_on, deck);
}

void deck_use_user_port(Deck *deck, bool on)
{
    halt(deck);
    deck->on_user_port = on;
    signals_drive(&deck->device.sim->signals, deck->pulse_pin, PULSE_PIN, !on);
    deck_update(deck);
}

Reel *deck_open_file(Deck *deck, HostFile *file, const Progress *progress, Error *error)
{
    Reel *known = reel_cache_find_file(&deck->cache, file->name);
    return known ? known : reel_take(file, progress, error);
}

void deck_put_aside(Reel *reel)
{
    if (reel && reel->serial == 0) {
        reel_free(reel);
    }
}

void deck_insert(Deck *deck, Reel *reel)
{
    set_mode(deck, DECK_STOPPED);
    for (size_t i = 0; i < REEL_CACHE_SIZE && deck->cache.reels[i]; i++) {
        deck->cache.reels[i]->is_unsaved = false;
    }
    if (reel) {
        reel_cache_put(&deck->cache, reel);
        reel_prefer_channel(reel, AUDIO_MIX);
    }
    deck->reel = reel;
    deck->is_full = false;
    place_head(deck, 0);
    text_copy(deck->device.settings.file, PATH_SIZE, reel ? reel->path : "");
    deck_update(deck);
}

void deck_play(Deck *deck)
{
    set_mode(deck, DECK_PLAYING);
    deck_update(deck);
}

void deck_seek(Deck *deck, double time_s)
{
    const uint64_t tape_us = (uint64_t)llround(CLAMP(time_s, 0, deck_length_s(deck)) * 1e6);
    place_head(deck, deck->is_remade ? clean_signal_from_tape_us(&deck->reel->clean_signal, tape_us)
                                     : tape_us);
    deck_update(deck);
}

void deck_seek_record(Deck *deck, size_t index)
{
    const TapeRecord *record = &deck->reel->scan.records[index];
    reel_prefer_channel(deck->reel, record->channel);
    deck_seek(deck, record->start_s);
}

void deck_record(Deck *deck, const char *destination, bool is_scratch)
{
    Reel *reel = reel_new(REEL_RECORDING, destination[0] ? path_name(destination) : "Recording");
    text_copy(reel->destination, sizeof reel->destination, destination);
    reel->is_scratch = is_scratch;
    reel->is_unsaved = destination[0];
    deck_insert(deck, reel);
    deck->edge_cycle = 0;
    deck->burst_edges = 0;
    deck->holds_save = false;
    set_mode(deck, DECK_RECORDING);
    deck_update(deck);
}

/* Ending a recording cannot be cancelled: its file may be the only copy that there will be. */
static bool report_and_go_on(void *context, double fraction_done)
{
    progress_report(*(const Progress **)context, fraction_done);
    return true;
}

bool deck_stop(Deck *deck, const Progress *progress, Error *error)
{
    Reel *reel = deck->reel;
    if (deck->mode != DECK_RECORDING) {
        set_mode(deck, DECK_STOPPED);
        return true;
    }
    halt(deck);
    track_extend(&reel->track, deck->head_us);
    const Progress to_the_end = {report_and_go_on, &progress};
    TapeScan scan;
    track_scan(&reel->track, &scan, &to_the_end);
    reel_set_scan(reel, &scan);
    set_mode(deck, DECK_STOPPED);
    deck->is_full = false;
    deck_update(deck);
    return !reel->destination[0] || reel_save(reel, reel->destination, &to_the_end, error);
}

bool deck_spare_destination(Deck *deck, Error *notice)
{
    Reel *reel = deck->reel;
    if (deck->mode != DECK_RECORDING || deck->edge_cycle > 0 || !file_exists(reel->destination)) {
        return false;
    }
    error_format(notice, "%s: nothing was recorded, so the file is left as it was",
                 reel->destination);
    reel->destination[0] = '\0';
    reel->is_unsaved = false;
    return true;
}

double deck_position_s(const Deck *deck)
{
    const uint64_t at_us = head_us(deck);
    return (double)(deck->is_remade ? clean_signal_to_tape_us(&deck->reel->clean_signal, at_us)
                                    : at_us) /
           1e6;
}

double deck_length_s(const Deck *deck)
{
    if (deck->mode == DECK_RECORDING) {
        return deck_position_s(deck);
    }
    return deck->reel ? (double)reel_length_us(deck->reel, false) / 1e6 : 0;
}

bool deck_has_unsaved(const Deck *deck)
{
    /* In the past, a recording may still lie ahead. */
    for (size_t i = 0; i < REEL_CACHE_SIZE && deck->cache.reels[i]; i++) {
        const Reel *reel = deck->cache.reels[i];
        if (reel->is_unsaved && !reel->is_scratch &&
            (reel == deck->reel || deck->device.sim->replaying)) {
            return true;
        }
    }
    return false;
}

bool deck_wants_warp(const Deck *deck)
{
    if (!deck->is_moving || !deck->device.settings.values[DECK_WARP].on) {
        return false;
    }
    const Cycle now = now_of(deck);
    return deck->on_user_port ||
           (deck->mode == DECK_PLAYING
                ? now - deck->device.board->activity.read_tape_at < POLL_CYCLES
                : deck->edge_cycle > 0 && now - deck->edge_cycle < PAUSE_CYCLES);
}
