/* The board's parts, pins, bus and test points, and slow motion, through the commands. */
#include "app/catalog.h"
#include "base/text.h"
#include "boards/kim/hardware.h"
#include "boards/kim/layout.h"
#include "instruments/scope/scope.h"
#include "lab/pace.h"
#include "script/execute.h"
#include "session/session.h"
#include "support/support.h"

/* LDA #13; STA 1742; INC 10; JMP 0200. With 1743 = 3F that selects the sixth digit. */
#define LOOP "poke 1743 3F; poke 0010 41; poke 0200 A9 13 8D 42 17 E6 10 4C 00 02; go 0200"

static Error error;
static Lab *lab;
static size_t pumps;
static Cycle pumped_at, longest_stride;
static double fastest_pace;

static bool note_pump(void *context)
{
    (void)context;
    pumps++;
    longest_stride = MAX(longest_stride, lab_now(lab) - pumped_at);
    pumped_at = lab_now(lab);
    fastest_pace = MAX(fastest_pace, lab_pace(lab));
    return true;
}

static const char *run(const char *commands)
{
    if (!lab) {
        lab = session_create(&core_catalog, &(Options){0}, &(Frontend){0}, &error);
    }
    assert_ok(lab_execute(lab, commands, &error));
    return buffer_text(&lab->result);
}

static void end_lab(void)
{
    session_destroy(lab);
    lab = NULL;
}

static void assert_fails(const char *commands, const char *message)
{
    ck_assert(!lab_execute(lab, commands, &error));
    assert_contains(error.message, message);
}

START_TEST(each_pin_has_a_name_and_the_data_sheets_number)
{
    for (const Part *part = kim_parts; part < kim_parts + KIM_PART_COUNT; part++) {
        size_t words = 1;
        for (const char *at = part->pins; at && *at; at++) {
            words += *at == ' ';
        }
        ck_assert_msg(!part->pins || words == part_pin_count(part), "%s", part->name);
    }
    static const char *const cases[][2] = {
        {"pins u1", "\n1 GND 0\n"},       {"pins u1", "\n7 sync 1\n"},
        {"pins u1", "\n34 rw 1\n"},       {"pins u1", "\n39 PHI2 clock\n"},
        {"pins u3", "\n2 pa0 1\n"},       {"pins u3", "\n25 pb0 1\n"},
        {"pins u4", "\n9 k7 1\n"},        {"pins u4", "\n16 +5V 1\n"},
        {"pins u24", "\n1 row0 1\n"},     {"pins u24", "\n11 digit6 0\n"},
        {"pins u24", "\n15 sys.pb1 1\n"}, {"pins p2", "\n14 pa0 1\n"},
        {"pins p2", "\nB k0 0\n"},        {"pins p1", "\nL a9 1\n"},
        {"pins p1", "\nK a8 0\n"},
    };
    run(LOOP "; until pc 0205");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(run(cases[i][0]), cases[i][1]);
    }
    assert_fails("pins r1", "not simulated");
    assert_fails("part u99", "there is no part 'u99'");
    end_lab();
}

START_TEST(a_part_tells_what_it_holds)
{
    run(LOOP "; poke 1741 7F; poke 1740 06; poke 1701 F0; poke 1700 5A; until pc 0205");
    assert_contains(run("part U1"), "A=13");
    assert_contains(run("part u2"), "B data=13 dir=3F");
    assert_contains(run("part u3"), "A data=5A dir=F0 pins=5F");
    assert_contains(run("part u4"), "K0 is low: 0000-03FF");
    assert_contains(run("part u24"), "line 9 is low: digit 6");
    assert_contains(run("part u23"), "segments=-bc----");
    assert_contains(run("part u22"), "segments=-------");
    assert_contains(run("part u7"), "0200 A9 13 8D 42 17 E6 10 4C");
    assert_contains(run("part"), "R26 Resistor (82R)\n");
    run("power full; poke 2000 4C 00 20; go 2000");
    assert_contains(run("part u4"), "no select");
    run("power 1k; poke 0200 4C 00 22; go 2200");
    assert_contains(run("part u4"), "K0 is low");
    end_lab();
}

START_TEST(the_bus_is_listed_cycle_by_cycle)
{
    static const char *const cycles[] = {"0200 A9 read RAM; SYNC LDA #$13",
                                         "0201 13 read RAM",
                                         "0202 8D read RAM; SYNC STA $1742",
                                         "0203 42 read RAM",
                                         "0204 17 read RAM",
                                         "1742 13 write U2 ports, timer",
                                         "0205 E6 read RAM; SYNC INC $10",
                                         "0206 10 read RAM",
                                         "0010 41 read RAM",
                                         "0010 41 write RAM",
                                         "0010 42 write RAM"};
    run(LOOP);
    Buffer expected = {0};
    for (size_t i = 0; i < COUNT_OF(cycles); i++) {
        buffer_printf(&expected, "%u %s\n", (unsigned)(lab_now(lab) + i), cycles[i]);
    }
    ck_assert_str_eq(run("bus 10"), buffer_text(&expected));
    ck_assert(lab->board->observer == NULL);
    assert_contains(run("hold ST; bus 300"), "SYNC interrupt");
    buffer_free(&expected);
    end_lab();
}

START_TEST(a_probe_reaches_the_lines_inside_the_board)
{
    /* The loop takes 14 cycles, with 4 opcode fetches, 3 writes and one access to K5. */
    static const char *const cases[][2] = {{"sync", "duty=28.6"},   {"rw", "duty=78.6"},
                                           {"k5", "duty=92.9"},     {"a12", "duty=7.1"},
                                           {"digit6", "max=0.000"}, {"sys.pb4", "min=5.000"}};
    run(LOOP "; wait 1ms");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char commands[64];
        text_format(commands, sizeof commands, "probe 2 %s; measure clip2 14ms", cases[i][0]);
        assert_contains(run(commands), cases[i][1]);
    }
    assert_contains(run("probe 2 res; hold RS; wait 1ms; measure clip2 1ms"), "max=0.000");
    assert_fails("wire clip2 irq", "only for looking");
    assert_fails("attach comparator in=clip2", "only for looking");
    run("probe 2 pa0");
    ck_assert(lab->board->observer == NULL);
    end_lab();
}

static uint32_t bus_at(const Scope *scope, Cycle at)
{
    TraceWalk walk = trace_walk(&scope->live.bus, at, at, 0);
    return (uint32_t)trace_next(&walk)->last;
}

START_TEST(the_scope_keeps_the_bus_only_while_it_shows_it)
{
    run(LOOP "; scope run; set scope pins=bus");
    const Scope *scope = bench_device(&lab->bench, &scope_ops);
    ck_assert(lab->board->observer == NULL);
    const Cycle start = lab_now(lab);
    run("set scope view=logic; history on; watch 0010 write; continue");
    ck_assert_uint_eq(bus_at(scope, start + 2), bus_points(0x0202, 0x8D, ACCESS_FETCH));
    ck_assert_uint_eq(bus_at(scope, start + 5), bus_points(0x1742, 0x13, ACCESS_WRITE));
    run("watch clear; wait 100us; back 9; poke 0201 11; wait 100us");
    ck_assert_uint_eq(bus_at(scope, start + 5), bus_points(0x1742, 0x13, ACCESS_WRITE));
    ck_assert_uint_eq(bus_at(scope, start + 14 * 12 + 5), bus_points(0x1742, 0x11, ACCESS_WRITE));
    run("set scope view=wave; wait 1ms");
    ck_assert(lab->board->observer == NULL);
    end_lab();
}

/* Interrupts from a timer, single steps, both kinds of key, and a wait that ends on a condition. */
static void save_after_a_busy_run(const char *first, const char *path)
{
    run(first);
    run("poke 17FE 10 02; poke 0210 E6 10 A9 35 8D 0C 17 40; poke 0200 58 8D 0C 17 E8 4C 04 02; "
        "wire pb7 irq; go 0200; wait 5ms; press ST; sst on; press GO GO; hold 7; "
        "until display 7; release; press RS; wait 3ms");
    run("probe 1 dac; probe 2 pa7; set scope view=wave pins=all volts1=1 position1=1");
    char command[64];
    text_format(command, sizeof command, "snapshot save %s", path);
    run(command);
    end_lab();
}

START_TEST(watching_and_slow_motion_change_nothing)
{
    save_after_a_busy_run("speed max", "plain.snap");
    save_after_a_busy_run(_i ? "speed 1Hz"
                             : "probe 1 k7; probe 2 sys.pa0; set scope view=logic pins=bus",
                          "other.snap");
    ck_assert_int_eq(shell("cmp plain.snap other.snap").status, 0);
}

static void watch_pumps(const char *commands)
{
    lab->frontend.pump = note_pump;
    pumps = longest_stride = 0;
    fastest_pace = 0;
    pumped_at = lab_now(lab);
    run(commands);
}

START_TEST(slow_motion_yields_after_each_instruction_but_hurries_a_key)
{
    run(LOOP "; speed 1Hz");
    watch_pumps("wait 140us");
    ck_assert_uint_eq(pumps, 40);
    ck_assert_uint_eq(longest_stride, 5);
    ck_assert_double_eq(fastest_pace, 1e-6);
    watch_pumps("press RS AD 0 2 0 0");
    ck_assert_double_eq(fastest_pace, 1);
    run("hold GO; hurry 1s rom; until pc 0200");
    ck_assert_double_eq(lab_pace(lab), 1e-6);
    run("hurry 2ms; wait 1ms");
    ck_assert_double_eq(lab_pace(lab), 1);
    run("wait 1ms; speed 50kHz");
    ck_assert_double_eq(lab_pace(lab), 0.05);
    assert_fails("speed 0.5Hz", "is no speed");
    assert_fails("speed Hz", "is no speed");
    end_lab();
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_pin_has_a_name_and_the_data_sheets_number);
    tcase_add_test(tests, a_part_tells_what_it_holds);
    tcase_add_test(tests, the_bus_is_listed_cycle_by_cycle);
    tcase_add_test(tests, a_probe_reaches_the_lines_inside_the_board);
    tcase_add_test(tests, the_scope_keeps_the_bus_only_while_it_shows_it);
    tcase_add_loop_test(tests, watching_and_slow_motion_change_nothing, 0, 2);
    tcase_add_test(tests, slow_motion_yields_after_each_instruction_but_hurries_a_key);
}
