/* The printed programs of the Apple II's links, unchanged, against what was measured with them. */
#include "board/memory.h"
#include "debugger/desk.h"

enum { BLOCK = 0x900, BLOCK_BYTES = 60 };

static void load(const char *name)
{
    desk_run("load \"%s/%s.ptp\"", shared_path("listings/family"), name);
}

static void fill_block(Board *board)
{
    for (unsigned i = 0; i < BLOCK_BYTES; i++) {
        board->ram[BLOCK + i] = (uint8_t)(i * 37 + 11);
    }
}

static void assert_blocks_equal(void)
{
    ck_assert_mem_eq(&lab->board->ram[BLOCK], &lab_partner_board(lab)->ram[BLOCK], BLOCK_BYTES + 1);
}

static const struct {
    const char *apple_bit, *apple_start, *pause, *aim;
} speeds[] = {
    {"22", "11", "A0", "0C C0"},
    {"22", "15", "15", "0C C0"},
    {"0F", "0A", "A0", "02 FD"},
    {"0F", "0A", "15", "02 FD"},
};

/* Leaves the Apple II selected. */
static void set_up_hex_link(int speed)
{
    desk_run("board aim; attach partner board=apple2 send=tty.rx receive=tty.tx");
    load("aim-hex-link");
    desk_run("poke A417 %s; select partner", speeds[speed].aim);
    load("apple-hex-link");
    desk_run("poke 8235 %s; poke 8250 %s; poke 822A %s", speeds[speed].apple_bit,
             speeds[speed].apple_start, speeds[speed].pause);
}

static void start_apple_sending(void)
{
    fill_block(lab_partner_board(lab));
    desk_run("select kim; keys \"LU\"; select partner; keys \"AA72:00 09\\rAA60:3C 00\\r8203G\"");
}

START_TEST(the_apple_sends_hex_records_to_the_aim)
{
    set_up_hex_link(_i);
    start_apple_sending();
    desk_run("hold RETURN; release; until pc 8203");
    const Cycle began = lab_now(lab);
    desk_run("until pc FF69 within 30s");
    if (_i == 0) {
        ck_assert_double_eq_tol((double)(lab_now(lab) - began) / 1e6, 17.25, 0.2);
    }
    assert_blocks_equal();
    assert_contains(desk_run("screen"), ";0000040004000000");
    desk_run("select kim; keys \"M900\\r\"; until display \"0B 30 55 7A\" within 2s");
}
END_TEST

static void start_aim_sending(void)
{
    fill_block(lab->board);
    desk_run("keys \"8200G\\r\"; select kim; keys \"D900\\r93B\\r\"; hold U; wait 60ms; release");
}

START_TEST(the_aim_sends_hex_records_to_the_apple)
{
    set_up_hex_link(_i);
    start_aim_sending();
    desk_run("until display \"MORE?\" within 20s; keys \"N\"; wait 1s; select partner");
    assert_blocks_equal();
    assert_contains(desk_run("status"), "Waiting for a key");
    ck_assert_ptr_null(strstr(desk_run("screen"), "ERR"));
}
END_TEST

/* Cuts the line for the next pulse on it. */
static void lose_a_pulse(SignalId line, const char *cut, const char *mend)
{
    desk_run("wait 500ms");
    while (!signals_level(&lab->sim.signals, line)) {
        desk_run("wait 100us");
    }
    desk_run("set partner %s; wait 12ms; set partner %s", cut, mend);
}

START_TEST(the_apple_reports_a_lost_pulse)
{
    set_up_hex_link(3);
    start_aim_sending();
    lose_a_pulse(SIGNAL_TTY_TX, "receive=none", "receive=tty.tx");
    desk_run("select partner; until screen \"ERR\" within 3s");
}
END_TEST

START_TEST(the_aim_reports_a_lost_pulse)
{
    set_up_hex_link(3);
    start_apple_sending();
    desk_run("keys \"\\r\"");
    lose_a_pulse(SIGNAL_TTY_RX, "send=none", "send=tty.rx");
    desk_run("select kim; until display \"ERROR\" within 3s");
}
END_TEST

START_TEST(the_apple_sends_in_parallel_to_the_kim)
{
    desk_run("install link; poke 0000 00 09; go 2000; attach partner board=apple2; select partner");
    load("apple-link-send");
    fill_block(lab_partner_board(lab));
    desk_run("keys \"0:00 09 3C 09\\r300G\\r\"; until screen \"032F-    A=\" within 1s");
    assert_blocks_equal();
}
END_TEST

void add_tests(TCase *tests)
{
    require_shared();
    desk_provide(tests);
    tcase_add_loop_test(tests, the_apple_sends_hex_records_to_the_aim, 0, COUNT_OF(speeds));
    tcase_add_loop_test(tests, the_aim_sends_hex_records_to_the_apple, 0, COUNT_OF(speeds));
    tcase_add_test(tests, the_apple_reports_a_lost_pulse);
    tcase_add_test(tests, the_aim_reports_a_lost_pulse);
    tcase_add_test(tests, the_apple_sends_in_parallel_to_the_kim);
}
