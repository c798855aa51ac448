/* The FSK modem, with nothing but itself and the KIM. */
#include "bench/probes.h"
#include "instruments/modem/station.h"

static Trace trace;

START_TEST(the_modulator_has_its_two_tones_and_no_jump_in_phase)
{
    run("attach modem in=pa0; measure modem 1s");
    ck_assert_double_eq_tol(reading_of("freq"), 2125, 0.01);
    hold_pin("pa0", false, 0);
    run("measure modem 1s");
    ck_assert_double_eq_tol(reading_of("freq"), 1275, 0.01);
    trace_begin(&trace, "modem");
    key_codes("pa0", 600, 8, "UUUU*?@UUUU");
    ck_assert_uint_gt(trace.count, 500);
    for (size_t i = 1; i < trace.count; i++) {
        const Cycle half_period = trace.at[i] - trace.at[i - 1];
        ck_assert(half_period >= 234 && half_period <= 394);
    }
}

static const struct {
    double baud, mark_hz, space_hz;
} channels[] = {{110, 2125, 1275}, {300, 2125, 1275}, {600, 2125, 1275},
                {300, 2400, 1200}, {300, 1270, 1070}, {110, 2125, 2295}};

START_TEST(what_it_sends_comes_back_with_its_bits_the_right_length)
{
    const double baud = channels[_i].baud;
    run("attach modem in=pa0 out=pb3 baud=%g mark=%g space=%g; wire modem modem.in; wait 50ms",
        baud, channels[_i].mark_hz, channels[_i].space_hz);
    trace_begin(&trace, "pb3");
    key_codes("pa0", baud, 8, "Unto: {all}~\r\n2");
    ck_assert_str_eq(run("wait 50ms; paper modem"), "Unto: {all}~\n2\n");
    for (size_t i = 1; i < 10; i++) {
        ck_assert_double_eq_tol((double)(trace.at[i] - trace.at[i - 1]) * baud / 1e6, 1, 0.15);
    }
}

START_TEST(a_square_wave_on_a_pin_is_heard_and_its_end_is_no_space)
{
    run("attach modem out=pb3; wire pa0 modem.in");
    trace_begin(&trace, "pb3");
    for (int burst = 0; burst < 8; burst++) {
        for (int half = 0; half < 100 + burst; half++) {
            hold_pin("pa0", half % 2, 232);
        }
        run("wait %dms", 1 << burst);
    }
    ck_assert_uint_eq(trace.count, 0);
    for (int half = 0; half < 20; half++) {
        hold_pin("pa0", half % 2, 394);
    }
    ck_assert_double_eq(volts_of("pb3"), 0);
    run("wait 5ms");
    ck_assert_uint_eq(trace.count, 2);
}

START_TEST(a_station_in_baudot_works_a_teleprinter)
{
    run("attach modem out=pb3; attach teleprinter in=pb3 baud=45.45;"
        "transmit \"ryry 73 88 \"; wait 1s; transmit \"de k1im\\r\\n\"; wait 5s");
    ck_assert_str_eq(run("paper teleprinter"), "RYRY 73 88 DE K1IM\n");
    ck_assert_str_eq(run("paper modem"), "RYRY 73 88 DE K1IM\n");
    run("measure modem.heard 100ms");
    ck_assert_double_eq(reading_of("max"), 0);
}

START_TEST(text_that_comes_as_the_station_signs_off_is_sent_whole)
{
    run("attach modem baud=300; transmit \"ab\"; wait %dms; transmit \"cd\"; wait 1s",
        550 + 20 * _i);
    ck_assert_str_eq(run("paper modem"), "abcd\n");
}

START_TEST(a_message_with_call_signs_keeps_the_convention)
{
    run("attach modem baud=300 out=pb3; transmit \"Hello\" dl0abc k1im; measure modem.heard "
        "1990ms");
    ck_assert_double_eq_tol(reading_of("freq"), 2125, 0.5);
    ck_assert_str_eq(run("wait 2s; paper modem"), "DL0ABC DE K1IM\nHello\nPSE K\n");
}

START_TEST(a_station_types_at_the_monitor_and_the_answer_is_modulated)
{
    run("tty 300; until tty \"0000 00\"; poke 200 42; wait 200ms;"
        "attach modem baud=300 stop=4 in=tty.pb0 out=tty.rx; record modem answer.wav;"
        "transmit \"0200 \"; until tty \"0200 42\" within 3s; wait 100ms; record stop;"
        "detach modem; attach modem file=answer.wav; wait 3s");
    assert_contains(run("paper modem"), "0200 42");
    assert_contains(notices(), "300 Bd ASCII");
}

START_TEST(a_recording_tunes_it_unless_that_is_switched_off)
{
    run("attach modem baud=75 mark=915 space=1085; record modem.heard call.wav;"
        "transmit \"CQ CQ DE K1IM 599\"; wait 3s; record stop; detach modem;"
        "attach modem file=call.wav; wait 3s");
    assert_contains(notices(), "call.wav: mark 915 Hz, space 1085 Hz, 75 Bd Baudot");
    ck_assert_str_eq(run("paper modem"), "CQ CQ DE K1IM 599\n");
    ck_assert_ptr_null(strstr(run("tear modem; set modem tune=fixed; wait 3s; paper modem"), "CQ"));
    assert_contains(run("set modem baud=75 mark=915 space=1085; wait 3s; paper modem"), "DE K1IM");
}

START_TEST(a_recording_without_fsk_says_so)
{
    write_tone("tone.wav", 1000, _i ? 0.5 : 0, _i == 2 ? 0.001 : 1);
    run("attach modem file=tone.wav; wait 1s");
    assert_contains(notices(), "tone.wav: no FSK was found");
}

START_TEST(what_cannot_be_sent_is_refused_whole)
{
    assert_contains(run_failing("transmit \"CQ\""), "attach modem");
    run("attach modem");
    assert_contains(run_failing("transmit \"50% OFF\""), "Baudot has no '%'");
    assert_contains(run_failing("transmit \"CQ\" toolongsign k1im"), "no call sign");
    assert_contains(run_failing("transmit \"CQ\" k1im"), "CALLED CALLER");
    run("set modem baud=300");
    assert_contains(run_failing("transmit \"\\xC4\""), "hex C4");
    ck_assert_str_eq(run("wait 3s; paper modem"), "");
    run("transmit %0*d", STATION_MAX_CODES, 0);
    assert_contains(run_failing("transmit 1"), "at most 8192");
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_test(tests, the_modulator_has_its_two_tones_and_no_jump_in_phase);
    tcase_add_loop_test(tests, what_it_sends_comes_back_with_its_bits_the_right_length, 0,
                        COUNT_OF(channels));
    tcase_add_test(tests, a_square_wave_on_a_pin_is_heard_and_its_end_is_no_space);
    tcase_add_test(tests, a_station_in_baudot_works_a_teleprinter);
    tcase_add_loop_test(tests, text_that_comes_as_the_station_signs_off_is_sent_whole, 0, 7);
    tcase_add_test(tests, a_message_with_call_signs_keeps_the_convention);
    tcase_add_test(tests, a_station_types_at_the_monitor_and_the_answer_is_modulated);
    tcase_add_test(tests, a_recording_tunes_it_unless_that_is_switched_off);
    tcase_add_loop_test(tests, a_recording_without_fsk_says_so, 0, 3);
    tcase_add_test(tests, what_cannot_be_sent_is_refused_whole);
}
