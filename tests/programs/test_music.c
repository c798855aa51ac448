/* The music player and the piano, judged by what comes out of the DAC. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/text.h"
#include "teletype/rig.h"

enum { SAMPLE_CYCLES = 125, RATE_HZ = 8000, PITCH_COUNT = 64, LONGEST_SECONDS = 110 };
enum { C3 = 12, G3 = 19, C4 = 24, E4 = 28, G4 = 31, C5 = 36 };

static const char *const voices[] = {"soprano", "alto", "tenor", "bass"};
static const char *const names[] = {"C",  "C#", "D",  "Eb", "E",  "F",
                                    "F#", "G",  "Ab", "A",  "Bb", "B"};

/* The DAC's steps from its middle, from the first change after listen(). */
static struct {
    SignalId signal;
    Listener lead;
    Cycle first_at;
    size_t count;
    int off_beat; /* Changes that came between the samples. */
    int8_t samples[LONGEST_SECONDS * RATE_HZ];
} heard;

static void hear(void *context, SignalMask changed)
{
    (void)context;
    (void)changed;
    heard.first_at = heard.count ? heard.first_at : lab_now(rig.lab);
    const Cycle since = lab_now(rig.lab) - heard.first_at;
    heard.off_beat += since % SAMPLE_CYCLES != 0;
    const size_t index = (size_t)MIN(since / SAMPLE_CYCLES, COUNT_OF(heard.samples) - 1);
    for (; heard.count < index; heard.count++) {
        heard.samples[heard.count] = heard.samples[heard.count - 1];
    }
    heard.samples[index] =
        (int8_t)lround(signals_volts(&rig.lab->sim.signals, heard.signal) / 0.02);
    heard.count = index + 1;
}

static void listen(void)
{
    Signals *signals = &rig.lab->sim.signals;
    if (!heard.signal) {
        Error error;
        assert_ok(signals_find(signals, "dac", &heard.signal, &error));
        heard.lead = signals_add_listener(signals, hear, NULL);
    }
    signals_listen(signals, heard.lead, signal_bit(heard.signal));
    heard.count = 0;
    heard.off_beat = 0;
}

static double hertz_of(int pitch)
{
    return 440 * pow(2, (pitch - 33) / 12.0);
}

typedef struct {
    double peak, phase;
} Line;

static Line line_at(double hertz, double from_s, double seconds)
{
    const size_t first = (size_t)(from_s * RATE_HZ);
    const size_t count = (size_t)(seconds * RATE_HZ);
    double real = 0;
    double imaginary = 0;
    for (size_t i = 0; i < count && first + i < heard.count; i++) {
        const double weighted =
            heard.samples[first + i] * (1 - cos(2 * PI * (double)i / (double)count));
        const double angle = 2 * PI * hertz * (double)(first + i) / RATE_HZ;
        real += weighted * cos(angle);
        imaginary -= weighted * sin(angle);
    }
    return (Line){2 * hypot(real, imaginary) / (double)count, atan2(imaginary, real)};
}

static bool sounds(int pitch, double from_s)
{
    return line_at(hertz_of(pitch), from_s, 0.15).peak > 8;
}

/* The phase drifts against the true pitch; a tone too far off for that is too weak at it. */
static double cents_off(int pitch, double from_s)
{
    const double hertz = hertz_of(pitch);
    const double apart_s = 0.02;
    const Line early = line_at(hertz, from_s, 0.2);
    const Line late = line_at(hertz, from_s + apart_s, 0.2);
    ck_assert_msg(early.peak > 8, "pitch %d is missing", pitch);
    return fabs(1200 *
                log2(1 + remainder(late.phase - early.phase, 2 * PI) / (2 * PI * apart_s) / hertz));
}

static int largest_step(void)
{
    int largest = 0;
    for (size_t i = 1; i < heard.count; i++) {
        largest = MAX(largest, abs(heard.samples[i] - heard.samples[i - 1]));
    }
    return largest;
}

/* Peak to peak, in the quietest 10 ms. */
static int faintest(double from_s, double to_s)
{
    enum { WINDOW = RATE_HZ / 100 };
    int least = 255;
    for (size_t at = (size_t)(from_s * RATE_HZ); (double)(at + WINDOW) < to_s * RATE_HZ;
         at += WINDOW / 2) {
        int low = 127;
        int high = -128;
        for (size_t i = at; i < at + WINDOW; i++) {
            low = MIN(low, heard.samples[i]);
            high = MAX(high, heard.samples[i]);
        }
        least = MIN(least, high - low);
    }
    return least;
}

static double seconds_heard(void)
{
    return (double)heard.count / RATE_HZ;
}

static void write_tune(const char *lines)
{
    Buffer text = {0};
    buffer_printf(&text, ".include \"tune.inc\"\ntune\n%s\nfine\n", lines);
    write_text("mine.s", buffer_text(&text));
    buffer_free(&text);
}

static void play_to_the_end(void)
{
    run("until pc next_frame");
    listen();
    /* The LEDs change from PLAY to StoP. */
    while (strncmp(run("wait 1s; segments"), "6D 78 5C 73", 11) != 0) {
        ck_assert_double_lt(seconds_heard(), LONGEST_SECONDS - 1);
    }
    ck_assert_int_eq(heard.off_beat, 0);
    ck_assert_int_eq(heard.samples[heard.count - 1], 0);
}

static void play_own(const char *lines)
{
    write_tune(lines);
    run("load mine.s; install music; go 4000");
    play_to_the_end();
}

START_TEST(every_note_of_every_voice_is_in_tune)
{
    Buffer lines = {0};
    buffer_printf(&lines, "tempo 150\nsounds REED, REED, ORGAN, FLUTE\n%s \"", voices[_i]);
    for (int pitch = 0; pitch < PITCH_COUNT; pitch++) {
        buffer_printf(&lines, "%s%d ", names[pitch % 12], 2 + pitch / 12);
    }
    buffer_append_text(&lines, "\"");
    play_own(buffer_text(&lines));
    buffer_free(&lines);
    double worst = 0;
    for (int pitch = 0; pitch < PITCH_COUNT; pitch++) {
        worst = MAX(worst, cents_off(pitch, 0.4 * pitch + 0.1));
    }
    printf("%s: at most %.1f cents off\n", voices[_i], worst);
    ck_assert_double_lt(worst, 5);
}

START_TEST(a_high_voice_leaves_a_low_one_in_tune)
{
    play_own("soprano \"D#7/1\"\nalto \"C2/1\"\ntenor \"D7/1\"\nbass \"E2/1\"");
    ck_assert_double_lt(cents_off(0, 1), 5);
    ck_assert_double_lt(cents_off(4, 1), 5);
}

START_TEST(lengths_ties_rests_and_repeats_are_kept)
{
    play_own(
        "tempo 60\ntime 3, 4\nsounds FLUTE, FLUTE, FLUTE, FLUTE\nsoprano \"C4/4 |\"\nmark\n"
        "soprano \"E/4. G/8~ G/4 | R/4 c5/8t G4 E C/8 C |\"\nrepeat\ntempo 120\nsoprano \"G/2.\"");
    static const struct {
        double at_s;
        int pitch;
    } notes[] = {{0.8, C4},  {1.1, E4}, {2.3, E4}, {2.55, G4}, {3.8, G4},  {5.1, C5}, {5.4, G4},
                 {5.75, E4}, {6.1, C4}, {7.1, E4}, {11.1, C5}, {12.8, C4}, {13.1, G4}};
    for (size_t i = 0; i < COUNT_OF(notes); i++) {
        ck_assert_msg(sounds(notes[i].pitch, notes[i].at_s), "at %g s", notes[i].at_s);
    }
    ck_assert_int_gt(faintest(0.2, 3.9), 20);
    ck_assert_int_gt(faintest(2.9, 3.1), 50); /* The tie. */
    ck_assert_int_lt(faintest(6.4, 6.6), 25); /* A note is struck again. */
    ck_assert_int_eq(faintest(4.2, 4.8), 0);
    ck_assert_double_eq_tol(seconds_heard(), 14.5, 0.06);
}

/* A sine of 196 Hz and 29 steps moves by 4.5 of them in a sample. */
START_TEST(no_note_begins_or_ends_with_a_click)
{
    play_own("tempo 173\nsounds FLUTE, FLUTE, FLUTE, FLUTE\n"
             "bass \"C3/8 G2 G R G3/4 G C2/16 R E3/4 R/32 F3/4. G/2~ G D2/32 G3 D2 G3\"");
    ck_assert_int_le(largest_step(), 7);
}

static const double tune_seconds[] = {69.3, 63.2, 87.3};

START_TEST(a_tune_plays_to_its_end_without_a_gap)
{
    run("install music; go 2000; until pc next_frame; wait 50ms; hold %d; until pc unpack; release",
        _i + 1);
    play_to_the_end();
    ck_assert_double_eq_tol(seconds_heard(), tune_seconds[_i], 0.2);
    ck_assert_int_ge(faintest(0.1, seconds_heard() - 0.1), 12);
}

START_TEST(a_key_fades_the_tune_out)
{
    run("install music; go 2000; until pc next_frame; wait 500ms");
    listen();
    run("wait 100ms; press 0; wait 300ms");
    ck_assert_int_eq(heard.off_beat, 0);
    ck_assert_int_eq(heard.samples[heard.count - 1], 0);
    ck_assert_double_lt(seconds_heard(), 0.2);
}

static const struct {
    const char *lines, *message;
} mistakes[] = {
    {"soprano \"C D E F | G H\"", "mine.s:3:1: error: bar 2: 'H' is no note"},
    {"\nalto \"C D E F | G A B |\"", "mine.s:4:1: error: bar 2: it is too short"},
    {"time 3, 4\nbass \"C D E F |\"", "mine.s:4:1: error: bar 1: it is too long"},
    {"tenor \"C/3\"", "the lengths are"},
    {"tenor \"C/0\"", "the lengths are"},
    {"tenor \"C/\"", "a length must follow"},
    {"tenor \"C48\"", "needs its stroke"},
    {"tenor \"C4#\"", "'#' is out of place"},
    {"tenor \"B1\"", "from C2 to D#7"},
    {"tenor \"E7\"", "from C2 to D#7"},
    {"tenor \"C~ D\"", "same pitch"},
    {"tenor C", "double quotes"},
    {"tempo 20", "from 30 to 255"},
    {"time 3/4", "with a comma"},
    {"sounds HARP", "each of the four"},
    {"alto \"C D\"\nbass \"C\"", "mine.s:5:1: error: voice 4 of 4 ends before"},
    {"alto \"C\"\nrepeat\nbass \"C\"", "mine.s:5:1: error: bar 1: this voice begins late"},
    {".repeat 30\nalto \"C C C C C C C C C\"\n.endrepeat\nrepeat", "room for 509 notes"},
};

START_TEST(a_mistake_is_reported_with_its_line)
{
    write_tune(mistakes[_i].lines);
    const ShellResult result = shell("kimlab info mine.s");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, mistakes[_i].message);
}

static void start_piano(void)
{
    run("install piano; go 2000; until pc next_frame");
}

static void hold_for(const char *keys, int milliseconds)
{
    listen();
    run("hold %s; wait %dms; release; wait 100ms", keys, milliseconds);
}

START_TEST(every_key_of_the_piano_is_in_tune)
{
    start_piano();
    run("press + + + AD AD AD");
    double worst = 0;
    for (int octave = 0; octave < 5; octave++) {
        for (int key = 0; key < 16; key++) {
            char name[2];
            text_format(name, sizeof name, "%X", key);
            hold_for(name, 320);
            worst = MAX(worst, cents_off(12 * octave + key, 0.05));
        }
        run("press DA");
    }
    printf("piano: at most %.1f cents off\n", worst);
    ck_assert_double_lt(worst, 5);
    hold_for("0", 320);
    ck_assert(sounds(48, 0.1));
}

START_TEST(the_piano_holds_chords_and_lets_go_cleanly)
{
    start_piano();
    run("press + +");
    hold_for("0 4 7 C", 1000);
    ck_assert(sounds(C4, 0.8) && sounds(E4, 0.8) && sounds(G4, 0.8) && sounds(C5, 0.8));
    ck_assert_double_eq_tol(seconds_heard(), 1.02, 0.03);

    run("press AD; hold 0; wait 100ms; press DA");
    listen();
    run("wait 300ms");
    ck_assert(sounds(C3, 0.1));
    ck_assert_int_eq(heard.off_beat, 0);
    run("release; wait 100ms; press AD");
    hold_for("7", 300);
    ck_assert(sounds(G3, 0.1) && !sounds(C3, 0.1));
    ck_assert_int_le(largest_step(), 7);
}

START_TEST(the_piano_replays_what_it_has_recorded)
{
    start_piano();
    run("press + + + PC; wait 2s; hold 0; wait 500ms; hold 7; wait 500ms; release; wait 1s;"
        "hold 4; wait 300ms; release; wait 100ms; press PC DA");
    listen();
    run("press GO; wait 4s");
    ck_assert(sounds(C4, 0.2) && !sounds(G4, 0.2));
    ck_assert(sounds(C4, 0.7) && sounds(G4, 0.7));
    ck_assert_int_eq(faintest(1.2, 1.8), 0);
    ck_assert(sounds(E4, 2.08));
    ck_assert_double_eq_tol(seconds_heard(), 2.32, 0.04);
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, every_note_of_every_voice_is_in_tune, 0, COUNT_OF(voices));
    tcase_add_test(tests, a_high_voice_leaves_a_low_one_in_tune);
    tcase_add_test(tests, lengths_ties_rests_and_repeats_are_kept);
    tcase_add_test(tests, no_note_begins_or_ends_with_a_click);
    tcase_add_loop_test(tests, a_tune_plays_to_its_end_without_a_gap, 0, COUNT_OF(tune_seconds));
    tcase_add_test(tests, a_key_fades_the_tune_out);
    tcase_add_loop_test(tests, a_mistake_is_reported_with_its_line, 0, COUNT_OF(mistakes));
    tcase_add_test(tests, every_key_of_the_piano_is_in_tune);
    tcase_add_test(tests, the_piano_holds_chords_and_lets_go_cleanly);
    tcase_add_test(tests, the_piano_replays_what_it_has_recorded);
}
