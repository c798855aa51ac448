#include "mos65xx/mos6532.h"
#include "tests.h"

enum { PORT_A, DIRECTION_A, PORT_B, DIRECTION_B, COUNT_OR_EDGE, FLAGS, TIMER = 0x14, ENABLE = 8 };

static uint8_t get(Mos6532 *chip, uint8_t offset, uint64_t cycle)
{
    return mos6532_read(chip, offset, 0xFF, 0xFF, cycle);
}

START_TEST(port_a_reads_its_pins_and_port_b_its_outputs)
{
    Mos6532 chip;
    mos6532_init(&chip);
    for (uint8_t offset = PORT_A; offset < (uint8_t)4; offset++) {
        mos6532_write(&chip, 0x18 | offset, offset & 1 ? 0x0F : 0x35, 1);
    }
    ck_assert_uint_eq(mos6532_low_a(&chip), 0x0A);
    ck_assert_uint_eq(mos6532_low_b(&chip), 0x0A);
    ck_assert_uint_eq(mos6532_read(&chip, PORT_A, 0x9E, 0, 5), 0x94);
    ck_assert_uint_eq(mos6532_read(&chip, PORT_B, 0, 0x9E, 6), 0x95);
}
END_TEST

START_TEST(the_timer_interrupts_on_a_pin_of_its_own)
{
    Mos6532 chip;
    mos6532_init(&chip);
    mos6532_write(&chip, TIMER | ENABLE | 1, 52, 100);
    mos6532_write(&chip, COUNT_OR_EDGE | 1, 0, 101); /* A 6530 would start its timer. */
    ck_assert_uint_eq(mos6532_interrupt_cycle(&chip), 517);
    ck_assert_uint_eq(get(&chip, COUNT_OR_EDGE | ENABLE, 313), 25);
    ck_assert_uint_eq(get(&chip, FLAGS, 516), 0x00);
    ck_assert_uint_eq(get(&chip, FLAGS, 517), 0x80);
    ck_assert_uint_eq(get(&chip, FLAGS, 518), 0x80);
    ck_assert_uint_eq(get(&chip, PORT_B, 519), 0xFF);
    ck_assert_uint_eq(get(&chip, COUNT_OR_EDGE, 544), 0xE4);
    ck_assert_uint_eq(get(&chip, FLAGS, 545), 0x00);
    ck_assert_uint_eq(mos6532_interrupt_cycle(&chip), UINT64_MAX);
}
END_TEST

START_TEST(an_edge_of_pa7_sets_a_flag_that_reading_clears)
{
    const bool on_rise = _i & 1, interrupts = _i & 2;
    Mos6532 chip;
    mos6532_init(&chip);
    mos6532_write(&chip, (uint8_t)(COUNT_OR_EDGE | _i), 0, 1);
    mos6532_set_pa7(&chip, false);
    ck_assert_uint_eq(get(&chip, FLAGS, 2), on_rise ? 0x00 : 0x40);
    mos6532_set_pa7(&chip, true);
    ck_assert_uint_eq(get(&chip, FLAGS, 3), on_rise ? 0x40 : 0x00);
    mos6532_write(&chip, DIRECTION_A, 0x80, 4);
    mos6532_write(&chip, PORT_A, 0x80, 5);
    ck_assert_uint_eq(mos6532_interrupt_cycle(&chip), interrupts ? 0 : UINT64_MAX);
    mos6532_reset(&chip);
    ck_assert_uint_eq(mos6532_interrupt_cycle(&chip), UINT64_MAX);
    ck_assert_uint_eq(get(&chip, FLAGS, 6), 0x40);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, port_a_reads_its_pins_and_port_b_its_outputs);
    tcase_add_test(tests, the_timer_interrupts_on_a_pin_of_its_own);
    tcase_add_loop_test(tests, an_edge_of_pa7_sets_a_flag_that_reading_clears, 0, 4);
}
