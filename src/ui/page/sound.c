/* SDL's sound device, served by the page: one channel of floats. */
#include "ui/page/sound.h"

#include <SDL.h>

#include "base/macros.h"
#include "host/web/browser.h"

enum { THE_DEVICE = 2, MOST_SAMPLES = 4096 };

static SDL_AudioSpec opened;
static bool playing;

SDL_AudioDeviceID SDL_OpenAudioDevice(const char *device, int iscapture,
                                      const SDL_AudioSpec *desired, SDL_AudioSpec *obtained,
                                      int allowed_changes)
{
    (void)allowed_changes;
    if (device || iscapture || desired->format != AUDIO_F32SYS || desired->channels != 1 ||
        !browser_open_sound(desired->freq)) {
        SDL_SetError("the browser has no such sound device");
        return 0;
    }
    opened = *desired;
    if (obtained) {
        *obtained = opened;
    }
    return THE_DEVICE;
}

void SDL_CloseAudioDevice(SDL_AudioDeviceID dev)
{
    (void)dev;
    playing = false;
    browser_close_sound();
}

void SDL_PauseAudioDevice(SDL_AudioDeviceID dev, int pause_on)
{
    playing = dev == THE_DEVICE && !pause_on;
}

SDL_AudioStatus SDL_GetAudioDeviceStatus(SDL_AudioDeviceID dev)
{
    (void)dev;
    return playing ? SDL_AUDIO_PLAYING : SDL_AUDIO_PAUSED;
}

void SDL_LockAudioDevice(SDL_AudioDeviceID dev)
{
    (void)dev;
}

void SDL_UnlockAudioDevice(SDL_AudioDeviceID dev)
{
    (void)dev;
}

void page_sound_feed(void)
{
    const size_t room = playing ? browser_sound_room() : 0;
    const size_t count = MIN(room, MOST_SAMPLES);
    if (count > 0) {
        float samples[MOST_SAMPLES];
        opened.callback(opened.userdata, (Uint8 *)samples, (int)(count * sizeof *samples));
        browser_play(samples, count);
    }
}
