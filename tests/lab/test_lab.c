/* The lab as a front end sees it. */
#include <math.h>

#include "app/catalog.h"
#include "base/quote.h"
#include "base/random.h"
#include "boards/kim/board.h"
#include "script/command.h"
#include "script/execute.h"
#include "session/session.h"
#include "support/support.h"

static Error error;
static int questions;
static int pumps_left;

static bool refuse(void *context, const char *question, Choice choice)
{
    (void)context;
    ck_assert(question[0] && choice.title[0] && choice.yes_label[0] && !choice.harmless);
    questions++;
    return false;
}

static bool pump(void *context)
{
    (void)context;
    return --pumps_left != 0;
}

static bool screenshot(void *context, const char *path, Error *failure)
{
    (void)context;
    return file_write(path, "", 0, failure);
}

static Lab *new_lab(void)
{
    const Frontend frontend = {.pump = pump, .confirm = refuse, .screenshot = screenshot};
    return session_create(&core_catalog, &(Options){.ram = KIM_RAM_FULL}, &frontend, &error);
}

START_TEST(a_cancelled_press_lets_go_of_its_key)
{
    Lab *lab = new_lab();
    pumps_left = 5;
    ck_assert(!lab_execute(lab, "press 1 2; poke 200 1", &error));
    ck_assert_str_eq(error.message, "cancelled");
    ck_assert(lab->board->keys_down == 0 && lab->board->ram[0x200] == 0);
    session_destroy(lab);
}
END_TEST

START_TEST(keyed_in_memory_is_not_discarded_unasked)
{
    Lab *lab = new_lab();
    assert_ok(lab_execute(lab, "press 0 2 0 0 + RS ST; power", &error));
    ck_assert_int_eq(questions, 0);
    ck_assert(!lab_execute(lab, "press 0 2 0 0 DA 4 2; power", &error));
    ck_assert(questions == 1 && lab->board->ram[0x200] == 0x42);
    session_destroy(lab);
}
END_TEST

START_TEST(an_opened_file_asks_before_it_replaces_keyed_in_bytes_but_not_loaded_ones)
{
    Lab *lab = new_lab();
    write_text("a.txt", "0200: 11 22\n");
    write_text("b.txt", "0200: 33 44\n");
    assert_ok(lab_execute(lab, "open a.txt; open b.txt; press + DA 5 5", &error));
    ck_assert(!lab_execute(lab, "open a.txt", &error));
    ck_assert(questions == 1 && lab->board->ram[0x200] == 0x33 && lab->board->ram[0x201] == 0x55);
    session_destroy(lab);
}
END_TEST

START_TEST(a_dropped_script_asks_before_it_writes_also_by_a_button)
{
    Lab *lab = new_lab();
    write_text("inner.lab", "screenshot a.png");
    write_text("outer.lab", "button B \"screenshot b.png\"; script inner.lab");
    ck_assert(!lab_execute_file(lab, "outer.lab", true, &error));
    ck_assert(!lab_execute(lab, "click B", &error));
    ck_assert(questions == 2 && !file_exists("a.png") && !file_exists("b.png"));
    assert_ok(lab_execute_file(lab, "outer.lab", false, &error));
    ck_assert(file_exists("a.png"));
    session_destroy(lab);
}
END_TEST

START_TEST(only_commands_that_take_no_time_are_instant)
{
    const Lab *lab = &(Lab){.catalog = &core_catalog};
    ck_assert(lab_is_instant(lab, "hold 1; peek 0"));
    ck_assert(!lab_is_instant(lab, "hold 1; wait 1s"));
    ck_assert(lab_is_instant(lab, "set generator amp=1") &&
              !lab_is_instant(lab, "set generator file=a.wav"));
}
END_TEST

START_TEST(any_bytes_survive_quoting)
{
    Random random = {(uint64_t)_i};
    uint8_t bytes[200];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)random_next(&random);
    }
    Buffer script = {0};
    quote_bytes(&script, bytes, sizeof bytes);
    ScriptReader reader = {.next = buffer_text(&script), .line = 1};
    assert_ok(script_read(&reader, &error));
    ck_assert(reader.word_count == 1 && reader.words[0].size == sizeof bytes);
    ck_assert_mem_eq(reader.words[0].text, bytes, sizeof bytes);
    script_reader_free(&reader);
    buffer_free(&script);
}
END_TEST

START_TEST(a_bad_label_file_adds_nothing)
{
    Symbols symbols = {0};
    uint16_t address = 0;
    assert_ok(symbols_add_labels(&symbols, "al 000200 .Go\r\n\nal 0300 .GO\n", "a.lbl", &error));
    ck_assert(!symbols_add_labels(&symbols, "al 000400 .more\nnonsense", "b.lbl", &error));
    assert_contains(error.message, "b.lbl:2: ");
    ck_assert(!symbols_find(&symbols, "more", &address));
    ck_assert(symbols_find(&symbols, "Go", &address) && address == 0x0200);
    ck_assert(symbols_find(&symbols, "go", &address) && address == 0x0300);
    symbols_free(&symbols);
}
END_TEST

static const double sampled_tones_hz[] = {1, 49.22, 440, 9996.97};

START_TEST(the_meter_finds_a_sampled_tone_to_a_hundredth_of_a_hertz)
{
    static Meter meter;
    meter_begin(&meter, 0, 0);
    for (Cycle now = 0; now < 3000000; now += 31) {
        meter_add(&meter, now, sin(2 * PI * sampled_tones_hz[_i] * (double)now / 1e6 + 1));
    }
    MeterReading reading = meter_finish(&meter, 3000000);
    ck_assert_double_eq_tol(reading.frequency_hz, sampled_tones_hz[_i], 0.01);
    ck_assert_double_eq_tol(reading.rms_volts, sqrt(0.5), 0.002);
    ck_assert_double_eq_tol(reading.duty_percent, 50, 0.5);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_cancelled_press_lets_go_of_its_key);
    tcase_add_test(tests, keyed_in_memory_is_not_discarded_unasked);
    tcase_add_test(tests, a_dropped_script_asks_before_it_writes_also_by_a_button);
    tcase_add_test(tests,
                   an_opened_file_asks_before_it_replaces_keyed_in_bytes_but_not_loaded_ones);
    tcase_add_test(tests, only_commands_that_take_no_time_are_instant);
    tcase_add_loop_test(tests, any_bytes_survive_quoting, 0, 10);
    tcase_add_test(tests, a_bad_label_file_adds_nothing);
    tcase_add_loop_test(tests, the_meter_finds_a_sampled_tone_to_a_hundredth_of_a_hertz, 0,
                        COUNT_OF(sampled_tones_hz));
}
