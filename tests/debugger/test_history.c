/* Going back. */
#include <inttypes.h>

#include "base/random.h"
#include "debugger/desk.h"
#include "history/history.h"
#include "lab/library.h"
#include "script/wait.h"

typedef struct {
    Cycle cycle;
    Buffer saved;
} Moment;

/* The whole state, as a snapshot has it. */
static Moment take_moment(void)
{
    Moment moment = {lab_now(lab), {0}};
    State state = state_writer(&moment.saved);
    bench_state(&lab->bench, &state);
    return moment;
}

/* The deck's list of what it found on a tape is not part of history. */
static bool next_field(const Moment *moment, size_t *at, StateField *field)
{
    static const char listing[] = "deck/tape/scan/";
    const State reader = state_reader(moment->saved.bytes, moment->saved.size);
    while (*at < moment->saved.size && state_next_field(&reader, at, field)) {
        if (strncmp((const char *)field->name, listing, strlen(listing)) != 0) {
            return true;
        }
    }
    return false;
}

static void assert_is_now(const Moment *then)
{
    Moment now = take_moment();
    size_t at[2] = {0, 0};
    StateField a;
    StateField b;
    while (next_field(then, &at[0], &a)) {
        if (!next_field(&now, &at[1], &b) || a.data_size != b.data_size ||
            memcmp(a.data, b.data, a.data_size) != 0) {
            ck_abort_msg("%.*s differs at cycle %" PRIu64, (int)a.name_size, a.name, then->cycle);
        }
    }
    ck_assert(at[0] == then->saved.size && at[1] == now.saved.size);
    buffer_free(&now.saved);
}

/* Each is a set-up, and then what the user does over and over. */
static const char *const scenes[][2] = {
    {"program funcgen; attach lowpass; wire pa7 speaker", "press 1 2; poke 3000 7; press GO"},
    {"attach generator shape=noise; attach comparator; attach lamps; sst on;" COUNTING_PROGRAM,
     "press 0 2 0 0 GO; set generator freq=50; press ST RS"},
    {"tty 2400", "type \"0300 11.22.\"; send \"\\r\\r\"; until tty \"0303\"; key \"Q\""},
    {"attach partner;" COUNTING_PROGRAM "select partner; asm 200 INC 0300; asm 203 JMP 0200",
     "select partner; go 200; press RS; select kim; go 200; wait 400ms"},
    {"attach modem out=pb3; attach teleprinter in=pb3; attach k1008",
     "transmit \"RY\"; wait 300ms; poke A000 FF; hold 5; wait 20ms; release"},
    {"save t.wav 0 FF tape=hyper; tape insert t.wav; poke 17F9 00; go LOADT",
     "tape play; wait 500ms; tape stop; wait 10ms; tape seek 300ms; tape play; wait 100ms"},
    {"poke 17F5 00 00 10 00 01; go DUMPT", "tape record; wait 400ms; tape stop; wait 200ms"},
};

enum { MOMENTS = 8, TRIALS = 3 };

START_TEST(back_and_step_return_to_the_same_state_at_random_moments)
{
    Random random = {(uint64_t)_i};
    desk_run("%s; select kim; history on", scenes[_i][0]);
    for (int trial = 0; trial < TRIALS; trial++) {
        desk_run("%s; wait %uus", scenes[_i][1], random_below(&random, 150000));
        Moment moment = take_moment();
        const uint32_t counts[] = {1, 2 + random_below(&random, 1000),
                                   1 + random_below(&random, 100000) * (trial > 0) * 2};
        for (size_t i = 0; i < COUNT_OF(counts); i++) {
            ck_assert(!strstr(desk_run("back %u", counts[i]), "start of history"));
            ck_assert(lab_now(lab) < moment.cycle && lab->sim.replaying);
            desk_run("step %u", counts[i]);
            ck_assert(!lab->sim.replaying);
            assert_is_now(&moment);
        }
        buffer_free(&moment.saved);
    }
}
END_TEST

START_TEST(every_library_program_replays_exactly)
{
    Random random = {7};
    desk_run("history on");
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        const uint32_t count = 1 + random_below(&random, 40000);
        desk_run("program %s; select kim; press 1; wait %uus", program->name,
                 200000 + random_below(&random, 100000));
        Moment moment = take_moment();
        desk_run("back %u; step %u", count, count);
        assert_is_now(&moment);
        buffer_free(&moment.saved);
    }
}
END_TEST

static Moment moments[MOMENTS];
static size_t moment_count;
static Random dice;

/* These fall in the middle of commands, so the replay has to get there by itself. */
static bool take_some_moments(void *context)
{
    (void)context;
    if (moment_count < MOMENTS && random_below(&dice, 70) == 0) {
        desk_run("regs");
        desk_run("poke 3FFF %zX", moment_count);
        lab_advance(lab, lab_now(lab) + 300);
        moments[moment_count++] = take_moment();
        /* The command may go on to change a key; in the moment's own cycle that would replace it.
         */
        lab_advance(lab, lab_now(lab) + 1);
    }
    return true;
}

START_TEST(a_replay_passes_through_the_states_that_were)
{
    dice.state = (uint64_t)_i;
    desk_run("%s; select kim; history on", scenes[_i][0]);
    lab->frontend.pump = take_some_moments;
    while (moment_count < MOMENTS) {
        desk_run("%s", scenes[_i][1]);
    }
    lab->frontend.pump = NULL;
    desk_run("back 60s; watch 0-FFFF access if pc=0");
    for (size_t i = 0; i < MOMENTS; i++) {
        desk_run("wait %" PRIu64 "cy", moments[i].cycle - lab_now(lab));
        assert_is_now(&moments[i]);
    }
    for (size_t i = MOMENTS; i-- > 0;) {
        desk_run("back to %" PRIu64, moments[i].cycle);
        assert_is_now(&moments[i]);
        buffer_free(&moments[i].saved);
    }
}
END_TEST

START_TEST(looking_keeps_the_future_and_a_change_discards_it)
{
    desk_run(COUNTING_PROGRAM "history on; go 200; wait 1s; poke 400 55; wait 1ms");
    const Cycle end = lab_now(lab);
    desk_run("back 500ms; peek 0; display; break 0; release; poke 400 0; probe 1 pa0; regs");
    ck_assert(history_span(lab).end == end && lab->board->ram[0x400] == 0);
    desk_run("wait 1s");
    ck_assert_uint_eq(lab->board->ram[0x400], 0x55);
    desk_run("back 1s; poke 401 1");
    ck_assert(history_span(lab).end == lab_now(lab) && !lab->sim.replaying);
    desk_run("wait 1s; back 10");
    ck_assert(lab->board->ram[0x400] == 0 && lab->board->ram[0x401] == 1);
}
END_TEST

START_TEST(a_key_whose_release_is_discarded_is_pointed_out)
{
    assert_contains(shell("kimlab run -e 'press 5; back 80ms; poke 200 1'").err, "key 5 was down");
    ck_assert_str_eq(shell("kimlab run -e 'press 5; back 20ms; hold 6'").err, "");
}
END_TEST

START_TEST(running_backwards_stops_at_the_last_hit)
{
    desk_run(COUNTING_PROGRAM "history on; go 200; step 30; asm 203 STX 0301; wait 1s");
    assert_contains(desk_run("watch 300; back run"),
                    "Stopped at 0203: watchpoint 1, 0203 writes 04");
    ck_assert_uint_eq(lab->board->ram[0x300], 3);
    assert_contains(desk_run("break 210; back run"), "Stopped at 0210: breakpoint 2");
    ck_assert_uint_eq(lab->board->cpu.x, 3);
    assert_contains(desk_run("break clear; watch clear; break pa1 rising; back run"),
                    "Stopped at 0213");
    ck_assert_uint_eq(lab->board->cpu.x, 2);
    assert_contains(desk_run("back run"), "Stopped at 0200: the start of history");
    assert_contains(desk_refuse("back"), "nothing can be undone");
}
END_TEST

START_TEST(a_cycle_leads_to_the_instruction_that_it_is_part_of)
{
    static const uint16_t by_cycle[] = {0x200, 0x200, 0x202, 0x202, 0x203,
                                        0x203, 0x203, 0x203, 0x206};
    desk_run(COUNTING_PROGRAM "history on; go 200");
    const Cycle start = lab_now(lab);
    desk_run("wait 1ms");
    for (size_t i = 0; i < COUNT_OF(by_cycle); i++) {
        desk_run("back to %" PRIu64, start + i);
        assert_pc(by_cycle[i]);
    }
    assert_contains(desk_refuse("back to 5"), "cycle 5 is not in the history");
    assert_contains(desk_refuse("back to 99999999"), "not in the history");
    assert_pc(0x206);
}
END_TEST

START_TEST(a_minute_is_kept_in_little_memory_while_all_the_ram_changes)
{
    desk_run("poke 10 00 20; asm 200 INX; asm 201 TXA; asm 202 EOR 11; asm 204 ADC 12;"
             "asm 206 STA (10),Y; asm 208 INC 11; asm 20A BNE 0200; asm 20C INY; asm 20D BNE 0211;"
             "asm 20F INC 12; asm 211 LDA #20; asm 213 STA 11; asm 215 JMP 0200;"
             "go 200; history on; wait 100s");
    const HistorySpan span = history_span(lab);
    ck_assert_uint_ge(span.end - span.start, 60 * CYCLES_PER_SECOND);
    ck_assert_uint_lt(span.bytes, 24 << 20);
    ck_assert_uint_gt(span.start, 30 * CYCLES_PER_SECOND);
    assert_contains(desk_run("wait 199ms; back 999s"), "the start of history");
}
END_TEST

START_TEST(power_and_snapshots_begin_a_new_history)
{
    assert_contains(desk_refuse("history on; wait 1s; power; back"), "nothing can be undone");
    assert_contains(desk_refuse("wait 1s; snapshot save s; snapshot load s; back"), "nothing can");
    assert_contains(desk_refuse("history off; step; back"), "no history is kept");
}
END_TEST

static bool cancel(void *context, const char *what, double fraction_done)
{
    (void)context;
    (void)what;
    return fraction_done < 0.5;
}

START_TEST(a_cancelled_search_comes_back)
{
    desk_run("history on; press 1 2 3 4 5 6; break 0");
    Moment moment = take_moment();
    lab->frontend.progress = cancel;
    assert_contains(desk_refuse("back run"), "cancelled");
    assert_is_now(&moment);
    buffer_free(&moment.saved);
}
END_TEST

START_TEST(run_keeps_history_only_for_commands_that_need_it)
{
    write_text("inner.lab", "back 2\nregs\nexpect PC=0203\n");
    write_text("outer.lab", "script inner.lab\n");
    write_text("go.lab", "poke 200 EA EA EA EA EA; go 200; step 5\n");
    static const char *const lines[] = {
        "-e 'poke 200 EA EA EA EA EA; go 200; step 5; back 2; regs'",
        "go.lab -e 'step 0' -e 'back 2; regs'",
        "go.lab outer.lab",
        "-e 'script go.lab; script outer.lab'",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        assert_contains(shell("kimlab run %s", lines[i]).out, "PC=0203");
    }
    assert_contains(shell("kimlab run go.lab -e history").out, "no history is kept");
}
END_TEST

START_TEST(a_replay_prints_and_records_nothing_twice)
{
    static const char start[] = "kimlab run --tty -e 'record tty.tx %s; type \"0300 \";"
                                "until tty \"0300 00\"; %s; wait 1s; type \"0400 \"; wait 1s' "
                                "| grep -v '^....  '";
    Buffer straight = {0};
    buffer_append_text(&straight, shell(start, "a.csv", "step").out);
    assert_contains(buffer_text(&straight), "0400 00");
    shell(start, "b.csv", "back 50000; step 20000; back 9; step 30010");
    ck_assert_int_eq(shell("cmp a.csv b.csv").status, 0);
    ck_assert_str_eq(shell(start, "b.csv", "back 50000; step 50001").out, buffer_text(&straight));
    buffer_free(&straight);
    assert_contains(shell("kimlab run --tty -e 'type \"0300 \"; wait 1s; back 1100ms; key \"\"; "
                          "tty on; type \"0555 \"; wait 1s'")
                        .out,
                    "0555 00");
}
END_TEST

/* Each runs the 100 instructions from 0200 while the trace and the profile are on. */
static const char *const routes[][2] = {
    {"step 100; back 100", "step 100"},
    {"step 200; back 200", "step 60; back 30; step 70"},
    {"step 50; back 50", "step 100; back 100; step 100"},
    {"step 100", "back 100; step 100"},
    {"step 60", "step 40; back 70; step 10; back 40; step 100"},
    {"trace old.txt; profile on; step 100; back 100", "step 100"},
};

START_TEST(a_trace_and_a_profile_take_each_instruction_of_the_past_once)
{
    static const char study[] =
        "kimlab run -e '" COUNTING_PROGRAM "go 200; %s; trace t.txt; profile on; %s; profile' |"
        "sed -n '/^cycles=/,$p'; sort -t@ -k2n t.txt";
    Buffer straight = {0};
    buffer_append_text(&straight, shell(study, "step 0", "step 100").out);
    ck_assert_str_eq(shell("wc -l <t.txt").out, "100\n");
    assert_contains(buffer_text(&straight), "cycles=");
    ck_assert_str_eq(shell(study, routes[_i][0], routes[_i][1]).out, buffer_text(&straight));
    buffer_free(&straight);
}
END_TEST

START_TEST(a_changed_past_is_traced_anew_and_then_only_once)
{
    desk_run(COUNTING_PROGRAM "history on; go 200; trace t.txt; step 50; back 30; poke 400 1;"
                              "step 10; back 20; step 60; trace off");
    ck_assert_str_eq(shell("wc -l <t.txt").out, "100\n");
}
END_TEST

START_TEST(a_recording_begun_in_the_past_has_what_is_replayed)
{
    desk_run(COUNTING_PROGRAM "history on; go 200; record pa0 a.csv; step 700; record stop;"
                              "back 700; record pa0 b.csv; step 700; record stop");
    ck_assert_uint_gt(read_whole("b.csv")->size, 500);
    ck_assert_int_eq(shell("cmp a.csv b.csv").status, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_loop_test(tests, back_and_step_return_to_the_same_state_at_random_moments, 0,
                        COUNT_OF(scenes));
    tcase_add_loop_test(tests, a_replay_passes_through_the_states_that_were, 0, COUNT_OF(scenes));
    tcase_add_test(tests, every_library_program_replays_exactly);
    tcase_add_test(tests, looking_keeps_the_future_and_a_change_discards_it);
    tcase_add_test(tests, a_key_whose_release_is_discarded_is_pointed_out);
    tcase_add_test(tests, running_backwards_stops_at_the_last_hit);
    tcase_add_test(tests, a_cycle_leads_to_the_instruction_that_it_is_part_of);
    tcase_add_test(tests, a_minute_is_kept_in_little_memory_while_all_the_ram_changes);
    tcase_add_test(tests, power_and_snapshots_begin_a_new_history);
    tcase_add_test(tests, a_cancelled_search_comes_back);
    tcase_add_test(tests, run_keeps_history_only_for_commands_that_need_it);
    tcase_add_test(tests, a_replay_prints_and_records_nothing_twice);
    tcase_add_loop_test(tests, a_trace_and_a_profile_take_each_instruction_of_the_past_once, 0,
                        COUNT_OF(routes));
    tcase_add_test(tests, a_changed_past_is_traced_anew_and_then_only_once);
    tcase_add_test(tests, a_recording_begun_in_the_past_has_what_is_replayed);
}
