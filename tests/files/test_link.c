/* The link command: what a link carries, and what it may not do. */
#include <stdlib.h>

#include "base/memory.h"
#include "boards/kim/board.h"
#include "commands/link/link_text.h"
#include "files/checks.h"
#include "lab/library.h"
#include "script/execute.h"

/* The caller frees it. */
static char *link_after(Lab *lab, const char *commands)
{
    char *link = memory_copy_text(result_of(lab, commands));
    link[strcspn(link, "\n")] = '\0';
    return link;
}

static bool open_link(Lab *lab, const char *link, Error *error)
{
    Buffer command = {0};
    buffer_printf(&command, "link open \"%s\"", link);
    const bool ok = lab_execute(lab, buffer_text(&command), error);
    buffer_free(&command);
    return ok;
}

typedef struct {
    Attendant attendants[2];
    Lab *sender, *receiver;
} Pair;

static void send(Pair *pair, KimRam ram, const char *commands)
{
    *pair = (Pair){.attendants = {{.agrees = true}}};
    pair->sender = attended_lab(&pair->attendants[0], ram);
    pair->receiver = attended_lab(&pair->attendants[1], KIM_RAM_FULL);
    char *link = link_after(pair->sender, commands);
    Error error;
    assert_ok(open_link(pair->receiver, link, &error));
    free(link);
}

static void assert_both_say_the_same(const Pair *pair, const char *command)
{
    const char *sent = result_of(pair->sender, command);
    ck_assert_str_eq(result_of(pair->receiver, command), sent);
}

static void part(const Pair *pair)
{
    attended_lab_destroy(pair->sender);
    attended_lab_destroy(pair->receiver);
}

START_TEST(a_link_carries_the_program_the_bench_and_the_card)
{
    Pair pair;
    write_text("mine.txt", "0200: A9 00 01 00 4C 00 02\n13FE: 01 FF\n");
    send(&pair, KIM_RAM_5K,
         "load mine.txt; poke 10 5A; poke 17FE 34 12; attach dac; attach lamps; set scope time=2ms;"
         "title \"Mine; \\\"all\\\"\"; guide one; guide two; button Go \"go 200; wait 1ms\"; link");
    ck_assert_int_eq(pair.receiver->board->ram_layout, KIM_RAM_5K);
    const char *const questions[] = {"peek 0 128", "peek 200 4608", "peek 17FA 6", "setup", "card"};
    for (size_t i = 0; i < COUNT_OF(questions); i++) {
        assert_both_say_the_same(&pair, questions[i]);
    }
    ck_assert_str_eq(result_of(pair.receiver, "wait 50ms; display"), "0200 A9\n");
    part(&pair);
}
END_TEST

START_TEST(with_an_address_the_link_starts_the_program)
{
    Pair pair;
    send(&pair, KIM_RAM_FULL, "poke 300 A9 77 85 20 4C 04 03; link 300");
    ck_assert_str_eq(result_of(pair.receiver, "wait 1ms; peek 20"), "0020: 77\n");
    part(&pair);
}
END_TEST

START_TEST(a_library_program_goes_by_its_name)
{
    Pair pair;
    Buffer commands = {0};
    buffer_printf(&commands, "program %s; wait 300ms; set scope time=5ms; link",
                  library_programs[_i].name);
    send(&pair, KIM_RAM_FULL, buffer_text(&commands));
    ck_assert_str_eq(pair.receiver->program, library_programs[_i].name);
    assert_both_say_the_same(&pair, "setup");
    assert_both_say_the_same(&pair, "card");
    buffer_free(&commands);
    part(&pair);
}
END_TEST

START_TEST(changes_to_a_library_program_and_its_bench_go_along)
{
    Pair pair;
    send(&pair, KIM_RAM_FULL, "program funcgen; poke 3000 12 34; detach dac; link");
    assert_both_say_the_same(&pair, "peek 3000 2");
    assert_both_say_the_same(&pair, "setup");
    part(&pair);
}
END_TEST

START_TEST(a_replica_goes_along_with_the_cards_that_its_program_needs)
{
    Pair pair;
    send(&pair, KIM_RAM_FULL, "setup pal1; attach ram; attach via; program sd-files; link");
    ck_assert_str_eq(pair.receiver->board->replica->name, "pal1");
    ck_assert_str_eq(pair.receiver->program, "sd-files");
    assert_both_say_the_same(&pair, "setup");
    part(&pair);
}
END_TEST

START_TEST(a_file_is_left_out_with_a_warning)
{
    Pair pair;
    send(&pair, KIM_RAM_FULL, "save tone.wav 0 1; attach generator file=tone.wav amp=2; link");
    assert_contains(buffer_text(&pair.attendants[0].shown), "the generator goes without tone.wav");
    assert_contains(result_of(pair.receiver, "setup"), "attach generator amp=2\n");
    part(&pair);
}
END_TEST

START_TEST(a_link_asks_before_it_discards_or_writes)
{
    static const char *const scripts[] = {"power", "save stolen.ptp 200 201",
                                          "button B \"save stolen.ptp 200 201\"; click B"};
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    Buffer packed = {0};
    Buffer link = {0};
    Error error;
    buffer_append_text(&packed, scripts[_i]);
    assert_ok(link_encode(&packed, &link, &error));
    result_of(lab, "poke 200 42");
    ck_assert(!open_link(lab, buffer_text(&link), &error));
    assert_contains(error.message, "as you chose");
    ck_assert_str_eq(result_of(lab, "peek 200"), "0200: 42\n");
    ck_assert(!file_exists("stolen.ptp"));
    buffer_free(&packed);
    buffer_free(&link);
    attended_lab_destroy(lab);
}
END_TEST

START_TEST(every_cut_and_every_changed_character_is_noticed)
{
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    char *link = link_after(lab, "poke 200 01 02 03; link");
    Buffer script = {0};
    Error error;
    assert_ok(link_decode(link, &script, &error));
    for (size_t at = strlen("#lab1="); link[at]; at++) {
        const char kept = link[at];
        const char changes[] = {'\0', '%', kept >= 'A' && kept <= 'P' ? '_' : 'A'};
        for (size_t i = 0; i < sizeof changes; i++) {
            link[at] = changes[i];
            ck_assert(!link_decode(link, &script, &error));
            assert_contains(error.message, "it is damaged");
        }
        link[at] = kept;
    }
    buffer_free(&script);
    free(link);
    attended_lab_destroy(lab);
}
END_TEST

START_TEST(what_is_no_link_or_too_long_is_refused)
{
    assert_contains(kimlab(1, "run -e 'link open \"#top\"'").err, "the address holds no lab");
    assert_contains(kimlab(1, "run -e 'link open \"#lab2=AAAA\"'").err, "a newer kimlab");
    assert_contains(kimlab(1, "run -e \"link open x#lab1=$(printf %064000d 0)\"").err,
                    "it is too long");
    ck_assert_int_eq(shell("head -c 52000 /dev/zero | tr '\\0' U >big.bin").status, 0);
    assert_contains(kimlab(1, "run -e 'load big.bin 2000; link'").err, "pass on a snapshot");
}
END_TEST

START_TEST(the_site_comes_from_the_environment)
{
    assert_contains(shell("KIMLAB_SITE=https://example.org/kim/ kimlab run -e link").out,
                    "https://example.org/kim/#lab1=");
}
END_TEST

void add_tests(TCase *tests)
{
    int program_count = 0;
    while (library_programs[program_count].name) {
        program_count++;
    }
    tcase_add_test(tests, a_link_carries_the_program_the_bench_and_the_card);
    tcase_add_test(tests, with_an_address_the_link_starts_the_program);
    tcase_add_loop_test(tests, a_library_program_goes_by_its_name, 0, program_count);
    tcase_add_test(tests, changes_to_a_library_program_and_its_bench_go_along);
    tcase_add_test(tests, a_replica_goes_along_with_the_cards_that_its_program_needs);
    tcase_add_test(tests, a_file_is_left_out_with_a_warning);
    tcase_add_loop_test(tests, a_link_asks_before_it_discards_or_writes, 0, 3);
    tcase_add_test(tests, every_cut_and_every_changed_character_is_noticed);
    tcase_add_test(tests, what_is_no_link_or_too_long_is_refused);
    tcase_add_test(tests, the_site_comes_from_the_environment);
}
