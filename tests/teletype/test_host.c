/* `kimlab run` with the teletype on standard output, on a terminal, and on a port. */
#include <arpa/inet.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "host/serial.h"
#include "teletype/peer.h"

#define TAPE ";020200A94200EF\r\n;0000010001\r\n"

START_TEST(output_has_plain_lines_and_results_start_their_own)
{
    ShellResult result = shell("kimlab run --tty -e 'type \"0200 A9.\"; peek 200; wait 1s; regs'");
    static const char start[] = "\nKIM\n0000 00 0200 \n0200 00 A9.\n0200: A9\n0201 00 \nPC=";
    ck_assert_int_eq(result.status, 0);
    ck_assert_mem_eq(result.out, start, strlen(start));
}

START_TEST(the_wrong_speed_is_reported_once)
{
    ShellResult result = shell("kimlab run --tty -e 'poke 17F2 EB; go 1C4F; wait 1s; go 1C4F; "
                               "wait 1s' >/dev/null");
    ck_assert_str_eq(result.err, "kimlab: the program sends at 300 Bd, but the teletype is at "
                                 "1200; match it with 'set teletype baud=300'\n");
}

START_TEST(piped_input_is_paced_and_the_run_ends_when_all_is_quiet)
{
    ShellResult result = shell("printf '0200 A9.42.0200 \\r\\n\\n' | kimlab run --tty=300");
    ck_assert_int_eq(result.status, 0);
    assert_contains(result.out, "\n0200 A9 \n0201 42 \n0202 00 \n");
    ck_assert_ptr_null(strstr(result.out, "0203"));
    ck_assert_str_eq(shell("kimlab run --tty <&-").out, "\nKIM\n0000 00 \n");
    assert_contains(shell("echo | kimlab run -e 'tty on; poke 1 5A; console'").out, "0001 5A \n");
}

START_TEST(piped_input_that_nothing_reads_is_a_failure)
{
    ShellResult result = shell("echo '0200 4C.00.02.0200 GLOST' | "
                               "kimlab run --tty -e 'set teletype patience=1s; console'");
    ck_assert_int_eq(result.status, 1);
    assert_contains(result.err, "5 characters were not sent. Running at 0200");
}

static tcflag_t local_modes(const Peer *peer)
{
    struct termios mode;
    ck_assert(tcgetattr(peer->teletype, &mode) == 0);
    return mode.c_lflag;
}

START_TEST(the_console_restores_the_terminal_on_every_exit)
{
    static const int signals[] = {0, SIGTERM, SIGHUP, SIGUSR1};
    Peer peer = peer_start("kimlab run --tty");
    hear(peer.keyboard, "Ctrl-C leaves");
    hear(peer.keyboard, "0000 00 ");
    ck_assert(!(local_modes(&peer) & (ICANON | ECHO)));
    say(peer.keyboard, "02ff a9.\n");
    hear(peer.keyboard, "02FF A9 ");
    if (signals[_i] == 0) {
        say(peer.keyboard, "\x03");
    }
    int status = peer_stop(&peer, signals[_i]);
    ck_assert(signals[_i] == SIGUSR1 ? WIFSIGNALED(status) : status == 0);
    ck_assert((local_modes(&peer) & (ICANON | ECHO)) == (ICANON | ECHO));
}

static int connect_to(const char *name)
{
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port =
                                      htons((uint16_t)strtol(strchr(name, ':') + 1, NULL, 10)),
                                  .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    int client = socket(AF_INET, SOCK_STREAM, 0);
    ck_assert(connect(client, (struct sockaddr *)&address, sizeof address) == 0);
    return client;
}

START_TEST(tcp_clients_come_and_go)
{
    char name[64];
    Peer kimlab = peer_start_kimlab("tcp:0", name);
    int client = connect_to(name);
    hear(client, "KIM\r\n0000 00 ");
    say(client, "L" TAPE);
    hear(client, "\x13 KIM");
    say(client, "17F7 00.10.0 Q");
    hear(client, ";180018");
    setsockopt(client, SOL_SOCKET, SO_LINGER, &(struct linger){1, 0}, sizeof(struct linger));
    close(client);

    client = connect_to(name);
    say(client, "0201 ");
    shutdown(client, SHUT_WR);
    hear(client, "0201 42 ");

    ShellResult second = shell("kimlab run --serial tcp:%s", strchr(name, ':') + 1);
    ck_assert_int_eq(second.status, 1);
    assert_contains(second.err, "cannot listen on 127.0.0.1:");
    ck_assert_int_eq(peer_stop(&kimlab, SIGINT), 0);
    assert_contains(buffer_text(read_whole("out")), "0201 42 \n");
}

START_TEST(a_loader_may_write_to_the_pty_and_leave_at_once)
{
    char name[64];
    Peer kimlab = peer_start_kimlab("pty", name);
    int client = open(name, O_RDWR | O_NOCTTY);
    say(client, "L" TAPE);
    close(client);
    client = open(name, O_RDWR | O_NOCTTY);
    say(client, "0201 ");
    hear(client, "0201 42 ");
    ck_assert_int_eq(peer_stop(&kimlab, SIGTERM), 0);
}

/* A pseudo-terminal stands for the port, and its other side for the terminal on the cable. */
START_TEST(a_real_port_takes_the_speed_of_the_teletype)
{
    const int cable = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(cable >= 0 && grantpt(cable) == 0 && unlockpt(cable) == 0);
    const int port = open(ptsname(cable), O_RDWR | O_NOCTTY);
    char name[64];
    Peer kimlab = peer_start_kimlab(ptsname(cable), name);
    hear(cable, "0000 00 ");
    say(cable, "0200 A9.0200 ");
    hear(cable, "0200 A9 ");
    ck_assert_int_eq(peer_stop(&kimlab, SIGTERM), 0);
    struct termios mode;
    ck_assert(tcgetattr(port, &mode) == 0 && cfgetospeed(&mode) == B9600);

    ck_assert_int_eq(
        shell("kimlab run --serial %s -e 'tty 110; type \"0123 \"; wait 3s'", name).status, 0);
    hear(cable, "0123 00 ");
    ck_assert(tcgetattr(port, &mode) == 0 && cfgetospeed(&mode) == B110 && mode.c_cflag & CSTOPB);
    assert_contains(shell("kimlab run --serial /dev/null").err, "it is no serial port");
}

START_TEST(an_uploader_gets_one_prompt_and_no_old_output)
{
    char name[64];
    Peer kimlab = peer_start_kimlab("pty", name);
    int client = open(name, O_RDWR | O_NOCTTY);
    say(client, "0123 ");
    hear(client, "0123 00 ");
    say(client, "\x7F\x7F\x7F"
                "0124 ");
    ck_assert_str_eq(hear(client, "0124 00 "), "\x7F\r\nKIM\r\n0123 00 0124 \r\n0124 00 ");
    say(client, "L" TAPE "0201 ");
    hear(client, "\x13 KIM");
    ck_assert_str_eq(hear(client, "0201 42 "), "\r\n\r\nKIM\r\n0001 00 0201 \r\n0201 42 ");
    ck_assert_int_eq(peer_stop(&kimlab, SIGTERM), 0);
}

START_TEST(old_output_goes_only_to_a_client_that_waits_for_it)
{
    HostSerial port;
    Error error;
    assert_ok(host_serial_open_pty(&port, &error));
    buffer_append_text(&port.unsent, "old ");
    host_serial_flush(&port);
    int client = open(port.name, O_RDWR | O_NOCTTY);
    if (_i == 1) {
        say(client, "?");
        for (uint8_t byte = 0; host_serial_read(&port, &byte, 1) == 0;) {
        }
    }
    buffer_append_text(&port.unsent, "new");
    while (port.unsent.size > 0) {
        host_serial_flush(&port);
    }
    ck_assert_str_eq(hear(client, "new"), _i == 1 ? "new" : "old new");
    host_serial_close(&port);
}

#define SEQUENCES "<\033]2;T\a\033[?1049h\033(0\016\033[6n\033[3J\033[31m\033[2;3H\033[?25l>"

START_TEST(a_terminal_gets_only_colours_and_movement_and_a_pipe_gets_all)
{
    Buffer dump = {0};
    buffer_append_text(&dump, "0300: A2 00 BD 10 03 F0 FE 20 A0 1E E8 D0 F5 EA EA EA");
    for (const char *at = SEQUENCES; *at; at++) {
        buffer_printf(&dump, " %02X", *at);
    }
    write_text("show.txt", buffer_text(&dump));
    buffer_free(&dump);
    static const char command[] = "kimlab run --tty=9600 show.txt -e 'go 300; wait 1s'";
    assert_contains(shell("%s", command).out, SEQUENCES);
    Peer peer = peer_start(command);
    hear(peer.keyboard, "<");
    ck_assert_str_eq(hear(peer.keyboard, "\033[?25h"),
                     "\033[31m\033[2;3H\033[?25l>\r\n\033[0m\033[?25h");
    ck_assert_int_eq(peer_stop(&peer, 0), 0);
}

START_TEST(code_page_437_is_written_as_utf8)
{
    assert_contains(shell("kimlab run --tty -e 'set teletype charset=cp437; "
                          "poke 300 A9 CE 20 A0 1E 4C 64 1C; go 300; wait 1s'")
                        .out,
                    "╬");
}

START_TEST(hex_in_small_letters_gets_a_warning_on_a_line_of_its_own)
{
    assert_contains(shell("printf '0200 a9.' | kimlab run --tty").err, "small letters");
    ck_assert_str_eq(shell("printf '0200 A9.' | kimlab run --tty").err, "");
    assert_contains(shell("kimlab run --tty -e 'type \"0200 a9.\"' 2>&1").out,
                    "\nkimlab: type: the monitor ignores");
}

START_TEST(a_failed_expectation_shows_the_line_ends)
{
    assert_contains(shell("kimlab run -e 'peek 0200 17; expect FF'").err, " 00\\n0210: 00'");
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, hex_in_small_letters_gets_a_warning_on_a_line_of_its_own);
    tcase_add_test(tests, a_failed_expectation_shows_the_line_ends);
    tcase_add_test(tests, output_has_plain_lines_and_results_start_their_own);
    tcase_add_test(tests, the_wrong_speed_is_reported_once);
    tcase_add_test(tests, piped_input_is_paced_and_the_run_ends_when_all_is_quiet);
    tcase_add_test(tests, piped_input_that_nothing_reads_is_a_failure);
    tcase_add_loop_test(tests, the_console_restores_the_terminal_on_every_exit, 0, 4);
    tcase_add_test(tests, an_uploader_gets_one_prompt_and_no_old_output);
    tcase_add_loop_test(tests, old_output_goes_only_to_a_client_that_waits_for_it, 0, 2);
    tcase_add_test(tests, a_terminal_gets_only_colours_and_movement_and_a_pipe_gets_all);
    tcase_add_test(tests, code_page_437_is_written_as_utf8);
    tcase_add_test(tests, tcp_clients_come_and_go);
    tcase_add_test(tests, a_real_port_takes_the_speed_of_the_teletype);
    tcase_add_test(tests, a_loader_may_write_to_the_pty_and_leave_at_once);
}
