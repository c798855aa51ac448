/* The teletype with programs printed in 1980, as black boxes. */
#include "teletype/rig.h"

START_TEST(the_interrupt_receiver_gets_every_character)
{
    static const struct {
        unsigned baud;
        const char *patches;
    } speeds[] = {{110, "poke BF D4; poke D1 8E"}, {300, ""}, {600, "poke BF 26; poke D1 1A"}};
    static const char text[] = "THE QUICK BROWN FOX JUMPS OVER 1234";
    run("set teletype baud=%u; %s", speeds[_i / 2].baud, _i % 2 ? "tty on" : "");
    run("load \"%s\"; %s", shared_path("listings/serial-in.ptp"), speeds[_i / 2].patches);
    run("wire pb7 nmi; go 0; type \"%s\"; wait 10ms", text);
    for (size_t i = 0; text[i]; i++) {
        ck_assert_int_eq(rig.lab->board->ram[0x300 + (uint8_t)(1 - i)], text[i]);
    }
}

START_TEST(the_rtty_station_queues_every_character)
{
    static const uint8_t codes[] = {0x0A, 0x15, 0x0A, 0x15, 0x04, 0x0E, 0x17, 0x04, 0x09, 0x01};
    run("tty 600; load \"%s\"; wire pb7 nmi; go 0", shared_path("listings/rtty.ptp"));
    run("wait 500ms; type \"RYRY CQ DE\"; wait 10ms");
    for (size_t i = 0; i < sizeof codes; i++) {
        ck_assert_uint_eq(rig.lab->board->ram[0x248 + i] >> 1 & 0x1F, codes[i]);
    }
}

START_TEST(the_super_monitor_takes_a_whole_dialogue_at_once)
{
    run("tty 1200; load \"%s\"; poke 17F5 00 02; go 1200", shared_path("listings/supermon.ptp"));
    run("type NEW01HEXA9FF85F985FA85FB201F1F4C0002FFENDLIST");
    run("until tty \"0208 20 1F 1F\\n020B 4C 00 02   READY\"");
}

START_TEST(the_plotter_draws_on_a_ct64)
{
    for (int i = 0; i < 512; i++) {
        rig.lab->board->ram[0x200 + i] = (uint8_t)(0x80 + i / 4);
    }
    run("set teletype mode=ct64; tty 9600; load \"%s\"", shared_path("listings/plotter.ptp"));
    const char *screen = run("go 120; wait 3s; transcript");
    ck_assert_uint_eq(strspn(screen, " "), 56);
    assert_contains(screen, "\n        ....\n    ....\n....\n");
}

void add_tests(TCase *tests)
{
    require_shared();
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, the_interrupt_receiver_gets_every_character, 0, 6);
    tcase_add_test(tests, the_rtty_station_queues_every_character);
    tcase_add_test(tests, the_super_monitor_takes_a_whole_dialogue_at_once);
    tcase_add_test(tests, the_plotter_draws_on_a_ct64);
}
