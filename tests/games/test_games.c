/* What all games on the LEDs have in common. The other files here play them. */
#include "games/player.h"

static const struct {
    const char *name, *title;
    int records;
} games[] = {{"lander", "LAndEr", 3}, {"codebreaker", "CodE  ", 3}, {"duel", "dUEL  ", 3},
             {"maze", "ESCAPE", 3},   {"blackjack", "CArdS ", 4},   {"dodger", "dodGE ", 3}};

START_TEST(a_game_starts_from_the_keypad_whatever_the_ram_held)
{
    sit_down(games[_i].name, "1k", 0);
    act("press RS");
    for (unsigned address = 0; address < 0xEF; address++) {
        act("poke %04X %02X; poke %04X FF", address, 0xA5 ^ address, 0x1780 + address % 0x67);
    }
    act("install %s; press AD 0 2 0 0; hold GO; wait 300ms; release", games[_i].name);
    await(games[_i].title);
    expect_scores(0, 0);
    await("  GO  ");
    await(games[_i].title);
    get_up();
}
END_TEST

/* The monitor's own stack and cells lie close to the program. */
START_TEST(a_game_loads_through_the_monitor_from_cassette)
{
    ck_assert_int_eq(shell("kimlab convert %s game.wav --tape hyper", games[_i].name).status, 0);
    sit_down(games[_i].name, "1k", 0);
    act("power; tape insert game.wav; poke 17F9 00; tape play");
    for (int record = 0; record < games[_i].records; record++) {
        act("go 1873; until display \"0000\" within 20s");
    }
    act("press AD 0 2 0 0 GO");
    await(games[_i].title);
    get_up();
}
END_TEST

START_TEST(every_lit_segment_is_as_bright_as_any_other_and_the_rest_are_dark)
{
    sit_down(games[_i].name, "1k", 0);
    const Leds *leds = &lab_board(lab)->leds;
    for (int round = 0; round < 10; round++) {
        const LedReading from = leds_read(leds, lab_now(lab));
        look();
        const LedReading to = leds_read(leds, lab_now(lab));
        for (size_t digit = 0; digit < DIGITS; digit++) {
            for (size_t segment = 0; segment < LED_SEGMENTS; segment++) {
                const Cycle lit = to.lit_cycles[digit][segment] - from.lit_cycles[digit][segment];
                const double share = (double)lit / (double)(to.at - from.at);
                ck_assert_double_eq_tol(share, seen[digit] >> segment & 1 ? 0.14 : 0, 0.005);
            }
        }
    }
    get_up();
}
END_TEST

START_TEST(a_bouncing_key_counts_once_and_sounds_once)
{
    sit_down("codebreaker", "1k", 0);
    act("press GO");
    await("____t9");
    static const char bouncing[] = "hold 2; wait 3ms; release; wait 4ms";
    for (int stroke = 0; stroke < 3; stroke++) {
        act("%s; %s; hold 2; wait 63ms; release; wait 2ms; %s; %s; wait 61ms", bouncing, bouncing,
            bouncing, bouncing);
    }
    await("222_t9");
    act("measure speaker 50ms; expect freq=0~0");
    act("hold 7; wait 15ms; measure pa0 40ms; expect freq=280~30");
    get_up();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_game_starts_from_the_keypad_whatever_the_ram_held, 0,
                        COUNT_OF(games));
    tcase_add_loop_test(tests, every_lit_segment_is_as_bright_as_any_other_and_the_rest_are_dark, 0,
                        COUNT_OF(games));
    tcase_add_loop_test(tests, a_game_loads_through_the_monitor_from_cassette, 0, COUNT_OF(games));
    tcase_add_test(tests, a_bouncing_key_counts_once_and_sounds_once);
    add_arcade_tests(tests);
    add_binding_tests(tests);
    add_thinking_tests(tests);
    add_screen_tests(tests);
}
