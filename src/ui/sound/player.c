#include "ui/sound/player.h"

#include <SDL.h>

#include "host/clock.h"
#include "tape/audio/audio.h"

enum { BLOCK_SAMPLES = 4096 };

/* One gap spoils a tape record, so the queue outlasts any stall of the window. */
#define QUEUED_SECONDS 10.0
#define POLL_SECONDS 0.01

static bool feed(SDL_AudioDeviceID device, AudioReader *reader, const Progress *progress,
                 Error *error)
{
    const double length = (double)audio_reader_length(reader);
    const double most_queued = QUEUED_SECONDS * audio_reader_rate_hz(reader);
    double fed = 0;
    for (bool has_more = true;;) {
        const double queued = (double)SDL_GetQueuedAudioSize(device) / sizeof(float);
        if (has_more && queued < most_queued) {
            float samples[BLOCK_SAMPLES];
            const size_t count = audio_reader_read(reader, samples, BLOCK_SAMPLES);
            has_more = count == BLOCK_SAMPLES;
            fed += (double)count;
            if (SDL_QueueAudio(device, samples, (Uint32)(count * sizeof(float))) != 0) {
                return FAIL(error, "the sound device takes no more: %s", SDL_GetError());
            }
            continue;
        }
        if (SDL_GetAudioDeviceStatus(device) == SDL_AUDIO_STOPPED) {
            return FAIL(error, "the sound device has gone");
        }
        if (queued == 0) {
            return true;
        }
        SDL_PauseAudioDevice(device, 0);
        if (!progress_report(progress, (fed - queued) / length)) {
            return FAIL(error, "cancelled");
        }
        host_sleep(POLL_SECONDS);
    }
}

bool player_play(const char *path, const Progress *progress, Error *error)
{
    AudioReader *reader = audio_reader_open(path, error);
    if (!reader) {
        return false;
    }
    const SDL_AudioSpec wanted = {.freq = (int)audio_reader_rate_hz(reader),
                                  .format = AUDIO_F32SYS,
                                  .channels = 1,
                                  .samples = BLOCK_SAMPLES};
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    const bool has_audio = SDL_InitSubSystem(SDL_INIT_AUDIO) == 0;
    const SDL_AudioDeviceID device = has_audio ? SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0) : 0;
    const bool ok = device ? feed(device, reader, progress, error)
                           : FAIL(error, "no sound device was found: %s", SDL_GetError());
    if (device) {
        SDL_CloseAudioDevice(device);
    }
    if (has_audio) {
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
    }
    audio_reader_close(reader);
    return ok;
}
