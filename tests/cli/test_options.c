#include "board/monitor.h"
#include "boards/kim/board.h"
#include "host/file.h"
#include "lab/library.h"
#include "support/support.h"

static const char *const wrong_usage[] = {
    "run --nonsense", "run --ram 2k", "run --ram",        "run --tty=19200",
    "run --speed 0",  "run --bare=1", "run --serial com", "run --serial tcp:x",
    "list more",      "--bare run",   "run --tty 9600",   "--ram",
};

START_TEST(wrong_usage_gives_status_2)
{
    ShellResult result = shell("kimlab %s", wrong_usage[_i]);
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, "see 'kimlab --help'");
    ck_assert_str_eq(result.out, "");
}
END_TEST

START_TEST(help_and_version_go_to_standard_output)
{
    assert_contains(shell("kimlab run --help").out, "--serial pty|tcp:PORT");
    ShellResult result = shell("kimlab --version");
    ck_assert(result.status == 0 && strncmp(result.out, "kimlab 1.", 9) == 0);
}
END_TEST

START_TEST(library_names_are_known_and_wrong_ones_get_a_hint)
{
    assert_contains(shell("kimlab info clock").out, "00DB-00DF  5 bytes");
    assert_contains(shell("kimlab run funcgn").err, "kimlab list");
    assert_contains(shell("kimlab help").out, "Usage:");
}
END_TEST

START_TEST(convert_never_replaces_its_own_input)
{
    write_text("a.txt", "0200: 11 22\n");
    ShellResult result = shell("ln -s a.txt b.txt && kimlab convert a.txt ./b.txt");
    ck_assert_int_eq(result.status, 2);
    assert_contains(result.err, "the same file");
}
END_TEST

START_TEST(options_shape_the_machine)
{
    ck_assert_str_eq(shell("kimlab run --ram=1k -e 'peek 400' -e 'peek 2000'").out,
                     "0400: 04\n2000: 00\n");
    ck_assert_str_eq(shell("kimlab run --bare -e 'peek 17FA 2; display'").out,
                     "17FA: 00 00\n0000 00\n");
    static const char partner[] = "-e 'attach partner; select partner; peek 17FA 6'";
    ck_assert_str_eq(shell("kimlab run --bare %s", partner).out, "17FA: 00 00 00 00 00 00\n");
    ck_assert_str_eq(shell("kimlab run %s", partner).out, "17FA: 00 1C 00 00 00 1C\n");
}
END_TEST

START_TEST(the_pace_does_not_change_the_result)
{
    static const char commands[] = "-e 'press 1; regs'";
    shell("kimlab run %s >fast; kimlab run --speed 5 %s >slow", commands, commands);
    ck_assert_int_eq(shell("test -s fast && cmp fast slow").status, 0);
}
END_TEST

START_TEST(a_rom_dump_is_taken_whole_or_as_two_chips_in_either_order)
{
    Error error;
    uint8_t rom[KIM_ROM_SIZE];
    memcpy(rom, kim_ops.monitor->rom, KIM_ROM_SIZE);
    memset(rom, _i ? 0xFF : 0x00, 0x400);
    rom[0] = 0x42;
    assert_ok(file_write("both,in one", rom, sizeof rom, &error));
    assert_ok(file_write("003", rom, 0x400, &error));
    assert_ok(file_write("002", rom + 0x400, 0x400, &error));
    static const char *const choices[] = {"both,in one", "002,003", "003,002"};
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        ck_assert_str_eq(shell("kimlab run --rom '%s' -e 'peek 1800; display'", choices[i]).out,
                         "1800: 42\n0000 00\n");
    }
    ShellResult result = shell("kimlab run --rom 002");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "002: a ROM dump of 1024 bytes");
}
END_TEST

START_TEST(a_full_standard_output_is_a_failure)
{
    ck_assert_int_eq(shell("kimlab run -e 'peek 0' >/dev/full").status, 1);
}
END_TEST

START_TEST(a_rom_is_found_in_an_eprom_and_in_any_format)
{
    Error error;
    uint8_t eprom[4 * KIM_ROM_SIZE];
    for (size_t at = 0; at < sizeof eprom; at += 3 * KIM_ROM_SIZE) {
        memset(eprom, 0xFF, sizeof eprom);
        memcpy(eprom + at, kim_ops.monitor->rom, KIM_ROM_SIZE);
        eprom[at] = 0x42;
        assert_ok(file_write("eprom.bin", eprom, sizeof eprom, &error));
        assert_ok(file_write("rom.bin", eprom + at, KIM_ROM_SIZE, &error));
        shell("kimlab convert rom.bin rom.ptp --address 1800; kimlab convert eprom.bin eprom.hex "
              "--address E000");
        static const char *const choices[] = {"eprom.bin", "rom.ptp", "eprom.hex"};
        for (size_t i = 0; i < COUNT_OF(choices); i++) {
            ck_assert_str_eq(shell("kimlab run --rom %s -e 'peek 1800; display'", choices[i]).out,
                             "1800: 42\n0000 00\n");
        }
    }
    assert_contains(shell("head -c 4096 eprom.bin > empty.bin; kimlab run --rom empty.bin").err,
                    "no monitor to be found");
    assert_contains(shell("sed 9d rom.ptp > holed.ptp; kimlab run --rom holed.ptp").err,
                    "the end record counts");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, wrong_usage_gives_status_2, 0, COUNT_OF(wrong_usage));
    tcase_add_test(tests, help_and_version_go_to_standard_output);
    tcase_add_test(tests, library_names_are_known_and_wrong_ones_get_a_hint);
    tcase_add_test(tests, convert_never_replaces_its_own_input);
    tcase_add_test(tests, options_shape_the_machine);
    tcase_add_test(tests, the_pace_does_not_change_the_result);
    tcase_add_loop_test(tests, a_rom_dump_is_taken_whole_or_as_two_chips_in_either_order, 0, 2);
    tcase_add_test(tests, a_full_standard_output_is_a_failure);
    tcase_add_test(tests, a_rom_is_found_in_an_eprom_and_in_any_format);
}
