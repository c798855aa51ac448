/* Pulses are found in the magnitude of the analytic signal, which is the same for either polarity,
 * and for one lobe or two. */
#include "tape/bits/trs80_pulses.h"

#include <math.h>

#include "tape/record.h"

enum {
    SHORTEST_CELL = 16, /* Samples; 24 is nominal. */
    LONGEST_CELL = 38,
    LEADER_PULSES = 16,
    PAUSE_CELLS = 4,
    MAX_ONES_BEFORE_SYNC = 8,
};

/* The printed KIM-1 writer makes its data cells 6 % longer than those of its leader. */
static const double CELL_TOLERANCE = 0.1;

typedef struct {
    int64_t at;
    float height;
} Pulse;

typedef struct {
    Pulse clock;
    double cell;
    float level; /* Of recent clock pulses. */
    float floor; /* Between pulses. */
} PulseClock;

static float strength(const Baseband *band, int64_t at)
{
    return baseband_power(baseband_at(band, at - 1)) + baseband_power(baseband_at(band, at)) +
           baseband_power(baseband_at(band, at + 1));
}

/* The highest point between two distances from `origin`. */
static Pulse highest(const Baseband *band, int64_t origin, double from, double to)
{
    Pulse pulse = {origin + (int64_t)(from + 0.5), 0};
    for (int64_t at = pulse.at; at <= origin + (int64_t)(to + 0.5); at++) {
        const float power = strength(band, at);
        pulse = power > pulse.height ? (Pulse){at, power} : pulse;
    }
    pulse.height = sqrtf(pulse.height);
    return pulse;
}

static float floor_after(const Baseband *band, int64_t clock_at, double cell)
{
    return sqrtf(strength(band, clock_at + (int64_t)(0.75 * cell + 0.5)));
}

/* A leader is a row of even pulses with little between them. */
static bool find_leader(const Baseband *band, int64_t position, PulseClock *clock)
{
    const Pulse first = highest(band, position, 0, LONGEST_CELL);
    Pulse pulse = highest(band, first.at, SHORTEST_CELL, LONGEST_CELL);
    for (int64_t gap = SHORTEST_CELL; 2 * gap <= pulse.at - first.at + 1; gap++) {
        /* Two short cells fit into the longest. */
        const Pulse nearer = highest(band, first.at, (double)gap, (double)gap + 1);
        pulse = nearer.height > 0.7F * pulse.height ? nearer : pulse;
    }
    *clock = (PulseClock){.clock = first, .cell = (double)(pulse.at - first.at)};
    pulse = first;
    for (int i = 1; i <= LEADER_PULSES; i++) {
        const Pulse between = highest(band, pulse.at, 0.4 * clock->cell, 0.6 * clock->cell);
        clock->floor += floor_after(band, pulse.at, clock->cell) / LEADER_PULSES;
        pulse = highest(band, pulse.at, 0.85 * clock->cell, 1.15 * clock->cell);
        if (!(between.height < 0.5F * pulse.height) || pulse.height < 0.5F * first.height) {
            return false;
        }
        clock->cell = (double)(pulse.at - first.at) / i;
        clock->level += pulse.height / LEADER_PULSES;
    }
    return clock->cell >= SHORTEST_CELL - 1 && clock->cell <= LONGEST_CELL;
}

/* A writer may pause between bytes, and a reader just waits for the next pulse. */
static bool find_next_clock(const Baseband *band, const PulseClock *clock, Pulse *next)
{
    const float threshold = MAX(0.3F * clock->level, MIN(2.2F * clock->floor, clock->level / 2));
    for (int half = 0; half < 2 * PAUSE_CELLS; half++) {
        const double from = (0.78 + half / 2.0) * clock->cell;
        *next = highest(band, clock->clock.at, from, from + clock->cell / 2);
        if (next->height > threshold) {
            /* The stretch may have ended on the pulse's rising side. */
            *next = highest(band, next->at, 0, clock->cell / 6);
            return true;
        }
    }
    return false;
}

static void read_cell(const Baseband *band, const PulseClock *clock, float usual_level,
                      Trs80Bit *bit)
{
    const Pulse data = highest(band, clock->clock.at, 0.38 * clock->cell, 0.62 * clock->cell);
    const float level = (clock->level + clock->clock.height) / 2;
    const float threshold = (level + clock->floor) / 2;
    const float margin = MAX(0.07F * level, 0.3F * clock->floor);
    bit->at = (uint32_t)clock->clock.at;
    bit->one = data.height > threshold;
    if (fabsf(data.height - threshold) < margin || data.height > 1.7F * level ||
        clock->clock.height > 1.7F * clock->level || clock->clock.height < 0.5F * clock->level ||
        clock->floor > 0.3F * level) {
        bit->fault = clock->clock.height < usual_level / 2 ? TAPE_CAUSE_DROPOUT : TAPE_CAUSE_NOISE;
    }
}

void trs80_read_pulses(Baseband *band, int64_t position, Trs80Bits *bits)
{
    PulseClock clock;
    if (!find_leader(band, position, &clock)) {
        return;
    }
    const float usual_level = clock.level;
    bool synchronised = false;
    Trs80Bit bit = {0};
    float recent_ones = 0;
    /* The pulses of a tape that has stopped do not fade into the noise for ever. */
    while (baseband_reach(band, (double)clock.clock.at) && clock.level > 2 * clock.floor &&
           (synchronised || recent_ones < MAX_ONES_BEFORE_SYNC)) {
        read_cell(band, &clock, usual_level, &bit);
        trs80_bits_add(bits, bit);
        synchronised = synchronised || trs80_synchronised(bits, bits->count);
        recent_ones = recent_ones * 0.97F + (float)bit.one;

        Pulse next;
        if (!find_next_clock(band, &clock, &next)) {
            break;
        }
        const double length = (double)(next.at - clock.clock.at);
        const bool paused = length > (1 + CELL_TOLERANCE) * clock.cell + 1;
        const bool hurried = length < (1 - CELL_TOLERANCE) * clock.cell - 1;
        bit = (Trs80Bit){.after_pause = paused,
                         .fault = hurried ? TAPE_CAUSE_SPEED_JUMP : TAPE_CAUSE_NONE};
        clock.floor += 0.05F * (floor_after(band, clock.clock.at, clock.cell) - clock.floor);
        clock.level += 0.25F * (MIN(clock.clock.height, 1.5F * clock.level) - clock.level);
        clock.cell = CLAMP(clock.cell + (paused ? 0 : 0.1 * (length - clock.cell)),
                           SHORTEST_CELL - 1, LONGEST_CELL);
        clock.clock = next;
    }
}
