/* The printed tape programs, pulse by pulse. tests/deck has them at work with the deck. */
#include "listings/rig.h"

#define EIGHT_BYTES "01 23 45 67 89 AB CD EF"

static void fill_unevenly(uint16_t address, size_t size)
{
    uint32_t seed = 1;
    for (size_t i = 0; i < size; i++) {
        seed = seed * 1664525 + 1013904223;
        lab->board->ram[address + i] = (uint8_t)(seed >> 24);
    }
}

/* Writes from 0400 on, and returns the cycles that it took. */
static Cycle write_hypertape(unsigned pages)
{
    listing_load("hypertape");
    fill_unevenly(0x400, (size_t)pages * 256);
    desk_run("wait 300ms; poke 17F5 00 04 00 %02X 01; go 100", 4 + pages);
    return cycles_of("until pc 1C4F");
}

START_TEST(hypertape_keeps_its_times)
{
    const Edges *signal = edges_of(SIGNAL_TAPE_OUT);
    assert_near(write_hypertape(4), 21.85e6, 0.005 * 21.85e6);
    for (size_t i = 2; i + 3 < signal->count; i++) {
        const Cycle half = signal->list[i + 1].at - signal->list[i].at;
        assert_between(half, half < 175 ? 138 : 206, half < 175 ? 143 : 212);
    }
}

/* The loader is given the tones as a detector would report them, with one kind of change late. */
START_TEST(the_monitor_reads_hypertape_that_is_off)
{
    static const struct {
        double speed, low_tone_late;
    } players[] = {{0.7, 0}, {1.4, 0}, {1, 150}, {1, -150}};
    const Edges *signal = edges_of(SIGNAL_TAPE_OUT);
    write_hypertape(1);
    const size_t count = signal->count;
    desk_run("power; poke 17F9 01; go 1873");
    Cycle changed_at = signal->list[0].at;
    bool low_tone = false;
    for (size_t i = 1; i + 1 < count; i++) {
        if ((signal->list[i + 1].at - signal->list[i].at > 175) != low_tone) {
            const double cycles = (double)(signal->list[i].at - changed_at) / players[_i].speed;
            const double skew = low_tone ? -players[_i].low_tone_late : players[_i].low_tone_late;
            line_hold(SIGNAL_PLL, low_tone, (Cycle)(cycles + skew));
            changed_at = signal->list[i].at;
            low_tone = !low_tone;
        }
    }
    desk_run("display; expect \"0000 \"");
    fill_unevenly(0x500, 256);
    ck_assert_mem_eq(&lab->board->ram[0x400], &lab->board->ram[0x500], 256);
}

/* From the rise of a pulse to that of the next. Before pulse 0 come the dip and the first wait. */
static Cycle pulse_gap(const Edges *signal, size_t pulse)
{
    return edges_gap(signal, 3 + 2 * pulse, 5 + 2 * pulse);
}

START_TEST(the_trs80_writer_keeps_its_times)
{
    enum { LAST_OF_LEADER = 798, PULSES = 1000 };
    listing_load("trs80-write");
    const Edges *signal = edges_of(SIGNAL_PB0);
    const Edges *motor = edges_of(SIGNAL_PB1);
    desk_run("%s poke 200 " EIGHT_BYTES "; poke DC 08 00 00 02; go C00; until pc 1C4F",
             _i ? "poke C26 A9 A5 48 A2 09 4C 45 0C;" : "");
    assert_near(edges_gap(motor, 0, motor->count - 1), 2443000, 5000);
    ck_assert_uint_eq(edges_gap(signal, 0, 1), 6);
    ck_assert_uint_eq((signal->count - 3) / 2, PULSES + _i);
    for (size_t pulse = 0; pulse < PULSES; pulse++) {
        assert_near(edges_gap(signal, 3 + 2 * pulse, 4 + 2 * pulse), 113, 3);
    }
    for (size_t pulse = 0; pulse < LAST_OF_LEADER; pulse++) {
        assert_between(pulse_gap(signal, pulse), 2014, 2020);
    }
    assert_near(pulse_gap(signal, LAST_OF_LEADER), _i ? 2024 : 2890, 10);
    assert_near(pulse_gap(signal, LAST_OF_LEADER + 1 + _i), 1135, 7);
    for (size_t pulse = LAST_OF_LEADER + 2 + _i; pulse + 2 < PULSES; pulse++) {
        Cycle cell = pulse_gap(signal, pulse);
        if (cell < 1500) {
            assert_near(cell, 1009, 7);
            cell += pulse_gap(signal, ++pulse);
        }
        assert_between(cell, 2144, 2150);
    }
}

/* The reader's own look ends at 1100 cycles. It takes a later data pulse for a clock, and the next
 * clock for that bit's data, so such a record needs a clock after its end: here, the string's 00.
 */
START_TEST(the_trs80_reader_has_its_margins)
{
    enum { CELL_CYCLES = 2000, LEADER_BYTES = 32 };
    static const struct {
        Cycle data_after, width;
    } pulses[] = {{850, 100}, {1100, 100}, {1150, 100}, {1000, 20}, {1000, 250}};
    static const char record[] = "\xA5"
                                 "0123456789ABCDEF\r";
    const Cycle data_after = pulses[_i].data_after, width = pulses[_i].width;
    listing_load("trs80-read");
    line_hold(SIGNAL_PB2, false, 1000);
    desk_run("poke 17F5 00 02 00 03; go D00");
    for (size_t bit = 0; bit < 8 * (LEADER_BYTES + sizeof record); bit++) {
        const uint8_t byte = bit / 8 < LEADER_BYTES ? 0 : (uint8_t)record[bit / 8 - LEADER_BYTES];
        line_hold(SIGNAL_PB2, true, width);
        line_hold(SIGNAL_PB2, false, data_after - width);
        line_hold(SIGNAL_PB2, byte << bit % 8 & 0x80, width);
        line_hold(SIGNAL_PB2, false, CELL_CYCLES - data_after - width);
    }
    desk_run("display; expect \"0208 \"; peek 200 8; expect \"" EIGHT_BYTES "\"");
    ck_assert(signals_level(&lab->sim.signals, SIGNAL_PB1));
}

void add_tests(TCase *tests)
{
    require_shared();
    desk_provide(tests);
    tcase_add_test(tests, hypertape_keeps_its_times);
    tcase_add_loop_test(tests, the_monitor_reads_hypertape_that_is_off, 0, 4);
    tcase_add_loop_test(tests, the_trs80_writer_keeps_its_times, 0, 2);
    tcase_add_loop_test(tests, the_trs80_reader_has_its_margins, 0, 5);
}
