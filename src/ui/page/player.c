/* ui/sound/player.h in a browser. The page plays the whole file by itself, because sound that is
 * fed a frame at a time has gaps, and one gap spoils a tape record. */
#include "ui/sound/player.h"

#include "host/clock.h"
#include "host/web/browser.h"

#define POLL_SECONDS 0.01

bool player_play(const char *path, const Progress *progress, Error *error)
{
    browser_start_recording(path);
    double played = 0;
    while (played >= 0 && played < 1 && progress_report(progress, played)) {
        host_sleep(POLL_SECONDS);
        played = browser_recording_played();
    }
    browser_stop_recording();
    return played >= 1 ||
           FAIL(error, "%s", played < 0 ? "the browser did not let kimlab play it" : "cancelled");
}
