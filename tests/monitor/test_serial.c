/* The teletype side's timing, and what a dialogue file cannot express. */
#include <math.h>

#include "monitor/rig.h"

static const double bauds[] = {110, 150, 300, 600, 1200, 2400, 4800, 9600};

static Cycle send(Rig *rig, const char *text, double bit_cycles, double frame_bits)
{
    Buffer bytes = {0};
    buffer_append_text(&bytes, text);
    Cycle ends_at = rig_send(rig, rig_now(rig), &bytes, bit_cycles, frame_bits);
    buffer_free(&bytes);
    return ends_at;
}

/* What has been printed once the board falls silent, without the NULs. */
static const char *reply(Rig *rig, double bit_cycles)
{
    static char text[1024];
    rig_await_silence(rig, bit_cycles);
    const Buffer *printed = rig_printed(rig, bit_cycles);
    size_t length = 0;
    for (size_t i = 0; i < printed->size && length + 1 < sizeof text; i++) {
        text[length] = (char)printed->bytes[i];
        length += printed->bytes[i] != 0;
    }
    text[length] = '\0';
    return text;
}

/* A board at its prompt, with the rate cells set to `rate`. */
static Rig *rig_at_rate(uint16_t rate, double bit_cycles)
{
    Rig *rig = rig_new();
    rig_run(rig, 1000);
    rig_poke_word(rig, SERIAL_RATE, rate);
    rig->board.tty_jumper = true;
    rig_run(rig, 10 * CYCLES_PER_MS);
    ck_assert_str_eq(reply(rig, bit_cycles), "\r\nKIM\r\n0000 00 ");
    return rig;
}

START_TEST(reset_measures_every_rate_at_every_phase)
{
    double bit_cycles = CYCLES_PER_SECOND / bauds[_i];
    for (Cycle phase = 0; phase < 7; phase++) {
        Rig *rig = rig_new();
        rig->board.tty_jumper = true;
        Buffer rubout = {0};
        buffer_append_byte(&rubout, 0x7F);
        Cycle start = 1000 + phase;
        rig_send(rig, start, &rubout, bit_cycles, 11);
        buffer_free(&rubout);
        rig_run(rig, start + (Cycle)(12 * bit_cycles));

        double error_cycles = rig_bit_cycles(rig) - round(bit_cycles);
        ck_assert_double_ge(error_cycles, -8);
        ck_assert_double_le(error_cycles, 12);
        ck_assert_uint_gt(rig->printer.count, 0);
        ck_assert_double_eq_tol((double)(rig->printer.at[0] - start) / bit_cycles, 11.5, 0.75);
        ck_assert_str_eq(reply(rig, bit_cycles), "\r\nKIM\r\n0000 00 ");
        rig_free(rig);
    }
}
END_TEST

typedef struct {
    double baud;
    uint16_t rate;
    double stop_bits;
} Pace;

/* Both values that a reset can find for a rate, where they matter. */
static const Pace tape_readers[] = {
    {300, 0xE9, 1},  {1200, 0x37, 1}, {2400, 0x19, 2}, {2400, 0x1A, 2},
    {4800, 0x0A, 2}, {4800, 0x0B, 2}, {9600, 0x03, 3},
};

START_TEST(load_keeps_up_with_the_tape_reader)
{
    double bit_cycles = CYCLES_PER_SECOND / tape_readers[_i].baud;
    Rig *rig = rig_at_rate(tape_readers[_i].rate, bit_cycles);
    board_set_single_step(&rig->board, true);
    rig_watch_stack(rig);
    board_run(&rig->board, send(rig, "L;0602FDFFAA55007FC8044A;0103801F00A3;0000020002", bit_cycles,
                                9 + tape_readers[_i].stop_bits));
    ck_assert_str_eq(reply(rig, bit_cycles), "\x13 KIM\r\n\r\nKIM\r\n0002 00 ");
    ck_assert_str_eq(rig_peek_hex(rig, 0x02FD, 7), "FFAA55007FC800");
    ck_assert_str_eq(rig_peek_hex(rig, 0x0380, 1), "1F");
    ck_assert_uint_le(rig_stack_used(rig), 8);
    rig_free(rig);
}
END_TEST

START_TEST(dump_works_with_single_step_on)
{
    Rig *rig = rig_at_rate(3, 104);
    board_set_single_step(&rig->board, true);
    rig_watch_stack(rig);
    rig_poke_word(rig, TAPE_END, 1);
    rig_poke_hex(rig, 0x0017, "FF");
    send(rig, "Q", 104, 11);
    ck_assert_str_eq(reply(rig, 104), "\r\n;180000"
                                      "0000000000000000000000000000000000000000000000FF"
                                      "0117\r\n;0000010001");
    ck_assert_uint_le(rig_stack_used(rig), 8);
    rig_free(rig);
}
END_TEST

START_TEST(dump_counts_beyond_255_records)
{
    Rig *rig = rig_at_rate(0, 64);
    rig_poke_word(rig, TAPE_END, 258 * 24);
    send(rig, "Q", 64, 11);
    rig_run(rig, 13 * CYCLES_PER_SECOND);
    const Buffer *printed = rig_printed(rig, 64);
    ck_assert_str_eq(buffer_text(printed) + printed->size - 11, ";0001020003");
    rig_free(rig);
}
END_TEST

START_TEST(input_is_off_from_the_xoff_until_the_prompt)
{
    Rig *rig = rig_at_rate(0x37, 834);
    board_run(&rig->board, send(rig, "L;0000000000", 834, 11));
    ck_assert_uint_eq(rig->kim.system.b.data & 0x20, 0x20);
    ck_assert(rig_run_to(rig, ENTRY_START, CYCLES_PER_SECOND));
    ck_assert_uint_eq(rig->kim.system.b.data & 0x20, 0x20);
    rig_run(rig, 100);
    ck_assert_uint_eq(rig->kim.system.b.data & 0x20, 0);
    rig_free(rig);
}
END_TEST

static const char *const unfinished_input[] = {"", "12", "L", "L;FF020055"};

START_TEST(opening_the_jumper_brings_the_display_back)
{
    Rig *rig = rig_at_rate(0x37, 834);
    board_run(&rig->board, send(rig, unfinished_input[_i], 834, 11));
    ck_assert_str_eq(rig_display(rig), "____ __");
    rig->board.tty_jumper = false;
    rig_run(rig, 2000);
    ck_assert_str_eq(rig_display(rig), _i == 3 ? "0201 00" : "0000 00");
    rig_free(rig);
}
END_TEST

START_TEST(reset_watches_the_jumper_and_needs_no_terminal)
{
    Rig *rig = rig_new();
    rig->board.tty_jumper = true;
    ck_assert_str_eq(rig_display(rig), "____ __");
    rig->board.tty_jumper = false;
    ck_assert_str_eq(rig_display(rig), "0000 00");

    signals_drive(&rig->sim.signals, rig->keyboard.driver, SIGNAL_TTY_RX, false);
    rig_press(rig, KIM_KEY_RS);
    ck_assert_str_eq(rig_display(rig), "0000 00");
    ck_assert_uint_eq(rig_word(rig, SERIAL_RATE), 0xFF00);
    rig_free(rig);
}
END_TEST

START_TEST(the_prompt_reads_through_getch)
{
    Rig *rig = rig_at_rate(0x37, 834);
    send(rig, "12", 834, 11);
    for (int character = 0; character < 2; character++) {
        ck_assert(rig_run_to(rig, ENTRY_GETCH, 12 * (Cycle)834));
        rig_run(rig, 10);
    }
    ck_assert_str_eq(rig_peek_hex(rig, INPUT_BUFFER, 1), "12");
    rig_free(rig);
}
END_TEST

static const Pace typists[] = {
    {300, 0xE9, 2},  {1200, 0x37, 2}, {2400, 0x19, 2}, {2400, 0x1A, 2},
    {4800, 0x0A, 2}, {4800, 0x0B, 3}, {9600, 0x03, 4},
};

START_TEST(the_prompt_keeps_up_with_digits_sent_without_a_pause)
{
    double bit_cycles = CYCLES_PER_SECOND / typists[_i].baud;
    Rig *rig = rig_at_rate(typists[_i].rate, bit_cycles);
    board_run(&rig->board,
              send(rig, "FEDCBA9876543210ABCDEF03AB ", bit_cycles, 9 + typists[_i].stop_bits));
    ck_assert_str_eq(reply(rig, bit_cycles), "\r\n03AB 00 ");
    rig_free(rig);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, reset_measures_every_rate_at_every_phase, 0, COUNT_OF(bauds));
    tcase_add_loop_test(tests, load_keeps_up_with_the_tape_reader, 0, COUNT_OF(tape_readers));
    tcase_add_test(tests, dump_works_with_single_step_on);
    tcase_add_test(tests, dump_counts_beyond_255_records);
    tcase_add_test(tests, input_is_off_from_the_xoff_until_the_prompt);
    tcase_add_loop_test(tests, opening_the_jumper_brings_the_display_back, 0,
                        COUNT_OF(unfinished_input));
    tcase_add_test(tests, reset_watches_the_jumper_and_needs_no_terminal);
    tcase_add_loop_test(tests, the_prompt_keeps_up_with_digits_sent_without_a_pause, 0,
                        COUNT_OF(typists));
    tcase_add_test(tests, the_prompt_reads_through_getch);
}
