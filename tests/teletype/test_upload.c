/* `upload` against a second kimlab. That one's memory is then read cell by cell. */
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "base/text.h"
#include "formats/formats.h"
#include "teletype/relay.h"

#define UPLOAD "kimlab run -e 'upload p.ptp cable baud=9600"

/* The places that a spoiled record for 0234 can reach hold something to lose. */
#define KEEPSAKES "poke 0000 11 22 33; poke 0200 44 55; poke 0230 66 77; poke 17F7 88 99"

static Peer board;
static Image program;

static void start_board(const char *ram)
{
    char options[64];
    text_format(options, sizeof options, "--tty=9600 --speed 4 --ram %s", ram);
    board = relay_start_board(options, KEEPSAKES);
}

static void add_bytes(uint16_t first, uint16_t last)
{
    for (uint32_t at = first; at <= last; at++) {
        image_put(&program, (uint16_t)at, (uint8_t)(at * 37 + 5));
    }
    Error error;
    assert_ok(format_write_file("p.ptp", &program, 1, &error));
}

static void assert_board_holds(uint32_t first, uint32_t size, const uint8_t *bytes)
{
    const int line = open("board", O_RDWR | O_NOCTTY);
    char text[64];
    text_format(text, sizeof text, "%04X ", first);
    say(line, text);
    for (uint32_t i = 0; i < size; i++) {
        text_format(text, sizeof text, "\n%04X ", first + i);
        hear(line, text);
        text_format(text, sizeof text, "%02X ", bytes[i]);
        const char *found = hear(line, " ");
        ck_assert_msg(strcmp(found, text) == 0, "%04X holds %s, not %s", first + i, found, text);
        say(line, i + 1 < size ? "\r" : "");
    }
    close(line);
}

static void assert_program_arrived(void)
{
    for (ImageBlock block = {0}; image_next_block(&program, &block);) {
        assert_board_holds(block.address, block.size, program.bytes + block.address);
    }
}

static void assert_keepsakes(void)
{
    assert_board_holds(0x0000, 4, (const uint8_t[]){0x11, 0x22, 0x33, 0x00});
    assert_board_holds(0x0200, 3, (const uint8_t[]){0x44, 0x55, 0x00});
    assert_board_holds(0x0230, 3, (const uint8_t[]){0x66, 0x77, 0x00});
    assert_board_holds(0x17F7, 2, (const uint8_t[]){0x88, 0x99});
}

static ShellResult run_through(RelayPlan plan, const char *command)
{
    const pid_t relay = relay_start(plan);
    const ShellResult result = shell("%s", command);
    relay_stop(relay);
    return result;
}

static void assert_result(ShellResult result, int status, const char *message)
{
    ck_assert_msg(result.status == status, "status %d: %s", result.status, result.err);
    assert_contains(result.err, message);
}

START_TEST(every_kind_of_cell_arrives_and_the_monitor_keeps_its_own)
{
    start_board("full");
    add_bytes(0x00EC, 0x0101);
    add_bytes(0x01F4, 0x0203);
    add_bytes(0x177E, 0x1781);
    add_bytes(0x17F1, 0x1801);
    add_bytes(0xFFF0, 0xFFF7);
    const ShellResult result = run_through((RelayPlan){0}, UPLOAD "'");
    assert_result(result, 0, "and verified them");
    static const uint16_t reserved[][2] = {
        {0x00F6, 0x00FE}, {0x01F8, 0x01FF}, {0x1700, 0x177F}, {0x17F2, 0x17F4}, {0x1800, 0x1FFF}};
    for (size_t i = 0; i < COUNT_OF(reserved); i++) {
        char text[32];
        text_format(text, sizeof text, "%04X-%04X are left out", reserved[i][0], reserved[i][1]);
        assert_contains(result.err, text);
        memset(program.present + reserved[i][0], false, reserved[i][1] - reserved[i][0] + 1U);
    }
    assert_contains(buffer_text(read_whole("sent")), "L;0400EC");
    assert_program_arrived();
}
END_TEST

/* Before the L, the semicolon, each digit of the head, a data digit and the last of the sum. */
static const char *const places[] = {
    "0230 Q",          "L",         "L;",      "L;0",      "L;02",
    "L;020",           "L;0202",    "L;02023", "L;020234", "L;0202348",
    "L;02023489AE016", "016F;0000",
};

START_TEST(a_lost_character_or_echo_costs_nothing_wherever_it_falls)
{
    start_board("1k");
    add_bytes(0x0234, 0x0235);
    const RelayPlan plan = {_i % 2 ? FAULT_LOSES_ECHO : FAULT_LOSES_CHARACTER,
                            .after = places[_i / 2]};
    const ShellResult result = run_through(plan, UPLOAD "'");
    assert_result(result, 0,
                  _i / 2 + 1 < (int)COUNT_OF(places) ? "1 record was sent again" : "verified");
    assert_contains(buffer_text(read_whole("sent")), plan.after);
    assert_program_arrived();
    assert_keepsakes();
}
END_TEST

START_TEST(a_line_that_keeps_losing_characters_is_only_slower)
{
    start_board("1k");
    add_bytes(0x0234, 0x02FF);
    assert_result(run_through((RelayPlan){.lose_every = 150}, UPLOAD "'"), 0, "sent again");
    assert_program_arrived();
    assert_keepsakes();
}
END_TEST

START_TEST(garbled_data_is_sent_again_but_a_garbled_address_stores_nothing)
{
    start_board("1k");
    add_bytes(0x0234, 0x0235);
    assert_result(run_through((RelayPlan){FAULT_GARBLES, .after = "L;020234"}, UPLOAD "'"), 0,
                  "sent again");
    assert_program_arrived();
    assert_result(run_through((RelayPlan){FAULT_GARBLES, .after = "L;0202"}, UPLOAD "'"), 1,
                  "garbled the address of the record for 0234");
    ck_assert(text_ends_nocase(buffer_text(read_whole("sent")), "L;0202F"));
}
END_TEST

START_TEST(a_port_that_vanishes_or_goes_dead_is_named)
{
    start_board("1k");
    add_bytes(0x0200, 0x02FF);
    assert_result(
        run_through((RelayPlan){_i ? FAULT_VANISHES : FAULT_GOES_DEAD, .after = ";100220"},
                    UPLOAD "'"),
        1, _i ? "cable: the port has vanished" : "cable: the board has stopped answering");
}
END_TEST

START_TEST(cancelling_leaves_the_monitor_at_its_prompt)
{
    start_board("1k");
    add_bytes(0x0200, 0x03FF);
    const ShellResult result = run_through((RelayPlan){FAULT_INTERRUPTS, .after = ";100220"},
                                           "sh -c \"echo \\$\\$ >pid; exec " UPLOAD "'\"");
    assert_result(result, 1, "cancelled");
    ck_assert(!strstr(buffer_text(read_whole("sent")), ";100300"));
    assert_board_holds(0x0220, 16, program.bytes + 0x0220);
}
END_TEST

START_TEST(a_board_that_only_echoes_needs_its_reset)
{
    start_board("1k");
    add_bytes(0x0234, 0x0235);
    assert_result(run_through((RelayPlan){.echo_only = 1000}, UPLOAD " wait=1s'"), 1,
                  "does not answer at 9600 Bd");
    assert_result(run_through((RelayPlan){FAULT_GOES_DEAD, .after = ""}, UPLOAD " wait=1s'"), 1,
                  "nothing comes back");
    assert_result(run_through((RelayPlan){.echo_only = 3}, UPLOAD "'"), 0, "press RS on the board");
    assert_program_arrived();
}
END_TEST

/* No pacing by the simulated teletype helps here, and the monitor has yet to measure the speed. */
START_TEST(a_board_fresh_from_reset_takes_the_speed_from_the_handshake)
{
    board = relay_start_board("--tty=2400 --speed 1",
                              "set teletype handshake=off pace=fixed; poke 17F2 00; press RS");
    add_bytes(0x0234, 0x0255);
    assert_result(shell("kimlab run -e 'upload p.ptp board baud=2400'"), 0, "verified");
}
END_TEST

START_TEST(missing_ram_is_found_before_the_program_is_sent)
{
    start_board("1k");
    add_bytes(_i ? 0x2000 : 0x03F0, _i ? 0x21FF : 0x0410);
    assert_result(run_through((RelayPlan){0}, UPLOAD "'"), 1,
                  _i ? "no RAM at 2000-3FFF" : "0400 reads");
    ck_assert(!strchr(buffer_text(read_whole("sent")), 'L'));
    assert_keepsakes();
}
END_TEST

START_TEST(a_source_is_started_at_its_label_and_can_be_talked_to)
{
    board = relay_start_board("--tty=9600 --speed 4", "poke 00F1 08");
    write_text("next.s", "  .org $0200\n  brk\n"
                         "again: jsr $1E5A\n  clc\n  adc #9\n  jsr $1EA0\n  jmp again\n");
    const ShellResult result =
        shell("kimlab run -e 'upload next.s board baud=9600 go=again connect;"
              "tell \"12\"; hear; peek 0201; connect; connect off; connect'");
    assert_result(result, 0, "started at 0201");
    ck_assert_str_eq(result.out, "1:2;\n0201: 00\nboard\noff\n");
}
END_TEST

START_TEST(memory_raw_bytes_and_library_programs_can_be_sent)
{
    start_board("full");
    write_text("raw.bin", "\x01\x02");
    assert_result(shell("kimlab run -e 'upload raw.bin board'"), 1, "add at=ADDR");
    assert_result(shell("kimlab run -e 'poke 0300 AB CD; poke 2000 EF; "
                        "upload 0300-0301,2000-2000 board baud=9600; "
                        "upload raw.bin board baud=9600 at=0302'"),
                  0, "raw.bin: sent 2 bytes");
    assert_board_holds(0x0300, 4, (const uint8_t[]){0xAB, 0xCD, 0x01, 0x02});
    assert_board_holds(0x2000, 1, (const uint8_t[]){0xEF});
    assert_result(shell("kimlab run -e 'upload clock board baud=9600 go'"), 0, "started at 03A0");
}
END_TEST

START_TEST(a_script_or_a_wrong_argument_sends_nothing)
{
    start_board("1k");
    add_bytes(0x0234, 0x0235);
    static const char *const cases[][2] = {
        {"echo 'upload p.ptp cable' >s.lab; kimlab run s.lab", "a script cannot open"},
        {"echo 'connect cable' >s.lab; kimlab run s.lab", "a script cannot open"},
        {"echo serial $(readlink cable) >s.lab; kimlab run s.lab", "a script cannot open"},
        {"echo 'tell A' >s.lab; kimlab run -e 'connect cable; open s.lab'", "a script cannot type"},
        {UPLOAD " baud=19200'", "no speed for a KIM-1"},
        {UPLOAD " go=nowhere'", "'nowhere' is no address"},
        {UPLOAD " fast'", "write: upload FILE PORT"},
        {"kimlab run -e 'upload absent.ptp cable'", "absent.ptp"},
        {"kimlab run -e 'upload p.ptp p.ptp'", "it is no serial port"},
        {"kimlab run -e 'upload 1800-18FF cable'", "nothing that the monitor can load"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_result(run_through((RelayPlan){0}, cases[i][0]), 1, cases[i][1]);
        ck_assert_uint_eq(read_whole("sent")->size, 0);
    }
}
END_TEST

static void stop_board(void)
{
    peer_stop(&board, SIGKILL);
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, stop_board);
    tcase_add_test(tests, every_kind_of_cell_arrives_and_the_monitor_keeps_its_own);
    tcase_add_loop_test(tests, a_lost_character_or_echo_costs_nothing_wherever_it_falls, 0,
                        2 * COUNT_OF(places));
    tcase_add_test(tests, a_line_that_keeps_losing_characters_is_only_slower);
    tcase_add_test(tests, garbled_data_is_sent_again_but_a_garbled_address_stores_nothing);
    tcase_add_loop_test(tests, a_port_that_vanishes_or_goes_dead_is_named, 0, 2);
    tcase_add_test(tests, cancelling_leaves_the_monitor_at_its_prompt);
    tcase_add_test(tests, a_board_that_only_echoes_needs_its_reset);
    tcase_add_test(tests, a_board_fresh_from_reset_takes_the_speed_from_the_handshake);
    tcase_add_loop_test(tests, missing_ram_is_found_before_the_program_is_sent, 0, 2);
    tcase_add_test(tests, a_source_is_started_at_its_label_and_can_be_talked_to);
    tcase_add_test(tests, memory_raw_bytes_and_library_programs_can_be_sent);
    tcase_add_test(tests, a_script_or_a_wrong_argument_sends_nothing);
}
