/* The chess program, played through the teletype, with referee.c as the judge. CHESS_GAMES=N plays
 * N games and endings against the random mover, in place of a few. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/random.h"
#include "base/text.h"
#include "programs/chess/referee.h"
#include "teletype/rig.h"

static Game game;
static struct {
    int count;
    Cycle total, longest;
} replies;

/* Types a line, and returns all that is printed up to the next prompt. */
static const char *enter(const char *line)
{
    run("tty clear; type \"%s\\r\"; until tty \"> \" within 3000s", line);
    return run("transcript");
}

static void begin(const char *fen)
{
    run("install chess; set teletype uppercase=off; tty 9600; go 2000; until tty \"> \"");
    game = (Game){.now = referee_read(fen)};
    if (strcmp(fen, FEN_OF_A_NEW_GAME) != 0) {
        char line[FEN_SIZE + 4];
        text_format(line, sizeof line, "fen %s", fen);
        assert_contains(enter(line), "is set up");
    }
}

static size_t count_words(const char *text)
{
    size_t count = 0;
    for (; *(text += strspn(text, " \n")); text += strcspn(text, " \n")) {
        count++;
    }
    return count;
}

static void check_position(void)
{
    char fen[FEN_SIZE];
    char printed[4 * FEN_SIZE] = "";
    referee_write(&game.now, fen);
    /* A line may end anywhere in it. */
    for (const char *text = enter("fen"); *text; text++) {
        if (!strchr(" \n", *text)) {
            printed[strlen(printed)] = *text;
        }
    }
    for (char *space; (space = strchr(fen, ' '));) {
        memmove(space, space + 1, strlen(space));
    }
    assert_contains(printed, fen);
}

static void check_moves(void)
{
    const MoveList list = referee_moves(&game.now);
    const char *printed = enter("moves");
    for (size_t i = 0; i < list.count; i++) {
        assert_contains(printed, list.moves[i].text);
    }
    ck_assert_uint_eq(count_words(strstr(printed, "moves")), list.count + 2);
}

static void check_verdict(const char *printed)
{
    static const char *const verdicts[] = {[CHECKMATE] = "Checkmate.",
                                           [STALEMATE] = "by stalemate",
                                           [NO_MATERIAL] = "insufficient material",
                                           [FIFTY_MOVES] = "fifty-move",
                                           [REPETITION] = "by repetition"};
    const Outcome outcome = referee_outcome(&game);
    for (Outcome other = CHECKMATE; other <= REPETITION; other++) {
        ck_assert_msg((strstr(printed, verdicts[other]) != NULL) == (other == outcome), "%s: %s",
                      verdicts[other], printed);
    }
    ck_assert_int_eq(strstr(printed, "Check.") != NULL,
                     outcome == GOES_ON && referee_in_check(&game.now));
}

/* Follows the program's answer on the referee's board, and returns its move, if it made one. */
static Move follow(const char *line)
{
    const Cycle asked_at = lab_now(rig.lab);
    const char *printed = enter(line);
    const char *announced = strstr(printed, "I play ");
    Move move = {""};
    if (announced) {
        announced += strlen("I play ");
        text_copy(move.text, MIN(strcspn(announced, ".") + 1, sizeof move.text), announced);
        ck_assert_msg(referee_play(&game, move.text), "illegal: %s", printed);
        replies.count++;
        replies.total += lab_now(rig.lab) - asked_at;
        replies.longest = MAX(replies.longest, lab_now(rig.lab) - asked_at);
    }
    check_verdict(printed);
    return move;
}

static void play(const char *moves)
{
    for (; *moves; moves += strcspn(moves, " "), moves += strspn(moves, " ")) {
        Move move;
        text_copy(move.text, strcspn(moves, " ") + 1, moves);
        ck_assert_msg(referee_play(&game, move.text), "%s", move.text);
        follow(move.text);
    }
}

static void play_at_random(Random *random)
{
    const MoveList list = referee_moves(&game.now);
    play(list.moves[random_below(random, (uint32_t)list.count)].text);
}

static int game_count(int usual)
{
    const char *wanted = getenv("CHESS_GAMES");
    return wanted ? (int)strtol(wanted, NULL, 10) : usual;
}

/* The well-known positions and counts for testing a move generator. */
static const struct {
    const char *fen;
    int depth;
    uint64_t count;
} perfts[] = {
    {FEN_OF_A_NEW_GAME, 3, 8902},
    {"r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1", 3, 97862},
    {"8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - - 0 1", 4, 43238},
    {"r3k2r/Pppp1ppp/1b3nbN/nP6/BBP1P3/q4N2/Pp1P2PP/R2Q1RK1 w kq - 0 1", 3, 9467},
    {"r2q1rk1/pP1p2pp/Q4n2/bbp1p3/Np6/1B3NBn/pPPP1PPP/R3K2R b KQ - 0 1", 3, 9467},
    {"rnbq1k1r/pp1Pbppp/2p5/8/2B5/8/PPP1NnPP/RNBQK2R w KQ - 1 8", 3, 62379},
    {"r4rk1/1pp1qppp/p1np1n2/2b1p1B1/2B1P1b1/P1NP1N2/1PP1QPPP/R4RK1 w - - 0 10", 2, 2079},
    {"R6R/3Q4/1Q4Q1/4Q3/2Q4Q/Q4Q2/pp1Q4/kBNN1KB1 w - - 0 1", 1, 218},
};

START_TEST(both_count_the_known_numbers_of_games)
{
    begin(perfts[_i].fen);
    ck_assert_uint_eq(referee_perft(&game.now, perfts[_i].depth), perfts[_i].count);
    char line[32];
    char wanted[32];
    text_format(line, sizeof line, "perft %d", perfts[_i].depth);
    text_format(wanted, sizeof wanted, "\n%" PRIu64 " ways", perfts[_i].count);
    assert_contains(enter(line), wanted);
    check_position();
    check_moves();
}

START_TEST(it_beats_a_random_mover)
{
    Random random = {1000U + (unsigned)_i};
    begin(FEN_OF_A_NEW_GAME);
    run("wait %dus", 1 + 977 * _i);
    const bool plays_white = _i % 2;
    follow(plays_white ? "black" : "white");
    while (referee_outcome(&game) == GOES_ON) {
        check_moves();
        play_at_random(&random);
    }
    check_position();
    printf("game %d: %d moves, %.1f s a reply, at most %.1f s\n", _i, replies.count,
           (double)replies.total / replies.count / CYCLES_PER_SECOND,
           (double)replies.longest / CYCLES_PER_SECOND);
    ck_assert_int_eq(referee_outcome(&game), CHECKMATE);
    ck_assert_int_ne(game.now.white_moves, plays_white);
    ck_assert_uint_lt(replies.total / (Cycle)replies.count, 6 * CYCLES_PER_SECOND);
}

static const char *const endings[] = {
    "8/8/8/4k3/8/8/8/R3K3 w - - 0 1",
    "3qk3/8/8/8/4K3/8/8/8 b - - 0 1",
    "8/8/4k3/8/8/8/PP6/K7 w - - 0 1",
};

/* In every other round the lone king is the program's too, and defends as well as it can. */
START_TEST(it_wins_a_won_ending)
{
    Random random = {2000U + (unsigned)_i};
    const bool is_defended = _i / (int)COUNT_OF(endings) % 2;
    begin(endings[(size_t)_i % COUNT_OF(endings)]);
    run("wait %dus", 1 + 977 * _i);
    follow("go");
    while (referee_outcome(&game) == GOES_ON) {
        if (is_defended) {
            follow("go");
        } else {
            play_at_random(&random);
        }
    }
    printf("ending %d: %d moves\n", _i, game.now.move_number);
    ck_assert_int_eq(referee_outcome(&game), CHECKMATE);
}

/* Random games are long, so they also fill the record. */
START_TEST(it_keeps_the_laws_between_two_random_movers)
{
    Random random = {3000U + (unsigned)_i};
    begin(FEN_OF_A_NEW_GAME);
    enter("both");
    for (int ply = 0; referee_outcome(&game) == GOES_ON; ply++) {
        const Game before = game;
        play_at_random(&random);
        if (ply % 10 == 9) {
            game = before;
            follow("undo");
            check_position();
            check_moves();
        }
    }
    check_position();
    assert_contains(enter("a1a2"), "game is over");
    assert_contains(enter("Ka2"), "game is over");
}

static const struct {
    const char *fen, *moves;
    Outcome outcome;
} finishes[] = {
    {FEN_OF_A_NEW_GAME, "f2f3 e7e5 g2g4 d8h4", CHECKMATE},
    {"7k/8/6K1/5Q2/8/8/8/8 w - - 0 1", "f5f7", STALEMATE},
    {"7k/8/6K1/8/8/8/8/R7 w - - 99 80", "a1a2", FIFTY_MOVES},
    {"7k/8/6K1/8/8/8/8/R7 w - - 99 80", "a1a8", CHECKMATE},
    {"7k/P7/8/8/8/8/8/K7 w - - 0 1", "a7a8n", NO_MATERIAL},
    {"1b5k/8/8/8/8/8/r7/K1B5 w - - 0 1", "a1a2", NO_MATERIAL},
    {"2b4k/8/8/8/8/8/r7/K1B5 w - - 0 1", "a1a2", GOES_ON},
    {"1n5k/8/8/8/8/8/r7/K1N5 w - - 0 1", "a1a2", GOES_ON},
    {FEN_OF_A_NEW_GAME, "e2e4 g8f6 g1f3 f6g8 f3g1 g8f6 g1f3 f6g8 f3g1", REPETITION},
    /* The first of the three differs: in en passant, and in the right to castle. */
    {"4k3/8/8/8/3p4/8/4P3/4K3 w - - 0 1", "e2e4 e8d8 e1d1 d8e8 d1e1 e8d8 e1d1 d8e8 d1e1", GOES_ON},
    {"4k3/8/8/8/8/8/8/R3K3 w Q - 0 1", "a1b1 e8d8 b1a1 d8e8 a1b1 e8d8 b1a1 d8e8", GOES_ON},
    /* The rooks have changed places. */
    {"7k/8/8/8/8/8/1R6/R3K3 w - - 0 1",
     "a1a2 h8g8 b2b1 g8h8 a2b2 h8g8 b1a1 g8h8 e1e2 h8g8 e2e1 g8h8", REPETITION},
};

START_TEST(it_knows_when_a_game_has_ended)
{
    begin(finishes[_i].fen);
    enter("both");
    play(finishes[_i].moves);
    ck_assert_int_eq(referee_outcome(&game), finishes[_i].outcome);
}

static const struct {
    const char *fen, *best;
} puzzles[] = {
    {"6k1/5ppp/8/8/8/8/8/R3K3 w - - 0 1", "a1a8"},
    {"kbK5/pp6/1P6/8/8/8/8/R7 w - - 0 1", "a1a6"},    /* Mate in two. */
    {"r3k3/pp6/8/3N4/8/8/PP6/4K3 w - - 0 1", "d5c7"}, /* A fork. */
    {"8/2q1P1k1/8/8/8/8/PP6/K7 w - - 0 1", "e7e8n"},  /* Another. */
    {"8/k1P5/2K5/8/8/8/8/8 w - - 0 1", "c7c8r"},      /* A queen would stalemate. */
};

START_TEST(it_finds_the_move)
{
    begin(puzzles[_i].fen);
    assert_contains(enter("hint"), puzzles[_i].best);
    check_position();
}

/* Two rooks can reach d1 and two a3, and a pawn or a bishop can take on c3. */
#define FEN_OF_CHOICES "8/4P2k/8/R7/8/2p5/1P1B2K1/R4R2 w - - 0 1"

static const struct {
    const char *fen, *line, *move;
} short_moves[] = {
    {FEN_OF_A_NEW_GAME, "e4", "e2e4"},
    {FEN_OF_A_NEW_GAME, "B3", "b2b3"},
    {FEN_OF_A_NEW_GAME, " nf3", "g1f3"},
    {"4k3/8/8/3pP3/8/8/8/4K3 w - d6 0 1", "exd6", "e5d6"},
    {"4k3/4n3/8/1n6/8/8/8/4R1K1 b - - 0 1", "Nd6", "b5d6"},
    {"4k3/1n2n3/8/8/8/8/8/4R1K1 b - - 0 1", "Kd7", "e8d7"},
    {"1n2k3/4n3/8/8/8/8/8/4R1K1 b - - 0 1", "Nc6", "b8c6"}, /* The other is pinned. */
    {"4k3/7p/8/8/8/8/8/4KB2 w - - 0 1", "bb5+", "f1b5"},
    {"4k3/7p/8/8/8/8/8/4KB2 w - - 0 1", "bc4", "f1c4"},
    {"4k3/8/8/8/8/2p5/1P6/4K3 w - - 0 1", "BXC3", "b2c3"},
    {FEN_OF_CHOICES, "Rad1", "a1d1"},
    {FEN_OF_CHOICES, "R5a3", "a5a3"},
    {FEN_OF_CHOICES, "bxc3", "b2c3"},
    {FEN_OF_CHOICES, "Bxc3", "d2c3"},
    {FEN_OF_CHOICES, "e8", "e7e8q"},
    {FEN_OF_CHOICES, "e8=N", "e7e8n"},
    {FEN_OF_CHOICES, "f1h1+", "f1h1"},
};

START_TEST(it_reads_the_short_notation)
{
    for (size_t i = 0; i < COUNT_OF(short_moves); i++) {
        begin(short_moves[i].fen);
        enter("both");
        ck_assert_msg(referee_play(&game, short_moves[i].move), "%s", short_moves[i].move);
        follow(short_moves[i].line);
        check_position();
    }
}

static const struct {
    const char *fen, *line, *reason;
} refusals[] = {
    {FEN_OF_A_NEW_GAME, "e3e4", "no piece on e3"},
    {NULL, "E7E5", "not your piece"},
    {NULL, "e2e2", "has to move"},
    {NULL, "a1a2", "own piece"},
    {NULL, "a1a4", "blocked"},
    {NULL, "g1g3", "A knight does not move"},
    {NULL, "e2e5", "A pawn does not move"},
    {NULL, "e2d3", "only to capture"},
    {NULL, "e2e4q", "last rank"},
    {NULL, "e1g1", "in the way"},
    {NULL, "e2e9", "such as e2e4"},
    {NULL, "e5", "not legal"},
    {NULL, "Nd2", "not legal"},
    {NULL, "Bb4", "not legal"},
    {NULL, "bb4", "not legal"},
    {NULL, "Nf", "such as e2e4"},
    {NULL, "Nf3 Nf6", "such as e2e4"},
    {NULL, "newer", "such as e2e4"},
    {NULL, "new york", "such as e2e4"},
    {NULL, "undo", "no move to take back"},
    {NULL, "level 7", "1 to 6"},
    {NULL, "level 257", "1 to 6"},
    {NULL, "perft 0", "1 to 5"},
    {NULL, "fen 8/8 w", "eight ranks"},
    {NULL, "fen k7/8/8/8/8/8/8/K8 w", "eight ranks"},
    {NULL, "fen k7/8/8/8/8/8/8/K7/8 w", "eight ranks"},
    {NULL, "fen k7/8/8/8/8/8/8/K7 x", "goes on as"},
    {NULL, "fen k7/8/8/8/8/8/8/K7 w - e6", "en passant"},
    {NULL, "setup white Ke1", "one king"},
    {NULL, "setup white Ke1 e8 black Ka8", "last rank"},
    {NULL, "setup white Ke1 Qe1 black Ka8", "one square"},
    {NULL, "setup white Ke1 Ra1 black Ka8", "not to move is in check"},
    {NULL, "setup white Ke1 Qb1 Qc1 a2 b2 c2 d2 e2 f2 g2 h2 black Ka8", "too many"},
    {NULL, "setup Ke1", "Write it as"},
    {FEN_OF_CHOICES, "Rd1", "Two pieces"},
    {NULL, "Ra3", "Two pieces"},
    {NULL, "BXC3", "Two pieces"},
    {NULL, "c3", "not legal"},
    {"4k3/8/4p3/8/8/8/8/4K3 b - - 0 1", "e6e4", "first move"},
    {"4k3/P7/8/8/8/8/8/4K3 w - - 0 1", "a7a8k", "becomes a queen"},
    {"4k3/4r3/8/8/8/8/4B3/4K3 w - - 0 1", "e2d3", "put your king in check"},
    {"4k3/4r3/8/8/8/8/8/R3K2R w K - 0 1", "a1a2", "still be in check"},
    {"4k3/4r3/8/8/8/8/8/R3K2R w K - 0 1", "O-O", "out of check"},
    {"4k3/5r2/8/8/8/8/8/R3K2R w K - 0 1", "e1g1", "through check"},
    {"4k3/6r1/8/8/8/8/8/R3K2R w K - 0 1", "e1g1", "put your king in check"},
    {"4k3/8/8/8/8/8/8/R3K2R w K - 0 1", "0-0-0", "has moved"},
    {"8/8/8/KPp4r/8/8/8/7k w - c6 0 1", "b5c6", "only to capture"},
};

START_TEST(a_wrong_line_is_refused_with_its_reason_and_changes_nothing)
{
    for (size_t i = 0; i < COUNT_OF(refusals); i++) {
        if (refusals[i].fen) {
            begin(refusals[i].fen);
        }
        assert_contains(enter(refusals[i].line), refusals[i].reason);
        check_position();
    }
}

static const unsigned bauds[] = {110, 1200, 4800, 9600};

/* A real board's RAM holds anything at first. */
START_TEST(it_starts_in_dirty_memory_at_any_baud_rate)
{
    shell("head -c 24576 /dev/zero | tr '\\0' '\\%o' >junk.bin; head -c 200 junk.bin >page.bin",
          0xFF - 0x4B * _i);
    run("load junk.bin 2000; load page.bin 0; install chess; tty %u; go 2000; until tty \"> \"",
        bauds[_i]);
    game = (Game){.now = referee_read(FEN_OF_A_NEW_GAME)};
    play("h2h4");
    check_position();
}

START_TEST(its_openings_vary)
{
    char seen[128] = "";
    begin(FEN_OF_A_NEW_GAME);
    for (int i = 0; i < 12; i++) {
        run("wait %dus", 1000 + 313 * i);
        enter("white");
        enter("new");
        game = (Game){.now = referee_read(FEN_OF_A_NEW_GAME)};
        const Move move = follow("black");
        if (!strstr(seen, move.text)) {
            text_format(seen + strlen(seen), sizeof seen - strlen(seen), "%s ", move.text);
        }
    }
    ck_assert_uint_ge(count_words(seen), 2);
}

START_TEST(every_line_of_the_book_is_legal)
{
    int count = 0;
    const char *text = buffer_text(read_whole(source_path("programs/chess/book.inc")));
    for (; (text = strstr(text, "opening \"")); count++) {
        game = (Game){.now = referee_read(FEN_OF_A_NEW_GAME)};
        for (text += strlen("opening "); text[1] != ' '; text += 5) {
            char move[5];
            text_copy(move, sizeof move, text + 1);
            ck_assert_msg(referee_play(&game, move), "line %d: %s", count + 1, move);
        }
    }
    ck_assert_int_ge(count, 20);
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, both_count_the_known_numbers_of_games, 0, COUNT_OF(perfts));
    tcase_add_loop_test(tests, it_beats_a_random_mover, 0, game_count(2));
    tcase_add_loop_test(tests, it_wins_a_won_ending, 0, game_count(COUNT_OF(endings)));
    tcase_add_loop_test(tests, it_keeps_the_laws_between_two_random_movers, 0,
                        1 + game_count(0) / 10);
    tcase_add_loop_test(tests, it_knows_when_a_game_has_ended, 0, COUNT_OF(finishes));
    tcase_add_loop_test(tests, it_finds_the_move, 0, COUNT_OF(puzzles));
    tcase_add_test(tests, it_reads_the_short_notation);
    tcase_add_test(tests, a_wrong_line_is_refused_with_its_reason_and_changes_nothing);
    tcase_add_loop_test(tests, it_starts_in_dirty_memory_at_any_baud_rate, 0, COUNT_OF(bauds));
    tcase_add_test(tests, its_openings_vary);
    tcase_add_test(tests, every_line_of_the_book_is_legal);
}
