#include "mos65xx/mos6530.h"
#include "tests.h"

enum { COUNT = 0x6, FLAG = 0x7, WITH_INTERRUPT = 0x8, BY_1 = 0x4, BY_8 = 0x5, START = 1000 };

static Mos6530 started(uint8_t offset, uint8_t count)
{
    Mos6530 chip;
    mos6530_init(&chip);
    mos6530_write(&chip, offset, count, START);
    return chip;
}

static uint8_t peek_at(const Mos6530 *chip, uint8_t offset, uint64_t elapsed_cycles)
{
    return mos6530_peek(chip, offset, 0xFF, 0xFF, START + elapsed_cycles);
}

static uint8_t read_at(Mos6530 *chip, uint8_t offset, uint64_t elapsed_cycles)
{
    return mos6530_read(chip, offset, 0xFF, 0xFF, START + elapsed_cycles);
}

START_TEST(ports_mix_register_and_pins)
{
    Mos6530 chip;
    mos6530_init(&chip);
    mos6530_write(&chip, 0x0, 0x55, 0);
    mos6530_write(&chip, 0xA, 0x33, 0);
    ck_assert_uint_eq(mos6530_low_a(&chip), 0);
    ck_assert_uint_eq(mos6530_read(&chip, 0x0, 0x12, 0x34, 0), 0x12);
    mos6530_write(&chip, 0x9, 0x0F, 0);
    mos6530_write(&chip, 0x3, 0xF0, 0);
    ck_assert_uint_eq(mos6530_read(&chip, 0x8, 0xA0, 0x00, 0), 0xA5);
    ck_assert_uint_eq(mos6530_read(&chip, 0x32, 0x00, 0xC9, 0), 0x39);
    ck_assert_uint_eq(mos6530_read(&chip, 0x1, 0, 0, 0), 0x0F);
    ck_assert_uint_eq(mos6530_read(&chip, 0xB, 0, 0, 0), 0xF0);
    ck_assert_uint_eq(mos6530_low_a(&chip), 0x0A);
    ck_assert_uint_eq(mos6530_low_b(&chip, 0), 0xC0);
}
END_TEST

START_TEST(timer_follows_the_data_sheet_example)
{
    const Mos6530 chip = started(BY_8, 52);
    ck_assert_uint_eq(peek_at(&chip, COUNT, 1), 51);
    ck_assert_uint_eq(peek_at(&chip, COUNT, 213), 25);
    ck_assert_uint_eq(peek_at(&chip, COUNT, 415), 0);
    ck_assert_uint_eq(peek_at(&chip, COUNT, 417), 0xFF);
    ck_assert_uint_eq(peek_at(&chip, COUNT, 444), 0xE4);
    ck_assert_uint_eq(peek_at(&chip, COUNT, 500), 0xAC);
    ck_assert_uint_eq(peek_at(&chip, FLAG, 416), 0x00);
    ck_assert_uint_eq(peek_at(&chip, FLAG, 417), 0x80);
    ck_assert_uint_eq(peek_at(&chip, FLAG, 100000), 0x80);
}
END_TEST

START_TEST(each_divider_times_out_on_its_cycle)
{
    static const unsigned dividers[] = {1, 8, 64, 1024};
    for (unsigned count = 0; count < 256; count += 51) {
        const Mos6530 chip = started((uint8_t)(BY_1 + WITH_INTERRUPT + _i), (uint8_t)count);
        ck_assert_uint_eq(mos6530_interrupt_cycle(&chip), START + count * dividers[_i] + 1);
        ck_assert_uint_eq(mos6530_timer(&chip, START).divider, dividers[_i]);
    }
}
END_TEST

START_TEST(count_read_clears_the_flag_and_restores_the_divider)
{
    Mos6530 chip = started(BY_8, 1);
    ck_assert_uint_eq(read_at(&chip, COUNT, 9), 0xFF);
    ck_assert_uint_eq(read_at(&chip, FLAG, 10), 0x80);
    ck_assert_uint_eq(read_at(&chip, COUNT, 24), 0xF0);
    ck_assert_uint_eq(read_at(&chip, FLAG, 25), 0x00);
    ck_assert_uint_eq(read_at(&chip, COUNT, 32), 0xEF);
    ck_assert_uint_eq(read_at(&chip, COUNT, 33), 0xEE);
    ck_assert_uint_eq(read_at(&chip, FLAG, 24 + 0xF0 * 8), 0x00);
    ck_assert_uint_eq(read_at(&chip, FLAG, 24 + 0xF0 * 8 + 1), 0x80);
}
END_TEST

START_TEST(interrupt_pulls_pb7_while_flag_and_enable_are_set)
{
    Mos6530 chip = started(BY_1 + WITH_INTERRUPT, 10);
    ck_assert_uint_eq(mos6530_low_b(&chip, START + 10), 0x00);
    ck_assert_uint_eq(mos6530_low_b(&chip, START + 11), 0x80);
    ck_assert_uint_eq(read_at(&chip, 0x2, 11), 0x7F);
    read_at(&chip, FLAG, 12);
    ck_assert_uint_eq(mos6530_interrupt_cycle(&chip), START + 11);
    read_at(&chip, COUNT, 13);
    ck_assert_uint_eq(mos6530_interrupt_cycle(&chip), UINT64_MAX);
    read_at(&chip, COUNT + WITH_INTERRUPT, 14);
    ck_assert_uint_eq(mos6530_interrupt_cycle(&chip), START + 13 + 0xFD + 1);
}
END_TEST

START_TEST(reset_leaves_the_timer_running)
{
    Mos6530 chip = started(BY_1 + WITH_INTERRUPT, 10);
    mos6530_write(&chip, 0x1, 0xFF, START);
    mos6530_write(&chip, 0x3, 0xFF, START);
    mos6530_reset(&chip);
    ck_assert_uint_eq(mos6530_low_a(&chip) | mos6530_low_b(&chip, START + 20), 0);
    const Mos6530Timer timer = mos6530_timer(&chip, START + 12);
    ck_assert(timer.flag && !timer.interrupt_enabled);
    ck_assert_uint_eq(timer.count, 0xFE);
}
END_TEST

START_TEST(timer_runs_from_power_on)
{
    Mos6530 chip;
    mos6530_init(&chip);
    ck_assert(!mos6530_timer(&chip, 255 * 1024).flag);
    ck_assert(mos6530_timer(&chip, 255 * 1024 + 1).flag);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, ports_mix_register_and_pins);
    tcase_add_test(tests, timer_follows_the_data_sheet_example);
    tcase_add_loop_test(tests, each_divider_times_out_on_its_cycle, 0, 4);
    tcase_add_test(tests, count_read_clears_the_flag_and_restores_the_divider);
    tcase_add_test(tests, interrupt_pulls_pb7_while_flag_and_enable_are_set);
    tcase_add_test(tests, reset_leaves_the_timer_running);
    tcase_add_test(tests, timer_runs_from_power_on);
}
