/* load, save and open, on memory files. */
#include <stdlib.h>

#include "base/memory.h"
#include "base/text.h"
#include "boards/kim/board.h"
#include "files/checks.h"
#include "files/contents_reader.h"
#include "files/input.h"
#include "script/execute.h"
#include "tape/audio/audio.h"
#include "tape/encode.h"

START_TEST(a_load_opens_the_lowest_address_and_starts_nothing)
{
    write_text("a b é.txt", "0300: 01 02\n0200: E6 10 4C 00 02\n");
    const ShellResult result = kimlab(0, "run 'a b é.txt' -e 'display; peek 0300 2; peek 10'");
    ck_assert_str_eq(result.out, "0200 E6\n0300: 01 02\n0010: 00\n");
    assert_contains(result.err, "a b é.txt: loaded 0200-0204, 0300-0301\n");
}
END_TEST

START_TEST(a_load_stops_a_running_or_jammed_program)
{
    write_text("next", "0300: 42\n");
    ck_assert_str_eq(kimlab(0, "run -e 'poke 200 F8 4C 00 02; go 200; wait 1ms; load next; display;"
                               "poke 200 02; go 200; wait 1ms; load next; press 0 2 0 0; display'")
                         .out,
                     "0300 42\n0200 02\n");
}
END_TEST

static const struct {
    const char *content;
    KimRam ram;
    const char *message;
} REFUSED[] = {
    {"0200: 11\n03FF: 01 02 03\n", KIM_RAM_1K,
     "in: there is no RAM at 0400-0401 with --ram 1k, so nothing is loaded; use --ram 5k or"},
    {"0200: 11\n0400: 01\n3800: 02 03\n", KIM_RAM_1K,
     "0400, 3800-3801 with --ram 1k, so nothing is loaded; use --ram full"},
    {"0200: 11\n2200: 01\n", KIM_RAM_5K, "no RAM at 2200 with --ram 5k"},
    {"0200: 11\n13FF: 01 02\n", KIM_RAM_FULL, "no RAM at 1400 with any --ram"},
    {"0200: 11\n0400: 01\n2400: 02\n", KIM_RAM_DUAL, "0400 and 2400 are the same cell"},
    {"1800: 01 02\n", KIM_RAM_FULL, "1800-1801 is ROM"},
    {"1700: 01 02\n", KIM_RAM_FULL, "1700-1701 holds the chips' registers"},
    {";010200110014\n;010201220027\n", KIM_RAM_FULL, "in:2: wrong checksum"},
};

START_TEST(a_refused_load_changes_nothing)
{
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, REFUSED[_i].ram);
    Board *before = memcpy(memory_new(1, sizeof *before), lab->board, sizeof *before);
    write_text("in", REFUSED[_i].content);
    Error error;
    ck_assert(!lab_execute(lab, "load in", &error));
    assert_contains(error.message, REFUSED[_i].message);
    ck_assert_mem_eq(lab->board->ram, before->ram, sizeof before->ram);
    ck_assert_uint_eq(lab->board->cpu.pc, before->cpu.pc);
    free(before);
    attended_lab_destroy(lab);
}
END_TEST

/* Whichever subroutine the monitor is in at that moment. */
START_TEST(the_monitors_cells_and_the_stack_top_are_kept)
{
    write_text("in",
               "00EF: 00 02 00 FF 11 22 33 44 55 66 77 00 03 88 99 AA 01\n"
               "01F8: 02 12 22 32 42 52 62 72\n0300: 5A\n"
               "17E7: 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 12 13 00 02 00 1C\n");
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_1K);
    for (int round = 0; round < 12; round++) {
        assert_contains(result_of(lab, "wait 371cy; load in; peek EF 16"),
                        "00 02 00 FF 11 22 33 44 55 66 77 00 03 88 99 AA");
        ck_assert_str_eq(result_of(lab, "display"), "0300 5A\n");
    }
    ck_assert_str_eq(result_of(lab, "press 0 1 F 9; display"), "01F9 12\n");
    ck_assert_str_eq(result_of(lab, "peek 1F8 8"), "01F8: 02 12 22 32 42 52 62 72\n");
    ck_assert_str_eq(result_of(lab, "peek 17F0 12"), "17F0: 0A 0B 0C 0D 0E 0F 10 11 12 13 00 02\n");
    ck_assert_str_eq(result_of(lab, "peek F3 3"), "00F3: 11 22 33\n");
    attended_lab_destroy(lab);
}
END_TEST

START_TEST(an_image_of_all_memory_skips_chips_and_rom)
{
    shell("head -c 65536 /dev/zero | tr '\\0' '\\2' >all.bin");
    const ShellResult result = kimlab(0, "run -e 'load all.bin 0; peek 1701; peek 1780; peek FFF7;"
                                         "display; press 2 0 0 0; display'");
    ck_assert_str_eq(result.out, "1701: 00\n1780: 02\nFFF7: 02\n0000 02\n2000 02\n");
    assert_contains(result.err, "skipped 1700-177F, the chips' registers");
    assert_contains(result.err, "; 1800-1FFF, FFF8-FFFF, the ROM");

    assert_contains(kimlab(0, "run --ram 1k -e 'load all.bin 0'").err, "0400-16FF, 2000-FFF7");
    kimlab(0, "run -e 'load all.bin 0; poke 3000 42; save used.bin 0 FFFF'");
    assert_contains(kimlab(1, "run --ram 1k -e 'load used.bin 0'").err, "--ram full");
}
END_TEST

START_TEST(bare_bytes_take_an_address_or_ask_for_one)
{
    write_text("bare", "A9 42\n");
    assert_contains(kimlab(1, "run bare").err, "write load FILE ADDR");
    ck_assert_str_eq(kimlab(0, "run -e 'load bare $1780; display'").out, "1780 A9\n");

    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    Error error;
    ck_assert(!lab_execute(lab, "open bare", &error));
    assert_contains(buffer_text(&attendant.shown), "bare holds 2 bytes, but no address");
    attendant.answer = "nowhere";
    ck_assert(!lab_execute(lab, "open bare", &error));
    attendant.answer = "0310";
    ck_assert_str_eq(result_of(lab, "open bare; display"), "0310 A9\n");
    attended_lab_destroy(lab);
}
END_TEST

START_TEST(what_is_saved_loads_again)
{
    static const char *const names[] = {"x.ptp", "x.HEX", "x.s19", "x.kim", "x.txt", "x.wav"};
    ck_assert_int_eq(shell("kimlab run -e 'poke 2FF 1 2 3 4; save %s 2FF 301'", names[_i]).status,
                     0);
    ck_assert_str_eq(shell("kimlab run %s -e 'peek 2FE 5'", names[_i]).out,
                     "02FE: 00 01 02 03 00\n");
}
END_TEST

START_TEST(several_ranges_go_into_one_file_and_leave_their_gaps_alone)
{
    static const char *const saves[] = {"x.ptp 10 11 200 200 1780 1781",
                                        "x.hex 1780-1781,10-11 200-200",
                                        "x.wav 10 11 11 11 200-200 1780 1781 tape=hyper"};
    char command[256];
    text_format(command, sizeof command,
                "run -e 'poke 10 1 2 3; poke 200 4; poke 1780 5 6; save %s'", saves[_i]);
    assert_contains(kimlab(0, command).err, "saved 0010-0011, 0200-0200, 1780-1781");
    text_format(command, sizeof command,
                "run -e 'poke 12 FF; load %.5s; peek 10 3; peek 200; peek 1780 2'", saves[_i]);
    ck_assert_str_eq(kimlab(0, command).out, "0010: 01 02 FF\n0200: 04\n1780: 05 06\n");
    assert_contains(kimlab(0, "run -e 'save y.kim 10 11 20 21'").err, "gaps are filled with 00");
}
END_TEST

START_TEST(what_is_played_through_the_sound_card_is_a_tape_of_the_program)
{
    const ShellResult played = shell(
        "SDL_AUDIODRIVER=disk SDL_DISKAUDIOFILE=heard.raw SDL_DISKAUDIODELAY=10 kimlab run -e "
        "'poke 200 A9 42; poke 1780 7; play 200-201,1780-1780 tape=hyper id=5C'");
    assert_contains(played.err, "played 3 bytes");
    const Buffer *heard = read_whole("heard.raw");
    Error error;
    AudioWriter *writer = audio_writer_open("heard.wav", TAPE_ENCODE_RATE_HZ, &error);
    audio_writer_write(writer, (const void *)heard->bytes, heard->size / sizeof(float));
    assert_ok(audio_writer_commit(writer, &error));
    ck_assert_str_eq(kimlab(0, "run -e 'load heard.wav id=5C; peek 200 2; peek 1780'").out,
                     "0200: A9 42\n1780: 07\n");
    assert_contains(shell("SDL_AUDIODRIVER=none kimlab run -e 'play 200-201'").err,
                    "no sound device");
}
END_TEST

START_TEST(save_checks_its_arguments)
{
    assert_contains(kimlab(1, "run -e 'save x.ptp 300 200'").err, "TO (0200) is below FROM");
    assert_contains(kimlab(1, "run -e 'save x.ptp 200 300 400'").err, "first and its last");
    assert_contains(kimlab(1, "run -e 'save x.doc 200 300'").err, "x.doc: the extension");
    assert_contains(kimlab(1, "run -e 'save x.ptp 200 300 tape=2x'").err, "needs an audio file");
    assert_contains(kimlab(1, "run -e 'save x.wav 200 300 id=100'").err, "no ID from 00 to FF");
    assert_contains(kimlab(1, "run -e 'save no/x.ptp 200 300'").err, "no/x.ptp: cannot write");
    ck_assert_str_eq(shell("ls | grep '^x'").out, "");
}
END_TEST

START_TEST(an_opened_script_asks_before_it_writes)
{
    shell("mkdir sub");
    write_text("sub/in", "0200: 42\n");
    write_text("sub/outer.lab", "open inner.lab\n");
    write_text("sub/inner.lab", "open in\nsave out.bin 200 200\n");
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    Error error;
    ck_assert(!lab_execute(lab, "open sub/outer.lab", &error));
    ck_assert(!file_exists("sub/out.bin"));
    attendant.agrees = true;
    result_of(lab, "open sub/outer.lab");
    ck_assert_str_eq(buffer_text(read_whole("sub/out.bin")), "B");
    attended_lab_destroy(lab);
}
END_TEST

START_TEST(other_text_is_offered_to_the_teletype)
{
    write_text("note", "YOURS\n");
    assert_contains(kimlab(1, "run note").err, "note:1: no program found");
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    Error error;
    ck_assert(!lab_execute(lab, "open note", &error));
    ck_assert(!lab->board->tty_jumper);
    attendant.agrees = true;
    assert_contains(result_of(lab, "open note; transcript"), "0000 00 YOURS");
    attended_lab_destroy(lab);
}
END_TEST

START_TEST(the_teletype_works_after_a_load)
{
    write_text("in", "01FA: 02 02 02 02 02 02\n0200: 42\n");
    shell("head -c 65536 /dev/zero >all.bin");
    kimlab(0, "run --tty in -e 'until tty \"01FA 02\" within 1s; type \"0200 \"; until tty \"0200 "
              "42\" within 1s;"
              "load all.bin 0; type \"0200 \"; until tty \"0200 00\" within 1s'");
}
END_TEST

START_TEST(the_program_is_opened_and_no_stray_byte)
{
    static const char *const cases[][2] = {
        {"00F3: 01\n\n0300: 5A\n\n17FA: 00 1C\n", "0300 5A\n"},
        {"0010: 01 02\n\n0300: 5A 00 00\n", "0300 5A\n"},
        {"0000: 4C 00 03\n\n0300: 5A 00 00\n", "0000 4C\n"},
        {"0010: 07\n", "0010 07\n"},
        {"280: 0 1 EA\n: 4C 4F 1C\n282R\n", "0282 EA\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_text("in", cases[i][0]);
        ck_assert_str_eq(kimlab(0, "run in -e display").out, cases[i][1]);
    }
}
END_TEST

START_TEST(padding_where_there_is_no_ram_is_skipped)
{
    shell("(printf ABC; head -c 5501 /dev/zero | tr '\\0' '\\377'; printf XY) > padded.bin");
    const ShellResult result = kimlab(0, "run --ram 1k -e 'load padded.bin 0200; peek 1780 2'");
    ck_assert_str_eq(result.out, "1780: 58 59\n");
    assert_contains(result.err, "0400-16FF, where there is no RAM");
    assert_contains(kimlab(1, "run --ram 1k -e 'load padded.bin 03FF'").err,
                    "there is no RAM at 0400");
}
END_TEST

START_TEST(label_files_may_come_from_any_editor)
{
    write_text("plain", "al 000300 .first\nsecond = $0310 ; used\n");
    shell("(printf '\\357\\273\\277'; cat plain) > a.lbl; tr '\\n' '\\r' < plain > b.lbl;"
          "iconv -t UTF-16 plain > c.lbl; (cat plain; echo 'third = $03G0') > d.lbl");
    ck_assert_str_eq(
        shell("for f in a b c; do kimlab run $f.lbl -e 'peek first; peek second'; done | sort -u")
            .out,
        "0300: 00\n0310: 00\n");
    assert_contains(kimlab(1, "run d.lbl").err, "d.lbl:3:");
}
END_TEST

START_TEST(the_kind_of_a_file_follows_from_its_head_its_name_and_the_purpose)
{
    static const char wave[] = "RIFF....WAVE";
    static const struct {
        const char *name;
        const char *text;
        FileKind to_open, to_load, to_read;
    } files[] = {
        {"a.lab", wave, FILE_KIND_SCRIPT, FILE_KIND_TAPE, FILE_KIND_TAPE},
        {"a.sym", "0200: 01", FILE_KIND_LABELS, FILE_KIND_PROGRAM, FILE_KIND_PROGRAM},
        {"a.s", " nop", FILE_KIND_SOURCE, FILE_KIND_SOURCE, FILE_KIND_PROGRAM},
        {"b.s", wave, FILE_KIND_TAPE, FILE_KIND_SOURCE, FILE_KIND_TAPE},
        {"a", "OggS", FILE_KIND_TAPE, FILE_KIND_TAPE, FILE_KIND_TAPE},
        {"a.bin", "OggS", FILE_KIND_PROGRAM, FILE_KIND_PROGRAM, FILE_KIND_PROGRAM},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        write_text(files[i].name, files[i].text);
        const InputPurpose purposes[] = {INPUT_TO_OPEN, INPUT_TO_LOAD, INPUT_TO_READ};
        const FileKind kinds[] = {files[i].to_open, files[i].to_load, files[i].to_read};
        for (size_t k = 0; k < COUNT_OF(purposes); k++) {
            InputFile input;
            input_open(&input, files[i].name, purposes[k]);
            ck_assert_msg(input.kind == kinds[k], "%s, purpose %zu", files[i].name, k);
            input_close(&input);
        }
    }
}
END_TEST

START_TEST(an_identified_file_is_read_without_being_opened_again)
{
    kimlab(0, "run -e 'poke 200 5A; save a.wav 200 200 tape=hyper; save a.ptp 200 3FF'");
    const char *const names[] = {"a.wav", "a.ptp"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        InputFile input;
        input_open(&input, names[i], INPUT_TO_LOAD);
        ck_assert_int_eq(remove(names[i]), 0);
        /* A load reads a second time once it has asked for an address. */
        for (int reading = 0; reading < 2; reading++) {
            Error error;
            Contents *contents = contents_read(&input, &CONTENTS_AS_THEY_ARE, &error);
            assert_ok(contents->status == FORMAT_READ_OK);
            ck_assert_uint_eq(contents->image.bytes[0x200], 0x5A);
            contents_free(contents);
        }
        input_close(&input);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_load_opens_the_lowest_address_and_starts_nothing);
    tcase_add_test(tests, a_load_stops_a_running_or_jammed_program);
    tcase_add_loop_test(tests, a_refused_load_changes_nothing, 0, COUNT_OF(REFUSED));
    tcase_add_test(tests, the_monitors_cells_and_the_stack_top_are_kept);
    tcase_add_test(tests, an_image_of_all_memory_skips_chips_and_rom);
    tcase_add_test(tests, bare_bytes_take_an_address_or_ask_for_one);
    tcase_add_loop_test(tests, what_is_saved_loads_again, 0, 6);
    tcase_add_loop_test(tests, several_ranges_go_into_one_file_and_leave_their_gaps_alone, 0, 3);
    tcase_add_test(tests, what_is_played_through_the_sound_card_is_a_tape_of_the_program);
    tcase_add_test(tests, save_checks_its_arguments);
    tcase_add_test(tests, an_opened_script_asks_before_it_writes);
    tcase_add_test(tests, other_text_is_offered_to_the_teletype);
    tcase_add_test(tests, the_teletype_works_after_a_load);
    tcase_add_test(tests, the_program_is_opened_and_no_stray_byte);
    tcase_add_test(tests, padding_where_there_is_no_ram_is_skipped);
    tcase_add_test(tests, the_kind_of_a_file_follows_from_its_head_its_name_and_the_purpose);
    tcase_add_test(tests, an_identified_file_is_read_without_being_opened_again);
    tcase_add_test(tests, label_files_may_come_from_any_editor);
}
