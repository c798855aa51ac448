#include "instruments/deck/playlist.h"

#include <stdlib.h>

#include "base/memory.h"

/* A record's measured end may fall a little short of its last wave. */
static const double RUN_OUT_S = 0.05;

static bool runs_into_preferred(const TapeScan *scan, size_t index, uint8_t preferred)
{
    const double end_s = scan->records[index].end_s;
    for (size_t i = index + 1; i < scan->record_count && scan->records[i].start_s < end_s; i++) {
        if (scan->records[i].channel == preferred) {
            return true;
        }
    }
    return false;
}

void playlist_open(Playlist *playlist, const TapeScan *scan, uint8_t preferred)
{
    playlist_close(playlist);
    playlist->records = memory_new(scan->record_count + 1, sizeof *playlist->records);
    playlist->preferred = preferred;
    const TapeRecord *last = NULL;
    for (size_t i = 0; i < scan->record_count; i++) {
        const TapeRecord *record = &scan->records[i];
        const bool head_is_busy =
            last && last->channel != record->channel && record->start_s < last->end_s;
        if (record->channel == preferred ||
            (!head_is_busy && !runs_into_preferred(scan, i, preferred))) {
            playlist->records[playlist->count++] = *record;
            last = record;
        }
    }
}

void playlist_close(Playlist *playlist)
{
    free(playlist->records);
    *playlist = (Playlist){0};
}

uint8_t playlist_channel_at(const Playlist *playlist, double time_s)
{
    if (playlist->count == 0) {
        return 0;
    }
    size_t low = 0;
    for (size_t high = playlist->count - 1; low < high;) {
        const size_t middle = (low + high) / 2;
        if (playlist->records[middle].end_s + RUN_OUT_S < time_s) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return playlist->records[low].channel;
}
