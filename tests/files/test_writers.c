/* No command writes over a file that the lab is using. */
#include "files/checks.h"

static const char *const WRITERS[] = {
    "save F 0200 0210",
    "probe 1 pa0; wait 1s; scope export F",
    "snapshot save F",
    "transcript F",
    "trace F",
    "record pa0 F",
    "tape record F",
    "tape save F",
    "tty 9600; punch F 0200 0210",
    "attach teleprinter; paper teleprinter F",
};

/* Each leads to t.wav. */
static const char *const NAMES[] = {"t.wav", "in/../t.wav", "soft.wav", "hard.wav"};

static ShellResult run_writer(const char *before, const char *writer, const char *name)
{
    const char *place = strchr(writer, 'F');
    return shell("kimlab run -e '%s; %.*s%s%s'", before, (int)(place - writer), writer, name,
                 place + 1);
}

START_TEST(a_recording_that_is_being_played_is_not_overwritten)
{
    kimlab(0, "run -e 'poke 200 42; save t.wav 200 201 tape=hyper'");
    shell("cp t.wav original; mkdir in; ln -s t.wav soft.wav; ln t.wav hard.wav");
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        assert_contains(run_writer("tape insert t.wav", WRITERS[_i], NAMES[i]).err,
                        "the original which the deck plays");
    }
    assert_contains(run_writer("tape demo; attach modem file=t.wav", WRITERS[_i], "t.wav").err,
                    "the original which the modem plays");
    ck_assert_int_eq(shell("cmp t.wav original").status, 0);
}
END_TEST

START_TEST(a_file_has_one_writer_at_a_time)
{
    assert_contains(kimlab(1, "run -e 'trace a.csv; record pa0 ./a.csv'").err,
                    "the trace is writing that file");
    assert_contains(kimlab(1, "run -e 'record pa0 b.csv; trace b.csv'").err,
                    "the recorder is writing that file");
    assert_contains(kimlab(1, "run -e 'tape record c.wav; record pa0 c.wav'").err,
                    "the deck is writing that file");
    assert_contains(kimlab(1, "run -e 'record pa0 d.wav; save d.wav 0 1'").err,
                    "the recorder is writing that file");
    kimlab(0, "run -e 'trace e; trace e; record pa0 f.csv; record pa1 ./f.csv; wait 1ms'");
    assert_contains(buffer_text(read_whole("f.csv")), "pa0,pa1");
    kimlab(0, "run -e 'trace /dev/stdout; transcript /dev/stdout'");
}
END_TEST

START_TEST(convert_does_not_write_over_its_input_by_another_name)
{
    write_text("in.txt", "0200: 01\n");
    shell("ln in.txt out.ptp");
    assert_contains(kimlab(2, "convert in.txt out.ptp").err, "the same file");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_recording_that_is_being_played_is_not_overwritten, 0,
                        COUNT_OF(WRITERS));
    tcase_add_test(tests, a_file_has_one_writer_at_a_time);
    tcase_add_test(tests, convert_does_not_write_over_its_input_by_another_name);
}
