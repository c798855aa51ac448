#include "instruments/deck/track.h"

static void pass(TrackPlace *place, uint8_t gap)
{
    place->index++;
    place->at_us += gap;
    place->high ^= gap != TRACK_NO_EDGE;
}

static bool put(Track *track, uint8_t gap)
{
    if (track->end.index == TRACK_MAX_BYTES) {
        return false;
    }
    if (track->end.index == track->gaps.size) {
        buffer_append_byte(&track->gaps, gap);
    }
    track->gaps.bytes[track->end.index] = gap;
    pass(&track->end, gap);
    track->reading = (TrackPlace){0};
    return true;
}

bool track_write(Track *track, uint64_t at_us, bool high)
{
    bool has_room = true;
    while (has_room && at_us >= track->end.at_us + TRACK_NO_EDGE) {
        has_room = put(track, TRACK_NO_EDGE);
    }
    const uint8_t gap = (uint8_t)(at_us - MIN(track->end.at_us, at_us));
    return has_room && (high == track->end.high || put(track, gap));
}

void track_extend(Track *track, uint64_t at_us)
{
    track_write(track, at_us + TRACK_NO_EDGE - 1, track->end.high);
}

bool track_advance(const Track *track, TrackPlace *place)
{
    if (place->index >= track->end.index) {
        return false;
    }
    pass(place, track->gaps.bytes[place->index]);
    return true;
}

WaveStep track_step(Track *track, uint64_t at_us)
{
    TrackPlace *place = &track->reading;
    const uint8_t *gaps = track->gaps.bytes;
    while (place->at_us > at_us) {
        const uint8_t gap = gaps[--place->index];
        place->at_us -= gap;
        place->high ^= gap != TRACK_NO_EDGE;
    }
    for (TrackPlace next = *place; track_advance(track, &next); *place = next) {
        if (next.at_us > at_us) {
            return (WaveStep){place->high ? 1 : -1, next.at_us};
        }
    }
    return (WaveStep){0, CYCLE_NEVER};
}

static void end_state(Track *track, State *state)
{
    STATE_BELOW(state, "size", track->end.index, track->gaps.size + 1);
    state_value(state, "length", &track->end.at_us);
    state_value(state, "high", &track->end.high);
    if (track->reading.index > track->end.index) {
        track->reading = (TrackPlace){0};
    }
}

void track_state(Track *track, State *state)
{
    if (state->for_history) {
        end_state(track, state);
    } else if (!state->loading) {
        Buffer written = {.bytes = track->gaps.bytes, .size = track->end.index};
        state_buffer(state, "edges", &written, TRACK_MAX_BYTES);
    } else {
        state_buffer(state, "edges", &track->gaps, TRACK_MAX_BYTES);
        track->end = track->reading = (TrackPlace){0};
        for (size_t i = 0; i < track->gaps.size; i++) {
            pass(&track->end, track->gaps.bytes[i]);
        }
        state_require(state, "edges", track->end.at_us <= TRACK_MAX_US + TRACK_NO_EDGE);
    }
}

void track_free(Track *track)
{
    buffer_free(&track->gaps);
    *track = (Track){0};
}
