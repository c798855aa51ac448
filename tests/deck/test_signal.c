/* The real path: audio through the PLL into the monitor's loader, and out of its writer. */
#include "deck/rig.h"

START_TEST(our_audio_loads_at_every_speed)
{
    const TapeRecord record = rig_record((TapeFormat)(_i / 2), 16);
    rig_write("a.wav", &record, 1);
    desk_run("set deck clean=%s", _i % 2 ? "on" : "off");
    ck_assert(rig_play_to_monitor("a.wav"));
    ck_assert(rig_memory_holds(&record));
}

/* Each edge falls on a sample, as the simplest converters have it. */
START_TEST(a_square_wave_of_22050_samples_loads)
{
    const TapeRecord record = rig_record(_i ? TAPE_HYPER : TAPE_2X, 32);
    Recording recording = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_silence(&recording, 0.1);
    for (size_t i = 0; i < recording.count; i++) {
        recording.samples[i] = recording.samples[i] > 0 ? 1 : -1;
    }
    rig_write_recording("a.wav", &recording);
    ck_assert(rig_play_to_monitor("a.wav"));
    ck_assert(rig_memory_holds(&record));
}

static const Wear too_worn[] = {
    {.hiss = 0.5, .seed = 1},
    {.speed_error = 0.27},
    {.speed_error = -0.22},
    {.hum = 4},
};

START_TEST(the_cleaned_up_signal_rescues_a_worn_tape)
{
    const TapeRecord record = rig_record(TAPE_3X, 24);
    Recording recording = {0};
    cassette_play(&recording, &record, too_worn[_i]);
    rig_write_recording("worn.wav", &recording);
    assert_contains(desk_refuse("tape insert worn.wav; tape read"), "set deck clean=on");
    ck_assert(!rig_memory_holds(&record));
    desk_run("set deck clean=on");
    ck_assert(rig_play_to_monitor("worn.wav"));
    ck_assert(rig_memory_holds(&record));
}

START_TEST(a_damaged_record_is_not_dressed_up_as_good)
{
    rig_write_damaged("a.wav");
    desk_run("set deck clean=on");
    ck_assert(!rig_play_to_monitor("a.wav"));
    assert_contains(desk_refuse("tape read"), "a dropout");
    desk_run("tape rewind; tape play; measure tape.in 2s; expect rms=0~0.001");
}

START_TEST(a_read_ends_when_the_monitor_gives_up)
{
    const TapeRecord record = rig_record(TAPE_STANDARD, 200);
    Recording recording = {0};
    User user = {0};
    cassette_play(&recording, &record, (Wear){0});
    cassette_cut(&recording, sample_byte_time_s(&record, 80), 0.025);
    rig_write_recording("cut.wav", &recording);
    desk_run("tape insert cut.wav");
    rig_attend(&user);
    const TapeRecord *found = &lab_deck(lab)->reel->scan.records[0];
    assert_contains(desk_refuse("tape read"), "could not read record 1");
    ck_assert_double_lt((double)lab_now(lab) / CYCLES_PER_SECOND, 0.7 * found->end_s);
    ck_assert_double_ge(deck_position_s(lab_deck(lab)), found->end_s - 1e-3);
    ck_assert_uint_gt(user.progress_reports, 0);
}

START_TEST(the_remade_signal_has_the_edges_of_the_encoder)
{
    const TapeRecord record = rig_record((TapeFormat)_i, 8);
    TapeRecord laid_out = record;
    laid_out.end_s = 1;
    CleanSignal clean_signal = {0};
    clean_signal_open(&clean_signal,
                      &(TapeScan){.records = &laid_out, .record_count = 1, .duration_s = 2});
    TapeEdges edges = {0};
    tape_edges_append(&edges, &record, 0);
    size_t count = 0;
    size_t wrong = 0;
    for (uint64_t at_us = 0; at_us < clean_signal_length_us(&clean_signal);) {
        const WaveStep step = clean_signal_step(&clean_signal, at_us);
        if (step.value != 0) {
            wrong += count >= edges.count || edges.times_us[count] != at_us ||
                     step.value != (count % 2 ? -1 : 1);
            count++;
        }
        at_us = step.ends;
    }
    ck_assert_uint_eq(wrong, 0);
    ck_assert_uint_eq(count + count % 2, edges.count);
    tape_edges_free(&edges);
    clean_signal_close(&clean_signal);
}

START_TEST(what_the_monitor_saves_decodes_and_loads_back)
{
    desk_run("tape record a.wav;" START_SAVING "wait 7.5s; tape stop");
    assert_contains(desk_run("tape list"), "1  ID 07  0200-0203  4 bytes  standard");
    desk_run("poke 200 0 0 0 0; tape rewind; go 1873; tape play; until display \"0000\" within 8s");
    ck_assert_str_eq(desk_run("peek 200 4"), "0200: A9 FF 00 12\n");
    desk_run("poke 200 0 0 0 0");
    ck_assert(rig_play_to_monitor("a.wav"));
    ck_assert_str_eq(desk_run("peek 200 4"), "0200: A9 FF 00 12\n");
}

START_TEST(the_signals_can_be_measured)
{
    const TapeRecord record = rig_record(TAPE_STANDARD, 1);
    rig_write("a.wav", &record, 1);
    desk_run("tape insert a.wav; tape seek 1; tape play; wait 10ms");
    desk_run("measure tape.in 100ms; expect max=0.8~0.05");
    desk_run("measure pll 200ms; expect freq=134.2~2");
    desk_run("tape stop; measure tape.in 10ms; expect rms=0~0.001");
}

static const char *const containers[] = {"a.flac", "a.ogg", "a.mp3"};

START_TEST(what_is_played_does_not_depend_on_how_the_place_was_reached)
{
    enum { PLACES = 4000, STEP_US = 7000 };
    static double forwards[PLACES];
    const TapeRecord record = rig_record(TAPE_STANDARD, 170);
    rig_write(containers[_i], &record, 1);
    desk_run("tape insert %s", containers[_i]);
    Reel *reel = lab_deck(lab)->reel;
    for (size_t i = 0; i < PLACES; i++) {
        forwards[i] = reel_step(reel, false, i * STEP_US).value;
    }
    for (size_t i = 1; i < 20; i++) {
        const size_t place = i * 2477 % PLACES;
        const double value = reel_step(reel, false, place * STEP_US).value;
        ck_assert_msg(value == forwards[place], "at %zu ms: %.9f, not %.9f", place, value,
                      forwards[place]);
    }
    desk_run("tape read");
}

START_TEST(with_the_trs80_cable_the_motor_pin_moves_the_tape)
{
    const TapeRecord record = rig_record(TAPE_TRS80, 4);
    rig_write(_i ? "a.cas" : "a.wav", &record, 1);
    desk_run("attach trs80; tape insert a.%s; tape seek 1.1s; tape play", _i ? "cas" : "wav");
    desk_run("measure pb2 100ms; expect max=0; tape; expect position=1.1");
    desk_run("poke 1703 03; measure pb2 100ms; expect freq=500~1; expect duty=5.5~1.5");
    desk_run("measure tape.in 100ms; expect rms=0; poke 1702 02; wait 1s");
    desk_run("tape; expect position=1.3~0.001");
    desk_run("detach trs80; measure pb2 10ms; expect min=5; measure tape.in 10ms");
    desk_run("expect max=0.9~0.15");
}

START_TEST(with_the_trs80_cable_pb0_is_recorded_while_the_motor_runs)
{
    desk_run("attach trs80; poke 1702 02; poke 1703 03; tape record; wait 1s; poke 1702 00;"
             "wait 100ms; poke 1702 01; wait 50ms; poke 1702 03; wait 1s; poke 1702 00; wait 50ms");
    desk_run("tape rewind; tape; expect length=0.2~0.001");
    desk_run("tape play; measure pb2 200ms; expect duty=25~0.2");
}

START_TEST(a_track_is_bounded_and_is_read_in_both_directions)
{
    Track track = {0};
    const uint64_t times_us[] = {0, 254, 509, 510, 100000};
    for (size_t i = 0; i < COUNT_OF(times_us); i++) {
        ck_assert(track_write(&track, times_us[i], i % 2 == 0));
    }
    track_extend(&track, 100001);
    for (size_t i = COUNT_OF(times_us) - 1; i > 0; i--) {
        ck_assert_int_eq((int)track_step(&track, times_us[i]).value, i % 2 ? -1 : 1);
        ck_assert_int_eq((int)track_step(&track, times_us[i] - 1).value, i % 2 ? 1 : -1);
    }
    ck_assert(!track_write(&track, (uint64_t)TRACK_NO_EDGE * TRACK_MAX_BYTES, false));
    ck_assert_uint_eq(track.gaps.size, TRACK_MAX_BYTES);
    track_free(&track);
}

START_TEST(a_recording_halts_when_the_tape_is_full)
{
    desk_run("tape record; wait 1ms");
    lab_deck(lab)->head_us = TRACK_MAX_US - 5000;
    desk_run("set deck warp=off;" START_SAVING "wait 50ms; tape; expect position=5400~0.001");
    ck_assert(lab_deck(lab)->is_full);
    ck_assert_uint_le(lab_deck(lab)->reel->track.end.at_us, TRACK_MAX_US);
}

void add_tests(TCase *tests)
{
    desk_provide(tests);
    tcase_add_loop_test(tests, our_audio_loads_at_every_speed, 0, 2 * (TAPE_HYPER + 1));
    tcase_add_loop_test(tests, a_square_wave_of_22050_samples_loads, 0, 2);
    tcase_add_loop_test(tests, the_cleaned_up_signal_rescues_a_worn_tape, 0, COUNT_OF(too_worn));
    tcase_add_test(tests, a_read_ends_when_the_monitor_gives_up);
    tcase_add_test(tests, a_damaged_record_is_not_dressed_up_as_good);
    tcase_add_loop_test(tests, the_remade_signal_has_the_edges_of_the_encoder, 0, TAPE_TRS80 + 1);
    tcase_add_test(tests, what_the_monitor_saves_decodes_and_loads_back);
    tcase_add_test(tests, the_signals_can_be_measured);
    tcase_add_loop_test(tests, what_is_played_does_not_depend_on_how_the_place_was_reached, 0,
                        (int)COUNT_OF(containers) - !audio_has_mp3());
    tcase_add_loop_test(tests, with_the_trs80_cable_the_motor_pin_moves_the_tape, 0, 2);
    tcase_add_test(tests, with_the_trs80_cable_pb0_is_recorded_while_the_motor_runs);
    tcase_add_test(tests, a_track_is_bounded_and_is_read_in_both_directions);
    tcase_add_test(tests, a_recording_halts_when_the_tape_is_full);
}
