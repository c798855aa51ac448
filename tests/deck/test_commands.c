/* The transport, loading, and the care that is taken of a recording. */
#include "deck/rig.h"
#include "lab/library.h"

static User user;

static void write_two_records(TapeRecord records[2])
{
    records[0] = rig_record(TAPE_HYPER, 8);
    records[1] = rig_record(TAPE_HYPER, 8);
    records[1].id = 0x02;
    records[1].address = 0x0300;
    rig_write("two.wav", records, 2);
}

START_TEST(the_transport_moves_the_head)
{
    TapeRecord records[2];
    write_two_records(records);
    ck_assert_str_eq(desk_run("tape"), "empty\n");
    desk_run("tape insert two.wav; set deck clean=%s", _i ? "on" : "off");
    assert_contains(desk_run("tape"), "stopped position=0.000 length=5.5");
    desk_run("tape play; wait 500ms; tape; expect playing; expect position=0.5~0.001");
    desk_run("tape stop; wait 500ms; tape; expect stopped; expect position=0.5~0.001");
    desk_run("tape seek 2; tape; expect position=3.292~0.02; tape seek 1500ms");
    desk_run("set deck clean=%s; tape; expect position=1.5~0.001", _i ? "off" : "on");
    desk_run(
        "tape seek 5.4s; tape play; wait 1s; tape; expect stopped; expect position=5.583~0.001");
    desk_run("tape rewind; tape; expect position=0; tape eject; tape; expect empty");
}

START_TEST(records_are_loaded_one_by_one_or_all)
{
    TapeRecord records[2];
    write_two_records(records);
    desk_run("tape insert two.wav");
    ck_assert(!rig_memory_holds(&records[0]));
    assert_contains(desk_run("tape list"), "\n2  ID 02  0300-0307  8 bytes  hyper");
    desk_run("tape load %s", _i ? "2" : "id=02");
    ck_assert(!rig_memory_holds(&records[0]) && rig_memory_holds(&records[1]));
    desk_run("tape load all");
    ck_assert(rig_memory_holds(&records[0]));
    desk_run("tape load 1 0380");
    records[0].address = 0x0380;
    ck_assert(rig_memory_holds(&records[0]));
}

START_TEST(each_read_takes_the_next_record)
{
    TapeRecord records[2];
    write_two_records(records);
    desk_run("tape insert two.wav; tape read; tape; expect stopped");
    ck_assert(rig_memory_holds(&records[0]) && !rig_memory_holds(&records[1]));
    desk_run("tape read; display; expect \"0000\"");
    ck_assert(rig_memory_holds(&records[1]));
}

START_TEST(a_memory_file_becomes_a_tape)
{
    desk_run("poke 200 A9 42; save a.kim 200 201 id=33; poke 200 0 0; tape insert a.kim");
    assert_contains(desk_run("tape list"), "ID 33  0200-0201  2 bytes  standard");
    ck_assert_str_eq(desk_run("tape read; peek 200 2"), "0200: A9 42\n");
}

START_TEST(the_readable_part_is_taken_only_on_request)
{
    TapeRecord record = rig_write_damaged("a.wav");
    record.size = 30;
    const char *message = desk_refuse("open a.wav");
    assert_contains(message, "damaged at 0:01.");
    assert_contains(message, "address 02");
    assert_contains(message, "a dropout");
    desk_refuse("tape load 1");
    ck_assert(!rig_memory_holds(&record));
    desk_run("tape load 1 damaged");
    ck_assert(rig_memory_holds(&record));
}

static bool memory_holds_part(TapeRecord record, size_t offset, size_t size, uint16_t address)
{
    record.bytes += offset;
    record.size = size;
    record.address = address;
    return rig_memory_holds(&record);
}

START_TEST(what_follows_a_dropout_is_taken_and_the_hole_is_left)
{
    const TapeRecord record = rig_write_damaged("a.wav");
    user.agrees = true;
    rig_attend(&user);
    desk_run("tape insert a.wav");
    if (_i == 1) {
        desk_run("snapshot save s.snapshot; tape eject; snapshot load s.snapshot");
    }
    desk_run("poke 2A5 EE; %s", _i == 2 ? "load a.wav damaged" : "tape load 1 damaged");
    ck_assert(memory_holds_part(record, 0, 30, 0x0280));
    ck_assert(memory_holds_part(record, 44, 20, 0x0280 + 44));
    ck_assert_str_eq(desk_run("peek 2A5"), "02A5: EE\n");
    assert_contains(user.messages, "inferred from the time");
    assert_contains(user.messages, "missing: 02A0-02AA");
}

START_TEST(convert_leaves_the_holes_out)
{
    const TapeRecord record = rig_write_damaged("a.wav");
    const char *out = _i ? "out.wav" : "out.hex";
    const ShellResult result = shell("kimlab convert a.wav %s --damaged --address 0300", out);
    ck_assert_int_eq(result.status, 0);
    assert_contains(result.err, "missing: 0320-032A");
    ck_assert_str_eq(desk_run("poke 325 EE; load %s; peek 325", out), "0325: EE\n");
    ck_assert(memory_holds_part(record, 44, 20, 0x0300 + 44));
}

START_TEST(a_tape_without_addresses_gets_no_stretch_at_a_wrong_place)
{
    rig_write_damaged("a.wav");
    assert_contains(shell("kimlab convert a.wav out.cas --damaged").err, "up to its first hole");
    assert_contains(shell("kimlab info out.cas").out, " 1 record\n");
}

START_TEST(a_record_without_its_start_goes_where_the_user_says)
{
    const TapeRecord records[] = {rig_record(TAPE_HYPER, 64), rig_record(TAPE_HYPER, 8)};
    Recording recording = {0};
    cassette_play(&recording, &records[0], (Wear){0});
    cassette_cut(&recording, 0, sample_byte_time_s(&records[0], 20) - 0.015);
    cassette_play(&recording, &records[1], (Wear){0});
    rig_write_recording("a.wav", &recording);
    desk_run("tape insert a.wav");
    assert_contains(desk_run("tape list"), "44 bytes are readable");
    assert_contains(desk_refuse("tape load 1 damaged"), "no address (the header is lost)");
    desk_run("tape load 1 0300 damaged");
    ck_assert(memory_holds_part(records[0], 20, 44, 0x0300));

    ck_assert_int_eq(shell("kimlab convert a.wav a.hex --record 1 --damaged --address 0340").status,
                     0);
    desk_run("load a.hex");
    ck_assert(memory_holds_part(records[0], 20, 44, 0x0340));
    const ShellResult whole_tape = shell("kimlab convert a.wav b.hex --damaged");
    ck_assert_int_eq(whole_tape.status, 0);
    assert_contains(whole_tape.err, "left out; to take those, pick this record alone");
}

START_TEST(the_tail_after_a_splice_is_taken_apart)
{
    const TapeRecord record = rig_record(TAPE_HYPER, 64);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_cut(&recording, sample_byte_time_s(&record, 20), 0.1045);
    rig_write_recording("a.wav", &recording);
    assert_contains(shell("kimlab convert a.wav a.hex --damaged").err, "--tail to convert");
    assert_contains(shell("kimlab convert a.wav a.hex --tail").err, "add --address");
    ck_assert_int_eq(shell("kimlab convert a.wav a.bin --tail").status, 0);
    const size_t size = read_whole("a.bin")->size;
    ck_assert_uint_ge(size, 32);
    desk_run("tape insert a.wav; tape load 1 0300 tail");
    ck_assert(memory_holds_part(record, 64 - size, size, 0x0300));
}

static void write_stereo(TapeRecord records[2], double right_s)
{
    Recording channels[2] = {{0}};
    for (size_t i = 0; i < 2; i++) {
        records[i] = rig_record(TAPE_HYPER, 32);
        records[i].address = i ? 0x0300 : 0x0200;
        cassette_silence(&channels[i], i ? right_s : 0.2);
        cassette_play(&channels[i], &records[i], (Wear){0});
        cassette_silence(&channels[i], 0.2);
    }
    cassette_write_stereo("a.wav", channels);
}

START_TEST(the_monitor_reads_the_records_of_either_channel)
{
    TapeRecord records[2];
    write_stereo(records, _i % 2 ? 3 : 0.4);
    desk_run("tape insert a.wav; set deck clean=%s", _i / 2 ? "on" : "off");
    assert_contains(desk_run("tape list"), "channel 2  good");
    desk_run("tape read 2");
    ck_assert(!rig_memory_holds(&records[0]) && rig_memory_holds(&records[1]));
    desk_run("tape read 1");
    ck_assert(rig_memory_holds(&records[0]));
}

START_TEST(playing_on_turns_to_the_channel_of_the_next_record)
{
    TapeRecord records[2];
    write_stereo(records, 3);
    desk_run("tape insert a.wav; poke 17F9 00; go 1873; tape play; wait 2.5s; go 1873; wait 3s");
    ck_assert(rig_memory_holds(&records[0]) && rig_memory_holds(&records[1]));
}

START_TEST(a_snapshot_keeps_the_channel_that_was_sought)
{
    TapeRecord records[2];
    write_stereo(records, 0.4);
    desk_run("tape insert a.wav; tape seek 2; snapshot save s.snapshot; tape eject;"
             "snapshot load s.snapshot; poke 17F9 00; go 1873; tape play; wait 3s");
    ck_assert(rig_memory_holds(&records[1]));
}

START_TEST(opening_loads_unless_there_is_somebody_to_choose)
{
    TapeRecord records[2];
    write_two_records(records);
    rig_write("twice.wav", (TapeRecord[]){records[0], records[0]}, 2);
    rig_attend(&user);
    desk_run("open two.wav");
    ck_assert_uint_eq(lab_deck(lab)->choices_offered, 1);
    ck_assert(!rig_memory_holds(&records[0]));
    desk_run("open twice.wav");
    ck_assert_uint_eq(lab_deck(lab)->choices_offered, 1);
    ck_assert(rig_memory_holds(&records[0]));

    user.progress_reports = 0;
    lab->frontend.confirm = NULL;
    desk_run("open two.wav; tape; expect records=2");
    ck_assert(rig_memory_holds(&records[1]));
    ck_assert_uint_eq(user.progress_reports, 0);
}

START_TEST(the_demonstration_tape_keeps_the_ids_that_it_was_released_with)
{
    const char *list = desk_run("tape demo; tape list");
    assert_contains(
        list,
        "\n8  ID 05  0000-00CE  207 bytes  hyper  0:59.1-1:04.4  speed 100%  good  funcgen\n");
    assert_contains(
        list,
        "\n53  ID 1A  0C00-0CAD  174 bytes  hyper  6:57.8-7:02.4  speed 100%  good  trs80-write\n");
}

START_TEST(a_failed_or_cancelled_insertion_changes_nothing)
{
    TapeRecord records[2];
    write_two_records(records);
    write_text("prose.wav", "Dear reader, hello.");
    rig_attend(&user);
    desk_run("tape demo; tape seek 3s");
    assert_contains(desk_refuse("tape insert missing.wav"), "missing.wav");
    assert_contains(desk_refuse("tape insert prose.wav"), "prose.wav");
    user.cancels = true;
    assert_contains(desk_refuse("open two.wav"), "cancelled");
    desk_run("tape; expect position=3");
}

static const char *const refusals[][2] = {
    {"tape play", "the deck is empty"},
    {"tape spin", "insert, demo, eject"},
    {"tape insert", "write: tape insert FILE"},
    {"tape stop now", "write: tape stop"},
    {"tape record a.txt", "a.txt: a tape is written as .wav"},
    {"tape record nowhere/a.wav", "nowhere/a.wav"},
    {"tape demo; tape seek 9999", "9999"},
    {"tape demo; tape seek soon", "soon"},
    {"tape demo; tape load 9999", "no record 9999"},
    {"tape demo; tape save a.cas", "only TRS-80 records"},
    {"tape demo; attach trs80; tape read", "detach trs80"},
    {"tape demo; sst on; tape read", "SST"},
    {"tape demo; wire dac tape.in; tape play", "unwire dac tape.in"},
    {"tape record; wait 1ms; tape list", "no record found"},
};

START_TEST(mistakes_are_explained)
{
    assert_contains(desk_refuse(refusals[_i][0]), refusals[_i][1]);
}

static const char *const discards[] = {
    "tape insert two.wav", "open two.wav", "tape eject",
    "tape record",         "tape demo",    "snapshot load empty.snapshot",
};

START_TEST(an_unsaved_recording_is_not_discarded_without_asking)
{
    TapeRecord records[2];
    write_two_records(records);
    desk_run("snapshot save empty.snapshot; tape record; go 1800; wait 50ms; %s",
             _i % 2 ? "tape stop" : "");
    const Reel *recording = lab_deck(lab)->reel;
    rig_attend(&user);
    desk_refuse(discards[_i / 2]);
    ck_assert_uint_eq(user.questions, 1);
    assert_contains(desk_refuse("set deck file=two.wav"), "not saved");
    ck_assert_ptr_eq(lab_deck(lab)->reel, recording);
    desk_run("tape; expect unsaved");
    user.agrees = true;
    desk_run("%s", discards[_i / 2]);
    ck_assert_ptr_ne(lab_deck(lab)->reel, recording);
}

static const char *const nothing_to_lose[] = {
    "tape record scratch; go 1800; wait 50ms",
    "tape record; go 1800; wait 50ms; tape save a.flac",
    "tape record a.wav; go 1800; wait 50ms",
    "tape record; wait 50ms",
};

START_TEST(nobody_is_asked_if_nothing_would_be_lost)
{
    rig_attend(&user);
    desk_run("%s; tape eject", nothing_to_lose[_i]);
    ck_assert_uint_eq(user.questions, 0);
}

START_TEST(a_second_save_makes_a_demonstration_s_tape_the_user_s)
{
    ck_assert_ptr_null(strstr(desk_run("program hypertape; wait 9s; press RS; tape"), "unsaved"));
    desk_run("wait 2s; go 0100; wait 1s; tape; expect unsaved");
}

START_TEST(recording_spares_what_is_there)
{
    TapeRecord records[2];
    write_two_records(records);
    shell("cp two.wav before.wav");
    assert_contains(desk_refuse("tape insert two.wav; tape record ./two.wav"), "the deck plays");
    assert_contains(desk_refuse("tape eject; attach generator file=two.wav; record gen two.wav"),
                    "the generator plays");
    desk_run("detach generator; tape record two.wav; wait 1s; tape stop");
    assert_contains(shell("kimlab run -e 'tape record two.wav'").err, "left as it was");
    ck_assert_int_eq(shell("cmp two.wav before.wav").status, 0);
    desk_run("tape record own.wav; go 1800; wait 1s; tape insert own.wav; tape record own.wav");
}

START_TEST(choosing_a_program_keeps_the_recording)
{
    desk_run("tape record;" START_SAVING "wait 7.5s; program funcgen; tape; expect unsaved");
    assert_contains(desk_run("tape list"), "ID 07  0200-0203");
}

START_TEST(a_recording_that_cannot_be_written_stays)
{
    shell("mkdir gone");
    desk_run("tape record gone/a.wav; go 1800; wait 50ms");
    shell("rmdir gone");
    assert_contains(desk_refuse("tape eject"), "still in the deck");
    desk_run("tape; expect unsaved; tape save a.wav");
    ck_assert(file_exists("a.wav") && !deck_has_unsaved(lab_deck(lab)));
}

START_TEST(the_end_of_the_run_writes_the_file)
{
    const ShellResult result =
        shell("kimlab run -e 'tape record a.wav;" START_SAVING "wait 7.5s' && kimlab info a.wav");
    assert_contains(result.out, "ID 07  0200-0203  4 bytes  standard");
}

START_TEST(a_copy_is_remade_and_never_replaces_its_original)
{
    TapeRecord records[2];
    write_two_records(records);
    assert_contains(desk_refuse("tape insert two.wav; tape save ./two.wav"), "the original");
    desk_run("tape save copy.flac; load copy.flac");
    ck_assert(rig_memory_holds(&records[0]) && rig_memory_holds(&records[1]));
}

START_TEST(the_demonstration_tape_has_the_whole_library)
{
    const char *list = desk_run("tape demo; tape list");
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        if (library_find_binary(program->name)) {
            assert_contains(list, program->name);
        }
    }
    const Reel *reel = lab_deck(lab)->reel;
    size_t index = 0;
    while (strcmp(reel_title(reel, &reel->scan.records[index]), "funcgen") != 0) {
        index++;
    }
    desk_run("tape read %zu", index + 1);
    ck_assert(rig_memory_holds(&reel->scan.records[index]));
    desk_run("tape load id=%02X; go 0; wait 500ms; measure dac 200ms; expect freq=440~1",
             reel->scan.records[index].id);
}

START_TEST(warp_lasts_while_the_tape_is_read_or_written)
{
    lab->speed = 1;
    desk_run("tape demo; tape play; go 1873; wait 50ms");
    ck_assert(lab_pace(lab) == 1);
    desk_run("set deck warp=on");
    ck_assert(lab_pace(lab) == SPEED_MAX);
    desk_run("press RS; wait 50ms");
    ck_assert(lab_pace(lab) == 1);
    desk_run("tape record; wait 50ms");
    ck_assert(lab_pace(lab) == 1);
    desk_run("go 1800; wait 50ms");
    ck_assert(lab_pace(lab) == SPEED_MAX);
    desk_run("press RS; wait 500ms");
    ck_assert(lab_pace(lab) == 1);
}

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_loop_test(tests, the_transport_moves_the_head, 0, 2);
    tcase_add_loop_test(tests, records_are_loaded_one_by_one_or_all, 0, 2);
    tcase_add_test(tests, each_read_takes_the_next_record);
    tcase_add_test(tests, a_memory_file_becomes_a_tape);
    tcase_add_test(tests, the_readable_part_is_taken_only_on_request);
    tcase_add_loop_test(tests, what_follows_a_dropout_is_taken_and_the_hole_is_left, 0, 3);
    tcase_add_loop_test(tests, convert_leaves_the_holes_out, 0, 2);
    tcase_add_test(tests, a_tape_without_addresses_gets_no_stretch_at_a_wrong_place);
    tcase_add_test(tests, a_record_without_its_start_goes_where_the_user_says);
    tcase_add_test(tests, the_tail_after_a_splice_is_taken_apart);
    tcase_add_loop_test(tests, the_monitor_reads_the_records_of_either_channel, 0, 4);
    tcase_add_test(tests, playing_on_turns_to_the_channel_of_the_next_record);
    tcase_add_test(tests, a_snapshot_keeps_the_channel_that_was_sought);
    tcase_add_test(tests, opening_loads_unless_there_is_somebody_to_choose);
    tcase_add_test(tests, the_demonstration_tape_keeps_the_ids_that_it_was_released_with);
    tcase_add_test(tests, a_failed_or_cancelled_insertion_changes_nothing);
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT_OF(refusals));
    tcase_add_loop_test(tests, an_unsaved_recording_is_not_discarded_without_asking, 0,
                        2 * COUNT_OF(discards));
    tcase_add_loop_test(tests, nobody_is_asked_if_nothing_would_be_lost, 0,
                        COUNT_OF(nothing_to_lose));
    tcase_add_test(tests, a_second_save_makes_a_demonstration_s_tape_the_user_s);
    tcase_add_test(tests, recording_spares_what_is_there);
    tcase_add_test(tests, choosing_a_program_keeps_the_recording);
    tcase_add_test(tests, a_recording_that_cannot_be_written_stays);
    tcase_add_test(tests, the_end_of_the_run_writes_the_file);
    tcase_add_test(tests, a_copy_is_remade_and_never_replaces_its_original);
    tcase_add_test(tests, the_demonstration_tape_has_the_whole_library);
    tcase_add_test(tests, warp_lasts_while_the_tape_is_read_or_written);
}
