#include "mos65xx/mos6522.h"
#include "tests.h"

enum { START = 100, T1_FLAG = 0x40, T2_FLAG = 0x20, FREE_RUN = 0x40, ON_PB7 = 0x80 };

static uint8_t peek_at(const Mos6522 *chip, uint8_t offset, uint64_t elapsed_cycles)
{
    return mos6522_peek(chip, offset, 0xFF, 0xFF, START + elapsed_cycles);
}

static unsigned count_at(const Mos6522 *chip, uint8_t low_offset, uint64_t elapsed_cycles)
{
    return peek_at(chip, (uint8_t)(low_offset + 1), elapsed_cycles) * 256U +
           peek_at(chip, low_offset, elapsed_cycles);
}

static Mos6522 started(uint8_t control, uint8_t low_offset, uint16_t count)
{
    Mos6522 chip;
    mos6522_init(&chip);
    mos6522_write(&chip, MOS6522_AUXILIARY_CONTROL, control, 1);
    mos6522_write(&chip, MOS6522_INTERRUPT_ENABLE, 0x80 | T1_FLAG | T2_FLAG, 2);
    mos6522_write(&chip, low_offset, (uint8_t)count, 3);
    mos6522_write(&chip, (uint8_t)(low_offset + 1), (uint8_t)(count >> 8), START);
    return chip;
}

START_TEST(port_a_reads_its_pins_and_port_b_its_outputs)
{
    Mos6522 chip;
    mos6522_init(&chip);
    mos6522_write(&chip, MOS6522_PORT_A_NO_HANDSHAKE, 0x35, 1);
    mos6522_write(&chip, MOS6522_PORT_B, 0x35, 2);
    ck_assert_uint_eq(mos6522_low_a(&chip) | mos6522_low_b(&chip, 2), 0);
    mos6522_write(&chip, MOS6522_DIRECTION_A, 0x0F, 3);
    mos6522_write(&chip, 0xF0 | MOS6522_DIRECTION_B, 0x0F, 4);
    ck_assert_uint_eq(mos6522_low_a(&chip), 0x0A);
    ck_assert_uint_eq(mos6522_low_b(&chip, 4), 0x0A);
    ck_assert_uint_eq(mos6522_read(&chip, MOS6522_PORT_A, 0x9E, 0, 5), 0x94);
    ck_assert_uint_eq(mos6522_read(&chip, MOS6522_PORT_B, 0, 0x9E, 6), 0x95);
}
END_TEST

START_TEST(one_shot_interrupts_once)
{
    Mos6522 chip = started(ON_PB7, MOS6522_T1_COUNT_LOW, 0x0102);
    ck_assert_uint_eq(count_at(&chip, MOS6522_T1_COUNT_LOW, 1), 0x0102);
    ck_assert_uint_eq(count_at(&chip, MOS6522_T1_COUNT_LOW, 0x103), 0);
    ck_assert_uint_eq(count_at(&chip, MOS6522_T1_COUNT_LOW, 0x104), 0xFFFF);
    ck_assert_uint_eq(count_at(&chip, MOS6522_T1_COUNT_LOW, 0x105), 0x0102);
    ck_assert_uint_eq(peek_at(&chip, MOS6522_INTERRUPT_FLAGS, 0x103), 0);
    ck_assert_uint_eq(peek_at(&chip, MOS6522_INTERRUPT_FLAGS, 0x104), 0x80 | T1_FLAG);
    ck_assert_uint_eq(mos6522_interrupt_cycle(&chip), START + 0x104);
    ck_assert_uint_eq(mos6522_low_b(&chip, START + 0x103), 0x80);
    ck_assert_uint_eq(mos6522_low_b(&chip, START + 0x104), 0x00);
    ck_assert_uint_eq(mos6522_pb7_change_cycle(&chip, START + 0x104), UINT64_MAX);
    mos6522_read(&chip, MOS6522_T1_COUNT_LOW, 0xFF, 0xFF, START + 0x110);
    ck_assert_uint_eq(peek_at(&chip, MOS6522_INTERRUPT_FLAGS, 1000000), 0);
    ck_assert_uint_eq(mos6522_interrupt_cycle(&chip), UINT64_MAX);
}
END_TEST

START_TEST(free_running_makes_a_square_wave)
{
    Mos6522 chip = started(FREE_RUN | ON_PB7, MOS6522_T1_COUNT_LOW, 8);
    for (uint64_t elapsed = 0; elapsed < 100; elapsed++) {
        ck_assert_uint_eq(peek_at(&chip, MOS6522_PORT_B, elapsed), elapsed / 10 % 2 ? 0xFF : 0x7F);
        ck_assert_uint_eq(mos6522_pb7_change_cycle(&chip, START + elapsed),
                          START + elapsed / 10 * 10 + 10);
    }
    mos6522_write(&chip, MOS6522_T1_LATCH_LOW, 28, START + 103);
    mos6522_write(&chip, MOS6522_INTERRUPT_FLAGS, T1_FLAG, START + 104);
    ck_assert_uint_eq(mos6522_interrupt_cycle(&chip), START + 110);
    ck_assert_uint_eq(mos6522_pb7_change_cycle(&chip, START + 110), START + 140);
}
END_TEST

START_TEST(timer_2_wraps_and_interrupts_once)
{
    Mos6522 chip = started(0, MOS6522_T2_COUNT_LOW, 5);
    ck_assert_uint_eq(mos6522_interrupt_cycle(&chip), START + 7);
    ck_assert_uint_eq(count_at(&chip, MOS6522_T2_COUNT_LOW, 1), 5);
    ck_assert_uint_eq(count_at(&chip, MOS6522_T2_COUNT_LOW, 9), 0xFFFD);
    ck_assert_uint_eq(peek_at(&chip, MOS6522_INTERRUPT_FLAGS, 6), 0);
    ck_assert_uint_eq(peek_at(&chip, MOS6522_INTERRUPT_FLAGS, 7), 0x80 | T2_FLAG);
    mos6522_read(&chip, MOS6522_T2_COUNT_LOW, 0xFF, 0xFF, START + 9);
    ck_assert_uint_eq(peek_at(&chip, MOS6522_INTERRUPT_FLAGS, 1000000), 0);
}
END_TEST

START_TEST(timer_2_stands_still_when_set_to_count_pulses)
{
    const Mos6522 chip = started(0x20, MOS6522_T2_COUNT_LOW, 5);
    ck_assert_uint_eq(count_at(&chip, MOS6522_T2_COUNT_LOW, 1000), 5);
    ck_assert_uint_eq(mos6522_interrupt_cycle(&chip), UINT64_MAX);
}
END_TEST

START_TEST(enable_bits_gate_the_pin_and_not_the_flag)
{
    Mos6522 chip = started(0, MOS6522_T1_COUNT_LOW, 5);
    mos6522_write(&chip, MOS6522_INTERRUPT_ENABLE, T1_FLAG, START + 1);
    ck_assert_uint_eq(peek_at(&chip, MOS6522_INTERRUPT_ENABLE, 1), 0x80 | T2_FLAG);
    ck_assert_uint_eq(peek_at(&chip, MOS6522_INTERRUPT_FLAGS, 20), T1_FLAG);
    ck_assert_uint_eq(mos6522_interrupt_cycle(&chip), UINT64_MAX);
    mos6522_write(&chip, MOS6522_INTERRUPT_ENABLE, 0x80 | T1_FLAG, START + 30);
    ck_assert_uint_eq(mos6522_interrupt_cycle(&chip), START + 30);
}
END_TEST

START_TEST(reset_keeps_only_the_timers_and_the_shift_register)
{
    static const uint8_t expected[16] = {0xFF, 0xFF, 0,    0, 0x51, 0x5A, 0x5A, 0x5A,
                                         0x51, 0x5A, 0x5A, 0, 0,    0,    0x80, 0xFF};
    Mos6522 chip;
    mos6522_init(&chip);
    for (uint8_t offset = 0; offset < 16; offset++) {
        mos6522_write(&chip, offset, 0x5A, START);
    }
    mos6522_reset(&chip, START + 5);
    for (uint8_t offset = 0; offset < 16; offset++) {
        ck_assert_uint_eq(peek_at(&chip, offset, 10), expected[offset]);
    }
    ck_assert_uint_eq(peek_at(&chip, MOS6522_INTERRUPT_FLAGS, 1000000), 0);
}
END_TEST

/* One chip is brought up to date in every cycle, its twin only when it is written. */
START_TEST(long_steps_equal_single_cycles)
{
    uint32_t seed = 1;
    Mos6522 ticked, lazy;
    mos6522_init(&ticked);
    mos6522_init(&lazy);
    for (uint64_t cycle = 1; cycle < 100000; cycle++) {
        const uint8_t offset = next_random(&seed) % 16;
        const bool is_high_byte = offset == 5 || offset == 7 || offset == 9;
        const uint8_t value = is_high_byte ? 0 : next_random(&seed) & 0xE7;
        mos6522_read(&ticked, MOS6522_SHIFT, 0xFF, 0xFF, cycle);
        const bool irq_low = mos6522_peek(&ticked, MOS6522_INTERRUPT_FLAGS, 0, 0, cycle) & 0x80;
        require(irq_low == (mos6522_interrupt_cycle(&lazy) <= cycle));
        require(mos6522_peek(&ticked, offset, 0xFF, 0xFF, cycle) ==
                mos6522_peek(&lazy, offset, 0xFF, 0xFF, cycle));
        if (next_random(&seed) < 8) {
            mos6522_write(&ticked, offset, value, cycle);
            mos6522_write(&lazy, offset, value, cycle);
        }
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, port_a_reads_its_pins_and_port_b_its_outputs);
    tcase_add_test(tests, one_shot_interrupts_once);
    tcase_add_test(tests, free_running_makes_a_square_wave);
    tcase_add_test(tests, timer_2_wraps_and_interrupts_once);
    tcase_add_test(tests, timer_2_stands_still_when_set_to_count_pulses);
    tcase_add_test(tests, enable_bits_gate_the_pin_and_not_the_flag);
    tcase_add_test(tests, reset_keeps_only_the_timers_and_the_shift_register);
    tcase_add_test(tests, long_steps_equal_single_cycles);
}
