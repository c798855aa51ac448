/* What holds for every instrument: idle ones cost nothing, and all of them can be saved. */
#include "app/catalog.h"
#include "bench/probes.h"
#include "boards/kim/board.h"
#include "script/execute.h"
#include "script/wait.h"
#include "session/session.h"

/* Everything at once, and everything in the middle of something. */
static void set_up_busy_bench(bool from_files)
{
    if (from_files) {
        run("attach modem baud=50 mark=1000 space=1400; record modem.heard \"a call.wav\";"
            "transmit \"RYRY 599 599 K\"; wait 3s; record stop; detach modem");
    }
    const char *file = from_files ? "file=\"a call.wav\"" : "";
    run("attach generator freq=333.3 amp=2 %s; attach comparator ref=lowpass out=pb5; attach ke100;"
        "attach modem in=pa5 out=pb4 baud=50 %s; attach teleprinter in=pb4; attach lamps;"
        "attach switches pb3=0; attach sst-inhibit; attach k1008 base=C000; attach partner ram=5k;"
        "wire pb7 nmi; wire pa1 modem.in; set scope time=2ms; probe 2 comparator;"
        "select partner; poke A00B 40; poke A004 77 01; asm 200 LDA A001; asm 203 ADC A004;"
        "asm 206 STA 0; asm 208 JMP 200; go 200; select kim; poke 1701 FF 00 02;"
        "asm 200 INC 1700; asm 203 LDA 1702; asm 206 ADC C000; asm 209 STA C000; asm 20C STA 1702;"
        "asm 20F JMP 200; go 200",
        file, file);
    run("%s; wait 1111111us", from_files ? "regs" : "transmit \"73 RY 88\"");
}

static void save_state(Lab *lab, Buffer *saved)
{
    buffer_truncate(saved, 0);
    State state = state_writer(saved);
    bench_state(&lab->bench, &state);
}

static void load_state(Lab *lab, const Buffer *saved)
{
    State state = state_reader(saved->bytes, saved->size);
    bench_state(&lab->bench, &state);
    ck_assert_msg(!state.failed, "%s", state.error.message);
}

static void assert_state_is(Lab *lab, const Buffer *expected)
{
    Buffer actual = {0};
    save_state(lab, &actual);
    size_t same = 0;
    while (same < MIN(actual.size, expected->size) && actual.bytes[same] == expected->bytes[same]) {
        same++;
    }
    ck_assert_msg(same == expected->size && same == actual.size, "states differ at byte %zu", same);
    buffer_free(&actual);
}

START_TEST(a_restored_bench_goes_on_as_if_it_had_never_stopped)
{
    Buffer middle = {0};
    Buffer end = {0};
    Error error;
    set_up_busy_bench(_i);
    save_state(rig.lab, &middle);
    const Cycle until = lab_now(rig.lab) + 700000;
    lab_advance(rig.lab, until);
    save_state(rig.lab, &end);
    ck_assert_uint_ge(strlen(run("paper teleprinter")), 4);
    ck_assert_uint_ge(strlen(run("paper ke100")), 40);

    Lab *fresh =
        session_create(&core_catalog, &(Options){.ram = KIM_RAM_1K}, &(Frontend){0}, &error);
    assert_ok(lab_execute(fresh, "probe 1 dac", &error));
    Lab *const labs[] = {rig.lab, fresh};
    for (size_t i = 0; i < COUNT_OF(labs); i++) {
        load_state(labs[i], &middle);
        assert_state_is(labs[i], &middle);
        while (lab_now(labs[i]) < until) {
            lab_advance(labs[i], MIN(lab_now(labs[i]) + 97, until));
        }
        assert_state_is(labs[i], &end);
    }
    session_destroy(fresh);
    buffer_free(&middle);
    buffer_free(&end);
}

START_TEST(a_snapshot_outlives_the_modems_recording)
{
    set_up_busy_bench(true);
    run("snapshot save busy.snapshot; setup clear; attach modem; attach generator");
    ck_assert_int_eq(remove("a call.wav"), 0);
    rig.lab->frontend.confirm = NULL;
    assert_contains(run("snapshot load busy.snapshot; wait 10ms; paper modem"), "RY");
    assert_contains(notices(), "restored without it");
}

typedef struct {
    uint64_t listeners, events;
    SignalMask watched;
} Work;

static Work pending_work(void)
{
    const Sim *sim = &rig.lab->sim;
    Work work = {sim->signals.active_listeners, 0, sim->signals.watched};
    for (size_t i = 0; i < sim->clock.event_count; i++) {
        const Event *event = sim->clock.events[i];
        work.events |= (uint64_t)(event && event_is_scheduled(event)) << i;
    }
    return work;
}

static void assert_work_is(Work expected)
{
    const Work work = pending_work();
    ck_assert_uint_eq(work.listeners, expected.listeners);
    ck_assert_uint_eq(work.events, expected.events);
    ck_assert_uint_eq(work.watched, expected.watched);
}

START_TEST(an_instrument_that_is_not_attached_has_no_listener_no_event_and_no_output)
{
    const Signals *signals = &rig.lab->sim.signals;
    run("detach dac; detach lowpass");
    for (size_t i = 0; i < signals->listener_count; i++) {
        ck_assert_uint_eq(signals->listeners[i].signals & SIGNALS_PORTS, 0);
    }
    ck_assert_uint_eq(signals->watched >> BOARD_SIGNAL_COUNT, 0);
    ck_assert_uint_eq(pending_work().events, 0);

    run("probe 1 dac; probe 2 comparator");
    const Work idle = pending_work();
    run("attach dac; attach lowpass");
    set_up_busy_bench(false);
    ck_assert_uint_ne(pending_work().events, idle.events);
    run("setup clear; detach dac; detach lowpass; poke 1701 00 00 00; asm 300 JMP 300; go 300");
    assert_work_is(idle);
    ck_assert_uint_eq(signals->levels & SIGNALS_PORTS, SIGNALS_PORTS);
}

START_TEST(the_lowpass_and_the_generator_rest_while_nobody_listens)
{
    run("poke 1701 FF; asm 200 INC 1700; asm 203 JMP 200; go 200; wait 1ms");
    const Work idle = pending_work();
    ck_assert_uint_eq(idle.events, 0);
    run("attach generator; measure lowpass 1ms; measure gen 1ms; wait 1ms");
    assert_work_is(idle);
}

START_TEST(a_saved_setup_makes_the_same_bench_from_any_other)
{
    set_up_busy_bench(true);
    ck_assert_int_eq(shell("mkdir elsewhere").status, 0);
    run("detach dac; wire gen speaker; tty 300; setup save elsewhere/bench.lab");
    const char *saved = buffer_text(read_whole("elsewhere/bench.lab"));
    assert_contains(saved, "attach comparator ref=lowpass out=pb5\n");
    assert_contains(saved, "ch2=comparator");
    assert_contains(saved, "wire pb7 nmi\n");
    assert_contains(saved, "detach dac\n");
    assert_contains(saved, "tty 300\n");

    run("setup clear; tty 1200; tty off; attach modem out=pb5; wire pa0 pb3; probe 2 pb0;"
        "set scope time=1s; poke 250 5A");
    ck_assert_str_ne(run("setup"), saved);
    ck_assert_str_eq(run("open elsewhere/bench.lab; setup"), saved);
    ck_assert_str_eq(run("peek 250"), "0250: 5A\n");
    assert_contains(run_failing("setup save"), "write: setup");
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_loop_test(tests, a_restored_bench_goes_on_as_if_it_had_never_stopped, 0, 2);
    tcase_add_test(tests, a_snapshot_outlives_the_modems_recording);
    tcase_add_test(tests,
                   an_instrument_that_is_not_attached_has_no_listener_no_event_and_no_output);
    tcase_add_test(tests, the_lowpass_and_the_generator_rest_while_nobody_listens);
    tcase_add_test(tests, a_saved_setup_makes_the_same_bench_from_any_other);
}
