/* Lessons that a teacher writes, and what is kept of them. */
#include "base/text.h"
#include "host/file.h"
#include "lesson/pupil.h"
#include "session/snapshot.h"

#define TWO_STEPS                                                                                  \
    "lesson \"Two\"\n"                                                                             \
    "task One; guide \"Store 01.\"; hint First; hint Second; praise Good.\n"                       \
    "trial; poke 0300 77; wait 5ms; require \"[0010]=01\" \"It holds {0010}.\"\n"                  \
    "solution; poke 0010 01\n"                                                                     \
    "task Other; poke 0010 55\n"                                                                   \
    "trial; require \"[0010]=02\" \"No.\"\n"

static void open_two_steps(void)
{
    write_text("two.lab", TWO_STEPS);
    pupil_does("open two.lab");
}

START_TEST(a_check_leaves_the_machine_as_it_was)
{
    open_two_steps();
    pupil_does("hold 5; wait 1ms; check");
    Buffer before = {0};
    Buffer after = {0};
    pupil_lab()->lesson.answer = ANSWER_UNCHECKED;
    pupil_lab()->lesson.verdict[0] = '\0';
    snapshot_pack(pupil_lab(), &before);
    ck_assert_str_eq(pupil_does("check quietly"), "");
    snapshot_pack(pupil_lab(), &after);
    ck_assert(before.size == after.size && memcmp(before.bytes, after.bytes, after.size) == 0);
    ck_assert_str_eq(pupil_does("peek 0300"), "0300: 00\n");
    buffer_free(&before);
    buffer_free(&after);
    pupil_leave();
}

START_TEST(a_lesson_survives_a_snapshot_without_its_file)
{
    open_two_steps();
    ck_assert_str_eq(pupil_does("learn hint"), "First\n");
    pupil_does("poke 0010 09; snapshot save half.snapshot");
    pupil_leave();
    file_remove("two.lab");
    ck_assert_str_eq(pupil_does("snapshot load half.snapshot; check"), "Not yet. It holds 09.\n");
    ck_assert_str_eq(pupil_does("click Hint"), "Second\n");
    ck_assert_str_eq(pupil_does("poke 0010 01; click Check"), "Right. Good.\n");
    ck_assert_str_eq(pupil_does("click Next; peek 0010"), "0010: 55\n");
    pupil_leave();
}

START_TEST(a_link_carries_the_lesson_and_its_step)
{
    if (_i == 0) {
        open_two_steps();
    } else {
        pupil_does("learn lesson-memory");
    }
    char link[4096];
    text_copy(link, sizeof link, pupil_does("learn 2; poke 0010 %s; link", _i ? "C8" : "02"));
    link[strcspn(link, "\n")] = '\0';
    pupil_leave();
    assert_contains(pupil_does("link open \"%s\"; check", link), "Right.");
    assert_contains(pupil_does("card"), "2 of ");
    pupil_leave();
}

START_TEST(whatever_replaces_the_card_ends_the_lesson)
{
    static const char *const enders[] = {"power", "program clock", "title Mine", "learn leave",
                                         "snapshot load plain.snapshot"};
    pupil_does("snapshot save plain.snapshot");
    for (size_t i = 0; i < COUNT_OF(enders); i++) {
        open_two_steps();
        pupil_does("%s", enders[i]);
        assert_contains(pupil_fails("check"), "no lesson is in progress");
    }
    pupil_leave();
}

START_TEST(progress_is_shared_kept_and_reset)
{
    open_two_steps();
    ShellResult other = shell("kimlab run two.lab -e 'learn 2; poke 0010 02; check'");
    ck_assert_str_eq(other.out, "Right.\n");
    assert_contains(pupil_does("check; course"), "two.lab: Two, 1 of 2 done\n  [ ] 1 One\n  [x] 2");
    assert_contains(pupil_does("learn solution; check; course"), "2 of 2 done\n  [~] 1 One\n");
    assert_contains(pupil_does("learn again; poke 0010 01; check; course"), "[x] 1 One\n  [x] 2");
    assert_contains(pupil_does("learn again; learn solution; check; course"), "[x] 1 One\n");
    assert_contains(pupil_does("course reset; course"), "Two, 0 of 2 done");
    pupil_leave();
}

START_TEST(progress_that_cannot_be_kept_is_a_warning)
{
    write_text("two.lab", TWO_STEPS);
    ShellResult result =
        shell("XDG_DATA_HOME=$PWD/two.lab kimlab run two.lab -e 'poke 10 1; check'");
    ck_assert_str_eq(result.out, "Right. Good.\n");
    assert_contains(result.err, "your progress is not being remembered");
}

static const struct {
    const char *text, *message;
} faulty[] = {
    {"task A", "bad.lab:1: task: this belongs in a lesson"},
    {"require a=1 No", "this belongs in a lesson"},
    {"\nlesson L\nguide Hello", "bad.lab:3: the lesson has no step"},
    {"lesson L\nhint H\ntask A", "bad.lab:2: hint: this belongs to a step"},
    {"lesson L\ntask A\ntask A", "bad.lab:3: task: step 1 has that title"},
    {"lesson L\ntask A\nrequire a=1 No", "bad.lab:3: require: this belongs to a trial"},
    {"lesson L\ntask A\ntrial five\nwait 1ms", "bad.lab:3: trial: 'five' is not NAME=VALUE"},
    {"lesson L\ntask A\ntrial\nhint H\ntask B", "bad.lab:3: trial: no commands follow it"},
    {"lesson L\ntask A\nsolution\nlearn solution", "bad.lab:4: learn: this cannot be part"},
    {"lesson L\ntask A\nsolution nop", "bad.lab:3: solution: a source needs a 'starter'"},
    {"lesson L\ntask A\nstarter ../a.s nop", "bad.lab:3: starter: '../a.s' is no name"},
    {"lesson L\ntask A\nstarter a.s \"\"\"\nnop\n\"\"\"\nfrob", "bad.lab:6: there is no command"},
    {"lesson L\ntask A\nstarter a.s \"\"\"\nnop\n", "bad.lab:3: a block of text is not closed"},
};

START_TEST(a_faulty_lesson_is_refused_whole)
{
    pupil_does("poke 0200 42");
    for (size_t i = 0; i < COUNT_OF(faulty); i++) {
        write_text("bad.lab", faulty[i].text);
        assert_contains(pupil_fails("open bad.lab"), faulty[i].message);
        ck_assert_str_eq(pupil_does("peek 0200"), "0200: 42\n");
    }
    pupil_leave();
}

static const struct {
    const char *trial, *message;
} failing[] = {
    {"require \"[0010]=\" No", "bad.lab:4: require: the condition"},
    {"require a=1 \"{nothing}\"", "bad.lab:4: {nothing} is no value"},
    {"require a=1 \"{a\"", "a { is not closed"},
    {"try 0200 q=1", "'q=1' sets no register"},
    {"save out.ptp 0200 0210", "out.ptp was not written"},
    {"script bad.lab", "this cannot be part of a lesson"},
    {"poke 0200 02; go 0200; hold RS; wait 200s", "more than 120 s"},
};

START_TEST(a_fault_in_a_trial_is_the_teachers)
{
    for (size_t i = 0; i < COUNT_OF(failing); i++) {
        char text[200];
        text_format(text, sizeof text, "lesson L\ntask A\ntrial\n%s\n", failing[i].trial);
        write_text("bad.lab", text);
        assert_contains(pupil_fails("open bad.lab; check"), failing[i].message);
    }
    ck_assert(!file_exists("out.ptp"));
    pupil_leave();
}

START_TEST(a_lesson_cannot_begin_itself_for_ever)
{
    write_text("self.lab", "lesson L\ntask A\nscript self.lab\n");
    assert_contains(pupil_fails("open self.lab"), "nested more than");
    write_text("self.lab", "lesson L\ntask A\nsolution\nclick \"Do it for me\"\n");
    assert_contains(pupil_fails("open self.lab; learn solution"), "cannot be part of a lesson");
    pupil_leave();
}

START_TEST(a_value_stays_one_word_and_a_set_up_may_start_a_program)
{
    write_text("l.lab", "lesson L\nprogram funcgen\ntask A\ntrial v=\"x; poke 10 1 {a}\"\n"
                        "measure dac 50ms\nrequire result freq<1 \"{v} {{ {0010} {min}\"\n");
    pupil_does("open l.lab; poke 0010 33");
    assert_contains(pupil_does("check"), "Not yet. x; poke 10 1 {a} { 33 -2.");
    pupil_leave();
}

static bool refuse(void *context, const char *question, Choice choice)
{
    (void)context;
    (void)question;
    (void)choice;
    return false;
}

START_TEST(leaving_a_step_asks_only_about_what_is_more_than_its_answer)
{
    static const char record[] =
        "poke 17F5 00 02 01 02 01; tape record; go 1800; wait 9s; tape stop";
    open_two_steps();
    pupil_lab()->frontend.confirm = refuse;
    assert_contains(pupil_fails("poke 0010 01; check; poke 0300 AA; learn next"), "as you chose");
    ck_assert_str_eq(pupil_does("peek 0300"), "0300: AA\n");
    assert_contains(pupil_does("%s; check; learn next; tape", record), "empty");
    assert_contains(pupil_does("poke 0010 02; check; %s; learn back; tape", record), "unsaved");
    assert_contains(pupil_does("poke 0010 01; check; learn next; tape"), "unsaved");
    pupil_leave();
}

START_TEST(a_page_to_read_is_done_once_it_is_opened)
{
    write_text("l.lab", "lesson L; task A; task B");
    ck_assert_str_eq(pupil_does("open l.lab; check"), "This step is only to be read.\n");
    assert_contains(pupil_does("course"), "L, 1 of 2 done");
    pupil_leave();
}

START_TEST(a_save_names_the_files_that_it_holds)
{
    char names[SNAPSHOT_NAMES_SIZE];
    write_text("old.txt", "0200: 01 02\n");
    write_text("new.txt", "0200: 01 02 03\n");
    write_text("table.txt", "0300: 04\n");
    open_two_steps();
    pupil_does("load old.txt; load table.txt; load new.txt; snapshot save a.snapshot");
    snapshot_read_names("a.snapshot", names);
    ck_assert_str_eq(names, "two.lab, new.txt, table.txt");
    pupil_does("power; snapshot save b.snapshot; snapshot load a.snapshot; learn leave");
    pupil_does("save side-a.wav 0200 0202; tape insert side-a.wav; snapshot save c.snapshot");
    snapshot_read_names("c.snapshot", names);
    ck_assert_str_eq(names, "new.txt, table.txt, side-a.wav");
    snapshot_read_names("b.snapshot", names);
    ck_assert_str_eq(names, "");
    snapshot_read_names(source_path("tests/snapshot/samples/funcgen.snapshot"), names);
    ck_assert_str_eq(names, "");
    pupil_leave();
}

START_TEST(a_block_of_text_is_taken_as_it_stands)
{
    write_text("b.lab",
               "title T; guide \"\"\" \r\n  a \"b\"; \\n # c\r\n\r\n    d\r\n e\r\n  \"\"\"; "
               "note N\r\ncard\r\nexpect Z");
    assert_contains(pupil_fails("script b.lab"), "b.lab:8: expect");
    ck_assert_str_eq(pupil_does("card"), "T\na \"b\"; \\n # c\n\n  d\ne\n\nN\n");
    pupil_leave();
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_check_leaves_the_machine_as_it_was);
    tcase_add_test(tests, a_lesson_survives_a_snapshot_without_its_file);
    tcase_add_loop_test(tests, a_link_carries_the_lesson_and_its_step, 0, 2);
    tcase_add_test(tests, whatever_replaces_the_card_ends_the_lesson);
    tcase_add_test(tests, progress_is_shared_kept_and_reset);
    tcase_add_test(tests, progress_that_cannot_be_kept_is_a_warning);
    tcase_add_test(tests, a_faulty_lesson_is_refused_whole);
    tcase_add_test(tests, a_fault_in_a_trial_is_the_teachers);
    tcase_add_test(tests, a_lesson_cannot_begin_itself_for_ever);
    tcase_add_test(tests, a_value_stays_one_word_and_a_set_up_may_start_a_program);
    tcase_add_test(tests, leaving_a_step_asks_only_about_what_is_more_than_its_answer);
    tcase_add_test(tests, a_page_to_read_is_done_once_it_is_opened);
    tcase_add_test(tests, a_save_names_the_files_that_it_holds);
    tcase_add_test(tests, a_block_of_text_is_taken_as_it_stands);
}
