/* Recordings and exports, read back by other programs where there are any. */
#include <stdlib.h>

#include "host/file.h"
#include "instruments/scope/signal_file.h"
#include "support/support.h"

/* INC 1700, JMP: port A counts up every 9 cycles. */
#define COUNTER "poke 200 A9 FF 8D 01 17 EE 00 17 4C 05 02; go 200; wait 1ms; "

/* PB0 follows PA7 as tones, with half-waves of 236 cycles for high and 391 for low. */
#define KEYER                                                                                      \
    "poke 200 A9 01 8D 03 17 EE 02 17 A2 2B 2C 00 17 30 03 A2 4A EA CA D0 FD 4C 05 02; go 200; "

static const char *succeed(ShellResult result)
{
    ck_assert_msg(result.status == 0, "%s", result.err);
    return result.out;
}

static double number(ShellResult result)
{
    return strtod(succeed(result), NULL);
}

START_TEST(sox_agrees_on_pitch_level_and_length)
{
    succeed(shell(
        "kimlab run funcgen -e 'press ST 1 5 0 0 A; record dac a.wav; record pa7 b.wav; wait 2s'"));
    ck_assert_double_eq(number(shell("soxi -r a.wav")), 48000);
    ck_assert_double_eq_tol(number(shell("soxi -D a.wav")), 2, 0.001);
    const char *strongest = "-n rate 8000 stat -freq 2>&1 | grep '^[0-9]' | sort -g -k2 | tail -1";
    ck_assert_double_eq_tol(number(shell("sox a.wav %s", strongest)), 1500, 1);
    ck_assert_double_eq_tol(number(shell("sox b.wav %s", strongest)), 1500, 1);
    const char *stat = "-n trim 1 stat 2>&1 | sed -n";
    ck_assert_double_eq_tol(number(shell("sox a.wav %s 's/RMS *amplitude://p'", stat)), 0.3, 0.005);
    ck_assert_double_eq_tol(number(shell("sox b.wav %s 's/Mean *amplitude://p'", stat)), 0, 0.001);
}
END_TEST

START_TEST(a_recording_of_the_tape_output_loads_again)
{
    succeed(shell(
        "kimlab run -e 'poke 200 DE AD BE EF; poke 17F5 00 02 04 02 11; record tape.out t.wav;"
        "go 1800; until display \"0000\" within 20s; record stop'"));
    assert_contains(succeed(shell("kimlab run -e 'load t.wav; peek 200 4'")), "DE AD BE EF");
}
END_TEST

START_TEST(minimodem_reads_a_recorded_pin)
{
    succeed(shell("kimlab run -e '" KEYER "attach modem out=pa7 baud=50; record pb0 fsk.wav;"
                  "transmit \"CQ DE KIM 73\"; wait 9s'"));
    assert_contains(shell("minimodem --rx -q -f fsk.wav -5 --stopbits 2 -M 2125 -S 1275 50").out,
                    "CQ DE KIM 73");
}
END_TEST

START_TEST(text_files_hold_every_change_to_the_cycle)
{
    succeed(shell("kimlab run -e '" COUNTER "until pc 205; poke 1700 7E; record pa0 pa7 dac a.csv;"
                  "record dac a.vcd; record tty.tx pa7 a.vcd; wait 18us'"));
    ck_assert_str_eq(buffer_text(read_whole("a.csv")), "seconds,pa0,pa7,dac\n"
                                                       "0.000000,0,0,-0.04\n"
                                                       "0.000005,5,0,-0.02\n"
                                                       "0.000014,0,5,0\n"
                                                       "0.000018,0,5,0\n");
    const char *vcd = buffer_text(read_whole("a.vcd"));
    assert_contains(vcd, "$timescale 1 us $end");
    assert_contains(vcd,
                    "$var wire 1 , pa7 $end\n$var wire 1 7 tty_tx $end\n$var real 64 < dac $end\n");
    assert_contains(vcd, "#0\n0,\n17\nr-0.04 <\n#5\nr-0.02 <\n#14\n1,\nr0 <\n#18\n");
}
END_TEST

START_TEST(an_export_holds_the_screen)
{
    succeed(shell("kimlab run -e '" COUNTER
                  "set scope time=2us; scope run; wait 1s; scope export a.csv;"
                  "scope export a.wav; set scope view=logic pins=a; scope export a.vcd'"));
    ck_assert_str_eq(buffer_text(read_whole("a.csv")), "seconds,pa7,dac\n"
                                                       "0.000000,0,-0.04\n"
                                                       "0.000001,0,-0.02\n"
                                                       "0.000010,5,0\n"
                                                       "0.000019,5,0.02\n"
                                                       "0.000020,5,0.02\n");
    ck_assert_double_eq(number(shell("grep -c 'var wire' a.vcd")), 8);
    ck_assert_double_eq_tol(number(shell("soxi -D a.wav")), 32768 * 9e-6, 0.001);

    succeed(shell("kimlab run -e '" COUNTER
                  "set scope time=1s; scope run; wait 11s; scope export b.csv'"));
    ck_assert_double_eq(number(shell("tail -1 b.csv")), 10);
    ck_assert_double_gt(number(shell("grep -c '^0[.].*,2.54$' b.csv")), 400);
    succeed(
        shell("kimlab run -e 'probe 1 pb0; poke 200 02; go 200; wait 110s; scope export c.wav'"));
    ck_assert_double_eq_tol(number(shell("soxi -D c.wav")), 100, 0.001);
    succeed(shell("tail -n +2 b.csv | sort -c -u -t, -k1,1g"));
}
END_TEST

START_TEST(a_file_goes_on_after_a_snapshot)
{
    succeed(shell(
        "kimlab run funcgen -e 'snapshot save early.snapshot; wait 5s; snapshot save late.snapshot;"
        "record dac a.wav; wait 1s; snapshot load early.snapshot; wait 1s;"
        "snapshot load late.snapshot; wait 1s'"));
    ck_assert_double_eq_tol(number(shell("soxi -D a.wav")), 3, 0.001);
}
END_TEST

START_TEST(a_replay_is_written_once_and_a_changed_past_follows_on)
{
    succeed(shell("kimlab run funcgen -e 'history on; record dac a.csv; wait 300ms; back 100ms; "
                  "wait 300ms'"));
    succeed(shell("kimlab run funcgen -e 'record dac b.csv; wait 600ms'"));
    succeed(shell("test \"$(head -15000 a.csv)\" = \"$(head -15000 b.csv)\""));
    ck_assert_double_eq_tol(number(shell("tail -1 a.csv")), 0.5, 0.001);
    succeed(shell("kimlab run funcgen -e 'history on; record dac c.csv; wait 300ms; back 100ms; "
                  "poke 300 55; wait 300ms'"));
    ck_assert_double_eq_tol(number(shell("tail -1 c.csv")), 0.6, 0.001);
}
END_TEST

static const char *const extensions[] = {"wav", "csv", "vcd"};

START_TEST(a_full_disk_is_reported_and_the_old_file_stays)
{
    const char *extension = extensions[_i];
    succeed(shell("echo old > a.%s", extension));
    const ShellResult result =
        shell("ulimit -f 16; kimlab run funcgen -e 'record dac a.%s; wait 1s'", extension);
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "see whether the disk is full");
    ck_assert_str_eq(shell("cat a.*").out, "old\n");
    ck_assert_double_eq(number(shell("ls -A | grep -c 'a[.]%s'", extension)), 1);
}
END_TEST

START_TEST(a_file_past_the_limit_keeps_its_start)
{
    Error error;
    Signals signals = {0};
    const SignalId pin = signals_add(&signals, "pin", SIGNAL_LOGIC);
    const Cycle hour = 3600 * CYCLES_PER_SECOND;
    SignalFile *file = signal_file_open("a.csv", &signals, 1, (double[SIGNALS_MAX]){0}, &error);
    signal_file_change(file, 2 * hour, pin, 5);
    ck_assert(!signal_file_has_ended(file, 3 * hour) && signal_file_has_ended(file, 3 * hour + 1));
    signal_file_change(file, 4 * hour, pin, 0);
    ck_assert(!signal_file_commit(file, 5 * hour, &error));
    assert_contains(error.message, "a.csv: only the start was kept: the limit is 3 hours");
    ck_assert_str_eq(buffer_text(read_whole("a.csv")),
                     "seconds,pin\n0.000000,0\n7200.000000,5\n10800.000000,5\n");
}
END_TEST

static const char *const refusals[][2] = {
    {"record dac", "write: record SIGNAL... FILE"},
    {"record dac a.txt", "end it in .wav, .vcd or .csv"},
    {"record dac pa0 a.wav", "takes one signal"},
    {"record dac missing/a.csv", "missing/a.csv"},
    {"record dac a.csv; wait 1ms; record pa0 a.csv", "being recorded already"},
    {"record pa0 1.csv; record pa0 2.csv; record pa0 3.csv; record pa0 4.csv; record pa0 5.csv;"
     "record pa0 6.csv; record pa0 7.csv; record pa0 8.csv; record pa0 9.csv",
     "8 files are being recorded"},
};

START_TEST(mistakes_are_explained)
{
    const ShellResult result = shell("kimlab run -e '%s'", refusals[_i][0]);
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, refusals[_i][1]);
}
END_TEST

void add_tests(TCase *tests)
{
    require_tool("sox");
    require_tool("minimodem");
    tcase_add_test(tests, sox_agrees_on_pitch_level_and_length);
    tcase_add_test(tests, a_recording_of_the_tape_output_loads_again);
    tcase_add_test(tests, minimodem_reads_a_recorded_pin);
    tcase_add_test(tests, text_files_hold_every_change_to_the_cycle);
    tcase_add_test(tests, an_export_holds_the_screen);
    tcase_add_test(tests, a_replay_is_written_once_and_a_changed_past_follows_on);
    tcase_add_test(tests, a_file_goes_on_after_a_snapshot);
    tcase_add_loop_test(tests, a_full_disk_is_reported_and_the_old_file_stays, 0,
                        COUNT_OF(extensions));
    tcase_add_test(tests, a_file_past_the_limit_keeps_its_start);
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT_OF(refusals));
}
