/* The scope's memory, against a plain list of the same changes. */
#include <stdlib.h>

#include "base/memory.h"
#include "base/random.h"
#include "instruments/scope/trace.h"
#include "support/support.h"

enum { COLUMNS = 1400, PULSE = 1000 };

static TraceColumn columns[COLUMNS];

static void look(const Trace *trace, Cycle end, double from, double screen_cycles)
{
    trace_columns(trace, (TraceRaster){from, screen_cycles / COLUMNS, end}, columns, COLUMNS);
}

/* One pulse on a signal that changes every 30 cycles, as far back as each screen reaches. */
START_TEST(a_short_pulse_survives_every_sweep)
{
    Trace trace = {0};
    const Cycle end = 101 * CYCLES_PER_SECOND;
    Cycle pulses[7];
    for (size_t i = 0, screen = 100000000; i < COUNT_OF(pulses); i++, screen /= 10) {
        pulses[i] = (end - screen * 9 / 10) / 30 * 30 + 30;
    }
    trace_restart(&trace, 0, 0, false);
    size_t next = 0;
    for (Cycle at = 30; at < end; at += 30) {
        if (next < COUNT_OF(pulses) && at == pulses[next]) {
            trace_add(&trace, at - 4, PULSE * (int32_t)(COUNT_OF(pulses) - next++));
        }
        trace_add(&trace, at, (int32_t)(at / 30 % 7));
    }
    for (size_t i = 0, screen = 100000000; i < COUNT_OF(pulses); i++, screen /= 10) {
        const double from = (double)(end - screen);
        look(&trace, end, from, (double)screen);
        int seen = 0;
        for (int column = 0; column < COLUMNS; column++) {
            ck_assert(columns[column].known);
            if (columns[column].high == PULSE * (int32_t)(COUNT_OF(pulses) - i)) {
                const double at = from + (column + 0.5) * (double)screen / COLUMNS;
                ck_assert_double_eq_tol(at, (double)pulses[i] - 2, 3 + (double)screen / 500);
                seen++;
            }
        }
        ck_assert_int_gt(seen, 0);
    }
    trace_free(&trace);
}
END_TEST

START_TEST(a_pulse_on_one_pin_survives_a_busy_neighbour)
{
    Trace trace = {0};
    trace_restart(&trace, 0, 2, true);
    const Cycle end = 10 * CYCLES_PER_SECOND;
    for (Cycle at = 30; at < end; at += 30) {
        if (at == 600000) {
            trace_add(&trace, at - 4, 1);
        }
        trace_add(&trace, at, 2 | (int32_t)(at / 30 % 2));
    }
    look(&trace, end, 0, (double)end);
    int lows = 0;
    for (int i = 0; i < COLUMNS; i++) {
        lows += !(columns[i].low & 2);
        ck_assert(columns[i].high == 3 && !(columns[i].low & 1));
    }
    ck_assert(lows == 1 || lows == 2);
    trace_free(&trace);
}
END_TEST

/* Random runs, each followed by a jump back that may reach past the exact layer. */
START_TEST(it_agrees_with_a_list_through_rewinds)
{
    enum { MOST_CYCLES = 3000000 };
    int32_t *truth = memory_new(MOST_CYCLES, sizeof *truth);
    Random random = {(uint64_t)_i};
    Trace trace = {0};
    trace_restart(&trace, 0, 0, false);
    Cycle now = 0;
    for (int round = 0; round < 6; round++) {
        for (const Cycle end = now + 1000 + random_below(&random, 400000); now < end; now++) {
            const bool changes = random_below(&random, 5) == 0;
            truth[now + 1] = changes ? (int32_t)random_below(&random, 1000) : truth[now];
            trace_add(&trace, now + 1, truth[now + 1]);
        }
        Trace copy = {0};
        trace_copy(&copy, &trace);
        TraceWalk walk = trace_walk(&copy, 0, now, 0);
        Cycle before = 0;
        int32_t last = 0;
        for (const TraceStep *step; (step = trace_next(&walk));) {
            const bool exact = step->at >= trace_exact_start(&copy);
            if (step->at < before || (exact && step->last != truth[step->at])) {
                ck_abort_msg("the step at %d is wrong", (int)step->at);
            }
            before = step->at;
            last = step->last;
        }
        ck_assert_int_eq(last, truth[now]);
        trace_free(&copy);

        now -= random_below(&random, (uint32_t)now);
        trace_rewind(&trace, now, truth[now]);
        look(&trace, now, (double)now - 699.75, COLUMNS);
        ck_assert(columns[699].known && !columns[700].known);
        walk = trace_walk(&trace, now, CYCLE_NEVER, 0);
        ck_assert_int_eq(trace_next(&walk)->last, truth[now]);
        ck_assert_ptr_null(trace_next(&walk));
    }
    trace_free(&trace);
    free(truth);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_short_pulse_survives_every_sweep);
    tcase_add_test(tests, a_pulse_on_one_pin_survives_a_busy_neighbour);
    tcase_add_loop_test(tests, it_agrees_with_a_list_through_rewinds, 0, 4);
}
