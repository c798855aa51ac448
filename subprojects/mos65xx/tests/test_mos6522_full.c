#include <string.h>

#include "mos65xx/mos6522_full.h"
#include "tests.h"

enum { CA2_FLAG = 0x01, CA1_FLAG = 0x02, SHIFT_FLAG = 0x04, CB2_FLAG = 0x08, CB1_FLAG = 0x10 };
enum { T2_FLAG = 0x20, OPEN = 0xFF };

static Mos6522Full chip;
static uint64_t now;

static void put(uint8_t offset, unsigned value)
{
    mos6522_full_write(&chip, offset, (uint8_t)value, ++now);
}

static uint8_t get(uint8_t offset)
{
    return mos6522_full_read(&chip, offset, ++now);
}

static void set_up(unsigned auxiliary, unsigned peripheral)
{
    mos6522_full_init(&chip);
    now = 0;
    put(MOS6522_AUXILIARY_CONTROL, auxiliary);
    put(MOS6522_PERIPHERAL_CONTROL, peripheral);
}

static void set_pins(uint8_t ports, unsigned low_lines)
{
    mos6522_full_set_pins(&chip, (Mos6522Pins){ports, ports, (uint8_t)~low_lines}, ++now);
}

static unsigned flags_after(uint64_t cycles)
{
    return mos6522_full_peek(&chip, MOS6522_INTERRUPT_FLAGS, now + cycles);
}

static bool is_low_after(unsigned line, uint64_t cycles)
{
    return mos6522_full_low(&chip, now + cycles).lines & line;
}

static const struct {
    unsigned shift, line_1, line_2, flag_1, flag_2;
    uint8_t port;
} sides[] = {
    {0, MOS6522_CA1, MOS6522_CA2, CA1_FLAG, CA2_FLAG, MOS6522_PORT_A},
    {4, MOS6522_CB1, MOS6522_CB2, CB1_FLAG, CB2_FLAG, MOS6522_PORT_B},
};

START_TEST(inputs_flag_their_chosen_edge_until_the_port_is_used)
{
    const unsigned side = (unsigned)_i & 1, control = (unsigned)_i >> 1;
    const unsigned both = sides[side].flag_1 | sides[side].flag_2;
    set_up(0, control << sides[side].shift);
    set_pins(OPEN, sides[side].line_1 | sides[side].line_2);
    const unsigned on_fall =
        (control & 1 ? 0 : sides[side].flag_1) | (control & 4 ? 0 : sides[side].flag_2);
    ck_assert_uint_eq(flags_after(0), on_fall);
    set_pins(OPEN, 0);
    get(MOS6522_PORT_A_NO_HANDSHAKE);
    ck_assert_uint_eq(flags_after(0), both);
    ck_assert(!is_low_after(MOS6522_IRQ, 0));
    put(MOS6522_INTERRUPT_ENABLE, 0x80 | both);
    ck_assert(is_low_after(MOS6522_IRQ, 0));
    get(sides[side].port);
    ck_assert_uint_eq(flags_after(0), control & 2 ? 0x80 | sides[side].flag_2 : 0);
}
END_TEST

START_TEST(outputs_shake_hands_pulse_or_stay)
{
    const unsigned line = sides[_i].line_2;
    set_up(0, 0x08U << sides[_i].shift);
    get(sides[_i].port);
    ck_assert(is_low_after(line, 0) == (line == MOS6522_CA2));
    put(sides[_i].port, 0);
    ck_assert(is_low_after(line, 1000));
    set_pins(OPEN, sides[_i].line_1);
    ck_assert(!is_low_after(line, 0));

    put(MOS6522_PERIPHERAL_CONTROL, 0x0AU << sides[_i].shift);
    put(sides[_i].port, 0);
    ck_assert(!is_low_after(line, 0) && is_low_after(line, 1) && !is_low_after(line, 2));
    ck_assert_uint_eq(mos6522_full_next_change(&chip, now), now + 1);
    ck_assert_uint_eq(mos6522_full_next_change(&chip, now + 1), now + 2);
    ck_assert_uint_eq(mos6522_full_next_change(&chip, now + 2), UINT64_MAX);

    put(MOS6522_PERIPHERAL_CONTROL, 0x0CU << sides[_i].shift);
    ck_assert(is_low_after(line, 0));
    set_pins(OPEN, line);
    ck_assert_uint_eq(flags_after(0), 0);
    mos6522_full_reset(&chip, ++now);
    ck_assert(!is_low_after(line, 0));
}
END_TEST

START_TEST(a_latch_holds_the_pins_of_the_edge_until_it_is_read)
{
    for (unsigned latches = 0; latches < 2; latches++) {
        set_up(latches << _i, 0);
        set_pins(0x5A, sides[_i].line_1);
        set_pins(0xC3, 0);
        ck_assert_uint_eq(get(sides[_i].port), latches ? 0x5A : 0xC3);
        ck_assert_uint_eq(get(sides[_i].port), 0xC3);
    }
}
END_TEST

START_TEST(timer_2_counts_falling_edges_of_pb6)
{
    set_up(0x20, 0);
    put(MOS6522_T2_COUNT_LOW, 2);
    put(MOS6522_T2_COUNT_HIGH, 0);
    for (unsigned pulses = 1; pulses <= 3; pulses++) {
        ck_assert_uint_eq(flags_after(1000), 0);
        set_pins(0xBF, 0);
        set_pins(OPEN, 0);
        ck_assert_uint_eq(mos6522_full_peek(&chip, MOS6522_T2_COUNT_LOW, now), (2 - pulses) & 0xFF);
    }
    ck_assert_uint_eq(flags_after(0), T2_FLAG);
    put(MOS6522_DIRECTION_B, 0x40); /* Its own output is a pulse too. */
    ck_assert_uint_eq(get(MOS6522_T2_COUNT_LOW), 0xFE);
    ck_assert_uint_eq(flags_after(0), 0);
}
END_TEST

static const struct {
    unsigned mode, first_cycles, step_cycles;
} own_clocks[] = {{1, 7, 7}, {2, 2, 1}, {4, 7, 7}, {5, 7, 7}, {6, 2, 1}};

START_TEST(its_own_clock_shifts_eight_bits)
{
    const unsigned mode = own_clocks[_i].mode;
    const bool goes_out = mode >= 4, is_endless = mode == 4;
    set_up(0, 0);
    put(MOS6522_T2_COUNT_LOW, 5);
    put(MOS6522_SHIFT, 0xB2);
    put(MOS6522_AUXILIARY_CONTROL, mode << 2);
    if (!is_endless) {
        ck_assert_uint_eq(mos6522_full_next_change(&chip, now), UINT64_MAX);
        get(MOS6522_SHIFT);
    }
    const uint64_t first = now + own_clocks[_i].first_cycles;
    for (unsigned edge = 0; edge < 16; edge++) {
        ck_assert_uint_eq(flags_after(0) & SHIFT_FLAG, 0);
        now = mos6522_full_next_change(&chip, now);
        ck_assert_uint_eq(now, first + (uint64_t)edge * own_clocks[_i].step_cycles);
        ck_assert(is_low_after(MOS6522_CB1, 0) == !(edge & 1));
        ck_assert(is_low_after(MOS6522_CB2, 0) == (goes_out && !(0xB2 << edge / 2 & 0x80)));
        const uint8_t lines = 0x69 << edge / 2 & 0x80 ? OPEN : (uint8_t)~MOS6522_CB2;
        mos6522_full_set_pins(&chip, (Mos6522Pins){OPEN, OPEN, lines}, now);
    }
    ck_assert_uint_eq(flags_after(0) & SHIFT_FLAG, is_endless ? 0 : SHIFT_FLAG);
    ck_assert_uint_eq(mos6522_full_peek(&chip, MOS6522_SHIFT, now), goes_out ? 0xB2 : 0x69);
    ck_assert((mos6522_full_next_change(&chip, now) != UINT64_MAX) == is_endless);
}
END_TEST

START_TEST(an_outside_clock_shifts_on_after_eight_bits)
{
    const bool goes_out = _i;
    set_up(goes_out ? 0x1C : 0x0C, 0);
    put(MOS6522_SHIFT, 0xB2);
    for (unsigned bit = 0; bit < 16; bit++) {
        const unsigned data = 0x6996 << bit & 0x8000 ? 0 : MOS6522_CB2;
        set_pins(OPEN, MOS6522_CB1 | data);
        ck_assert(is_low_after(MOS6522_CB2, 0) == (goes_out && !(0xB2 << bit % 8 & 0x80)));
        set_pins(OPEN, data);
        ck_assert_uint_eq(flags_after(0) & SHIFT_FLAG, bit % 8 == 7 ? SHIFT_FLAG : 0);
        put(MOS6522_INTERRUPT_FLAGS, SHIFT_FLAG);
    }
    ck_assert_uint_eq(get(MOS6522_SHIFT), goes_out ? 0xB2 : 0x96);
}
END_TEST

/* One chip is brought up to date in every cycle, its twin only when something happens to it. */
START_TEST(long_steps_equal_single_cycles_and_no_change_comes_unannounced)
{
    uint32_t seed = 1;
    Mos6522Full ticked, lazy;
    mos6522_full_init(&ticked);
    mos6522_full_init(&lazy);
    Mos6522Pins announced = {0};
    uint64_t due = UINT64_MAX;
    for (uint64_t cycle = 1; cycle < 300000; cycle++) {
        const uint8_t offset = next_random(&seed) % 16;
        const bool is_high_byte = offset == 5 || offset == 7 || offset == 9;
        const uint8_t value = is_high_byte ? 0 : next_random(&seed) & (offset == 8 ? 3 : 0xFF);
        const uint8_t action = next_random(&seed);
        mos6522_full_set_pins(&ticked, ticked.outside, cycle);
        require(mos6522_full_peek(&ticked, offset, cycle) ==
                mos6522_full_peek(&lazy, offset, cycle));
        if (action == 0) {
            mos6522_full_write(&ticked, offset, value, cycle);
            mos6522_full_write(&lazy, offset, value, cycle);
        } else if (action == 1) {
            mos6522_full_read(&ticked, offset, cycle);
            mos6522_full_read(&lazy, offset, cycle);
        } else if (action == 2) {
            mos6522_full_set_pins(&ticked, (Mos6522Pins){value, value, offset}, cycle);
            mos6522_full_set_pins(&lazy, ticked.outside, cycle);
        }
        if (action <= 2 || cycle == due) {
            announced = mos6522_full_low(&lazy, cycle);
            due = mos6522_full_next_change(&lazy, cycle);
        }
        const Mos6522Pins low = mos6522_full_low(&ticked, cycle);
        require(memcmp(&low, &announced, sizeof low) == 0);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, inputs_flag_their_chosen_edge_until_the_port_is_used, 0, 16);
    tcase_add_loop_test(tests, outputs_shake_hands_pulse_or_stay, 0, COUNT(sides));
    tcase_add_loop_test(tests, a_latch_holds_the_pins_of_the_edge_until_it_is_read, 0,
                        COUNT(sides));
    tcase_add_test(tests, timer_2_counts_falling_edges_of_pb6);
    tcase_add_loop_test(tests, its_own_clock_shifts_eight_bits, 0, COUNT(own_clocks));
    tcase_add_loop_test(tests, an_outside_clock_shifts_on_after_eight_bits, 0, 2);
    tcase_add_test(tests, long_steps_equal_single_cycles_and_no_change_comes_unannounced);
}
