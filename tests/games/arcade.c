/* The games of speed, played by bots that act on what they saw a human reaction time ago. */
#include <math.h>
#include <stdlib.h>

#include "games/player.h"

enum { REACTION_LOOKS = 6 }; /* 240 ms */

typedef struct {
    const char *keys[REACTION_LOOKS];
    size_t count;
} Nerves;

static void react(Nerves *nerves, const char *keys)
{
    const char **slot = &nerves->keys[nerves->count++ % REACTION_LOOKS];
    hold_only(*slot ? *slot : "");
    *slot = keys;
}

typedef bool Pilot(int height, int speed);

/* The guide card's rule. */
static bool brakes_early(int height, int speed)
{
    return speed > height / 10 + 3;
}

static bool brakes_late(int height, int speed)
{
    return speed > 2 && speed * speed > 6.5 * (height - 0.3 * speed) + 4;
}

/* Returns the speed at touchdown. */
static int land(Pilot *brakes)
{
    Nerves nerves = {0};
    const double limit = seconds() + 60;
    const char *keys = "";
    for (look(); !sees("LAndEd") && !sees("SOFt") && !sees("CrASH"); look()) {
        const int height = number_at(1, 3);
        const int speed = sees("****-") ? 0 : number_at(4, 2);
        if (height != NO_DIGIT && speed != NO_DIGIT) {
            keys = brakes(height, speed) ? "9" : "";
        }
        react(&nerves, keys);
        ck_assert(seconds() < limit);
    }
    ck_assert_msg(!sees("CrASH"), "a crash after %.0f s", seconds());
    hold_only("");
    await("SPd");
    return number_at(4, 2);
}

/* Checks a fall without the engine against v*v = u*u + 2gh, and v = u + gt. */
static void fall_freely(int entry_speed)
{
    while (sees("FUEL")) {
        look();
    }
    const double start = seconds();
    look();
    const int height = (number_at(1, 3) + 5) / 10 * 10;
    const double impact = sqrt(entry_speed * entry_speed + 2 * 1.62 * height);
    act("wait 5s");
    await("CrASH");
    ck_assert_double_eq_tol(seconds() - start, (impact - entry_speed) / 1.62 + 0.07, 0.12);
    await("SPd");
    ck_assert_double_eq_tol(number_at(4, 2) + 0.5, impact, 0.55);
}

START_TEST(the_lander_lands_by_the_rule_and_crashes_by_the_laws_of_motion)
{
    sit_down("lander", "1k", _i);
    act("press GO");
    await("FUEL99");
    ck_assert_int_lt(land(brakes_early), 5);
    await("FUEL91");
    fall_freely(12);
    await("Sc");
    ck_assert_int_gt(number_at(2, 4), 50);
    act("press GO");
    await("FUEL99");
    get_up();
}
END_TEST

START_TEST(a_bold_pilot_has_enough_fuel_for_the_hardest_descent)
{
    static const char *const tanks[] = {"FUEL99", "FUEL91", "FUEL83", "FUEL75",
                                        "FUEL67", "FUEL59", "FUEL51", "FUEL51"};
    sit_down("lander", "1k", _i);
    act("press GO");
    for (size_t i = 0; i < COUNT_OF(tanks); i++) {
        await(tanks[i]);
        land(brakes_late);
    }
    get_up();
}
END_TEST

/* The rocket equation: 252 m/s * ln(319 / 220) in 15.84 s, against gravity and the first 10 m/s. */
START_TEST(the_whole_tank_gives_what_the_rocket_equation_says)
{
    sit_down("lander", "1k", 0);
    act("press GO; hold 5; wait 17s; release; hold 1");
    await("FUEL00");
    act("release");
    const double climb = 252 * log(319.0 / 220) - 10;
    act("wait %.0fms", 1000 * (climb + 20.5) / 1.62 - 1000 * (seconds() - 1.32));
    look();
    ck_assert_int_eq(number_at(4, 2), 20);
    get_up();
}
END_TEST

static void draw_after(int ms, const char *keys)
{
    const double limit = seconds() + 40;
    const Leds *leds = &lab_board(lab)->leds;
    const uint8_t r = 0x50; /* Of all that a round shows, only FIrE has it in the third digit. */
    while (leds->digit != 2 || leds->segments != r) {
        act("wait 700us");
        if (seconds() > limit) {
            ck_abort_msg("no signal");
        }
    }
    act("wait %dms; hold %s; wait 50ms; release", ms - 3, keys);
}

START_TEST(the_duel_times_a_draw_and_punishes_the_slow_and_the_early)
{
    sit_down("duel", "1k", _i);
    act("press GO");
    await("FoE600");
    draw_after(255, "5");
    await("YoU");
    ck_assert_int_le(abs(number_at(3, 3) - 255), 3);
    await("HIt");
    await("FoE500");
    draw_after(700, "5");
    await("YoU");
    ck_assert_int_le(abs(number_at(3, 3) - 700), 7);
    await("SHOt");
    await("LIFE 2");
    for (int round = 0; round < 2; round++) {
        await("-    -");
        act("press 5");
        await("EArLY");
    }
    await("LIFE 0");
    expect_scores(10 + 35, 10 + 35);
    get_up();
}
END_TEST

START_TEST(two_duellists_play_to_five)
{
    sit_down("duel", "1k", 0);
    act("press PC");
    draw_after(200, "6");
    await("r  ");
    await("0    1");
    draw_after(200, "4 6");
    await("0    1");
    for (int round = 1; round <= 5; round++) {
        await("-    -");
        act("press 6");
        await((char[]){(char)('0' + round), ' ', ' ', ' ', ' ', '1', 0});
    }
    expect_scores(0, 0);
    get_up();
}
END_TEST

static const char *lane_for(uint8_t piece)
{
    return !(piece & SEG_MIDDLE) ? "" : !(piece & SEG_TOP) ? "9" : "1";
}

START_TEST(the_dodger_is_survived_by_steering_and_lost_by_not)
{
    sit_down("dodger", "1k", _i);
    act("press GO");
    Nerves nerves = {0};
    const char *keys = "";
    for (const double end = seconds() + 20; seconds() < end;) {
        look();
        ck_assert(!sees("8") && !sees("LIFE"));
        if (seen[2] & (SEG_TOP | SEG_MIDDLE | SEG_BOTTOM)) {
            keys = lane_for(seen[2]);
        }
        react(&nerves, keys);
    }
    hold_only("");
    await("LIFE 2");
    await("LIFE 1");
    await("CrASH");
    await("Sc");
    ck_assert_int_ge(number_at(2, 4), 20);
    get_up();
}
END_TEST

void add_arcade_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_lander_lands_by_the_rule_and_crashes_by_the_laws_of_motion, 0,
                        SEEDS);
    tcase_add_loop_test(tests, a_bold_pilot_has_enough_fuel_for_the_hardest_descent, 0, SEEDS);
    tcase_add_test(tests, the_whole_tank_gives_what_the_rocket_equation_says);
    tcase_add_loop_test(tests, the_duel_times_a_draw_and_punishes_the_slow_and_the_early, 0, SEEDS);
    tcase_add_test(tests, two_duellists_play_to_five);
    tcase_add_loop_test(tests, the_dodger_is_survived_by_steering_and_lost_by_not, 0, SEEDS);
}
