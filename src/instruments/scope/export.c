#include "instruments/scope/export.h"

#include "base/text.h"
#include "instruments/scope/signal_file.h"
#include "tape/audio/audio.h"

/* A signal that seldom changes is known exactly for hours. */
#define LONGEST_SOUND_CYCLES 100e6

/* Plays one signal's steps as changes. A summary gives three: to each extreme, then to its last. */
typedef struct {
    CapturedSignal captured;
    TraceWalk walk;
    const TraceStep *step;
    unsigned part;
} Player;

static Cycle next_cycle(const Player *player)
{
    const TraceStep *step = player->step;
    return step ? step->at + step->spread_cycles * player->part / 2 : CYCLE_NEVER;
}

static double take_volts(Player *player)
{
    const TraceStep *step = player->step;
    const double low = captured_volts(player->captured, step->low);
    const double high = captured_volts(player->captured, step->high);
    const double last = captured_volts(player->captured, step->last);
    const bool down_first = last - low > high - last;
    const double further = down_first ? low : high;
    const double nearer = down_first ? high : low;
    const double parts[] = {further, nearer == last ? further : nearer, last};
    const double volts = parts[player->part];
    if (++player->part == COUNT_OF(parts)) {
        player->part = 0;
        player->step = trace_next(&player->walk);
    }
    return volts;
}

static void play_all(Player *players, size_t count, Cycle from, Cycle to, SignalFile *file)
{
    for (;;) {
        Player *first = players;
        for (size_t i = 1; i < count; i++) {
            first = next_cycle(&players[i]) < next_cycle(first) ? &players[i] : first;
        }
        const Cycle at = next_cycle(first);
        if (at > to) {
            return;
        }
        signal_file_change(file, MAX(at, from) - from, first->captured.signal, take_volts(first));
    }
}

static SignalMask shown_signals(const Scope *scope, const Capture *capture, bool only_one)
{
    SignalMask set = 0;
    if (scope->knobs.view == VIEW_LOGIC && !only_one) {
        const bool has_line =
            scope->knobs.code != DECODE_OFF && capture_find(capture, scope->knobs.line).trace;
        return scope->knobs.pins | (has_line ? signal_bit(scope->knobs.line) : 0);
    }
    for (size_t i = 0; i < SCOPE_CHANNELS && !(only_one && set); i++) {
        set |= capture->signals[i] == NO_SIGNAL ? 0 : signal_bit(capture->signals[i]);
    }
    return set;
}

static bool export_signals(Scope *scope, const char *path, Error *error)
{
    const ScopePicture picture = scope_picture(scope);
    const Capture *capture = picture.capture;
    const bool sound = audio_can_write(path);
    const SignalMask set = capture ? shown_signals(scope, capture, sound) : 0;
    Player players[SIGNALS_MAX];
    size_t count = 0;
    const double wanted_from =
        sound && set ? (double)capture->end - LONGEST_SOUND_CYCLES : picture.from;
    Cycle from = (Cycle)MAX(wanted_from, 0);
    for (SignalMask left = set; left; count++) {
        players[count] = (Player){.captured = capture_find(capture, signal_take(&left))};
        from = MAX(from, (sound ? trace_exact_start : trace_start)(players[count].captured.trace));
    }
    const Cycle to = !set ? 0 : sound ? capture->end : MIN((Cycle)MAX(picture.to, 0), capture->end);
    if (to <= from) {
        return FAIL(error, "%s: the scope has nothing on its screen to export", path);
    }
    double volts[SIGNALS_MAX] = {0};
    for (Player *player = players; player < players + count; player++) {
        player->walk = trace_walk(player->captured.trace, from, to, 0);
        player->step = trace_next(&player->walk);
        volts[player->captured.signal] = captured_volts(player->captured, player->step->last);
    }
    SignalFile *file = signal_file_open(path, &scope->device.sim->signals, set, volts, error);
    if (!file) {
        return false;
    }
    play_all(players, count, from, to, file);
    return signal_file_commit(file, to - from, error);
}

bool scope_export(Scope *scope, const char *path, Error *error)
{
    if (!text_ends_nocase(path, ".png")) {
        return export_signals(scope, path, error);
    }
    if (!scope->photograph) {
        return FAIL(error, "%s: a picture needs the window; here, use .csv, .vcd or .wav", path);
    }
    return scope->photograph(scope, path, error);
}
