/* The Upload dialog, and the teletype pane as a real board's terminal. */
#include <signal.h>
#include <stdlib.h>

#include "teletype/relay.h"
#include "ui/app.h"

START_TEST(a_program_is_sent_and_started_and_the_pane_becomes_the_boards_terminal)
{
    const Peer board = relay_start_board("--tty=9600 --speed 1", "poke 0300 5A");
    const pid_t relay = relay_start((RelayPlan){0});
    write_text("star.s", "  .org $0200\n  lda #'*'\n  jsr $1EA0\n  jmp $1C4F\n");
    app_start("--tty");
    app_find_text("0000 00");
    app_click("bar/Upload…");
    app_click("upload/Choose…");
    app_choose_file("star.s");
    app_choose("upload/Speed", "9600 Bd");
    app_click("upload/Port");
    app_keys("ctrl+a");
    app_type("cable");
    app_click("upload/Upload");
    app_find_text("cable at 9600 Bd");
    app_find_text("0200 A9");
    app_type("300 ");
    app_find_text("0300 5A");
    relay_stop(relay);
    app_find_text("cable has vanished");
    app_click("teletype/Back to the simulator");
    app_find_text("0000 00");
    ck_assert(!app_shows("0300 5A"));

    write_text("stranger.lab", "connect board\n");
    app_drop("stranger.lab");
    app_find_text("wants to open board");
    app_keys("Return");
    app_wait_until_gone("wants to open");
    ck_assert(!app_has("teletype/Back to the simulator"));
    app_stop();
    peer_stop(&board, SIGKILL);
}
END_TEST

START_TEST(the_editor_sends_text_that_was_never_saved)
{
    const Peer board = relay_start_board("--tty=9600 --speed 1", "poke 0300 5A");
    write_text("star.s", "  .org $0200\n  lda #$2A\n  jmp $1C4F\n");
    app_start("-e 'edit star.s'");
    app_find("editor/Upload…");
    app_keys("ctrl+Home Down Home");
    app_type(" nop\n");
    app_click("editor/Upload…");
    app_click("upload/Port");
    app_type("board\n");
    app_find_text("sent 6 bytes");
    app_find_text("0200 EA");
    ck_assert(!strstr(buffer_text(read_whole("star.s")), "nop"));
    app_signal(SIGTERM);
    app_wait_for_exit();
    peer_stop(&board, SIGKILL);
}
END_TEST

START_TEST(what_is_in_memory_is_played_as_a_tape_until_cancelled)
{
    ck_assert(setenv("SDL_AUDIODRIVER", "dummy", 1) == 0);
    app_start("-e 'poke 0200 A9 42'");
    app_click("bar/Upload…");
    app_find_text("0200-0201");
    app_click("upload/Tape audio");
    app_click("upload/Play");
    app_find_text("Playing the tape");
    app_click("bar/Cancel");
    app_find_text("Cancelled");
    app_stop();
}
END_TEST

START_TEST(the_copy_that_is_running_is_suggested_in_place_of_the_librarys_program)
{
    app_start("-e 'edit clock; launch clock'");
    app_find_text("clock.s: loaded");
    app_click("bar/Upload…");
    app_find_text("<kimlab>/clock/clock.s");
    app_stop();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_copy_that_is_running_is_suggested_in_place_of_the_librarys_program);
    app_require();
    tcase_add_test(tests, a_program_is_sent_and_started_and_the_pane_becomes_the_boards_terminal);
    tcase_add_test(tests, the_editor_sends_text_that_was_never_saved);
    tcase_add_test(tests, what_is_in_memory_is_played_as_a_tape_until_cancelled);
}
