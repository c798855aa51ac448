/* The games of thought. Each bot keeps its own account of the rules, and the game must agree. */
#include <stdlib.h>

#include "base/text.h"
#include "games/player.h"

enum { PLACES = 4, CODES = 10000 };

/* As the game shows it: tens for the right place, units for elsewhere. */
static int answer_to(int guess, int secret)
{
    int in_guess[10] = {0};
    int in_secret[10] = {0};
    int exact = 0;
    int common = 0;
    for (int place = 0; place < PLACES; place++, guess /= 10, secret /= 10) {
        exact += guess % 10 == secret % 10;
        in_guess[guess % 10]++;
        in_secret[secret % 10]++;
    }
    for (size_t digit = 0; digit < 10; digit++) {
        common += MIN(in_guess[digit], in_secret[digit]);
    }
    return 10 * exact + common - exact;
}

static bool is_in_range(int code, int range)
{
    for (int place = 0; place < PLACES; place++, code /= 10) {
        if (code % 10 < 1 || code % 10 > range) {
            return false;
        }
    }
    return true;
}

static int try_code(int code)
{
    act("press %d %d %d %d", code / 1000, code / 100 % 10, code / 10 % 10, code % 10);
    look();
    ck_assert_int_eq(number_at(0, PLACES), code);
    return number_at(PLACES, 2);
}

/* Always tries the first code that fits all answers. Returns the number of tries. */
static int break_code(int range)
{
    static bool ruled_out[CODES];
    memset(ruled_out, 0, sizeof ruled_out);
    int tries = 0;
    for (int guess = 0; guess < CODES; guess++) {
        if (!ruled_out[guess] && is_in_range(guess, range)) {
            const int answer = try_code(guess);
            tries++;
            if (answer == 10 * PLACES) {
                return tries;
            }
            for (int code = guess; code < CODES; code++) {
                ruled_out[code] |= answer_to(guess, code) != answer;
            }
        }
    }
    ck_abort_msg("the answers fit no code");
}

START_TEST(codes_yield_to_logic_and_not_to_repetition)
{
    sit_down("codebreaker", "1k", _i);
    act("press GO");
    int score = 0;
    for (int range = 4; range <= 5; range++) {
        await(range == 4 ? "1 to 4" : "1 to 5");
        await("____t9");
        score += 10 * (10 - break_code(range));
        await("OPEn");
    }
    await("____t9");
    act("press 0 7 3 5 E");
    await("3___t9");
    act("press E");
    const int first = try_code(1123);
    const int wrong = 4456;
    const int second = try_code(wrong);
    act("press A A");
    await("1123");
    act("press B");
    await("4456");
    act("press B");
    await("____t7");
    for (int i = 0; i < 7; i++) {
        try_code(wrong);
    }
    await("FAILEd");
    await("****--");
    ck_assert_int_eq(answer_to(1123, number_at(0, PLACES)), first);
    ck_assert_int_eq(answer_to(wrong, number_at(0, PLACES)), second);
    expect_scores(score, score);
    get_up();
}
END_TEST

enum { UP, RIGHT, DOWN, LEFT, MOST_ROWS = 12 };

typedef struct {

    bool visited[MOST_ROWS][DIGITS];
    int rows, visits, doors, exits;
} Map;

static const uint8_t walls[] = {SEG_TOP, SEG_RIGHT, SEG_BOTTOM, SEG_LEFT};
static const int across[] = {0, 1, 0, -1};
static const int upward[] = {1, 0, -1, 0};

static void walk(int way)
{
    act("hold %c; wait 20ms; release; wait %dms", "9614"[way], upward[way] ? 50 : 30);
}

/* Visits every room that can be reached, and comes back; or, if `leaving`, stops at the exit. */
static bool explore(Map *map, int row, int column, bool leaving)
{
    ck_assert(row >= 0 && column >= 0 && column < DIGITS);
    map->visited[row][column] = true;
    map->visits++;
    look();
    ck_assert(map->visits == 1 || (seen[column] & SEG_MIDDLE));
    const uint8_t room = seen[column];
    for (int way = UP; way <= LEFT; way++) {
        const int next_row = row + upward[way];
        const int next_column = column + across[way];
        if (room & walls[way]) {
            continue;
        }
        if (next_row == map->rows) {
            map->exits++;
            if (leaving) {
                walk(UP);
                return true;
            }
            continue;
        }
        map->doors++;
        ck_assert(next_row >= 0 && next_column >= 0 && next_column < DIGITS);
        if (!map->visited[next_row][next_column]) {
            walk(way);
            if (explore(map, next_row, next_column, leaving)) {
                return true;
            }
            walk(way ^ 2);
        }
    }
    return false;
}

static int find_player(void)
{
    await("SEC");
    while (sees("SEC")) {
        look();
    }
    for (int looks = 0; looks < 10; looks++) {
        look();
        for (int column = 0; column < DIGITS; column++) {
            if (seen[column] & SEG_MIDDLE) {
                return column;
            }
        }
    }
    ck_abort_msg("there is no player");
}

START_TEST(a_maze_has_one_way_to_every_room_and_one_way_out)
{
    sit_down("maze", "1k", _i);
    act("press GO");
    for (int rows = 3; rows <= (_i == 0 ? MOST_ROWS : 4); rows++) {
        const int start = find_player();
        if (rows > 4) {
            act("poke seconds 99"); /* A full survey takes longer than the game allows. */
        }
        Map map = {.rows = rows};
        explore(&map, 0, start, false);
        ck_assert_int_eq(map.visits, rows * DIGITS);
        ck_assert_int_eq(map.doors, 2 * (rows * DIGITS - 1));
        ck_assert_int_eq(map.exits, 1);
        ck_assert(explore(&(Map){.rows = rows}, 0, start, true));
        await("FrEE");
    }
    get_up();
}
END_TEST

START_TEST(walls_hold_and_the_time_runs_out)
{
    sit_down("maze", "1k", 0);
    act("press GO");
    await("SEC 30");
    const double start = seconds() + 0.85;
    act("wait 1s; press 1 1; hold 5; wait 9s");
    await("SEC 21");
    act("release; wait 19s");
    await("LOSt");
    ck_assert_double_eq_tol(seconds() - start, 30, 0.4);
    expect_scores(0, 0);
    get_up();
}
END_TEST

enum { RANKS = 13 };

typedef struct {
    int points, cards;
    bool has_ace;
} Hand;

static int dealt[RANKS]; /* Since the shuffle. */

static int total(const Hand *hand)
{
    return hand->points + (hand->has_ace && hand->points <= 11 ? 10 : 0);
}

/* Watches a card arrive, and the total that is shown with it. */
static void take_card(Hand *hand, char owner)
{
    static const char faces[] = "A23456789tJQK";
    char text[8] = {owner, '*', hand->cards ? '*' : ' '};
    await(text);
    for (int rank = 0; rank < RANKS; rank++) {
        text_format(text, sizeof text, "***%c", faces[rank]);
        if (sees(text)) {
            hand->cards++;
            hand->points += MIN(rank + 1, 10);
            hand->has_ace |= rank == 0;
            ck_assert_int_eq(number_at(4, 2), total(hand));
            ck_assert_int_le(++dealt[rank], 4);
            const uint8_t before[] = {seen[0], seen[2], seen[3], seen[5]};
            while (memcmp(before, (uint8_t[]){seen[0], seen[2], seen[3], seen[5]}, 4) == 0) {
                look();
            }
            return;
        }
    }
    ck_abort_msg("that is no card");
}

/* Returns what the round should add to the purse. */
static int play_round(int purse, int bet, int stand_on)
{
    Hand player = {0};
    Hand dealer = {0};
    act("press GO");
    look();
    if (sees("SHUFFL")) {
        memset(dealt, 0, sizeof dealt);
    }
    take_card(&dealer, 'd');
    take_card(&player, 'P');
    take_card(&player, 'P');
    if (total(&player) == 21) {
        take_card(&dealer, 'd');
        return total(&dealer) == 21 ? 0 : bet * 3 / 2;
    }
    if ((total(&player) == 10 || total(&player) == 11) && purse >= 2 * bet) {
        act("press 6");
        bet *= 2;
        take_card(&player, 'P');
    } else {
        while (total(&player) < stand_on) {
            act("press 9");
            take_card(&player, 'P');
        }
        if (total(&player) > 21) {
            await("bUSt");
            return -bet;
        }
        if (total(&player) < 21) {
            await(total(&player) == player.points ? "d* P" : "d* A");
            act("press 1");
        }
    }
    while (total(&dealer) < 17) {
        take_card(&dealer, 'd');
    }
    const int against = total(&dealer) == 21 && dealer.cards == 2 ? 22 : total(&dealer);
    return total(&dealer) > 21 || total(&player) > against ? bet
           : total(&player) == against                     ? 0
                                                           : -bet;
}

static void await_table(int purse, int bet)
{
    char text[32];
    text_format(text, sizeof text, "%4d%d", purse, bet);
    await(text);
}

START_TEST(blackjack_deals_from_one_deck_and_pays_by_the_rules)
{
    sit_down("blackjack", "1k", _i);
    act("press GO 1");
    int purse = 100;
    int rounds = 0;
    for (bool has_won = false; (rounds < 7 || !has_won) && purse >= 10; rounds++) {
        await_table(purse, 10);
        const int gain = play_round(purse, 10, 17);
        has_won |= gain > 0;
        purse += gain;
    }
    await_table(purse, 10);
    act("press C");
    await("PAId");
    expect_scores(purse, purse);
    get_up();
}
END_TEST

START_TEST(a_reckless_gambler_goes_broke)
{
    sit_down("blackjack", "1k", _i);
    act("press GO 9 9 9 9 9 9 9 9 9");
    int purse = 100;
    for (int bet = 90; purse >= 10; bet = MIN(bet, purse / 10 * 10)) {
        await_table(purse, bet);
        purse += play_round(purse, bet, 21);
    }
    await("broKE");
    expect_scores(purse, purse);
    get_up();
}
END_TEST

/* With 12 degrees of freedom, a fair shuffle passes 40 about once in 14,000 trials. */
START_TEST(a_shuffle_keeps_the_whole_deck_and_favours_no_card)
{
    enum { SHUFFLES = 260, CARDS = 52 };
    sit_down("blackjack", "1k", 0);
    const unsigned long deck = strtoul(act("peek deck"), NULL, 16);
    int on_top[RANKS] = {0};
    for (int round = 0; round < SHUFFLES; round++) {
        act("go 0200; wait %dms; hold GO; wait 30ms; release; wait 30ms", 40 + 10 * (round % 7));
        act("hold GO; until pc shuffle; release; wait 5ms; poke delay 01; until pc deal");
        const uint8_t *cards = &lab_board(lab)->ram[deck];
        int counts[RANKS] = {0};
        for (size_t i = 0; i < CARDS; i++) {
            ck_assert(cards[i] < RANKS && ++counts[cards[i]] <= 4);
        }
        on_top[cards[CARDS - 1]]++;
    }
    const double expected = (double)SHUFFLES / RANKS;
    double chi_squared = 0;
    for (size_t rank = 0; rank < RANKS; rank++) {
        chi_squared += (on_top[rank] - expected) * (on_top[rank] - expected) / expected;
    }
    ck_assert_double_lt(chi_squared, 40);
    get_up();
}
END_TEST

START_TEST(the_moment_of_go_decides_the_maze)
{
    char mazes[SEEDS][128];
    for (int seed = 0; seed < SEEDS; seed++) {
        sit_down("maze", "1k", seed);
        text_copy(mazes[seed], sizeof mazes[seed], act("press GO; wait 200ms; peek rooms 24"));
        get_up();
        for (int other = 0; other < seed; other++) {
            ck_assert_str_ne(mazes[seed], mazes[other]);
        }
    }
}
END_TEST

void add_thinking_tests(TCase *tests)
{
    tcase_add_loop_test(tests, codes_yield_to_logic_and_not_to_repetition, 0, SEEDS);
    tcase_add_loop_test(tests, a_maze_has_one_way_to_every_room_and_one_way_out, 0, SEEDS);
    tcase_add_test(tests, walls_hold_and_the_time_runs_out);
    tcase_add_loop_test(tests, blackjack_deals_from_one_deck_and_pays_by_the_rules, 0, SEEDS);
    tcase_add_loop_test(tests, a_reckless_gambler_goes_broke, 0, SEEDS);
    tcase_add_test(tests, a_shuffle_keeps_the_whole_deck_and_favours_no_card);
    tcase_add_test(tests, the_moment_of_go_decides_the_maze);
}
