/* The games on the K-1008, played from the picture. */
#include <limits.h>
#include <stdlib.h>

#include "cards/k1008/k1008.h"
#include "games/player.h"

static const uint8_t *picture(void)
{
    return k1008_picture(bench_device(&lab->bench, &k1008_ops));
}

static uint64_t tile_at(int column, int line)
{
    const uint8_t *dots = picture();
    uint64_t tile = 0;
    for (int y = line; y < line + 8; y++) {
        tile = tile << 8 | dots[y * K1008_ROW_BYTES + column];
    }
    return tile;
}

static int dots_in(int left, int top, int width, int height)
{
    const uint8_t *dots = picture();
    int count = 0;
    for (int y = top; y < top + height; y++) {
        for (int x = left; x < left + width; x++) {
            count += k1008_dot(dots, (size_t)x, (size_t)y);
        }
    }
    return count;
}

/* The digits are known by their look in the program's font. */
static int drawn_number(int column, int line, int digits)
{
    int number = 0;
    for (int i = 0; i < digits; i++) {
        int digit = 0;
        for (;; digit++) {
            ck_assert_msg(digit < 10, "no digit at column %d of line %d", column + i, line);
            const char *bytes = act("peek font+%X 8", 8 * digit) + strlen("0000:");
            uint64_t glyph = 0;
            for (size_t y = 0; y < 8; y++) {
                glyph = glyph << 8 | strtoul(bytes + 3 * y, NULL, 16);
            }
            if (glyph == tile_at(column + i, line)) {
                break;
            }
        }
        number = 10 * number + digit;
    }
    return number;
}

enum { COURT_LEFT = 8, COURT_WIDTH = 240, BAT_LINE = 186, BAT_WIDTH = 40, PANEL = 33 };

/* The leftmost dot in these lines of the court, or -1. */
static int leftmost(int top, int bottom)
{
    const uint8_t *dots = picture();
    for (int column = 1; column <= COURT_WIDTH / 8; column++) {
        unsigned lit = 0;
        for (int y = top; y <= bottom; y++) {
            lit |= dots[y * K1008_ROW_BYTES + column];
        }
        for (int x = 8 * column; lit; x++, lit <<= 1) {
            if (lit & 0x80) {
                return x;
            }
        }
    }
    return -1;
}

static int balls_left(void)
{
    return dots_in(8 * PANEL, 148, 48, 8) / 32;
}

/* The side of the court on which more of the wall stands: -1 or 1. */
static int fuller_side(void)
{
    const int half = COURT_WIDTH / 2;
    return dots_in(COURT_LEFT, 32, half, 64) > dots_in(COURT_LEFT + half, 32, half, 64) ? -1 : 1;
}

START_TEST(a_bat_that_follows_the_ball_clears_the_wall)
{
    sit_down("bricks", "5k", _i);
    act("wait 300ms; press GO; wait 400ms; press 5");
    int aim = 0;
    for (int step = 0; drawn_number(PANEL, 108, 2) == 1; step++) {
        ck_assert_msg(seconds() < 400, "the wall still stands");
        aim = fuller_side() * (step % 3) * 5;
        for (int glance = 0; glance < 50; glance++) {
            const int ball = leftmost(66, BAT_LINE - 1);
            const int off = ball + 3 - aim - leftmost(BAT_LINE + 4, BAT_LINE + 4) - BAT_WIDTH / 2;
            hold_only(ball < 0 || abs(off) < 4 ? "" : off < 0 ? "4" : "6");
            act("wait 20ms");
        }
        act("hold 5; wait 10ms");
    }
    ck_assert_int_ge(drawn_number(PANEL, 28, 4), 30 + 50);
    ck_assert_int_ge(balls_left(), 2);
    get_up();
}
END_TEST

START_TEST(a_bat_in_the_corner_loses_three_balls_and_leaves_no_stray_dot)
{
    sit_down("bricks", "5k", _i);
    act("wait 300ms; press GO; wait 400ms");
    ck_assert_int_eq(balls_left(), 3);
    while (balls_left() > 0) {
        ck_assert(seconds() < 90);
        act("hold 4; press 5; wait 200ms");
    }
    ck_assert_int_eq(dots_in(COURT_LEFT, 96, COURT_WIDTH, 104), 5 * BAT_WIDTH);
    ck_assert_int_eq(dots_in(COURT_LEFT, 8, COURT_WIDTH, 24), 0);
    act("release; wait 1500ms");
    const int score = drawn_number(PANEL, 28, 4);
    ck_assert_int_ge(score, 3);
    act("press GO; wait 500ms");
    ck_assert_int_eq(drawn_number(PANEL, 28, 4), 0);
    ck_assert_int_eq(drawn_number(PANEL, 68, 4), score);
    ck_assert_int_eq(balls_left(), 3);
    get_up();
}
END_TEST

enum { WIDTH = 10, ROWS = 20, ENTRY_ROWS = 4, FULL = (1 << WIDTH) - 1 };

typedef struct {
    unsigned rows[ROWS]; /* From the top; the left cell is bit 0. */
} Cells;

/* A square's top edge is solid, unlike that of the ghost and the grid. */
static Cells read_cells(int first_row, int end_row)
{
    Cells cells = {0};
    for (int row = first_row; row < end_row; row++) {
        for (int x = 0; x < WIDTH; x++) {
            cells.rows[row] |= (unsigned)(tile_at(15 + x, 20 + 8 * row) >> 56 == 0xFE) << x;
        }
    }
    return cells;
}

static unsigned shifted(unsigned row, int by)
{
    return by < 0 ? row >> -by : row << by;
}

static bool piece_fits(const Cells *heap, const Cells *piece, int by, int down)
{
    for (int row = 0; row < ENTRY_ROWS; row++) {
        const unsigned moved = shifted(piece->rows[row], by);
        if (piece->rows[row] &&
            (row + down >= ROWS || moved > FULL || shifted(moved, -by) != piece->rows[row] ||
             (moved & heap->rows[row + down]))) {
            return false;
        }
    }
    return true;
}

/* Returns the number of full rows, which it takes out. */
static int drop(Cells *heap, const Cells *piece, int by)
{
    int down = 0;
    while (piece_fits(heap, piece, by, down + 1)) {
        down++;
    }
    int full = 0;
    for (int row = 0; row < ENTRY_ROWS && row + down < ROWS; row++) {
        heap->rows[row + down] |= shifted(piece->rows[row], by);
        if (heap->rows[row + down] == FULL) {
            memmove(heap->rows + 1, heap->rows, (size_t)(row + down) * sizeof *heap->rows);
            heap->rows[0] = 0;
            full++;
        }
    }
    return full;
}

static int untidiness(const Cells *heap)
{
    int cost = 0;
    unsigned covered = 0;
    for (int row = 0; row < ROWS; row++) {
        covered |= heap->rows[row];
        cost += 12 * __builtin_popcount(covered & ~heap->rows[row]) +
                2 * __builtin_popcount((covered ^ covered >> 1) & FULL >> 1) +
                __builtin_popcount(covered) * (ROWS - row) / 4;
    }
    return cost;
}

static void tap(char key)
{
    act("hold %c; wait 20ms; release; wait 35ms", key);
}

/* Tries the piece in each turn at each place, and plays the best. Returns the rows that it fills.
 */
static int play_piece(Cells *heap)
{
    Cells turns[4];
    int best_cost = INT_MAX;
    int best_turn = 0;
    int best_by = 0;
    for (int turn = 0; turn < 4; turn++) {
        turns[turn] = read_cells(0, ENTRY_ROWS);
        for (int by = -WIDTH; by < WIDTH; by++) {
            Cells after = *heap;
            if (piece_fits(heap, &turns[turn], by, 0)) {
                drop(&after, &turns[turn], by);
                if (untidiness(&after) < best_cost) {
                    best_cost = untidiness(&after);
                    best_turn = turn;
                    best_by = by;
                }
            }
        }
        tap('9');
    }
    for (int turn = 0; turn < best_turn; turn++) {
        tap('9');
    }
    for (int step = 0; step < abs(best_by); step++) {
        tap(best_by < 0 ? '4' : '6');
    }
    tap('5');
    const int full = drop(heap, &turns[best_turn], best_by);
    act("wait %dms", full ? 330 : 30);
    return full;
}

START_TEST(tidy_play_clears_rows_and_careless_play_fills_the_well)
{
    static const int points[] = {0, 4, 10, 18, 32};
    sit_down("blocks", "5k", _i);
    act("wait 300ms; press GO; wait 400ms");
    Cells heap = {0};
    int rows = 0;
    int score = 0;
    while (rows < 10) {
        const int full = play_piece(&heap);
        rows += full;
        score += 1 + points[full];
        const Cells shown = read_cells(ENTRY_ROWS, ROWS);
        ck_assert_mem_eq(&shown, &heap, sizeof heap);
    }
    ck_assert_int_eq(drawn_number(5, 120, 4), rows);
    ck_assert_int_eq(drawn_number(5, 40, 4), score);
    ck_assert_int_eq(drawn_number(29, 120, 2), 2);

    while (drawn_number(5, 80, 4) == 0) {
        ck_assert(seconds() < 60);
        act("press 5");
    }
    act("wait 1500ms");
    score = drawn_number(5, 40, 4);
    act("press GO; wait 500ms");
    ck_assert_int_eq(drawn_number(5, 80, 4), score);
    ck_assert_int_eq(drawn_number(5, 40, 4), 0);
    get_up();
}
END_TEST

START_TEST(a_held_key_slides_the_piece_to_the_wall_where_it_can_still_turn)
{
    sit_down("blocks", "5k", _i);
    act("wait 300ms; press GO; wait 400ms");
    for (int piece = 0; piece < 7; piece++) {
        const unsigned edge = piece % 2 ? 1 : 1 << (WIDTH - 1);
        act("press 9; hold %c; wait 400ms; release", piece % 2 ? '4' : '6');
        tap('9');
        const Cells cells = read_cells(0, ENTRY_ROWS + 1);
        unsigned columns = 0;
        int squares = 0;
        for (int row = 0; row <= ENTRY_ROWS; row++) {
            columns |= cells.rows[row];
            squares += __builtin_popcount(cells.rows[row]);
        }
        ck_assert_int_eq(squares, 4);
        ck_assert(columns & edge);
        ck_assert_int_ge(__builtin_popcount(columns), 2);
        act("press 5");
    }
    get_up();
}
END_TEST

void add_screen_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_bat_that_follows_the_ball_clears_the_wall, 0, SEEDS);
    tcase_add_loop_test(tests, a_bat_in_the_corner_loses_three_balls_and_leaves_no_stray_dot, 0,
                        SEEDS);
    tcase_add_loop_test(tests, tidy_play_clears_rows_and_careless_play_fills_the_well, 0, SEEDS);
    tcase_add_test(tests, a_held_key_slides_the_piece_to_the_wall_where_it_can_still_turn);
}
