/* Programs that nobody wrote, and hosts in trouble. */
#include "app/catalog.h"
#include "base/random.h"
#include "base/text.h"
#include "boards/kim/board.h"
#include "lab/lab.h"
#include "script/execute.h"
#include "session/session.h"
#include "support/support.h"

static Error error;

static const char everything[] =
    "attach generator shape=noise; attach comparator; attach teleprinter; attach ke100; "
    "attach modem; attach lamps; attach sst-inhibit; attach k1008; attach partner; "
    "wire pb7 nmi; wire pb0 irq; wire lowpass speaker; tty 2400; probe 1 lowpass; probe 2 tty.tx; "
    "record pa0 pb7 pins.vcd; tape record scratch; history on";

/* Jams are left out and stores to the chips put in, or a run would end at once or stay in RAM. */
static void fill_with_random_code(Board *board, Random *random)
{
    for (size_t address = 0; address < sizeof board->ram - 2; address++) {
        uint8_t byte = (uint8_t)random_next(random);
        board->ram[address] = (byte & 0x0F) == 2 ? 0x8D : byte;
        if (board->ram[address] == 0x8D) {
            board->ram[++address] = (uint8_t)(random_next(random) & 0x4D);
            board->ram[++address] = random_below(random, 4) ? 0x17 : 0xA0;
        }
    }
}

START_TEST(random_bytes_run_with_every_instrument_attached)
{
    Random random = {(uint64_t)_i};
    Lab *lab = session_create(&core_catalog, &(Options){.ram = (KimRam)(_i % KIM_RAM_COUNT)},
                              &(Frontend){0}, &error);
    assert_ok(lab_execute(lab, everything, &error));
    assert_ok(lab_execute(lab, _i % 2 ? "attach switches" : "set ke100", &error));
    Device *partner = NULL;
    assert_ok(bench_find(&lab->bench, "partner", &partner, &error));
    for (int round = 0; round < 40; round++) {
        fill_with_random_code(lab->board, &random);
        fill_with_random_code(partner->ops->machine(partner), &random);
        char commands[128];
        text_format(commands, sizeof commands,
                    "select partner; go %X; select kim; go %X; sst %s; wait 5ms; status",
                    random_below(&random, 0x400), random_below(&random, 0x400),
                    round % 8 ? "off" : "on");
        Cycle before = lab_now(lab);
        assert_ok(lab_execute(lab, commands, &error));
        ck_assert_uint_le(lab_now(lab) - before - 5000, 8);
    }
    assert_ok(lab_execute(lab, "sst off; setup clear; tty off; press RS 1 F E 7; display", &error));
    ck_assert_str_eq(buffer_text(&lab->result), "1FE7 BF\n");
    assert_ok(session_finish(lab, &error));
    session_destroy(lab);
}
END_TEST

static const char *const writers[] = {
    "save OUT.ptp 0 FFFF",    "save OUT.wav 0 3FF",
    "snapshot save OUT.x",    "record dac OUT.csv; wait 1s",
    "trace OUT.txt; wait 1s", "tape record OUT.wav; poke 17F7 10; go 1800; wait 3s",
};

/* A limit on the size of files fails a write just as a full disk does. */
START_TEST(a_full_disk_fails_the_command_and_keeps_what_was_there)
{
    const char *name = strstr(writers[_i], "OUT");
    int length = (int)strcspn(name, " ;");
    shell("mkdir 'mes données' && echo old > 'mes données/%.*s'", length, name);
    ShellResult result =
        shell("cd 'mes données' && ulimit -f 16 && kimlab run funcgen -e '%s'", writers[_i]);
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "OUT.");
    ck_assert_str_eq(shell("cat 'mes données'/* && ls -A 'mes données' | wc -l").out, "old\n1\n");
}
END_TEST

START_TEST(a_kill_during_a_save_keeps_what_was_there)
{
    ShellResult result = shell(
        "mkdir out && echo old >out/tone.csv; "
        "kimlab run funcgen --speed 1 -e 'record dac out/tone.csv; wait 100s' & "
        "until [ $(ls -A out | wc -l) = 2 ]; do sleep 0.05; done; kill -9 $!; cat out/tone.csv");
    ck_assert_str_eq(result.out, "old\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, random_bytes_run_with_every_instrument_attached, 0, 8);
    tcase_add_loop_test(tests, a_full_disk_fails_the_command_and_keeps_what_was_there, 0,
                        COUNT_OF(writers));
    tcase_add_test(tests, a_kill_during_a_save_keeps_what_was_there);
}
