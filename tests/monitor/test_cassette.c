/* Saving and loading. The loader is given the demodulated signal, so that its margins show. */
#include "board/memory.h"
#include "monitor/rig.h"

enum { STANDARD = 2484, HYPERTAPE = 414, PROGRAM = 0x0380 };

#define LEADER "\x16\x16\x16\x16\x16\x16\x16\x16\x16\x16\x16"
#define RECORD "*42FE02FF13579BDF00/E303"
#define DATA "FF13579BDF00"
#define STILL_WAITING (-1)

static Rig *rig;

static void switch_on(void)
{
    rig = rig_new();
    rig_run(rig, 1000);
    rig->board.cpu.s = 0xFF;
    rig_poke_word(rig, OPEN_CELL, 0x1234);
    rig_watch_stack(rig);
}

static void switch_off(void)
{
    rig_free(rig);
}

/* The open cell once the monitor is back, or STILL_WAITING at the end of the tape. */
static int load(uint16_t entry, const char *characters, int third_cycles, int skew_cycles)
{
    Buffer tape = {0};
    buffer_append_text(&tape, characters);
    mos6502_jump(&rig->board.cpu, entry);
    rig_poke_hex(rig, 0x1746, "FF");
    rig_play(rig, &tape, third_cycles, skew_cycles);
    bool ended = rig_run_to(rig, ENTRY_START, tape.size * 24 * (Cycle)third_cycles + 1000);
    buffer_free(&tape);
    return ended ? rig_word(rig, OPEN_CELL) : STILL_WAITING;
}

static int load_fast(uint16_t entry, const char *characters)
{
    return load(entry, characters, HYPERTAPE, 0);
}

static const struct {
    int third_cycles, skew_cycles;
} speeds[] = {
    {STANDARD, 0},  {STANDARD, -1150}, {STANDARD, 1150}, {1242, 0}, {828, 0},
    {HYPERTAPE, 0}, {HYPERTAPE, -150}, {HYPERTAPE, 150}, {200, 0},  {8100, 0},
};

START_TEST(loads_at_every_speed)
{
    rig_poke_hex(rig, TAPE_START, "1122334442");
    rig->board.cpu.p |= MOS6502_FLAG_D;
    ck_assert_int_eq(
        load(ENTRY_LOADT, LEADER RECORD, speeds[_i].third_cycles, speeds[_i].skew_cycles), 0);
    ck_assert_str_eq(rig_peek_hex(rig, 0x02FE, 6), DATA);
    ck_assert_uint_eq(rig_word(rig, TAPE_POINTER), 0x0304);
    ck_assert_str_eq(rig_peek_hex(rig, TAPE_START, 5), "1122334442");
    ck_assert_uint_le(rig_stack_used(rig), 6);
}
END_TEST

static const struct {
    const char *tape;
    const char *id;
    int outcome;
    uint16_t data_at;
    const char *data;
} loads[] = {
    {LEADER RECORD, "00", 0x0000, 0x02FE, DATA},
    {LEADER RECORD, "FF", 0x0000, 0x0040, DATA},
    {LEADER "*FF000277/7900", "FF", 0x0000, 0x0200, "77"},
    {LEADER RECORD, "43", STILL_WAITING, 0x02FE, "00"},
    {LEADER "*07000277/7900\x04\x04" LEADER RECORD, "42", 0x0000, 0x0200, "00"},
    {&LEADER RECORD[1], "42", STILL_WAITING, 0x02FE, "00"},
    {LEADER "X" RECORD, "42", STILL_WAITING, 0x02FE, "00"},
    {"\x16\x16junk" LEADER LEADER RECORD, "42", 0x0000, 0x02FE, DATA},
    {LEADER "\x96\xAA\xB4\xB2\xB0\xB0\xB0\xB2\xB7\xB7\xAF\xB7\xB9\xB0\xB0", "42", 0, 0x200, "77"},
    {LEADER "*420002775/7900", "42", 0x0000, 0x0200, "7700"},
    {LEADER "*42000277/78", "42", 0xFFFF, 0x0200, "77"},
    {LEADER "*42000277/7901", "42", 0xFFFF, 0x0200, "77"},
    {LEADER "*420002778x", "42", 0xFFFF, 0x0200, "7700"},
};

START_TEST(takes_skips_and_rejects_records)
{
    rig_poke_word(rig, TAPE_START, 0x0040);
    rig_poke_hex(rig, TAPE_ID, loads[_i].id);
    ck_assert_int_eq(load_fast(ENTRY_LOADT, loads[_i].tape), loads[_i].outcome);
    ck_assert_str_eq(rig_peek_hex(rig, loads[_i].data_at, strlen(loads[_i].data) / 2),
                     loads[_i].data);
}
END_TEST

START_TEST(locks_on_at_any_bit)
{
    Buffer tape = {0};
    buffer_append_text(&tape, "\xFF" LEADER RECORD);
    rig_play(rig, &tape, HYPERTAPE, 0);
    buffer_free(&tape);
    rig_run(rig, (Cycle)_i * 3 * HYPERTAPE);
    mos6502_jump(&rig->board.cpu, ENTRY_LOADT);
    ck_assert(rig_run_to(rig, ENTRY_START, CYCLES_PER_SECOND));
    ck_assert_uint_eq(rig_word(rig, OPEN_CELL), 0);
}
END_TEST

START_TEST(a_borrowed_loader_verifies)
{
    /* CMP pointer, BNE +3, JMP LOAD12, JMP LOADT9 */
    rig_poke_hex(rig, 0x17EC, "CD0000D0034C0F194C2919");
    rig_poke_hex(rig, 0x02FE, _i ? "FF13569BDF00" : DATA);
    ck_assert_int_eq(load_fast(0x188C, LEADER RECORD), _i ? 0xFFFF : 0x0000);
    ck_assert_uint_eq(rig_word(rig, TAPE_POINTER), _i ? 0x0300 : 0x0304);
}
END_TEST

START_TEST(a_borrowed_loader_returns_each_byte)
{
    /* JSR 188C, STA 10, JSR LOAD12, STA 11, JMP LOADT_OK */
    rig_poke_hex(rig, PROGRAM, "208C188510200F1985114C2519");
    rig_poke_hex(rig, 0x17EC, "60");
    ck_assert_int_eq(load_fast(PROGRAM, LEADER RECORD), 0);
    ck_assert_str_eq(rig_peek_hex(rig, 0x0010, 2), "FF13");
    ck_assert_uint_eq(rig->board.cpu.s, 0xFF);
}
END_TEST

static const struct {
    uint16_t end;
    const char *record;
} saves[] = {{0x0304, RECORD "\x04\x04"},
             {0x02FE, "*42FE02/0001\x04\x04"},
             {0x01FF, "*42FE02/0001\x04\x04"}};

START_TEST(saves_without_a_break_in_the_tones)
{
    rig_poke_hex(rig, 0x02FE, DATA);
    rig_poke_word(rig, TAPE_START, 0x02FE);
    rig_poke_word(rig, TAPE_END, saves[_i].end);
    rig_poke_hex(rig, TAPE_ID, "42");
    rig->board.cpu.p |= MOS6502_FLAG_D;
    mos6502_jump(&rig->board.cpu, ENTRY_DUMPT);
    ck_assert(rig_run_to(rig, ENTRY_START, 10 * CYCLES_PER_SECOND));
    ck_assert_uint_eq(rig_word(rig, OPEN_CELL), 0);
    ck_assert_uint_le(rig_stack_used(rig), 7);

    const char *characters = buffer_text(rig_recorded(rig));
    ck_assert_uint_eq(strspn(characters, "\x16"), 100);
    ck_assert_str_eq(characters + 100, saves[_i].record);

    /* The first edge is PB7 becoming an output. */
    const Edges *edges = &rig->recorder;
    for (size_t i = 2; i < edges->count; i++) {
        Cycle half_wave = edges->at[i] - edges->at[i - 1];
        if (!(half_wave >= 135 && half_wave <= 139) && !(half_wave >= 204 && half_wave <= 210)) {
            ck_abort_msg("half-wave %zu lasts %u cycles", i, (unsigned)half_wave);
        }
    }
    double bit_cycles =
        (double)(edges->at[edges->count - 1] - edges->at[1]) / (8.0 * (double)strlen(characters));
    ck_assert_double_eq_tol(bit_cycles, 7385, 20);
}
END_TEST

START_TEST(the_calibration_tone_is_3_khz)
{
    mos6502_jump(&rig->board.cpu, 0x1A6B);
    rig_run(rig, 20 * CYCLES_PER_MS);
    ck_assert_str_eq(rig_peek_hex(rig, SYSTEM_PORTS + 3, 1), "BF");
    ck_assert_uint_gt(rig->recorder.count, 100);
    for (size_t i = 2; i < rig->recorder.count; i++) {
        ck_assert_uint_eq(rig->recorder.at[i] - rig->recorder.at[i - 1], 167);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, switch_on, switch_off);
    tcase_add_loop_test(tests, loads_at_every_speed, 0, COUNT_OF(speeds));
    tcase_add_loop_test(tests, takes_skips_and_rejects_records, 0, COUNT_OF(loads));
    tcase_add_loop_test(tests, locks_on_at_any_bit, 0, 8);
    tcase_add_loop_test(tests, a_borrowed_loader_verifies, 0, 2);
    tcase_add_test(tests, a_borrowed_loader_returns_each_byte);
    tcase_add_loop_test(tests, saves_without_a_break_in_the_tones, 0, COUNT_OF(saves));
    tcase_add_test(tests, the_calibration_tone_is_3_khz);
}
