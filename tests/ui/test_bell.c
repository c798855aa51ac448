#include <math.h>

#include "bench/resampler.h"
#include "support/support.h"
#include "ui/sound/bell.h"

static Teletype teletype;
static Bell bell;

static float peak_of_next_second(uint8_t printed, bool muffled)
{
    static float samples[SOUND_RATE_HZ];
    memset(samples, 0, sizeof samples);
    ring_add(&teletype.printed, printed);
    bell_follow(&bell, &teletype, muffled);
    bell_mix(&bell, 1, samples, COUNT_OF(samples));
    float peak = 0;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        peak = fmaxf(peak, fabsf(samples[i]));
    }
    return peak;
}

START_TEST(only_bel_rings_it_and_it_dies_away)
{
    ck_assert(peak_of_next_second(ASCII_BELL, true) == 0);
    ck_assert(peak_of_next_second(ASCII_BELL, false) > 0.2F);
    ck_assert(peak_of_next_second('A', false) == 0);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, only_bel_rings_it_and_it_dies_away);
}
