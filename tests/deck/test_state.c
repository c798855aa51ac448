/* Snapshots, and going back in time, with a tape in motion. */
#include <inttypes.h>

#include "deck/rig.h"

static User user;

static Buffer machine_state(void)
{
    Buffer saved = {0};
    State state = state_writer(&saved);
    board_state(lab->board, &state);
    const Deck *deck = lab_deck(lab);
    buffer_printf(&saved, "%d %.6f", deck->mode, deck_position_s(deck));
    if (deck->reel) {
        buffer_append(&saved, buffer_text(&deck->reel->track.gaps), deck->reel->track.end.index);
    }
    return saved;
}

static void assert_state_is(Buffer *expected)
{
    Buffer found = machine_state();
    ck_assert_uint_eq(found.size, expected->size);
    ck_assert(memcmp(found.bytes, expected->bytes, found.size) == 0);
    buffer_free(&found);
    buffer_free(expected);
}

static void run_to(Cycle cycle)
{
    desk_run("wait %" PRIu64 "cy", cycle - lab_now(lab));
}

static const char *const motions[] = {
    "tape insert a.wav; tape seek 1.8s; tape play; go 1873",
    "tape insert a.wav; set deck clean=on; tape seek 1.8s; tape play; go 1873",
    "tape demo; tape seek 1; tape play; go 1873",
    "tape record; go 1800",
    "tape record; go 1800; wait 1s; tape rewind; tape play; go 1873",
    "attach trs80; poke 1703 02; tape insert a.wav; tape seek 1; tape play",
};

static TapeRecord start_moving(const char *motion)
{
    const TapeRecord record = rig_record(TAPE_HYPER, 32);
    rig_write("a.wav", &record, 1);
    desk_run("history on; %s; wait 333ms", motion);
    return record;
}

START_TEST(a_snapshot_goes_on_exactly)
{
    start_moving(motions[_i]);
    desk_run("snapshot save s.snapshot; wait 400ms");
    Buffer later = machine_state();
    desk_run("tape eject; set deck clean=off; power; snapshot load s.snapshot; wait 400ms");
    assert_state_is(&later);
}

START_TEST(going_back_replays_exactly_even_past_a_change_of_tape)
{
    start_moving(motions[_i]);
    const Cycle middle = lab_now(lab);
    Buffer at_middle = machine_state();
    desk_run("wait 300ms");
    const Cycle end = lab_now(lab);
    Buffer at_end = machine_state();
    desk_run("wait 1ms; tape stop; wait 1ms; tape demo; wait 1ms");
    remove("a.wav");
    desk_run("back to %" PRIu64, middle);
    assert_state_is(&at_middle);
    run_to(end);
    assert_state_is(&at_end);
    desk_run("wait 10ms");
    ck_assert_str_eq(lab_deck(lab)->reel->name, "Demonstration tape");
}

START_TEST(a_recording_follows_the_new_future)
{
    desk_run("history on; tape record;" START_SAVING "wait 7.5s; tape stop; wait 1ms; back 3s;"
             "poke 203 77; wait 3.1s; tape stop; poke 200 0 0 0 0; tape read");
    ck_assert_str_eq(desk_run("peek 200 4"), "0200: A9 FF 00 77\n");
}

START_TEST(a_recording_that_lies_ahead_still_counts_as_unsaved)
{
    desk_run("history on; wait 100ms; tape record; go 1800; wait 100ms; back 150ms");
    ck_assert_ptr_null(lab_deck(lab)->reel);
    ck_assert_ptr_nonnull(bench_unsaved(&lab->bench));
}

START_TEST(a_replay_writes_no_file)
{
    desk_run("history on; tape record a.wav; go 1800; wait 100ms; tape stop; wait 100ms");
    ck_assert_int_eq(remove("a.wav"), 0);
    desk_run("back 150ms; wait 200ms; tape; expect stopped");
    ck_assert(!file_exists("a.wav") && !deck_has_unsaved(lab_deck(lab)));
}

START_TEST(a_snapshot_holds_a_recording_but_not_its_destination)
{
    desk_run("tape record a.wav;" START_SAVING "wait 3s; snapshot save s.snapshot");
    const ShellResult result =
        shell("kimlab run s.snapshot -e 'wait 4.5s; tape stop; tape; tape list'");
    assert_contains(result.out, "unsaved\n1  ID 07  0200-0203");
    ck_assert(!file_exists("a.wav"));
}

START_TEST(a_file_is_found_from_another_folder_and_not_scanned_again)
{
    start_moving(motions[0]);
    lab_deck(lab)->reel->scan.records[0].id = 0x99; /* Which a new scan would put right. */
    desk_run("snapshot save s.snapshot");
    const char *command = "mkdir -p other; cd other; kimlab run ../s.snapshot -e 'tape list'";
    assert_contains(shell("%s", command).out, "ID 99");
    const TapeRecord other = rig_record(TAPE_HYPER, 1);
    rig_write("a.wav", &other, 1);
    assert_contains(shell("%s", command).out, "ID 4B  0280-0280");
}

START_TEST(a_file_that_has_gone_leaves_its_records)
{
    const TapeRecord record = start_moving(motions[0]);
    desk_run("snapshot save s.snapshot; tape eject");
    remove("a.wav");
    user.agrees = true;
    rig_attend(&user);
    desk_run("snapshot load s.snapshot; tape; expect position=2.133~0.001; tape read 1");
    assert_contains(user.messages, "a.wav: cannot read it");
    ck_assert(rig_memory_holds(&record));
}

START_TEST(the_shelf_forgets_only_the_oldest_tapes)
{
    desk_run("history on");
    for (int i = 0; i < REEL_CACHE_SIZE + 2; i++) {
        desk_run("tape record scratch; wait 1ms");
    }
    desk_run("back 14ms; tape; expect recording");
    assert_contains(desk_refuse("back 3500us"), "the tape has been changed");
    desk_run("wait 20ms; tape; expect recording");
}

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_loop_test(tests, a_snapshot_goes_on_exactly, 0, COUNT_OF(motions));
    tcase_add_loop_test(tests, going_back_replays_exactly_even_past_a_change_of_tape, 0,
                        COUNT_OF(motions));
    tcase_add_test(tests, a_recording_follows_the_new_future);
    tcase_add_test(tests, a_recording_that_lies_ahead_still_counts_as_unsaved);
    tcase_add_test(tests, a_replay_writes_no_file);
    tcase_add_test(tests, a_snapshot_holds_a_recording_but_not_its_destination);
    tcase_add_test(tests, a_file_is_found_from_another_folder_and_not_scanned_again);
    tcase_add_test(tests, a_file_that_has_gone_leaves_its_records);
    tcase_add_test(tests, the_shelf_forgets_only_the_oldest_tapes);
}
