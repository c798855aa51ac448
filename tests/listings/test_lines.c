/* The printed programs that send and receive on the port pins and the serial line. */
#include "board/memory.h"
#include "listings/rig.h"

START_TEST(the_test_loop_sends_the_letter_a)
{
    listing_load("tty-test");
    Edges *line = edges_of(SIGNAL_TTY_PB0);
    desk_run("go 0; wait 1s; until pc OUTCH");
    const char *text = edges_text(line, 600);
    assert_near(strlen(text), 54, 1);
    ck_assert_uint_eq(strspn(text, "A"), strlen(text));
    static const double bits[] = {1, 1, 5, 1, 1};
    for (size_t i = 0; i < COUNT_OF(bits); i++) {
        assert_between((double)edges_gap(line, i, i + 1) / bits[i], 1680, 1690);
    }
    ck_assert_uint_eq(edges_gap(line, 0, 6), 18551);
}

/* Returns the cycles that the calls took. */
static Cycle print_baudot(uint8_t shift, const char *text)
{
    listing_load("baudot-out");
    desk_run("asm 200 LDA 0210,X; asm 203 BEQ 020B; asm 205 JSR 0352; asm 208 INX;"
             "asm 209 BNE 0200; asm 20B JMP 020B; poke F3 %02X 00 00",
             shift);
    poke_text(0x210, text);
    desk_run("go 200");
    return cycles_of("until pc 20B");
}

START_TEST(baudot_output_keeps_its_times)
{
    Edges *line = edges_of(SIGNAL_PA7);
    desk_run("attach teleprinter in=pa7 baud=50");
    assert_near(print_baudot(0x00, "RY 73\r\n"), 1386000, 2000);
    ck_assert_str_eq(edges_codes(line, 50, 5), "0A 15 1B 04 07 01 1F 08 02");
    assert_contains(desk_run("paper teleprinter"), "RY 73\n");
    assert_near(edges_gap(line, 0, 1), 2 * 20523 + 40, 20);
    /* R has six edges, and the last begins its stop bit; then Y changes with every bit. */
    assert_near(edges_gap(line, 5, 6), 30825, 100);
    for (size_t i = 6; i < 11; i++) {
        assert_near(edges_gap(line, i, i + 1), 20523, 10);
    }
    assert_near(edges_gap(line, 6, 12), 153960, 100);
}

START_TEST(baudot_output_shifts_when_the_case_changes)
{
    Edges *line = edges_of(SIGNAL_PA7);
    print_baudot(_i ? 0x20 : 0x00, _i ? "RY" : "A B");
    ck_assert_str_eq(edges_codes(line, 50, 5), _i ? "1F 0A 15" : "03 1B 04 1F 19");
}

START_TEST(the_printer_driver_answers_each_request)
{
    static const char text[] = "KIM-1 PRINTER 16";
    listing_load("printer");
    poke_text(0x1D0, text);
    Edges *command = edges_of(SIGNAL_PB1);
    Edges *request = edges_of(SIGNAL_PB2);
    Edges *data = edges_watch(SIGNALS_PORT_A);
    desk_run("go 0");
    for (size_t i = 0; i < 16; i++) {
        line_hold(SIGNAL_PB2, true, 1000);
        if (i > 0 && text[i] != text[i - 1]) {
            /* From the start of the cycle of the rise to the end of that of the write. */
            const Cycle written_by = data->list[data->count - 1].at + 1;
            assert_between(written_by - request->list[2 * i - 1].at, 13, 22);
        }
        line_hold(SIGNAL_PB2, false, i < 15 ? 1000 : 10);
    }
    desk_run("until pc 1C4F");
    assert_between(lab_now(lab) - request->list[30].at, 0, 30);
    for (size_t i = 0; i < 16; i++) {
        ck_assert_uint_eq(request->list[2 * i].port_a & 0x3F, text[i] & 0x3F);
    }
    desk_run("go 0; wait 1ms");
    ck_assert_uint_eq(edges_gap(command, 0, 1), 10);
    ck_assert_uint_eq(edges_gap(command, 2, 3), 4);
}

static const struct {
    double baud, bit_cycles;
    const char *patches;
} speeds[] = {
    {110, 8992, "poke BF D4; poke D1 8E; poke 201 02; poke 209 7D;"},
    {300, 3354, ""},
    {600, 1674, "poke BF 26; poke D1 1A; poke 201 00; poke 209 73;"},
};

static void start_serial_in(const char *patches)
{
    listing_load("serial-in");
    desk_run("%s wire pb7 nmi; go 0; wait 100ms", patches);
}

START_TEST(serial_in_tolerates_a_sender_that_is_off)
{
    static const char text[] = "THE QUICK BROWN FOX JUMPS OVER 1234";
    static const struct {
        double rate, stop_bits;
    } senders[] = {{1, 2}, {0.94, 3}, {1.01, 3}};
    start_serial_in(speeds[_i / 3].patches);
    send_on_line(SIGNAL_TTY_RX, text, speeds[_i / 3].baud * senders[_i % 3].rate, 8,
                 senders[_i % 3].stop_bits);
    for (size_t i = 0; text[i]; i++) {
        ck_assert_int_eq(lab->board->ram[0x300 + (uint8_t)(1 - i)], text[i]);
    }
}

START_TEST(serial_in_garbles_a_stream_with_one_stop_bit)
{
    start_serial_in("");
    send_on_line(SIGNAL_TTY_RX, "KIM123", 300, 8, _i ? 1.5 : 1);
    ck_assert_int_eq(lab->board->ram[0x301], 'K');
    ck_assert_mem_ne(&lab->board->ram[0x3FC], "321M", 4);
}

START_TEST(serial_in_scrolls_a_backlog_at_a_steady_pace)
{
    static const uint8_t masks[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
    Cycle shown_at[COUNT_OF(masks)];
    start_serial_in("");
    send_on_line(SIGNAL_TTY_RX, "      0123456789", 300, 8, 2);
    const Cycle limit = lab_now(lab) + 10 * CYCLES_PER_SECOND;
    for (size_t i = 0; i < COUNT_OF(masks); i++) {
        const uint8_t rightmost_digit = 0x13;
        while (board_peek(lab->board, 0x1741) != 0x7F ||
               (board_peek(lab->board, 0x1742) & 0x1F) != rightmost_digit ||
               (board_peek(lab->board, 0x1740) & 0x7F) != masks[i]) {
            ck_assert_uint_lt(lab_now(lab), limit);
            desk_run("wait 200us");
        }
        shown_at[i] = lab_now(lab);
    }
    assert_near((double)(shown_at[9] - shown_at[0]) / 9, 301000, 3000);
}

START_TEST(serial_in_sends_a_stored_text_once)
{
    poke_text(0x229, "\x80"
                     "CQ DE KIM\r\n\xFF");
    start_serial_in(speeds[_i].patches);
    Edges *line = edges_of(SIGNAL_TTY_PB0);
    desk_run("hold 0; wait 30ms; release; wait 3s");
    ck_assert_str_eq(edges_text(line, speeds[_i].baud), "CQ DE KIM<0D><0A>");
    assert_near((double)edges_gap(line, 1, 2) / 2, speeds[_i].bit_cycles, 10);
}

static Edges *start_rtty(void)
{
    desk_run("tty 600");
    listing_load("rtty");
    poke_text(0x348, "^ACQ DE DL0ABC\r^BRYRY");
    desk_run("wire pb7 nmi; poke F3 00; go 0; wait 500ms");
    return edges_of(SIGNAL_TTY_PB0);
}

/* The half periods of the tone become a logic line, which is valid until the next call. */
static Edges *demodulate(const Edges *audio)
{
    static Edges line;
    bool mark = true;
    line.count = line.decoded = 0;
    for (size_t i = 1; i < audio->count; i++) {
        const Cycle half = audio->list[i].at - audio->list[i - 1].at;
        if ((half < 314) != mark) {
            mark = !mark;
            line.list[line.count++] = (Edge){.at = audio->list[i - 1].at, .high = mark};
        }
    }
    return &line;
}

START_TEST(rtty_sends_what_is_typed)
{
    Edges *teletype = start_rtty();
    desk_run("measure pa0 500ms; expect freq=2125~31.8");
    const Edges *audio = edges_of(SIGNAL_PA0);
    desk_run("type \"RYRY CQ DE DL0ABC 599\\r\\n\"; wait 5s");
    for (size_t i = 1; i < audio->count; i++) {
        const Cycle half = audio->list[i].at - audio->list[i - 1].at;
        const double nominal = half < 314 ? 2125 : 1275;
        assert_near(0.5e6 / (double)half, nominal, 0.015 * nominal);
    }
    Edges *line = demodulate(audio);
    ck_assert_str_eq(edges_codes(line, 45.45, 5), "0A 15 0A 15 04 0E 17 04 09 01 04 09 12 1B 16 "
                                                  "1F 03 19 0E 04 1B 10 18 18 1F 08 02");
    assert_between(8e6 / (double)edges_gap(line, 6, 12), 45.5, 46.7);
    ck_assert_str_eq(edges_text(teletype, 600), "");
}

START_TEST(rtty_sends_a_stored_text)
{
    Edges *teletype = start_rtty();
    const Edges *audio = edges_of(SIGNAL_PA0);
    desk_run("type \"\\eA\"; wait 4s");
    ck_assert_str_eq(edges_text(teletype, 600), "CQ DE DL0ABC<0D><0A>");
    ck_assert_str_eq(edges_codes(demodulate(audio), 45.45, 5),
                     "0E 17 04 09 01 04 09 12 1B 16 1F 03 19 0E 08 02");
}

START_TEST(rtty_receives)
{
    static const struct {
        double baud, stop_bits;
        bool keeps_step;
    } senders[] = {{45.45, 1.5, true}, {50, 2, true}, {50, 1.5, false}};
    Edges *teletype = start_rtty();
    desk_run("type \"\\e\\e\"; wait 100ms");
    send_on_line(SIGNAL_PB3, "\x1F\x0A\x15\x0A\x15\x04\x1B\x17\x13\x01\x1F\x0B\x08\x02",
                 senders[_i].baud, 5, senders[_i].stop_bits);
    desk_run("wait 300ms");
    const char *text = edges_text(teletype, 600);
    ck_assert_msg((strcmp(text, "RYRY 123J<0D><0A>") == 0) == senders[_i].keeps_step, "%s", text);
}

START_TEST(a_lasting_space_brings_the_rtty_tone_back)
{
    start_rtty();
    desk_run("type \"\\e\\e\"; wait 100ms");
    const Cycle space_at = lab_now(lab);
    desk_run("attach switches pb3=0; wait 5ms");
    const Edges *audio = edges_of(SIGNAL_PA0);
    desk_run("wait 200ms");
    assert_between(audio->list[0].at - space_at, 125000, 145000);
}

void add_tests(TCase *tests)
{
    require_shared();
    desk_provide(tests);
    tcase_add_test(tests, the_test_loop_sends_the_letter_a);
    tcase_add_test(tests, baudot_output_keeps_its_times);
    tcase_add_loop_test(tests, baudot_output_shifts_when_the_case_changes, 0, 2);
    tcase_add_test(tests, the_printer_driver_answers_each_request);
    tcase_add_loop_test(tests, serial_in_tolerates_a_sender_that_is_off, 0, 9);
    tcase_add_loop_test(tests, serial_in_garbles_a_stream_with_one_stop_bit, 0, 2);
    tcase_add_test(tests, serial_in_scrolls_a_backlog_at_a_steady_pace);
    tcase_add_loop_test(tests, serial_in_sends_a_stored_text_once, 0, COUNT_OF(speeds));
    tcase_add_test(tests, rtty_sends_what_is_typed);
    tcase_add_test(tests, rtty_sends_a_stored_text);
    tcase_add_loop_test(tests, rtty_receives, 0, 3);
    tcase_add_test(tests, a_lasting_space_brings_the_rtty_tone_back);
}
