#include <stdlib.h>

#include "app/catalog.h"
#include "base/random.h"
#include "base/text.h"
#include "boards/kim/board.h"
#include "host/clock.h"
#include "host/folder.h"
#include "lab/library.h"
#include "script/command.h"
#include "script/execute.h"
#include "script/wait.h"
#include "session/autosave.h"
#include "session/session.h"
#include "session/snapshot.h"
#include "support/support.h"

static Error error;

static Lab *new_lab(void)
{
    return session_create(&core_catalog, &(Options){.ram = KIM_RAM_FULL}, &(Frontend){0}, &error);
}

static void assert_same_files(const char *a, const char *b)
{
    ShellResult result = shell("cmp %s %s", a, b);
    ck_assert_msg(result.status == 0, "%s", result.out);
}

/* Cancels at a random moment, which may be in the middle of a button's commands. */
static bool count_down(void *context)
{
    uint32_t *slices_left = context;
    return *slices_left > 0 && --*slices_left > 0;
}

START_TEST(resuming_gives_the_same_cycles_as_never_having_stopped)
{
    static const char carry_on[] = "wait 300ms; press 1; wait 200ms";
    const LibraryProgram *program = &library_programs[_i / 3];
    Random random = {(uint64_t)_i};
    uint32_t slices_left = UINT32_MAX;
    Lab *lab = session_create(&core_catalog, &(Options){.ram = KIM_RAM_FULL},
                              &(Frontend){.context = &slices_left, .pump = count_down}, &error);
    char commands[256];
    text_format(commands, sizeof commands, "program %s", program->name);
    assert_ok(lab_execute(lab, commands, &error));

    const Guide *guide = &lab->guide;
    ck_assert_uint_gt(guide->button_count, 0);
    text_format(commands, sizeof commands, "click \"%s\"; wait 10s",
                guide->buttons[random_below(&random, (uint32_t)guide->button_count)].label);
    slices_left = 1 + random_below(&random, 3000);
    ck_assert(!lab_execute(lab, commands, &error));
    slices_left = UINT32_MAX;
    lab_advance(lab, lab_now(lab) + random_below(&random, 1000));
    assert_ok(lab_execute(lab, "snapshot save then", &error));
    assert_ok(lab_execute(lab, carry_on, &error));
    assert_ok(lab_execute(lab, "snapshot save unbroken", &error));

    /* Into a new lab, and back into the one that has run on. */
    Lab *resumed[] = {new_lab(), lab};
    for (size_t i = 0; i < COUNT_OF(resumed); i++) {
        assert_ok(lab_execute(resumed[i], "snapshot load then", &error));
        assert_ok(lab_execute(resumed[i], carry_on, &error));
        assert_ok(lab_execute(resumed[i], "snapshot save resumed", &error));
        assert_same_files("unbroken", "resumed");
        session_destroy(resumed[i]);
    }
}
END_TEST

static const struct {
    long at; /* From the end if negative. */
    long size_change;
    const char *message;
} damages[] = {
    {0, 0, "no kimlab snapshot"}, {9, 0, "has version 257"},  {12, 0, "should have"},
    {5000, 0, "its checksum is"}, {-1, 0, "its checksum is"}, {-1, -100, "should have"},
};

START_TEST(a_damaged_or_newer_file_is_refused_and_the_machine_is_untouched)
{
    Lab *lab = new_lab();
    assert_ok(
        lab_execute(lab, "snapshot save good; program funcgen; snapshot save before", &error));
    const Buffer *file = read_whole("good");
    file->bytes[damages[_i].at + (damages[_i].at < 0 ? (long)file->size : 0)] ^= 1;
    assert_ok(file_write("bad", file->bytes, file->size + damages[_i].size_change, &error));
    ck_assert(!lab_execute(lab, "snapshot load bad", &error));
    assert_contains(error.message, "bad: ");
    assert_contains(error.message, damages[_i].message);
    assert_ok(lab_execute(lab, "snapshot save after", &error));
    assert_same_files("before", "after");
    session_destroy(lab);
}
END_TEST

START_TEST(an_impossible_field_under_a_right_checksum_is_refused_too)
{
    Buffer fields = {0};
    Buffer file = {0};
    State state = state_writer(&fields);
    state_value(&state, "kim/ram_layout", &(uint32_t){9});
    snapshot_wrap(fields.bytes, fields.size, &file);
    assert_ok(file_write("bad", file.bytes, file.size, &error));
    ShellResult result = shell("kimlab run bad");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "kim/ram_layout has an impossible value");
    buffer_free(&fields);
    buffer_free(&file);
}
END_TEST

START_TEST(a_snapshot_opens_by_content_and_info_describes_it)
{
    shell("kimlab run --ram 5k funcgen -e 'snapshot save \"any name\"'");
    assert_contains(shell("kimlab info 'any name'").out, "--ram 5k, funcgen");
    assert_contains(shell("kimlab convert 'any name' a.ptp").err, "it is a snapshot");
    ck_assert_int_eq(shell("kimlab run 'any name' -e 'measure dac 1s; expect freq=440~0.3'").status,
                     0);
}
END_TEST

START_TEST(a_file_that_has_gone_costs_only_its_instrument)
{
    ck_assert_int_eq(
        shell("kimlab convert funcgen a.wav --tape hyper && kimlab run -e "
              "'attach generator file=a.wav; poke 200 42; snapshot save s' && rm a.wav")
            .status,
        0);
    ShellResult result = shell("kimlab run s -e 'peek 200'");
    ck_assert_str_eq(result.out, "0200: 42\n");
    assert_contains(result.err, "the generator is restored without it");
}
END_TEST

START_TEST(an_autosave_with_work_outlives_a_cleared_bench_and_idle_starts)
{
    static Autosaves saves;
    OwnAutosave own = {0};
    Lab *lab = new_lab();
    assert_ok(autosave_write(lab, &own, &error));
    assert_ok(lab_execute(lab, "program funcgen; poke 2000 42", &error));
    assert_ok(autosave_write(lab, &own, &error));
    assert_ok(lab_execute(lab, "power", &error));
    assert_ok(autosave_write(lab, &own, &error));
    for (int start = 0; start < AUTOSAVE_KEPT_OTHERS + 2; start++) {
        assert_ok(autosave_write(lab, &(OwnAutosave){0}, &error));
    }
    char foreign[PATH_SIZE];
    assert_ok(folder_user_file(FOLDER_DATA, "1999-01-01 00.00.00 mine.snapshot", foreign, &error));
    write_text(foreign, "");

    autosave_collect(&saves);
    ck_assert_uint_eq(saves.count, AUTOSAVE_KEPT_OTHERS + 1);
    const Autosave *oldest = &saves.items[saves.count - 1];
    ck_assert(oldest->edited && file_exists(oldest->path) && file_exists(foreign));
    ck_assert_str_eq(oldest->program, "funcgen");
    ck_assert_str_eq(shell("ls \"$XDG_DATA_HOME/kimlab\" | wc -l").out, "5\n");
    session_destroy(lab);
}
END_TEST

START_TEST(keyed_in_hex_outlives_many_starts_with_files)
{
    static Autosaves saves;
    Lab *lab = new_lab();
    assert_ok(lab_execute(lab, "press AD 0 3 0 0 DA D E + A D", &error));
    OwnAutosave keyed = {0};
    assert_ok(autosave_write(lab, &keyed, &error));
    write_text("count.txt", "2000: E6 10 00\n");
    for (int start = 0; start < 2 * AUTOSAVE_LISTED_EDITED; start++) {
        assert_ok(lab_execute(lab, "power; load count.txt", &error));
        assert_ok(autosave_write(lab, &(OwnAutosave){0}, &error));
    }
    autosave_collect(&saves);
    ck_assert_uint_eq(saves.count, AUTOSAVE_KEPT_OTHERS + 1);
    ck_assert_str_eq(saves.items[0].range, "2000-2002");
    ck_assert_str_eq(saves.items[AUTOSAVE_KEPT_OTHERS].range, "0300-0301");

    /* A program that has run has changed memory too. */
    assert_ok(lab_execute(lab, "go 2000; wait 1ms", &error));
    for (int start = 0; start < 2 * AUTOSAVE_LISTED_EDITED; start++) {
        assert_ok(autosave_write(lab, &(OwnAutosave){0}, &error));
    }
    autosave_collect(&saves);
    ck_assert_uint_eq(saves.archived_count, AUTOSAVE_LISTED_EDITED + 1);
    ck_assert(file_exists(keyed.path));

    shell("cd \"$XDG_DATA_HOME/kimlab\"; truncate -s 256M '2000-01-01 00.00.00 edited.snapshot'");
    autosave_collect(&saves);
    ck_assert_uint_eq(saves.surplus_count, 1);
    ck_assert_str_eq(shell("ls \"$XDG_DATA_HOME/kimlab\" | grep -c ^2000-").out, "1\n");
    autosave_clear_out(&saves);
    ck_assert_str_eq(shell("ls \"$XDG_DATA_HOME/kimlab\" | grep -c ^2000-").out, "0\n");
    ck_assert(file_exists(keyed.path));
    session_destroy(lab);
}
END_TEST

/* A field's name, length and data, as docs/snapshots.md lays them out. */
static size_t field_size(const uint8_t *field)
{
    const uint8_t *length = field + 1 + field[0];
    return 1 + field[0] + 4 + (length[0] | length[1] << 8 | (size_t)length[2] << 16);
}

static bool has_field(const Buffer *file, const uint8_t *field)
{
    for (size_t at = 16; at < file->size - 4; at += field_size(file->bytes + at)) {
        if (field_size(file->bytes + at) == field_size(field) &&
            memcmp(file->bytes + at, field, field_size(field)) == 0) {
            return true;
        }
    }
    return false;
}

static void write_without(const Buffer *file, const char *name, const char *path)
{
    Buffer fields = {0};
    Buffer wrapped = {0};
    for (size_t at = 16; at < file->size - 4; at += field_size(file->bytes + at)) {
        const uint8_t *field = file->bytes + at;
        if (field[0] != strlen(name) || memcmp(field + 1, name, field[0]) != 0) {
            buffer_append(&fields, field, field_size(field));
        }
    }
    snapshot_wrap(fields.bytes, fields.size, &wrapped);
    ck_assert_uint_lt(wrapped.size, file->size);
    assert_ok(file_write(path, wrapped.bytes, wrapped.size, &error));
    buffer_free(&fields);
    buffer_free(&wrapped);
}

static const struct {
    const char *field, *change;
} LACKED[] = {
    {"lab/program", "program clock"},
    {"lab/symbols", "program clock"},
    {"kim/tty_jumper", "tty 300"},
};

START_TEST(a_field_that_is_lacking_gets_its_starting_value)
{
    shell("kimlab run -e 'snapshot save whole'");
    write_without(read_whole("whole"), LACKED[_i].field, "lacking");
    const ShellResult result = shell("for f in whole lacking; do kimlab run -e \"%s; snapshot load "
                                     "$f; snapshot save $f.2\"; done; cmp whole.2 lacking.2",
                                     LACKED[_i].change);
    ck_assert_msg(result.status == 0, "%s%s", result.out, result.err);
}
END_TEST

/* The sample has every instrument attached but the TRS-80 cable. It must never be made anew. */
START_TEST(the_sample_of_version_1_opens_whole)
{
    Buffer sample = {0};
    const char *path = source_path("tests/snapshot/samples/version-1.snapshot");
    assert_ok(file_read(path, SNAPSHOT_LIMIT_BYTES, &sample, &error));
    Lab *lab = session_create(&core_catalog, &(Options){0}, &(Frontend){0}, &error);
    assert_ok(lab_execute_words(lab, (const char *[]){"open", path, NULL}, &(Source){0}, &error));
    assert_ok(lab_execute(lab, "snapshot save again", &error));
    const Buffer *again = read_whole("again");
    for (size_t at = 16; at < sample.size - 4; at += field_size(sample.bytes + at)) {
        const uint8_t *field = sample.bytes + at;
        ck_assert_msg(has_field(again, field), "%.*s is lost or changed", field[0], field + 1);
    }
    assert_ok(lab_execute(lab,
                          "paper teleprinter; expect SAMPLE; tape list; expect 0200-0203; "
                          "select partner; peek 0300; expect 5A; select kim; "
                          "type \" ONE\"; wait 2s; paper teleprinter; expect \"SAMPLE ONE\"",
                          &error));
    session_destroy(lab);
    buffer_free(&sample);
}
END_TEST

START_TEST(whatever_is_keyed_or_typed_in_counts_as_work)
{
    static const struct {
        const char *commands;
        bool is_work;
    } cases[] = {
        {"press AD 0 1 E 4 DA 4 2", true},
        {"tty on; type \"01E8 42.\"; wait 2s", true},
        {"attach partner; select partner; press AD 0 3 0 0 DA 4 2; select kim", true},
        {"program funcgen; press RS AD 0 2 0 0 DA 4 2", true},
        {"press AD 0 1 F F AD 0 1 F C + + AD 0 0 F 1 DA 0 4", false},
        {"tty on; type \"01FE \r\r\"; wait 2s", false},
        {"attach partner; select partner; press AD 0 3 0 0 + +", false},
        {"program funcgen; press ST 1 0 0 0 A; wait 100ms", false},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Lab *lab = new_lab();
        assert_ok(lab_execute(lab, cases[i].commands, &error));
        ck_assert_msg(autosave_is_needed(lab) == cases[i].is_work, "%s", cases[i].commands);
        session_destroy(lab);
    }
}
END_TEST

START_TEST(a_memory_test_is_not_taken_for_the_program)
{
    /* Each fills the RAM from 3000 to EFFF, by way of a pointer at 0000. */
    static const char *const probes[] = {
        "A9 24 91 00 C8 D0 F9", /* Every byte gets the same. */
        "98 EA 91 00 C8 D0 F9", /* Every byte gets the low half of its address. */
        "A5 01 91 00 EA EA EA", /* One byte a page gets the high half. */
    };
    for (size_t i = 0; i < COUNT_OF(probes); i++) {
        Lab *lab = new_lab();
        write_text("probe.txt", "2000: A0 00 EA EA EA EA EA EA EA E6 01 A5 01 C9 F0 D0 F1 00\n");
        assert_ok(lab_execute(lab, "load probe.txt; poke 0000 00 30", &error));
        Buffer commands = {0};
        buffer_printf(&commands, "poke 2002 %s; go 2000; wait 1s; poke 2100 01 02 03", probes[i]);
        assert_ok(lab_execute(lab, buffer_text(&commands), &error));
        buffer_free(&commands);
        ck_assert_uint_ne(lab->board->ram[0xEF00] | lab->board->ram[0xEF01], 0);
        const ImageBlock program = user_memory_main_stretch(&lab->user_memory, lab->board);
        ck_assert_uint_eq(program.address, 0x2000);
        ck_assert_uint_eq(image_block_last(program), 0x2102);
        session_destroy(lab);
    }
}
END_TEST

START_TEST(an_autosave_gives_way_only_to_more_of_the_same_work)
{
    static const char *const losses[] = {"load over.txt", "poke 0010 01; load over.txt",
                                         "detach partner"};
    write_text("over.txt", "0300: 11\n");
    for (size_t i = 0; i < COUNT_OF(losses); i++) {
        Lab *lab = new_lab();
        OwnAutosave own = {0};
        assert_ok(lab_execute(lab, "attach partner; press AD 0 3 0 0 DA 4 2", &error));
        assert_ok(autosave_write(lab, &own, &error));
        const OwnAutosave first = own;
        assert_ok(lab_execute(lab, "press + 4 3", &error));
        assert_ok(autosave_write(lab, &own, &error));
        const OwnAutosave second = own;
        ck_assert(!file_exists(first.path));
        assert_ok(lab_execute(lab, losses[i], &error));
        assert_ok(autosave_write(lab, &own, &error));
        ck_assert_msg(file_exists(second.path), "%s", losses[i]);
        session_destroy(lab);
    }
}
END_TEST

START_TEST(autosaves_keep_their_order_across_time_zones)
{
    static Autosaves saves;
    Lab *lab = new_lab();
    OwnAutosave newest = {0};
    setenv("TZ", "WEST+11", 1);
    assert_ok(autosave_write(lab, &newest, &error));
    /* Named in local time, far to the east, a few minutes ago. */
    shell("cd \"$XDG_DATA_HOME/kimlab\"; for m in 1 2 3; do touch -d \"$m minutes ago\" "
          "\"$(TZ=EAST-13 date -d \"$m minutes ago\" '+%%F %%H.%%M.%%S').snapshot\"; done");
    autosave_collect(&saves);
    ck_assert_uint_eq(saves.count, AUTOSAVE_KEPT_OTHERS);
    ck_assert(file_is_same(saves.items[0].path, newest.path));

    ck_assert_int_eq(host_parse_date("2024-02-29 12.00.01", ZONE_UTC), 1709208001);
    shell("touch \"$XDG_DATA_HOME/kimlab/2024-03-01 02.30.00 UTC edited.snapshot\"");
    autosave_collect(&saves);
    ck_assert_str_eq(saves.items[saves.count - 1].when, "2024-02-29 15:30");
    session_destroy(lab);
}
END_TEST

void add_tests(TCase *tests)
{
    int programs = 0;
    while (library_programs[programs].name) {
        programs++;
    }
    tcase_add_loop_test(tests, resuming_gives_the_same_cycles_as_never_having_stopped, 0,
                        programs * 3);
    tcase_add_loop_test(tests, a_damaged_or_newer_file_is_refused_and_the_machine_is_untouched, 0,
                        COUNT_OF(damages));
    tcase_add_loop_test(tests, a_field_that_is_lacking_gets_its_starting_value, 0,
                        COUNT_OF(LACKED));
    tcase_add_test(tests, the_sample_of_version_1_opens_whole);
    tcase_add_test(tests, an_impossible_field_under_a_right_checksum_is_refused_too);
    tcase_add_test(tests, a_snapshot_opens_by_content_and_info_describes_it);
    tcase_add_test(tests, a_file_that_has_gone_costs_only_its_instrument);
    tcase_add_test(tests, an_autosave_with_work_outlives_a_cleared_bench_and_idle_starts);
    tcase_add_test(tests, keyed_in_hex_outlives_many_starts_with_files);
    tcase_add_test(tests, whatever_is_keyed_or_typed_in_counts_as_work);
    tcase_add_test(tests, a_memory_test_is_not_taken_for_the_program);
    tcase_add_test(tests, an_autosave_gives_way_only_to_more_of_the_same_work);
    tcase_add_test(tests, autosaves_keep_their_order_across_time_zones);
}
