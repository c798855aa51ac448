/* The modem against minimodem, both ways. */
#include "bench/ita2.h"
#include "bench/probes.h"

#define TEXT "THE QUICK BROWN FOX 73 DE K1IM 599 599"

START_TEST(minimodem_reads_our_baudot)
{
    const double baud = _i ? 50 : 45.45;
    Buffer codes = {0};
    ita2_encode(FIGURES_ITA2, TEXT, strlen(TEXT), &codes);
    run("attach modem in=pa7; record modem ours.wav; wait 500ms");
    key_codes("pa7", baud, ITA2_BITS, buffer_text(&codes));
    buffer_free(&codes);
    run("wait 500ms; record stop");
    ck_assert_str_eq(
        shell("minimodem -q --rx --baudot --stopbits 1.5 -M 2125 -S 1275 -f ours.wav %g", baud).out,
        TEXT);
}

START_TEST(minimodem_reads_what_the_monitor_prints)
{
    run("tty 300; until tty \"0000 00\"; wait 200ms; poke 200 C3; attach modem in=tty.tx;"
        "record modem ours.wav; wait 300ms; type \"0200 \"; wait 1s; record stop");
    assert_contains(shell("minimodem -q --rx -M 2125 -S 1275 -f ours.wav 300 | tr -d '\\0'").out,
                    "0200 \r\n0200 C3");
}

static const struct {
    const char *options, *found;
    double noise; /* The peak of white noise up to half the sample rate; the tone's is 0.3. */
} theirs[] = {
    {"--baudot --stopbits 1.5 -M 2125 -S 1275 45.45", "45.45 Bd Baudot", 0},
    {"--baudot --stopbits 1.5 -M 2125 -S 1275 50", "50 Bd Baudot", 0.6},
    {"--baudot --stopbits 1.5 -M 2125 -S 2295 45.45", "mark 2125 Hz, space 2295 Hz", 0.6},
    {"rtty", "mark 1585 Hz, space 1415 Hz", 0},
    {"-M 2125 -S 1275 300", "300 Bd ASCII", 0},
    {"-M 2125 -S 1275 300", "300 Bd ASCII", 0.3},
    {"-M 2125 -S 1275 -R 8000 300", "300 Bd ASCII", 0},
    {"-M 1275 -S 2125 -R 22050 300", "300 Bd ASCII", 0},
    {"-M 2400 -S 1200 300", "300 Bd ASCII", 0.3},
    {"300", "300 Bd ASCII", 0},
    {"110", "110 Bd ASCII", 0.3},
    {"-M 2125 -S 1275 600", "600 Bd ASCII", 0},
};

START_TEST(we_read_minimodem_and_find_its_tones)
{
    ck_assert_int_eq(
        shell("echo " TEXT " | minimodem --tx -v 0.3 -f theirs.wav %s", theirs[_i].options).status,
        0);
    if (theirs[_i].noise > 0) {
        ck_assert_int_eq(shell("sox -R -n -r 48000 -b 16 noise.wav synth 9 whitenoise vol %g && "
                               "sox -R theirs.wav late.wav pad 1 && "
                               "sox -R -m -v 1 late.wav -v 1 noise.wav theirs.wav",
                               theirs[_i].noise)
                             .status,
                         0);
    }
    run("attach modem file=theirs.wav; wait 10s");
    assert_contains(notices(), theirs[_i].found);
    if (theirs[_i].noise > 0) {
        /* Noise before the carrier prints, and may take the first word with it. */
        assert_contains(run("paper modem"), "BROWN FOX 73 DE K1IM 599 599\n");
    } else {
        ck_assert_str_eq(run("paper modem"), TEXT "\n");
    }
}

START_TEST(minimodem_types_at_the_monitor)
{
    ck_assert_int_eq(
        shell("printf '0200 ' | minimodem --tx --stopbits 4 -M 2400 -S 1200 -f keys.wav 300")
            .status,
        0);
    run("tty 300; until tty \"0000 00\"; poke 200 42; wait 200ms;"
        "attach modem file=keys.wav out=tty.rx; until tty \"0200 42\" within 3s");
}

void add_tests(TCase *tests)
{
    require_tool("minimodem");
    require_tool("sox");
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, minimodem_reads_our_baudot, 0, 2);
    tcase_add_test(tests, minimodem_reads_what_the_monitor_prints);
    tcase_add_loop_test(tests, we_read_minimodem_and_find_its_tones, 0, COUNT_OF(theirs));
    tcase_add_test(tests, minimodem_types_at_the_monitor);
}
