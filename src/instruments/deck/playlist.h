/* The records that the deck's one head plays. Where records on different channels of a file lie
 * side by side, it has those of the preferred channel, or else the one that starts first. */
#ifndef KIMLAB_INSTRUMENTS_DECK_PLAYLIST_H
#define KIMLAB_INSTRUMENTS_DECK_PLAYLIST_H

#include "tape/scan.h"

/* `Playlist playlist = {0}` is an empty one. */
typedef struct {
    TapeRecord *records; /* Their bytes stay the scan's. */
    size_t count;
    uint8_t preferred;
} Playlist;

void playlist_open(Playlist *playlist, const TapeScan *scan, uint8_t preferred);
void playlist_close(Playlist *playlist);

/* That of the record under the head, or of the one to come. */
uint8_t playlist_channel_at(const Playlist *playlist, double time_s);

#endif
