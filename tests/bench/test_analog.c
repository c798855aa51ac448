/* The DAC, the low-pass, the generator and the comparator. */
#include <math.h>

#include "bench/probes.h"
#include "instruments/lowpass/lowpass.h"

static Trace trace;

START_TEST(the_dac_has_twenty_millivolts_a_step)
{
    ck_assert_double_eq_tol(volts_of("dac"), 2.54, 1e-9);
    run("poke 1701 FF");
    ck_assert_double_eq_tol(volts_of("dac"), -2.56, 1e-9);
    run("poke 1700 B2");
    ck_assert_double_eq_tol(volts_of("dac"), 1.00, 1e-9);
}

static const double pitches_hz[] = {1000, 10000, 15000, 22258, 45000};

START_TEST(the_lowpass_follows_the_butterworth_curve)
{
    const double hz = pitches_hz[_i];
    run("attach generator freq=%g; set lowpass in=gen", hz);
    trace_begin(&trace, "lowpass");
    run("wait 1ms; measure lowpass 50ms");
    ck_assert_double_eq_tol(20 * log10(reading_of("rms") * sqrt(2)),
                            -10 * log10(1 + pow(hz / 15000, 8)), hz > 30000 ? 0.5 : 0.1);
}

START_TEST(every_order_follows_its_curve_at_any_cutoff)
{
    static const double cutoffs_hz[] = {200, 3500};
    static const double shares[] = {0.25, 1, 2};
    const int order = _i;
    trace_begin(&trace, "lowpass");
    for (size_t i = 0; i < COUNT_OF(cutoffs_hz) * COUNT_OF(shares); i++) {
        const double cutoff_hz = cutoffs_hz[i / COUNT_OF(shares)];
        const double share = shares[i % COUNT_OF(shares)];
        run("attach generator freq=%g amp=5; set lowpass in=gen cutoff=%g order=%d; wait %.0fus;"
            "measure lowpass %.0fus",
            cutoff_hz * share, cutoff_hz, order, 10e6 / cutoff_hz, 8e6 / cutoff_hz);
        const double wanted_db = -10 * log10(1 + pow(share, 2 * order));
        ck_assert_double_eq_tol(20 * log10(reading_of("rms") * sqrt(2) / 5), wanted_db,
                                wanted_db < -30 ? 0.4 : 0.1);
        const Device *filter = bench_device(&rig.lab->bench, &lowpass_ops);
        ck_assert_double_eq_tol(lowpass_ops.curve(filter).gain_db(filter, cutoff_hz * share),
                                wanted_db, 1e-9);
    }
}

START_TEST(a_steep_filter_is_restored_in_mid_swing)
{
    trace_begin(&trace, "lowpass");
    run("poke 1700 80; poke 1701 FF; set lowpass cutoff=300 order=7; wait 1ms; poke 1700 FF; wait "
        "2ms");
    Buffer fields = {0};
    State state = state_writer(&fields);
    lab_state(rig.lab, &state);
    run("wait 1ms");
    const double volts = volts_of("lowpass");
    ck_assert(volts > 0.5 && volts < 2.5);
    run("set lowpass cutoff=9000 order=2; wait 1ms");
    state = state_reader(fields.bytes, fields.size);
    lab_state(rig.lab, &state);
    buffer_free(&fields);
    run("wait 1ms");
    ck_assert_double_eq(volts_of("lowpass"), volts);
    assert_contains(run_failing("set lowpass order=9"), "order");
    assert_contains(run_failing("set lowpass cutoff=0"), "from 20 to 50000 Hz");
}

START_TEST(a_step_overshoots_by_eleven_percent_and_comes_to_rest)
{
    run("poke 1700 80; poke 1701 FF");
    trace_begin(&trace, "lowpass");
    run("wait 1ms; poke 1700 B2; measure lowpass 2ms");
    ck_assert_double_eq_tol(reading_of("max"), 1.108, 0.002);
    ck_assert_double_eq(volts_of("lowpass"), volts_of("dac"));
    ck_assert_uint_lt(trace.at[trace.count - 1] - trace.at[0], 500);
}

static const struct {
    const char *shape;
    double min, max, rms, duty;
} shapes[] = {
    {"sine", -1.5, 2.5, 1.5, 50},       {"square", -1.5, 2.5, 2.0616, 50},
    {"triangle", -1.5, 2.5, 1.258, 50}, {"ramp", -1.5, 2.5, 1.258, 50},
    {"noise", -1.5, 2.5, 1.258, 50},
};

START_TEST(each_shape_has_its_levels)
{
    run("attach generator shape=%s freq=440 amp=2 offset=0.5; measure gen 1s", shapes[_i].shape);
    ck_assert_double_eq_tol(reading_of("min"), shapes[_i].min, 0.01);
    ck_assert_double_eq_tol(reading_of("max"), shapes[_i].max, 0.01);
    ck_assert_double_eq_tol(reading_of("rms"), shapes[_i].rms, 0.01);
    ck_assert_double_eq_tol(reading_of("duty"), shapes[_i].duty, 1);
    ck_assert(strcmp(shapes[_i].shape, "noise") == 0 || fabs(reading_of("freq") - 440) < 0.01);
}

START_TEST(dc_is_the_offset)
{
    run("attach generator shape=dc amp=3 offset=-1.25; measure gen 10ms");
    ck_assert_double_eq(reading_of("min"), -1.25);
    ck_assert_double_eq(reading_of("max"), -1.25);
}

START_TEST(a_ramp_begins_at_its_foot_whenever_it_is_set)
{
    trace_begin(&trace, "gen");
    run("attach generator; wait 123456us; set generator shape=ramp freq=1 amp=2");
    for (int tenth = 0; tenth < 10; tenth++) {
        ck_assert_double_eq_tol(volts_of("gen"), -2 + 0.4 * tenth, 0.002);
        run("wait 100ms");
    }
}

START_TEST(a_battery_sags_then_falls_and_stays_flat)
{
    trace_begin(&trace, "gen");
    run("attach generator shape=discharge freq=1 amp=1.5 offset=0.2");
    ck_assert_double_eq_tol(volts_of("gen"), 1.7, 1e-9);
    run("wait 500ms");
    ck_assert_double_eq_tol(volts_of("gen"), 1.45, 0.1);
    run("wait 501ms; measure gen 2s");
    ck_assert_double_eq(reading_of("max"), 0.2);
    for (size_t i = 1; i < trace.count; i++) {
        ck_assert(trace.volts[i] < trace.volts[i - 1]);
    }
}

static const unsigned square_hz[] = {50, 440, 2125, 9999, 25000, 333333};

START_TEST(square_edges_fall_in_the_first_cycle_not_before_their_time)
{
    const Cycle hz = square_hz[_i];
    run("attach generator shape=square freq=%u; wire gen pb3", square_hz[_i]);
    const Cycle began = lab_now(rig.lab);
    trace_begin(&trace, "pb3");
    run("wait 500ms");
    ck_assert_uint_ge(trace.count, 50);
    for (Cycle i = 0; i < trace.count; i++) {
        ck_assert_uint_eq(trace.at[i] - began,
                          ((i + 1) * CYCLES_PER_SECOND + 2 * hz - 1) / (2 * hz));
    }
}

START_TEST(the_wave_is_where_it_should_be_when_somebody_comes_to_listen)
{
    run("attach generator freq=1; wait 250ms");
    trace_begin(&trace, "gen");
    ck_assert_double_eq_tol(volts_of("gen"), 1, 1e-3);
}

START_TEST(a_file_plays_once_at_its_pitch)
{
    write_tone("tone.wav", 700, 0.5, 3);
    run("attach generator file=tone.wav amp=4 offset=1; wait 200ms; measure gen 2500ms");
    ck_assert_double_eq_tol(reading_of("freq"), 700, 0.01);
    ck_assert_double_eq_tol(reading_of("max"), 3, 0.02);
    ck_assert_double_eq_tol(reading_of("min"), -1, 0.02);
    run("wait 301ms; measure gen 1s");
    ck_assert_double_eq(reading_of("min"), 1);

    write_tone("tone.wav", 300, 0.5, 1);
    run("attach generator; measure gen 900ms");
    ck_assert_double_eq_tol(reading_of("freq"), 300, 0.02);
}

START_TEST(a_bad_file_changes_nothing)
{
    write_tone("tone.wav", 700, 0.5, 1);
    write_text("words.wav", "This is no sound.");
    run("attach generator file=tone.wav");
    assert_contains(run_failing("set generator amp=2 file=words.wav"), "words.wav");
    assert_contains(run_failing("set generator file=gone.wav"), "gone.wav");
    run("measure gen 500ms");
    ck_assert_double_eq_tol(reading_of("freq"), 700, 0.05);
    ck_assert_double_eq_tol(reading_of("max"), 0.5, 0.01);
}

START_TEST(twenty_kilohertz_passes_the_comparator_at_any_threshold)
{
    run("attach generator freq=20000; attach comparator; poke 1701 FF");
    for (int code = 0x50; code <= 0xB0; code += 0x30) {
        run("poke 1700 %X; measure pb3 100ms", code);
        ck_assert_double_eq_tol(reading_of("freq"), 20000, 0.5);
        ck_assert_double_eq_tol(reading_of("duty"), 100 * acos((code - 0x80) * 0.02) / PI, 2.1);
    }
    run("poke 1700 C0; measure comparator 10ms");
    ck_assert_double_eq(reading_of("max"), 0);
}

START_TEST(the_comparator_answers_the_very_next_instruction)
{
    run("attach generator shape=dc offset=1.01; attach comparator; poke 1701 FF;"
        "asm 200 LDA #B2; asm 202 STA 1700; asm 205 LDX 1702;"
        "asm 208 INC 1700; asm 20B LDY 1702; go 200; until pc 20E");
    ck_assert_uint_eq(rig.lab->board->cpu.x, 0xFF);
    ck_assert_uint_eq(rig.lab->board->cpu.y, 0xF7);
    run("set comparator out=pb4");
    ck_assert(volts_of("pb3") > 0 && volts_of("pb4") == 0);
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_test(tests, the_dac_has_twenty_millivolts_a_step);
    tcase_add_loop_test(tests, the_lowpass_follows_the_butterworth_curve, 0, COUNT_OF(pitches_hz));
    tcase_add_loop_test(tests, every_order_follows_its_curve_at_any_cutoff, 1, 9);
    tcase_add_test(tests, a_steep_filter_is_restored_in_mid_swing);
    tcase_add_test(tests, a_step_overshoots_by_eleven_percent_and_comes_to_rest);
    tcase_add_loop_test(tests, each_shape_has_its_levels, 0, COUNT_OF(shapes));
    tcase_add_test(tests, dc_is_the_offset);
    tcase_add_test(tests, a_ramp_begins_at_its_foot_whenever_it_is_set);
    tcase_add_test(tests, a_battery_sags_then_falls_and_stays_flat);
    tcase_add_loop_test(tests, square_edges_fall_in_the_first_cycle_not_before_their_time, 0,
                        COUNT_OF(square_hz));
    tcase_add_test(tests, the_wave_is_where_it_should_be_when_somebody_comes_to_listen);
    tcase_add_test(tests, a_file_plays_once_at_its_pitch);
    tcase_add_test(tests, a_bad_file_changes_nothing);
    tcase_add_test(tests, twenty_kilohertz_passes_the_comparator_at_any_threshold);
    tcase_add_test(tests, the_comparator_answers_the_very_next_instruction);
}
