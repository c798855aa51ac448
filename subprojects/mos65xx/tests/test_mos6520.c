#include "mos65xx/mos6520.h"
#include "tests.h"

enum { PORT = 0x04, HANDSHAKE = 0x20, PULSE = 0x28, LOW = 0x30, HIGH = 0x38 };

static Mos6520 chip;
static Mos6520Side *side;
static uint8_t port, control;

static void set_up(bool is_b, unsigned mode)
{
    mos6520_init(&chip);
    side = is_b ? &chip.b : &chip.a;
    port = is_b ? 2 : 0;
    control = port + 1;
    mos6520_write(&chip, control, (uint8_t)mode, 1);
}

START_TEST(the_control_register_chooses_port_or_direction)
{
    set_up(_i, 0);
    mos6520_write(&chip, port, 0x0F, 2);
    ck_assert_uint_eq(mos6520_peek(&chip, port, 0x9E, 0x9E), 0x0F);
    mos6520_write(&chip, control, 0xC0 | PORT, 3);
    mos6520_write(&chip, port, 0x35, 4);
    ck_assert_uint_eq(mos6520_peek(&chip, control, 0, 0), PORT);
    ck_assert_uint_eq(mos6520_low(side), 0x0A);
    ck_assert_uint_eq(mos6520_peek(&chip, port, 0x9E, 0x9E), _i ? 0x95 : 0x94);
    mos6520_reset(&chip);
    ck_assert_uint_eq(mos6520_low(side) | mos6520_peek(&chip, control, 0, 0), 0);
}
END_TEST

START_TEST(edges_set_flags_that_reading_the_port_clears)
{
    set_up(_i, PORT | 0x10 | 0x08); /* Line 1 falling; line 2 rising, with its interrupt. */
    mos6520_set_lines(side, false, false);
    ck_assert_uint_eq(side->control >> 6, 2);
    ck_assert(!mos6520_interrupts(side));
    mos6520_set_lines(side, true, true);
    ck_assert_uint_eq(mos6520_read(&chip, control, 0, 0, 2) >> 6, 3);
    mos6520_write(&chip, port, 0, 3);
    ck_assert(mos6520_interrupts(side));
    mos6520_read(&chip, port, 0, 0, 4);
    ck_assert_uint_eq(side->control >> 6, 0);
}
END_TEST

START_TEST(ca2_signals_a_read_and_cb2_a_write)
{
    set_up(_i, PORT | HANDSHAKE);
    mos6520_read(&chip, port, 0, 0, 2);
    ck_assert(mos6520_line_2_is_low(side, 100) == !_i);
    mos6520_set_lines(side, false, true);
    mos6520_write(&chip, port, 0, 3);
    ck_assert(mos6520_line_2_is_low(side, 100) == _i);

    mos6520_write(&chip, control, PORT | PULSE, 4);
    mos6520_read(&chip, port, 0, 0, 10);
    mos6520_write(&chip, port, 0, 20);
    for (uint64_t cycle = 10; cycle < 30; cycle++) {
        ck_assert(mos6520_line_2_is_low(side, cycle) == (cycle == (_i ? 21 : 11)));
    }
    mos6520_write(&chip, control, LOW, 30);
    ck_assert(mos6520_line_2_is_low(side, 30));
    mos6520_write(&chip, control, HIGH, 31);
    ck_assert(!mos6520_line_2_is_low(side, 31));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_control_register_chooses_port_or_direction, 0, 2);
    tcase_add_loop_test(tests, edges_set_flags_that_reading_the_port_clears, 0, 2);
    tcase_add_loop_test(tests, ca2_signals_a_read_and_cb2_a_write, 0, 2);
}
