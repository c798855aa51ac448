/* Registers, disassembly, symbols, the stack, the chips, the trace and the profile. */
#include "boards/kim/board.h"
#include "debugger/debugger.h"
#include "debugger/desk.h"

#define LABELS "al 000202 .loop\nal 000210 .show\nal 000300 .count\nal 000200 .begin\n"
#define OPERAND_LABEL "al 000212 .source_page\n"

static void load_counting_program(void)
{
    write_text("count.lbl", LABELS OPERAND_LABEL);
    desk_run(COUNTING_PROGRAM "symbols count.lbl; go begin");
}

START_TEST(registers_and_flags_are_set_all_or_none)
{
    assert_contains(desk_run("regs pc=GETKEY A=$42 x 1 y=2 sp=80 p=10 c=1 n=1; regs"),
                    "PC=1F6A A=42 X=01 Y=02 S=80 P=A1");
    assert_contains(desk_refuse("regs a=1 c=2"), "'2' does not fit C");
    assert_contains(desk_refuse("regs a=1 q=2"), "'q' is no register");
    assert_contains(desk_run("regs"), "A=42");
}
END_TEST

START_TEST(disassembly_has_names_and_takes_a_count_or_a_range)
{
    static const char lines[] = "0202  E8        INX                ; loop\n"
                                "0203  8E 00 03  STX count\n"
                                "0206  20 10 02  JSR show\n";
    load_counting_program();
    ck_assert_str_eq(desk_run("disasm 0202 3"), lines);
    ck_assert_str_eq(desk_run("disasm loop-0206"), lines);
    ck_assert_str_eq(desk_run("disasm 0202 0208"), lines);
    ck_assert_str_eq(desk_run("disasm 2000 2001"), "2000  00        BRK\n2001  00        BRK\n");
    ck_assert_uint_eq(strlen(desk_run("disasm 2000 3000")), 3000 * strlen("2000  00        BRK\n"));
    assert_contains(desk_run("step; disasm"), lines);
    assert_contains(desk_run("asm 300 STA 1707"), "STA TIMER_1024");
    assert_contains(desk_run("asm 300 LDA 1707 # a comment"), "LDA TIMER_FLAG");
    assert_contains(desk_run("asm 300 lda #<show # a comment"), "A9 10");
    assert_contains(desk_run("asm 300 JMP POINTL"), "4C FA 00  JMP POINTL");
    assert_contains(desk_refuse("asm 1C00 NOP"), "no RAM at 1C00");
    assert_contains(desk_refuse("asm 200 BNE 0400"), "asm: ");
    ck_assert_uint_eq(instruction_before(lab, lab->board, 0x209), 0x206);
    ck_assert_uint_eq(instruction_before(lab, lab->board, 0x203), 0x202);
}
END_TEST

START_TEST(data_read_as_code_does_not_swallow_a_label_that_leads_to_the_pc)
{
    load_counting_program();
    desk_run("poke 020F 2C; regs pc=0200");
    ck_assert_uint_eq(instruction_after(lab, lab->board, 0x20F), 0x212);
    desk_run("regs pc=0213");
    ck_assert_uint_eq(instruction_after(lab, lab->board, 0x20F), 0x210);
    ck_assert_uint_eq(instruction_after(lab, lab->board, 0x210), 0x213);
}

START_TEST(labels_beside_a_program_are_loaded_and_replace_their_old_selves)
{
    desk_run(COUNTING_PROGRAM "save count.ptp 200 216");
    write_text("count.lbl", LABELS "al 0000FA .mine\nal 0000FA .POINTL\n");
    ck_assert_str_eq(desk_run("load count.ptp; symbols show+3"), "0213 (show+3)\n");
    ck_assert_str_eq(desk_run("symbols 00FA"), "00FA (mine)\n");
    write_text("new.lbl", "al 000220 .show\n");
    ck_assert_str_eq(desk_run("open new.lbl; symbols SHOW"), "0220 (show)\n");
    ck_assert_str_eq(desk_run("symbols 0210"), "0210 (loop+E)\n");
    write_text("bad.lbl", "al 000400 .good\nrubbish\n");
    assert_contains(desk_refuse("symbols bad.lbl"), "bad.lbl:2: this is no label");
    write_text("ends.lbl", "al 000400 .good\r\nal 000401 .better\rrubbish\r");
    assert_contains(desk_refuse("symbols ends.lbl"), "ends.lbl:3: this is no label");
    assert_contains(desk_refuse("peek good"), "no address");
    assert_contains(desk_refuse("symbols clear; peek OUTCH; peek loop"), "'loop' is no address");
}
END_TEST

START_TEST(another_rom_keeps_the_entry_names_only)
{
    const Symbols *own = &lab_names(lab)->monitor;
    size_t named = 0;
    for (size_t i = 0; i < own->count; i++) {
        named += names_at(lab, own->items[i].address) != NULL;
    }
    ck_assert(named == own->count && named > 20);
    lab->board->rom.bytes[0x1800] ^= 1;
    for (size_t i = 0; i < own->count; i++) {
        ck_assert(names_at(lab, own->items[i].address) != own->items[i].name);
    }
    ck_assert_str_eq(desk_run("symbols 1EA0"), "1EA0 (OUTCH)\n");
    ck_assert_str_eq(desk_run("symbols 1EA2"), "1EA2\n");
}
END_TEST

START_TEST(every_address_may_have_a_symbol_also_after_a_reload)
{
    Buffer labels = {0};
    for (unsigned address = 0; address < SYMBOLS_MAX; address++) {
        buffer_printf(&labels, "al %06X .name%u\n", address, address);
    }
    write_text("all.lbl", buffer_text(&labels));
    buffer_free(&labels);
    desk_run("symbols all.lbl; symbols all.lbl");
    unsigned found = 0;
    for (unsigned address = 0; address < SYMBOLS_MAX; address++) {
        uint16_t value = 0;
        found += names_find(lab, names_at(lab, (uint16_t)address), &value) && value == address;
    }
    ck_assert_uint_eq(found, SYMBOLS_MAX);
    write_text("more.lbl", "al 0 .more\n");
    assert_contains(desk_refuse("symbols more.lbl"), "more than 65536 symbols");
}
END_TEST

START_TEST(the_stack_shows_its_calls_and_the_counter_its_cycles)
{
    load_counting_program();
    ck_assert_str_eq(desk_run("stack"), "the stack is empty\n");
    ck_assert_str_eq(desk_run("asm 210 PHA; regs a=42; step; counter zero; step 4; stack"),
                     "01FD  42\n01FE  08 02  in 0210 (show), called from 0206 (loop+4)\n");
    ck_assert_str_eq(desk_run("counter"), "cycles=15\n");
}
END_TEST

START_TEST(looking_leaves_a_timer_flag_set)
{
    desk_run("poke 1701 0F; poke 1700 05; poke 170C 02; wait 20us");
    const Mos6530 before = ((const KimBoard *)lab->board)->user;
    desk_run("disasm 1700 64; stack; break 0 if [1706]=1; step; chips");
    assert_contains(desk_run("chips"), "1700  PA=F5 PAD=05 PADD=0F PB=7F");
    assert_contains(desk_run("chips"), "DIVIDER=1 FLAG=1 IRQ=on\n1740");
    ck_assert(((const KimBoard *)lab->board)->user.timeout_cycle == before.timeout_cycle);
}
END_TEST

START_TEST(looking_and_editing_follow_the_selection)
{
    desk_run("attach partner; select partner; asm 200 LDA #7; regs y=77");
    assert_contains(desk_run("disasm 200 1"), "LDA #$07");
    assert_contains(desk_run("select kim; disasm 200 1"), "BRK");
    ck_assert_uint_ne(lab->board->cpu.y, 0x77);
}
END_TEST

START_TEST(a_trace_has_each_instruction_once)
{
    load_counting_program();
    desk_run("history on; trace run.txt; step 3; back 2; step 3; trace off; step");
    static const char lines[] =
        "0200  A2 00     LDX #$00           A=00 X=00 Y=00 S=FF P=20 @20000\n"
        "0202  E8        INX                A=00 X=00 Y=00 S=FF P=22 @20002\n"
        "0203  8E 00 03  STX count          A=00 X=01 Y=00 S=FF P=20 @20004\n"
        "0206  20 10 02  JSR show           A=00 X=01 Y=00 S=FF P=20 @20008\n";
    ck_assert_str_eq(buffer_text(read_whole("run.txt")), lines);
    ck_assert_str_eq(desk_run("trace"), lines);
    assert_contains(desk_refuse("trace no/such/folder"), "no/such/folder");
    ck_assert_int_eq(
        shell("kimlab run -e 'trace open.txt; step 5' && wc -l <open.txt | grep -x 5").status, 0);
}
END_TEST

START_TEST(a_profile_counts_by_symbol_and_by_address)
{
    load_counting_program();
    const char *report = desk_run("history on; step; profile on; step 700; back 70; step 70; "
                                  "profile off; wait 1ms; profile 2");
    ck_assert_str_eq(report, "cycles=2900\n"
                             "at    share       cycles       runs  by symbol\n"
                             "0202  51.7%         1500        100  loop\n"
                             "0210  48.3%         1400        100  show\n"
                             "at    share       cycles       runs  by address\n"
                             "0206  20.7%          600        100  loop+4\n"
                             "0216  20.7%          600        100  show+6\n");
}
END_TEST

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_test(tests, registers_and_flags_are_set_all_or_none);
    tcase_add_test(tests, disassembly_has_names_and_takes_a_count_or_a_range);
    tcase_add_test(tests, data_read_as_code_does_not_swallow_a_label_that_leads_to_the_pc);
    tcase_add_test(tests, labels_beside_a_program_are_loaded_and_replace_their_old_selves);
    tcase_add_test(tests, another_rom_keeps_the_entry_names_only);
    tcase_add_test(tests, every_address_may_have_a_symbol_also_after_a_reload);
    tcase_add_test(tests, the_stack_shows_its_calls_and_the_counter_its_cycles);
    tcase_add_test(tests, looking_leaves_a_timer_flag_set);
    tcase_add_test(tests, looking_and_editing_follow_the_selection);
    tcase_add_test(tests, a_trace_has_each_instruction_once);
    tcase_add_test(tests, a_profile_counts_by_symbol_and_by_address);
}
