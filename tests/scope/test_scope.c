/* The scope and the speaker on a whole lab. */
#include <math.h>

#include "app/catalog.h"
#include "base/random.h"
#include "base/text.h"
#include "bench/ita2.h"
#include "boards/kim/board.h"
#include "instruments/scope/scope.h"
#include "instruments/speaker/speaker.h"
#include "script/command.h"
#include "script/execute.h"
#include "script/wait.h"
#include "session/session.h"
#include "support/support.h"

static Error error;
static Lab *lab;
static Scope *scope;

static const char *run(const char *commands)
{
    if (!lab) {
        lab =
            session_create(&core_catalog, &(Options){.ram = KIM_RAM_FULL}, &(Frontend){0}, &error);
        scope = bench_device(&lab->bench, &scope_ops);
    }
    assert_ok(lab_execute(lab, commands, &error));
    return buffer_text(&lab->result);
}

static void end_lab(void)
{
    session_destroy(lab);
    lab = NULL;
}

static Buffer checkpoint(void)
{
    Buffer saved = {0};
    State state = state_writer(&saved);
    state.for_history = true;
    lab_state(lab, &state);
    return saved;
}

static void restore(const Buffer *saved)
{
    State state = state_reader(saved->bytes, saved->size);
    state.for_history = true;
    lab_state(lab, &state);
    ck_assert_msg(!state.failed, "%s", state.error.message);
}

START_TEST(it_is_off_until_asked_and_the_machine_cannot_tell)
{
    run("program funcgen; wait 300ms; press ST 9 9 B; wait 200ms");
    ck_assert(!scope->on && !scope->live.pins.layers[0].steps);
    Buffer unwatched = checkpoint();
    end_lab();
    run("scope run; program funcgen; wait 300ms; scope autoset; press ST 9 9 B; scope single; wait "
        "200ms");
    Buffer watched = checkpoint();
    ck_assert_uint_eq(watched.size, unwatched.size);
    ck_assert_mem_eq(watched.bytes, unwatched.bytes, watched.size);
    buffer_free(&watched);
    buffer_free(&unwatched);
    end_lab();
}
END_TEST

START_TEST(going_back_drops_the_future_but_keeps_a_stopped_picture)
{
    run("program funcgen; scope run; wait 500ms");
    Buffer saved = checkpoint();
    const Cycle then = lab_now(lab);
    run("press ST 2 0 0 0 A; wait 500ms; scope stop; set scope time=200us");
    const ScopePicture stopped = scope_picture(scope);
    restore(&saved);
    ck_assert(scope_picture(scope).from == stopped.from && scope_picture(scope).to == stopped.to);
    run("scope read; expect freq=2000~0.5; scope run; set scope time=2ms");
    ck_assert(scope_picture(scope).to == (double)then);
    run("scope read; expect freq=440~0.1; wait 100ms; scope read; expect freq=440~0.1");
    buffer_free(&saved);
    end_lab();
}
END_TEST

static Cycle triggers[64];
static size_t trigger_count;

static void note_trigger(void *context)
{
    (void)context;
    triggers[trigger_count++ % COUNT_OF(triggers)] = lab_now(lab);
}

/* INC 1700 and JMP take 9 cycles, so PA6 falls every 128 * 9. */
START_TEST(each_trigger_is_reported_in_its_cycle_and_its_edge_is_found)
{
    run("poke 200 A9 FF 8D 01 17 EE 00 17 4C 05 02; go 200; wait 1ms");
    run("set scope trigger=pa6 slope=falling time=1ms");
    scope_ops.on_trigger((Device *)scope, note_trigger, NULL);
    run("wait 20ms; scope stop; wait 20ms");
    ck_assert(trigger_count == 34 || trigger_count == 35);
    for (size_t i = 1; i < trigger_count; i++) {
        ck_assert_uint_eq(triggers[i] - triggers[i - 1], (Cycle)128 * 9);
    }
    const Capture *capture = scope_picture(scope).capture;
    const double near = (double)triggers[3] + 100;
    ck_assert_uint_eq(capture_nearest_change(capture, SIGNAL_PA0 + 6, near, 200), triggers[3]);
    ck_assert_uint_eq(capture_nearest_change(capture, SIGNAL_PA0 + 6, near, 50), CYCLE_NEVER);
    ck_assert_uint_eq(capture_nearest_change(capture, SIGNAL_PA0, near, 200), triggers[3] + 99);
    end_lab();
}
END_TEST

static void send_frames(const Buffer *codes, unsigned data_bits, double stop_bits, double baud)
{
    const Driver driver = signals_add_driver(&lab->sim.signals, "test");
    double at = (double)lab_now(lab) + 1000;
    for (size_t i = 0; i < codes->size; i++) {
        const unsigned frame = (codes->bytes[i] | 1U << data_bits) << 1;
        for (unsigned bit = 0; bit < data_bits + 2; bit++) {
            lab_advance(lab, (Cycle)at);
            signals_drive(&lab->sim.signals, driver, SIGNAL_PA7, frame >> bit & 1);
            at += (bit > data_bits ? stop_bits : 1) * CYCLES_PER_SECOND / baud;
        }
    }
    lab_advance(lab, (Cycle)at);
}

static const struct {
    double sent_baud;
    const char *found;
} baudot_speeds[] = {{45.45, "baud=45.45 "}, {50 / 1.026, "baud=50 "}, {75, "baud=75 "}},
  serial_speeds[] = {
      {110, "baud=110 "}, {306, "baud=300 "}, {2350, "baud=2400 "}, {9600, "baud=9600 "}};

START_TEST(baudot_is_decoded_at_the_speed_that_it_has)
{
    static const char text[] = "RY 73 DE KIM-1\r\n";
    run("scope run; set scope decode=baudot line=pa7");
    Buffer codes = {0};
    ita2_encode(FIGURES_ITA2, text, strlen(text), &codes);
    send_frames(&codes, ITA2_BITS, 1.5, baudot_speeds[_i].sent_baud);
    assert_contains(run("scope decode"), "\"RY 73 DE KIM-1\\r\\n\"");
    assert_contains(run("scope decode"), baudot_speeds[_i].found);
    buffer_free(&codes);
    end_lab();
}
END_TEST

START_TEST(baudot_is_decoded_with_the_us_figures)
{
    run("scope run; set scope decode=baudot-us line=pa7 baud=50");
    Buffer codes = {0};
    buffer_append_text(&codes, "\x1B\x09\x14\x1A");
    send_frames(&codes, ITA2_BITS, 1.5, 50);
    assert_contains(run("scope decode"), "$#&");
    buffer_free(&codes);
    end_lab();
}
END_TEST

/* The line is chosen only after the picture has been stopped. */
START_TEST(serial_is_decoded_at_the_speed_that_it_has)
{
    run("probe 2 none");
    Buffer codes = {0};
    buffer_append_text(&codes, "0000 \"Ux\"\a");
    send_frames(&codes, 8, 1, serial_speeds[_i].sent_baud);
    run("scope stop; set scope decode=serial line=pa7");
    assert_contains(run("scope decode"), "\"0000 \\\"Ux\\\"\\x07\"");
    assert_contains(run("scope decode"), serial_speeds[_i].found);
    buffer_free(&codes);
    end_lab();
}
END_TEST

START_TEST(a_missing_stop_bit_is_marked)
{
    run("scope run; set scope decode=serial line=pa7 baud=1200");
    Buffer codes = {0};
    buffer_append_byte(&codes, 0);
    send_frames(&codes, 8, 1, 600);
    ck_assert_str_eq(run("scope decode"), "baud=1200 \"\\?\"\n");
    buffer_free(&codes);
    end_lab();
}
END_TEST

static double loudest;

static void note_loudest(void *context, const float *samples, size_t count)
{
    (void)context;
    for (size_t i = 0; i < count; i++) {
        loudest = MAX(loudest, fabsf(samples[i]));
    }
}

static double volts_heard_after(const char *commands)
{
    Speaker *speaker = bench_device(&lab->bench, &speaker_ops);
    run(commands);
    speaker_flush(speaker);
    run("wait 200ms");
    speaker_flush(speaker);
    loudest = 0;
    run("wait 50ms");
    return loudest * SOUND_FULL_SCALE_VOLTS;
}

START_TEST(the_speaker_plays_its_newest_wire_or_channel_1)
{
    run("program funcgen; attach generator amp=1");
    speaker_listen(bench_device(&lab->bench, &speaker_ops), note_loudest, NULL);
    ck_assert_double_eq_tol(volts_heard_after(""), 2.55, 0.05);
    ck_assert_double_eq_tol(volts_heard_after("wire pb0 speaker"), 0, 0.001);
    ck_assert_double_eq_tol(volts_heard_after("wire gen speaker"), 1, 0.05);
    ck_assert_uint_eq(lab->bench.wiring.count, 1);
    ck_assert_double_eq_tol(volts_heard_after("unwire gen speaker"), 2.55, 0.05);
    ck_assert_double_eq_tol(volts_heard_after("probe 1 none"), 0, 0.001);
    end_lab();
}
END_TEST

static const struct {
    const char *pin, *set_up, *port, *bit;
} beepers[] = {
    {"tape.out", "poke 1743 BF", "1742", "80"}, {"pa0", "poke 1701 01", "1700", "01"},
    {"pa0", "poke 1701 FF", "1700", "01"},      {"pa7", "poke 1701 80", "1700", "80"},
    {"pb0", "poke 1703 01", "1702", "01"},
};

START_TEST(a_pin_that_beeps_is_heard_unless_something_else_was_chosen)
{
    char commands[200];
    text_format(commands, sizeof commands,
                "asm 200 LDA $%s; asm 203 EOR #$%s; asm 205 STA $%s; poke 208 CA D0 FD 4C 00 02;"
                "go 200; %s",
                beepers[_i].port, beepers[_i].bit, beepers[_i].port, beepers[_i].set_up);
    run("wait 1ms");
    Speaker *speaker = bench_device(&lab->bench, &speaker_ops);
    speaker_listen(speaker, note_loudest, NULL);
    ck_assert_double_gt(volts_heard_after(commands), 2.5);
    ck_assert_str_eq(lab->sim.signals.names[speaker_found_pin(speaker)], beepers[_i].pin);
    ck_assert_double_lt(volts_heard_after("probe 1 pb5"), 0.001);
    ck_assert_double_lt(volts_heard_after("probe 1 dac; wire pb5 speaker"), 0.001);
    ck_assert_double_gt(volts_heard_after("unwire pb5 speaker"), 2.5);

    /* A count on all of port A is the DAC's sawtooth. */
    volts_heard_after("poke 300 EE 00 17 4C 00 03; go 300; poke 1701 FF");
    ck_assert_str_eq(lab->sim.signals.names[speaker_source(speaker)], "dac");
    end_lab();
}
END_TEST

START_TEST(knobs_step_through_1_2_5_and_stay_in_range)
{
    ck_assert(scope_step(KNOB_TIME, 500, 1) == 1000 && scope_step(KNOB_TIME, 500, -1) == 200);
    ck_assert(scope_step(KNOB_TIME, 300, 1) == 500 && scope_step(KNOB_TIME, 300, -1) == 200);
    ck_assert(scope_step(KNOB_TIME, 1, -1) == 1 && scope_step(KNOB_TIME, 10e6, 1) == 10e6);
    ck_assert(scope_step(KNOB_VOLTS1, 0.1, -1) == 0.05 && scope_step(KNOB_VOLTS1, 10, 1) == 20);
}
END_TEST

static const char *const fiddles[] = {
    "scope run",
    "scope stop",
    "scope single",
    "scope autoset",
    "scope read",
    "scope read 2",
    "scope peak",
    "scope peak 2",
    "scope decode",
    "scope export a.csv",
    "probe 1 none",
    "probe 1 dac",
    "probe 2 lowpass",
    "probe 2 pa0",
    "wait 1us",
    "wait 3ms",
    "wait 90ms",
    "back 1",
    "back 70ms",
    "set scope time=1us",
    "set scope time=2ms",
    "set scope time=10s",
    "set scope delay=-1e9",
    "set scope delay=1e9",
    "set scope delay=0",
    "set scope delay=-80000",
    "set scope span=100",
    "set scope span=500000",
    "set scope mode=normal",
    "set scope trigger=pa0",
    "set scope level=100",
    "set scope view=logic",
    "set scope decode=serial line=pa1",
    "set scope decode=baudot baud=1e-300 line=none",
    "set scope baud=1e5",
};

/* Any of these may be refused, but none may harm the scope. */
START_TEST(it_outlasts_random_fiddling)
{
    Random random = {(uint64_t)_i};
    run("program funcgen; history on; scope run");
    for (int i = 0; i < 300; i++) {
        const char *command = fiddles[random_below(&random, COUNT_OF(fiddles))];
        if (lab_execute(lab, command, &error)) {
            const char *result = buffer_text(&lab->result);
            ck_assert_msg(!strstr(result, "=nan") && !strstr(result, "=-nan") &&
                              !strstr(result, "=inf"),
                          "%s: %.80s", command, result);
        }
    }
    run("probe 1 dac; wait 300ms; scope autoset; wait 300ms; scope read; expect freq=440~0.1");
    end_lab();
}
END_TEST

static const char *const refusals[][2] = {
    {"probe 3 dac", "1, 2"},
    {"probe 1 pb6", "there is no signal 'pb6'"},
    {"scope read", "captured nothing yet"},
    {"scope go", "write: scope run|stop"},
    {"scope run 1", "write: scope run|stop"},
    {"probe 2 none; wait 1s; scope read 2", "channel 2 shows too little"},
    {"scope single; wait 1s; scope export a.csv", "nothing on its screen"},
    {"scope run; wait 1s; scope peak 1 10 60000", "within the span of 50000"},
    {"scope run; scope decode", "decoding is off"},
    {"scope run; wait 1s; scope export a.png", "needs the window"},
    {"set scope time=11s", "from 1us to 10s"},
};

START_TEST(mistakes_are_explained)
{
    run("");
    ck_assert(!lab_execute(lab, refusals[_i][0], &error));
    assert_contains(error.message, refusals[_i][1]);
    end_lab();
}
END_TEST

void add_tests(TCase *tests)
{
    add_lab_scripts(tests, "tests/scope");
    tcase_add_test(tests, it_is_off_until_asked_and_the_machine_cannot_tell);
    tcase_add_test(tests, going_back_drops_the_future_but_keeps_a_stopped_picture);
    tcase_add_test(tests, each_trigger_is_reported_in_its_cycle_and_its_edge_is_found);
    tcase_add_test(tests, baudot_is_decoded_with_the_us_figures);
    tcase_add_loop_test(tests, baudot_is_decoded_at_the_speed_that_it_has, 0,
                        COUNT_OF(baudot_speeds));
    tcase_add_loop_test(tests, serial_is_decoded_at_the_speed_that_it_has, 0,
                        COUNT_OF(serial_speeds));
    tcase_add_test(tests, a_missing_stop_bit_is_marked);
    tcase_add_test(tests, the_speaker_plays_its_newest_wire_or_channel_1);
    tcase_add_loop_test(tests, a_pin_that_beeps_is_heard_unless_something_else_was_chosen, 0,
                        COUNT_OF(beepers));
    tcase_add_loop_test(tests, it_outlasts_random_fiddling, 0, 3);
    tcase_add_test(tests, knobs_step_through_1_2_5_and_stay_in_range);
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT_OF(refusals));
}
