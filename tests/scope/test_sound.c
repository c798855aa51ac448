/* The resampler, and the queue between the machine and a simulated sound device. */
#include <math.h>
#include <stdio.h>

#include "base/random.h"
#include "bench/resampler.h"
#include "support/support.h"
#include "ui/sound/queue.h"

static float heard[SOUND_RATE_HZ];
static size_t heard_count;

static void keep_latest_second(void *context, const float *samples, size_t count)
{
    (void)context;
    for (size_t i = 0; i < count; i++) {
        heard[heard_count++ % SOUND_RATE_HZ] = samples[i];
    }
}

/* Takes a line of a whole number of hertz out of `heard`, and returns its peak. */
static double remove_line(int hz)
{
    double cosine = 0;
    double sine = 0;
    for (int i = 0; i < SOUND_RATE_HZ; i++) {
        cosine += heard[i] * cos(2 * PI * hz * i / SOUND_RATE_HZ) * 2 / SOUND_RATE_HZ;
        sine += heard[i] * sin(2 * PI * hz * i / SOUND_RATE_HZ) * 2 / SOUND_RATE_HZ;
    }
    for (int i = 0; i < SOUND_RATE_HZ; i++) {
        const double angle = 2 * PI * hz * i / SOUND_RATE_HZ;
        heard[i] -= (float)(cosine * cos(angle) + sine * sin(angle));
    }
    return hypot(cosine, sine);
}

static const int square_hz[] = {1250, 2500, 5000, 10000, 12500, 25000, 31250, 62500, 125000};

/* Whatever is left beside a square wave's own harmonics is an alias, or DC. */
START_TEST(aliases_are_far_down)
{
    static Resampler resampler = {.rate_hz = SOUND_RATE_HZ, .sink = keep_latest_second};
    const int hz = square_hz[_i];
    const Cycle half_period = CYCLES_PER_SECOND / 2 / (Cycle)hz;
    resampler_start(&resampler, 0, 0, 20);
    for (Cycle at = 0; at < 2 * CYCLES_PER_SECOND; at += half_period) {
        resampler_change(&resampler, at, at / half_period % 2 ? 0 : 5);
    }
    resampler_advance(&resampler, 2 * CYCLES_PER_SECOND + 1);
    ck_assert_uint_eq(heard_count, 2 * (size_t)SOUND_RATE_HZ);

    const double fundamental = 10 / PI / SOUND_FULL_SCALE_VOLTS;
    for (int harmonic = 1; harmonic * hz < SOUND_RATE_HZ / 2; harmonic += 2) {
        const double peak = remove_line(harmonic * hz);
        if (harmonic * hz <= SOUND_RATE_HZ / 3) {
            ck_assert_double_eq_tol(peak * harmonic / fundamental, 1, 0.01);
        }
    }
    double power = 0;
    for (int i = 0; i < SOUND_RATE_HZ; i++) {
        power += heard[i] * heard[i] * 2.0 / SOUND_RATE_HZ;
    }
    const double rest_db = 10 * log10(power) - 20 * log10(fundamental);
    printf("square wave of %d Hz: all aliases together %.1f dB\n", hz, rest_db);
    ck_assert_double_lt(rest_db, -75);
}
END_TEST

/* A slow tone, whose samples step so little that any cut or gap stands out. */
#define TONE_HZ 50.0
#define LARGEST_STEP (2 * PI * TONE_HZ / SOUND_RATE_HZ)

enum { LONGEST_BURST = 1024 };

typedef struct {
    SoundQueue queue;
    size_t burst_samples;
    double device_rate_hz, device_seconds;
    double rate_hz, made_seconds, cosine, sine;
    float output;
    double largest_step, longest_delay_seconds, largest_correction;
    int interruptions;
} Rig;

static Rig new_rig(double device_error)
{
    return (Rig){.queue.wanted_gain = 1,
                 .burst_samples = SOUND_DEVICE_SAMPLES,
                 .device_rate_hz = SOUND_RATE_HZ * (1 + device_error),
                 .rate_hz = SOUND_RATE_HZ,
                 .cosine = 1};
}

static void play_until(Rig *rig, double seconds)
{
    while (rig->device_seconds < seconds) {
        float samples[LONGEST_BURST];
        const bool was_playing = rig->queue.playing;
        rig->interruptions += rig->queue.cut;
        sound_queue_pull(&rig->queue, samples, rig->burst_samples);
        rig->interruptions += was_playing && !rig->queue.playing;
        for (size_t i = 0; i < rig->burst_samples; i++) {
            rig->largest_step = MAX(rig->largest_step, fabsf(samples[i] - rig->output));
            rig->output = samples[i];
        }
        rig->device_seconds += (double)rig->burst_samples / rig->device_rate_hz;
    }
}

static void run_frame(Rig *rig, double seconds)
{
    play_until(rig, seconds);
    const double turn_cosine = cos(2 * PI * TONE_HZ / rig->rate_hz);
    const double turn_sine = sin(2 * PI * TONE_HZ / rig->rate_hz);
    while (rig->made_seconds < seconds) {
        const double turned = rig->cosine * turn_cosine - rig->sine * turn_sine;
        rig->sine = rig->cosine * turn_sine + rig->sine * turn_cosine;
        rig->cosine = turned;
        sound_queue_push(&rig->queue, &(float){(float)rig->sine}, 1);
        rig->made_seconds += 1 / rig->rate_hz;
    }
    rig->rate_hz = sound_queue_regulate(&rig->queue);
    const double queued = (double)(rig->queue.end - rig->queue.first) + SOUND_DEVICE_SAMPLES;
    const double delay_seconds = rig->device_seconds - seconds + queued / rig->device_rate_hz;
    rig->longest_delay_seconds = MAX(rig->longest_delay_seconds, delay_seconds);
    rig->largest_correction =
        MAX(rig->largest_correction, fabs(rig->rate_hz / rig->device_rate_hz - 1));
}

/* The device's crystal is 0.05 % off, frames jitter, and now and then one is missed. */
START_TEST(ten_minutes_have_no_click_and_no_drift)
{
    Rig rig = new_rig(_i ? 5e-4 : -5e-4);
    Random random = {7};
    for (int frame = 1; frame <= 10 * 60 * 60; frame++) {
        if (frame % 97 != 0) {
            run_frame(&rig, frame / 60.0 + 0.002 * random_unit(&random));
        }
    }
    printf("at most %.1f ms behind\n", 1000 * rig.longest_delay_seconds);
    ck_assert_int_eq(rig.interruptions, 1); /* The start. */
    ck_assert_double_lt(rig.largest_step, 1.1 * LARGEST_STEP);
    ck_assert_double_lt(rig.longest_delay_seconds, 0.060);
    ck_assert_double_lt(rig.largest_correction, 0.0015);
    ck_assert_double_eq_tol(rig.rate_hz / rig.device_rate_hz, 1, 2e-4);
}
END_TEST

START_TEST(a_stall_fades_out_and_in_and_adds_no_delay)
{
    Rig rig = new_rig(0);
    for (int frame = 1; frame <= 600; frame++) {
        if (frame % 50 > frame / 50) {
            run_frame(&rig, frame / 60.0);
        }
    }
    ck_assert_int_gt(rig.interruptions, 5);
    ck_assert_double_lt(rig.largest_step, 3 * LARGEST_STEP);
    ck_assert_double_lt(rig.longest_delay_seconds, 0.060);
    play_until(&rig, 10.3);
    ck_assert(rig.output == 0);
}
END_TEST

START_TEST(a_device_that_takes_bursts_is_served_without_cuts)
{
    Rig rig = new_rig(0);
    rig.burst_samples = LONGEST_BURST;
    for (int frame = 1; frame <= 1200; frame++) {
        run_frame(&rig, frame / 60.0);
    }
    ck_assert_int_eq(rig.interruptions, 1);
}
END_TEST

START_TEST(a_device_that_stalled_catches_up)
{
    Rig rig = new_rig(0);
    for (int frame = 1; frame <= 120; frame++) {
        rig.device_seconds += frame == 60 ? 0.035 : 0;
        rig.longest_delay_seconds = frame == 90 ? 0 : rig.longest_delay_seconds;
        run_frame(&rig, frame / 60.0);
    }
    ck_assert_double_lt(rig.longest_delay_seconds, 0.060);
    ck_assert_double_lt(rig.largest_step, 3 * LARGEST_STEP);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, aliases_are_far_down, 0, COUNT_OF(square_hz));
    tcase_add_loop_test(tests, ten_minutes_have_no_click_and_no_drift, 0, 2);
    tcase_add_test(tests, a_device_that_takes_bursts_is_served_without_cuts);
    tcase_add_test(tests, a_device_that_stalled_catches_up);
    tcase_add_test(tests, a_stall_fades_out_and_in_and_adds_no_delay);
}
