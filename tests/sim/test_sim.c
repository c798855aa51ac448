#include <math.h>

#include "sim/sim.h"
#include "support/support.h"

static Sim sim;
static Buffer trail;

static void note_event(void *context)
{
    buffer_printf(&trail, "%s@%d ", ((Event *)context)->name, (int)sim.clock.now);
}

static void note_change(void *context, SignalMask changed)
{
    (void)context;
    buffer_printf(&trail, "%d ", (int)changed);
}

START_TEST(events_fire_by_time_then_by_rank)
{
    Event a;
    Event b;
    Event c;
    sim_init(&sim);
    clock_add_event(&sim.clock, &a, "a", note_event, &a);
    clock_add_event(&sim.clock, &b, "b", note_event, &b);
    clock_add_event(&sim.clock, &c, "c", note_event, &c);
    clock_schedule(&sim.clock, &b, 20);
    clock_schedule(&sim.clock, &a, 5);
    clock_schedule(&sim.clock, &c, 10);
    clock_schedule(&sim.clock, &a, 20);
    clock_advance(&sim.clock, 19);
    ck_assert_str_eq(buffer_text(&trail), "c@10 ");

    clock_schedule(&sim.clock, &c, 3);
    clock_advance(&sim.clock, 20);
    clock_schedule(&sim.clock, &a, 30);
    clock_cancel(&sim.clock, &a);
    clock_advance(&sim.clock, 100);
    ck_assert_str_eq(buffer_text(&trail), "c@10 c@19 a@20 b@20 ");
}
END_TEST

START_TEST(a_line_is_low_while_any_driver_pulls_it)
{
    Signals *signals = &sim.signals;
    sim_init(&sim);
    signals_add(signals, "unheard", SIGNAL_LOGIC);
    SignalId line = signals_add(signals, "line", SIGNAL_LOGIC);
    Driver first = signals_add_driver(signals, "first");
    Driver second = signals_add_driver(signals, "second");
    signals_listen(signals, signals_add_listener(signals, note_change, NULL), signal_bit(line));

    signals_pull_low(signals, first, 3);
    signals_drive(signals, second, line, false);
    signals_pull_low(signals, first, 0);
    ck_assert(!signals_level(signals, line));
    signals_drive(signals, second, line, true);
    ck_assert_double_eq(signals_volts(signals, line), 5);
    ck_assert_str_eq(buffer_text(&trail), "2 2 ");
}
END_TEST

static void invert(void *context, SignalMask changed)
{
    (void)changed;
    buffer_append_byte(&trail, '.');
    signals_drive(&sim.signals, *(Driver *)context, 0, !signals_level(&sim.signals, 0));
}

START_TEST(a_loop_with_no_delay_comes_to_rest)
{
    sim_init(&sim);
    signals_add(&sim.signals, "line", SIGNAL_LOGIC);
    Driver driver = signals_add_driver(&sim.signals, "inverter");
    signals_listen(&sim.signals, signals_add_listener(&sim.signals, invert, &driver), 1);
    invert(&driver, 1);
    ck_assert_uint_gt(trail.size, 2);
    ck_assert_uint_lt(trail.size, 50);
}
END_TEST

START_TEST(fields_are_stored_lowest_byte_first_under_their_names)
{
    uint16_t word = 0x1234;
    State writer = state_writer(&trail);
    state_enter(&writer, "a");
    state_value(&writer, "w", &word);
    state_leave(&writer);
    ck_assert_uint_eq(trail.size, 10);
    ck_assert_mem_eq(trail.bytes, "\003a/w\002\0\0\0\x34\x12", 10);
}
END_TEST

START_TEST(fields_load_in_any_order_and_missing_ones_stay)
{
    double real = 1.5;
    bool flag = true;
    State writer = state_writer(&trail);
    state_value(&writer, "real", &real);
    state_value(&writer, "flag", &flag);

    real = 0;
    flag = false;
    uint8_t newer = 7;
    State reader = state_reader(trail.bytes, trail.size);
    state_value(&reader, "flag", &flag);
    state_value(&reader, "newer", &newer);
    state_value(&reader, "real", &real);
    ck_assert(!reader.failed && flag && newer == 7 && real == 1.5);
}
END_TEST

START_TEST(impossible_fields_fail_the_load)
{
    double real = INFINITY;
    unsigned index = 9;
    State writer = state_writer(&trail);
    STATE_BELOW(&writer, "index", index, 10);
    state_value(&writer, "real", &real);

    index = 1;
    State reader = state_reader(trail.bytes, trail.size);
    STATE_BELOW(&reader, "index", index, 9);
    assert_contains(reader.error.message, "index has an impossible value");
    ck_assert_uint_eq(index, 1);

    reader = state_reader(trail.bytes, trail.size);
    state_value(&reader, "real", &real);
    ck_assert(reader.failed);

    reader = state_reader(trail.bytes, trail.size - 1);
    state_value(&reader, "real", &real);
    assert_contains(reader.error.message, "cut off");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, events_fire_by_time_then_by_rank);
    tcase_add_test(tests, a_line_is_low_while_any_driver_pulls_it);
    tcase_add_test(tests, a_loop_with_no_delay_comes_to_rest);
    tcase_add_test(tests, fields_are_stored_lowest_byte_first_under_their_names);
    tcase_add_test(tests, fields_load_in_any_order_and_missing_ones_stay);
    tcase_add_test(tests, impossible_fields_fail_the_load);
}
