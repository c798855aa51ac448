/* The monitor as it is worked by the keys and switches. */
#include "base/text.h"
#include "board/memory.h"
#include "monitor/rig.h"

enum { SCAN_CYCLES = 4258, ENTRY_SCAND = 0x1F19 };

static Rig *rig;

static void switch_on(void)
{
    rig = rig_new();
    rig_run(rig, 10 * CYCLES_PER_MS);
}

static void switch_off(void)
{
    rig_free(rig);
}

/* The keys' labels, separated by spaces. */
static void press(const char *keys)
{
    while (*keys) {
        char name[3];
        size_t length = strcspn(keys, " ");
        text_format(name, sizeof name, "%.*s", (int)length, keys);
        int key = text_find_nocase(kim_key_names, name);
        ck_assert_int_ge(key, 0);
        rig_press(rig, (KimKey)key);
        keys += length + (keys[length] == ' ');
    }
}

static void hold_for(KimKey key, Cycle down_cycles, Cycle up_cycles)
{
    board_set_key(&rig->board, key, true);
    rig_run(rig, down_cycles);
    board_set_key(&rig->board, key, false);
    rig_run(rig, up_cycles);
}

#define assert_display(text) ck_assert_str_eq(rig_display(rig), text)
#define assert_memory(address, hex)                                                                \
    ck_assert_str_eq(rig_peek_hex(rig, address, strlen(hex) / 2), hex)

START_TEST(keys_open_and_change_cells)
{
    assert_display("0000 00");
    rig_watch_stack(rig);
    press("9 8 0 2 F F DA 1 A B");
    assert_display("02FF AB");
    press("+ C D + E AD");
    assert_memory(0x02FF, "ABCD0E");
    press("4 5 6 7");
    ck_assert_uint_eq(rig_word(rig, OPEN_CELL), 0x4567);
    press("F F F F +");
    assert_display("0000 00");
    rig_poke_word(rig, SAVED_PC, 0x0300);
    press("DA PC 3");
    assert_display("0300 D3");
    ck_assert_uint_le(rig_stack_used(rig), 4);
}
END_TEST

START_TEST(the_display_follows_the_cell_at_every_scan)
{
    ck_assert(rig_run_to(rig, ENTRY_SCAND, SCAN_CYCLES));
    Cycle began_at = rig_now(rig);
    ck_assert(rig_run_to(rig, ENTRY_SCAND, SCAN_CYCLES));
    ck_assert_uint_eq(rig_now(rig) - began_at, SCAN_CYCLES);
    rig_poke_hex(rig, 0x0000, "7E");
    assert_display("0000 7E");
}
END_TEST

/* One key of each row, at moments all through the scan. */
START_TEST(a_press_of_8_ms_counts_and_one_of_3_ms_does_not)
{
    const KimKey keys[] = {1, 13, 15};
    for (Cycle moment = 0; moment < SCAN_CYCLES; moment += 13) {
        KimKey key = keys[moment % COUNT_OF(keys)];
        rig_poke_word(rig, OPEN_CELL, 0);
        ck_assert(rig_run_to(rig, ENTRY_SCAND, 2 * SCAN_CYCLES));
        rig_run(rig, moment);
        hold_for(key, 3000, 9000);
        ck_assert_uint_eq(rig_word(rig, OPEN_CELL), 0);
        ck_assert(rig_run_to(rig, ENTRY_SCAND, 2 * SCAN_CYCLES));
        rig_run(rig, moment);
        hold_for(key, 7990, 9000);
        ck_assert_uint_eq(rig_word(rig, OPEN_CELL), key);
    }
}
END_TEST

START_TEST(a_release_of_4_4_ms_counts)
{
    for (unsigned presses = 1; presses <= 150; presses++) {
        hold_for(KIM_KEY_PLUS, 8000 + presses * 31, 4390);
        ck_assert_uint_eq(rig_word(rig, OPEN_CELL), presses);
    }
}
END_TEST

START_TEST(all_keys_must_be_released_before_the_next_counts)
{
    board_set_key(&rig->board, 5, true);
    rig_run(rig, 200 * CYCLES_PER_MS);
    press("2");
    board_set_key(&rig->board, 5, false);
    assert_display("0005 00");
}
END_TEST

START_TEST(go_acts_once_while_the_key_is_down)
{
    rig_poke_hex(rig, 0x0000, "E6104C4F1C"); /* INC 10, JMP START */
    board_set_key(&rig->board, KIM_KEY_GO, true);
    rig_run(rig, 100 * CYCLES_PER_MS);
    assert_memory(0x0010, "01");
}
END_TEST

START_TEST(stop_saves_the_registers_and_go_resumes)
{
    rig_poke_hex(rig, 0x0200, "4C0002");
    rig_poke_hex(rig, SAVED_P, "C980112233");
    press("2 0 0 DA GO");
    assert_display("____ __");
    rig_poke_hex(rig, SAVED_PC, "00000000000000");
    press("ST");
    assert_display("0200 4C");
    assert_memory(SAVED_PC, "0002E980112233");
    press("A");
    assert_display("200A 00");
    press("PC GO");
    ck_assert_uint_eq(rig->board.cpu.pc, 0x0200);
}
END_TEST

START_TEST(brk_stops_two_bytes_on)
{
    rig_poke_hex(rig, 0x0000, "38000077");
    press("GO");
    assert_display("0003 77");
    assert_memory(SAVED_PC, "030031FF");
}
END_TEST

START_TEST(single_step_runs_one_instruction_and_spares_the_monitor)
{
    rig_poke_hex(rig, 0x0200, "A942201F1FE8EA"); /* LDA #42, JSR SCANDS, INX, NOP */
    board_set_single_step(&rig->board, true);
    press("2 0 0 GO");
    assert_display("0202 20");
    assert_memory(SAVED_S, "FF42");
    press("GO");
    ck_assert_uint_eq(rig_word(rig, OPEN_CELL), 0x1F1F);
    press("1 DA + AD PC GO");
    assert_display("0206 EA");
    assert_memory(SAVED_S, "FF020708"); /* A shows GO, which was still down. */
}
END_TEST

START_TEST(reset_keeps_the_open_cell_and_the_registers)
{
    rig_poke_hex(rig, SAVED_PC, "01020304050607");
    rig_poke_hex(rig, SERIAL_RATE, "3700");
    press("1 2 3 DA RS 4");
    ck_assert_uint_eq(rig_word(rig, OPEN_CELL), 0x1234);
    assert_memory(SAVED_PC, "010203FF050607");
    assert_memory(SERIAL_RATE, "37FF");
    ck_assert_uint_eq(rig->printer.count, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, switch_on, switch_off);
    tcase_add_test(tests, keys_open_and_change_cells);
    tcase_add_test(tests, the_display_follows_the_cell_at_every_scan);
    tcase_add_test(tests, a_press_of_8_ms_counts_and_one_of_3_ms_does_not);
    tcase_add_test(tests, a_release_of_4_4_ms_counts);
    tcase_add_test(tests, all_keys_must_be_released_before_the_next_counts);
    tcase_add_test(tests, go_acts_once_while_the_key_is_down);
    tcase_add_test(tests, stop_saves_the_registers_and_go_resumes);
    tcase_add_test(tests, brk_stops_two_bytes_on);
    tcase_add_test(tests, single_step_runs_one_instruction_and_spares_the_monitor);
    tcase_add_test(tests, reset_keeps_the_open_cell_and_the_registers);
}
