/* The printed tape programs, run as they are: we read what they write, and they what we write. */
#include "support/support.h"
#include "tape/cassette.h"
#include "tape/scanner.h"

#define POKE_DATA "poke 0200 01 23 45 67 89 AB CD EF; "

static uint8_t data[] = {0x01, 0x23, 0x45, 0x67, 0x89, 0xAB, 0xCD, 0xEF};

static const char *run_listing(const char *listing, const char *commands)
{
    const ShellResult result = shell("kimlab run '%s' -e '%s'", shared_path(listing), commands);
    ck_assert_msg(result.status == 0, "%s", result.err);
    return result.out;
}

/* Returns the speed. */
static double assert_recorded(const TapeRecord *record)
{
    Error error;
    TapeScan scan;
    assert_ok(tape_scan_file(&scan, "a.wav", NULL, &error));
    ck_assert_uint_eq(scan.record_count, 1);
    assert_record(&scan.records[0], record, TAPE_GOOD);
    const double speed = scan.records[0].speed;
    tape_scan_free(&scan);
    return speed;
}

START_TEST(hypertape_is_read_at_its_measured_speed)
{
    static const char *const commands[] = {
        POKE_DATA
        "poke 01BE 06 C3 09; poke 17F5 00 02 08 02 07; record tape.out a.wav; go 0100; wait 5s",
        POKE_DATA
        "poke 01BE 04 C3 06; poke 17F5 00 02 08 02 07; record tape.out a.wav; go 0100; wait 4s",
        POKE_DATA "poke 17F5 00 02 08 02 07; record tape.out a.wav; go 0100; wait 2s",
    };
    static const double nominal_us[] = {3726, 2484, 1242};
    static const double measured_us[] = {3791, 2527, 1263};
    run_listing("listings/hypertape.ptp", commands[_i]);
    const TapeRecord record = {(TapeFormat)(TAPE_2X + _i), 0x07, 0x0200, data, .size = sizeof data};
    ck_assert_double_eq_tol(assert_recorded(&record), nominal_us[_i] / measured_us[_i], 0.004);
}
END_TEST

START_TEST(the_trs80_writer_is_read_in_spite_of_its_missing_pulse)
{
    run_listing("listings/trs80-write.ptp",
                POKE_DATA "poke 00DC 08 00 00 02; record pb0 a.wav; go 0C00; wait 3s");
    assert_recorded(&(TapeRecord){TAPE_TRS80, .bytes = data, .size = sizeof data});
}
END_TEST

START_TEST(the_trs80_reader_takes_our_audio)
{
    Error error;
    assert_ok(tape_encode_file(
        "a.wav", &(TapeRecord){TAPE_TRS80, .bytes = data, .size = sizeof data}, 1, &error));
    const char *out = run_listing("listings/trs80-read.ptp",
                                  "poke 17F5 00 02 00 03; attach generator file=a.wav amp=4; "
                                  "wire gen pb2; go 0D00; wait 6s; display; peek 0200 8");
    assert_contains(out, "0208 ");
    assert_contains(out, "0200: 01 23 45 67 89 AB CD EF");
}
END_TEST

void add_tests(TCase *tests)
{
    require_shared();
    tcase_add_loop_test(tests, hypertape_is_read_at_its_measured_speed, 0, 3);
    tcase_add_test(tests, the_trs80_writer_is_read_in_spite_of_its_missing_pulse);
    tcase_add_test(tests, the_trs80_reader_takes_our_audio);
}
