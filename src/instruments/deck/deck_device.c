/* The deck as an instrument: its settings and its state. */
#include <string.h>

#include "instruments/deck/deck.h"

static const Setting settings[] = {
    [DECK_FILE] = {"file", SETTING_FILE, "none", .help = "The tape that is inserted"},
    [DECK_WARP] = {"warp", SETTING_SWITCH, "off",
                   .help = "Run at full speed while a program reads or writes the tape"},
    [DECK_CLEAN] = {"clean", SETTING_SWITCH, "off",
                    .help =
                        "Play a signal re-made from the records, for a tape too worn for the PLL"},
};

static SignalMask varying_outputs(const Device *device, const Settings *wanted)
{
    (void)wanted;
    const Deck *deck = (const Deck *)device;
    return deck->mode == DECK_PLAYING && !deck->on_user_port ? signal_bit(SIGNAL_TAPE_IN) : 0;
}

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    Deck *deck = (Deck *)device;
    if (device_is_restoring(device) || strcmp(wanted->file, device->settings.file) == 0) {
        return true;
    }
    if (deck_has_unsaved(deck)) {
        return FAIL(error,
                    "the recording is not saved; use 'tape save FILE' or 'tape eject' first");
    }
    deck->prepared = NULL;
    if (wanted->file[0]) {
        HostFile file;
        host_file_open(&file, wanted->file);
        deck->prepared = deck_open_file(deck, &file, progress, error);
        host_file_close(&file);
    }
    return deck->prepared || !wanted->file[0];
}

static const char *file_warnings(const Device *device)
{
    const Reel *reel = ((const Deck *)device)->reel;
    return reel ? buffer_text(&reel->scan.warnings) : "";
}

static void start(Device *device)
{
    Deck *deck = (Deck *)device;
    if (device_is_restoring(device)) {
        return;
    }
    if (deck->prepared || (deck->reel && deck->reel->path[0] && !device->settings.file[0])) {
        deck_insert(deck, deck->prepared);
        deck->prepared = NULL;
    }
    deck_update(deck);
}

/* The user's own recording runs on, since it may be of the very program that is coming. */
static void clear(Device *device)
{
    Deck *deck = (Deck *)device;
    Error impossible;
    if (deck->mode != DECK_RECORDING || deck->reel->is_scratch) {
        deck_stop(deck, NULL, &impossible);
    }
}

/* A step back into a recording that is written already must not cut its file short. */
static bool finish(Device *device, Error *error)
{
    Deck *deck = (Deck *)device;
    return deck->mode != DECK_RECORDING || !deck->reel->destination[0] || !deck->reel->is_unsaved ||
           (!deck_spare_destination(deck, error) && deck_stop(deck, NULL, error));
}

static void checkpoint_reel_state(Deck *deck, State *state)
{
    uint32_t serial = deck->reel ? deck->reel->serial : 0;
    state_value(state, "reel", &serial);
    deck->reel = reel_cache_find(&deck->cache, serial);
    if (deck->reel) {
        track_state(&deck->reel->track, state);
    } else if (serial != 0) {
        state->failed = true;
        error_format(&state->error, "the tape has been changed more than %d times since then",
                     REEL_CACHE_SIZE - 1);
    }
}

static void snapshot_reel_state(Deck *deck, State *state)
{
    bool inserted = deck->reel && !state->loading;
    state_value(state, "inserted", &inserted);
    state_enter(state, "tape");
    if (state->loading) {
        Reel *reel = inserted ? reel_restore(deck->device.settings.file, state) : NULL;
        finish(&deck->device, &state->warning);
        deck_insert(deck, reel);
        deck->on_user_port = false;
    } else if (inserted) {
        reel_store(deck->reel, state);
    }
    state_leave(state);
}

static bool is_plausible(const Deck *deck)
{
    const Reel *reel = deck->reel;
    if (deck->mode == DECK_STOPPED) {
        return !deck->is_moving && (reel || !deck->is_remade);
    }
    return reel && (deck->mode == DECK_PLAYING || reel->kind == REEL_RECORDING);
}

static void state(Device *device, State *state)
{
    Deck *deck = (Deck *)device;
    (state->for_history ? checkpoint_reel_state : snapshot_reel_state)(deck, state);
    STATE_BELOW(state, "mode", deck->mode, DECK_MODE_COUNT);
    state_value(state, "user_port", &deck->on_user_port);
    state_value(state, "remade", &deck->is_remade);
    state_value(state, "full", &deck->is_full);
    state_value(state, "moving", &deck->is_moving);
    state_value(state, "head", &deck->head_us);
    state_value(state, "head_cycle", &deck->head_cycle);
    state_value(state, "edge_cycle", &deck->edge_cycle);
    state_value(state, "burst_edges", &deck->burst_edges);
    state_value(state, "holds_save", &deck->holds_save);
    uint8_t channel = deck->reel ? deck->reel->playlist.preferred : (uint8_t)AUDIO_MIX;
    state_value(state, "channel", &channel);
    if (!state->loading) {
        return;
    }
    if (deck->reel) {
        reel_prefer_channel(deck->reel, channel);
    }
    /* Its audio may have gone since the snapshot was made. */
    if (deck->reel && deck->reel->kind == REEL_RECORDS && !deck->is_remade) {
        deck->head_us = clean_signal_from_tape_us(&deck->reel->clean_signal, deck->head_us);
        deck->is_remade = true;
    }
    const uint64_t furthest_us = deck->mode == DECK_RECORDING ? TRACK_MAX_US : INT64_MAX;
    if (!state_require(state, "mode", is_plausible(deck) && deck->head_us <= furthest_us)) {
        deck->mode = DECK_STOPPED;
        deck->is_moving = deck->is_remade = false;
    }
    deck_listen(deck);
}

static const char *unsaved(const Device *device)
{
    return deck_has_unsaved((const Deck *)device) ? "The recording" : NULL;
}

static FileUse file_use(const Device *device, const char *path)
{
    const Deck *deck = (const Deck *)device;
    if (deck->mode == DECK_RECORDING && file_is_same(deck->reel->destination, path)) {
        return FILE_WRITTEN;
    }
    if (!deck->reel || !file_is_same(deck->reel->path, path)) {
        return FILE_UNUSED;
    }
    for (size_t i = 0; i < REEL_CACHE_SIZE && deck->cache.reels[i]; i++) {
        if (file_is_same(deck->cache.reels[i]->destination, path)) {
            return FILE_PLAYED_OWN;
        }
    }
    return FILE_PLAYED;
}

static bool wants_warp(const Device *device)
{
    return deck_wants_warp((const Deck *)device);
}

static void destroy(Device *device)
{
    reel_cache_free(&((Deck *)device)->cache);
}

const DeviceOps deck_ops = {
    .name = "deck",
    .title = "Tape deck",
    .summary = "Plays into tape.in and records tape.out; the command 'tape' works it",
    .size = sizeof(Deck),
    .presence = DEVICE_BUILT_IN,
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .fixed_inputs = (SignalMask)1 << SIGNAL_TAPE_OUT,
    .varying_outputs = varying_outputs,
    .init = deck_init,
    .prepare = prepare,
    .file_warnings = file_warnings,
    .start = start,
    .clear = clear,
    .state = state,
    .finish = finish,
    .destroy = destroy,
    .unsaved = unsaved,
    .wants_warp = wants_warp,
    .file_use = file_use,
};
