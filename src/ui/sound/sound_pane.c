/* Joins the speaker to the host's sound device. It has no face: the top bar has its button. */
#include <SDL.h>

#include "host/clock.h"
#include "instruments/speaker/speaker.h"
#include "ui/pane.h"
#include "ui/sound/bell.h"
#include "ui/sound/queue.h"

/* At other speeds than 1 MHz the pitch follows, as it would with another crystal. */
#define SLOWEST_MHZ 0.25
#define FASTEST_MHZ 4.0
#define FADE_OUT_SECONDS 0.3

/* Looking for a device can hold up a frame, so the tries get rarer. */
#define FIRST_RETRY_SECONDS 1.0
#define LAST_RETRY_SECONDS 8.0

typedef struct {
    SDL_AudioDeviceID device; /* 0 while closed. */
    const Lab *lab;
    bool tried;
    bool was_off;          /* So it is a click that has switched it on, and not the settings. */
    double wanted_seconds; /* When sound was last switched on. */
    bool lost;             /* The device has gone, and none has lasted since. */
    double retry_at_seconds, retry_interval_seconds;
    SignalMask announced; /* The beeping pin that the user was last told of. */
    SoundQueue queue;
    Bell bell;
} Sound;

static bool is_audible(const Lab *lab)
{
    return !lab->paused && !lab->sim.replaying && lab_pace(lab) != SPEED_MAX &&
           lab->speed >= SLOWEST_MHZ && lab->speed <= FASTEST_MHZ;
}

static void feed_device(void *context, Uint8 *stream, int size)
{
    Sound *sound = context;
    const size_t count = (size_t)size / sizeof(float);
    sound_queue_pull(&sound->queue, (float *)stream, count);
    bell_mix(&sound->bell, sound->queue.wanted_gain, (float *)stream, count);
}

static void take_samples(void *context, const float *samples, size_t count)
{
    Sound *sound = context;
    if (!is_audible(sound->lab)) {
        return;
    }
    SDL_LockAudioDevice(sound->device);
    sound_queue_push(&sound->queue, samples, count);
    SDL_UnlockAudioDevice(sound->device);
}

static void open_device(Sound *sound, Shell *shell)
{
    const SDL_AudioSpec wanted = {.freq = SOUND_RATE_HZ,
                                  .format = AUDIO_F32SYS,
                                  .channels = 1,
                                  .samples = SOUND_DEVICE_SAMPLES,
                                  .callback = feed_device,
                                  .userdata = sound};
    sound->lab = shell_lab(shell);
    sound->tried = true;
    sound->queue = (SoundQueue){0};
    if (SDL_WasInit(SDL_INIT_AUDIO) || SDL_InitSubSystem(SDL_INIT_AUDIO) == 0) {
        sound->device = SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0);
    }
    if (sound->device) {
        SDL_PauseAudioDevice(sound->device, 0);
    } else if (!sound->lost) {
        shell_message(shell, "No sound device was found, so the speaker stays silent.");
        /* A remembered choice outlasts an unplugged device. */
        if (sound->was_off) {
            preferences_set_flag(shell_preferences(shell), "sound.on", false);
            sound->tried = false;
        }
    }
}

static Speaker *speaker_of(Shell *shell)
{
    return bench_device(&shell_lab(shell)->bench, &speaker_ops);
}

static void close_device(void *state, Shell *shell)
{
    Sound *sound = state;
    if (sound->device) {
        speaker_listen(speaker_of(shell), NULL, NULL);
        SDL_CloseAudioDevice(sound->device);
    }
    sound->device = 0;
    sound->tried = false;
}

static void follow_device(Sound *sound, Shell *shell)
{
    const double now_seconds = host_seconds();
    if (sound->device && SDL_GetAudioDeviceStatus(sound->device) == SDL_AUDIO_STOPPED) {
        close_device(sound, shell);
        sound->tried = true;
        if (!sound->lost) {
            shell_warning(shell, "The sound device has gone. Sound returns when there is one.");
            sound->lost = true;
            sound->retry_interval_seconds = FIRST_RETRY_SECONDS;
            sound->retry_at_seconds = now_seconds + FIRST_RETRY_SECONDS;
        }
    }
    if (!sound->lost || now_seconds < sound->retry_at_seconds) {
        return;
    }
    if (sound->device) {
        sound->lost = false;
        shell_message(shell, "The sound is back.");
        return;
    }
    /* A sound server that has restarted needs a new connection. */
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
    open_device(sound, shell);
    sound->retry_interval_seconds = MIN(2 * sound->retry_interval_seconds, LAST_RETRY_SECONDS);
    sound->retry_at_seconds = host_seconds() + sound->retry_interval_seconds;
}

static void play(Sound *sound, Speaker *speaker, double speed_mhz)
{
    if (!speaker_is_heard(speaker)) {
        speaker_listen(speaker, take_samples, sound);
    }
    speaker_flush(speaker);
    SDL_LockAudioDevice(sound->device);
    sound->queue.wanted_gain = (float)speaker_gain(speaker);
    const double rate_hz = sound_queue_regulate(&sound->queue);
    SDL_UnlockAudioDevice(sound->device);
    speaker_set_rate(speaker, rate_hz / speed_mhz);
}

static void announce_beeper(Sound *sound, Shell *shell)
{
    const SignalId pin = speaker_found_pin(speaker_of(shell));
    if (pin != NO_SIGNAL && sound->announced != signal_bit(pin)) {
        sound->announced = signal_bit(pin);
        shell_message(shell, "There is a tone on %s, so the speaker plays that.",
                      shell_lab(shell)->sim.signals.names[pin]);
    }
}

static void update(void *state, Shell *shell)
{
    Sound *sound = state;
    const Lab *lab = shell_lab(shell);
    const SoundWish wish = speaker_take_wish(speaker_of(shell));
    if (wish != SOUND_AS_IT_IS) {
        sound->was_off = true;
        preferences_set_flag(shell_preferences(shell), "sound.on", wish == SOUND_ON);
    }
    const bool on = preferences_flag(shell_preferences(shell), "sound.on", false);
    sound->was_off |= !on;
    if (on) {
        sound->wanted_seconds = host_seconds();
        if (!sound->tried) {
            sound->lost = false;
            open_device(sound, shell);
        }
        follow_device(sound, shell);
    } else if (sound->tried && host_seconds() > sound->wanted_seconds + FADE_OUT_SECONDS) {
        close_device(sound, shell);
    }
    SDL_LockAudioDevice(sound->device);
    bell_follow(&sound->bell, bench_device(&lab->bench, &teletype_ops), !on || !sound->device);
    SDL_UnlockAudioDevice(sound->device);
    Speaker *speaker = speaker_of(shell);
    if (on && sound->device && is_audible(lab)) {
        play(sound, speaker, lab->speed);
        announce_beeper(sound, shell);
    } else if (speaker_is_heard(speaker)) {
        speaker_listen(speaker, NULL, NULL);
    }
}

const PaneOps sound_pane = {.name = "sound",
                            .title = "Sound",
                            .state_size = sizeof(Sound),
                            .close = close_device,
                            .update = update};
