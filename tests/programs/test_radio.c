/* The radio, tape and link programs against other tools, and with data that no script can make. */
#include "app/catalog.h"
#include "base/random.h"
#include "base/text.h"
#include "boards/kim/board.h"
#include "host/file.h"
#include "lab/lab.h"
#include "script/execute.h"
#include "session/session.h"
#include "support/support.h"

static Error error;

static Lab *lab_with(const char *commands)
{
    Lab *lab =
        session_create(&core_catalog, &(Options){.ram = KIM_RAM_FULL}, &(Frontend){0}, &error);
    assert_ok(lab_execute(lab, commands, &error));
    return lab;
}

static void random_text(char *text, size_t size, const char *alphabet, Random *random)
{
    for (size_t i = 0; i + 1 < size; i++) {
        text[i] = alphabet[random_below(random, (uint32_t)strlen(alphabet))];
    }
    text[size - 1] = '\0';
}

static void random_bytes(uint8_t *bytes, size_t size, Random *random)
{
    for (size_t i = 0; i < size; i++) {
        bytes[i] = (uint8_t)random_below(random, 256);
    }
}

/* What ITA2 has in common with the American code, which minimodem uses. */
static const char baudot_alphabet[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-?:().,/    ";

START_TEST(minimodem_copies_what_rtty_sends)
{
    char text[80];
    random_text(text, sizeof text, baudot_alphabet, &(Random){1});
    ShellResult result = shell(
        "kimlab run rtty -e 'click Send; record pa0 sent.wav; type \"RY%sRY\"; wait 26s' >log && "
        "minimodem --rx --baudot --stopbits 2 -M 2125 -S 1275 -f sent.wav 45.45",
        text);
    assert_contains(result.out, text);
}
END_TEST

/* minimodem expects a space to return the receiver to letters. */
START_TEST(rtty_prints_what_minimodem_sends)
{
    char text[60];
    random_text(text, sizeof text, baudot_alphabet, &(Random){2 + _i});
    ShellResult result = shell(
        "printf 'RYRY%s' | minimodem --tx --baudot --stopbits 1.5 -M 2125 -S 1275 -R 16000 "
        "-f heard.wav %s && kimlab run rtty -e 'click Send; poke space_keeps 00; type \"\\e\\e\"' "
        "-e 'wait 500ms; set modem file=heard.wav; wait 20s'",
        text, _i ? "50" : "45.45");
    assert_contains(result.out, text);
}
END_TEST

START_TEST(serial_in_takes_an_unbroken_stream_with_one_stop_bit)
{
    static const struct {
        unsigned baud;
        const char *speed;
    } speeds[] = {{110, "D4 8E 84 02"}, {300, "4D 34 EA 00"}, {600, "26 1A 72 00"}};
    char text[101];
    random_text(text, sizeof text, "ABCXYZabcxyz0189 !~U*?@", &(Random){4 + _i});
    char commands[320];
    text_format(commands, sizeof commands,
                "program serial-in; tty 300; poke speed %s; go 0000; set modem baud=%u stop=1; "
                "transmit \"%s\"; wait %ums",
                speeds[_i].speed, speeds[_i].baud, text, 600 + 1000 * 1000 / speeds[_i].baud);
    Lab *lab = lab_with(commands);
    for (size_t i = 0; text[i]; i++) {
        ck_assert_int_eq(lab->board->ram[0x0300 + (uint8_t)(1 - i)], text[i]);
    }
    session_destroy(lab);
}
END_TEST

START_TEST(trs80_read_takes_castool_audio)
{
    static const struct {
        const char *text, *display, *memory;
    } cases[] = {
        {"0123456789ABCDEF\r", "0308", "01 23 45 67 89 AB CD EF 00"},
        {"FF00A\r", "0302", "FF 00 00"},
        {"01G3\r", "FFFF", "01 00"},
        {"01,23\r", "FFFF", "01 00"},
        {"010:\r", "FFFF", "01 00"},
    };
    enum { LEADER_BYTES = 64, SYNC = 0xA5 };
    Buffer tape = {0};
    buffer_append(&tape, (uint8_t[LEADER_BYTES + 1]){[LEADER_BYTES] = SYNC}, LEADER_BYTES + 1);
    buffer_append_text(&tape, cases[_i].text);
    assert_ok(file_write("in.cas", tape.bytes, tape.size, &error));
    buffer_free(&tape);
    ShellResult result =
        shell("castool convert trs80l2 in.cas in.wav && kimlab run -e 'install trs80-read' "
              "-e 'attach trs80; tape insert in.wav; tape play; poke 17F5 00 03 00 04; go 0D00' "
              "-e 'until display \"%s\" within 5s; peek 0300 9'",
              cases[_i].display);
    ck_assert_msg(result.status == 0, "%s", result.err);
    assert_contains(result.out, cases[_i].memory);
}
END_TEST

START_TEST(trs80_read_takes_random_bytes_from_trs80_write)
{
    enum { SIZE = 0x0123 };
    Lab *lab = lab_with("program trs80-write; press RS");
    random_bytes(&lab->board->ram[0x04F0], SIZE, &(Random){7});
    assert_ok(lab_execute(lab,
                          "poke 00DC 23 01 F0 04; tape record scratch; go 0C00; until pc START; "
                          "install trs80-read; poke 17F5 80 08 00 0C; tape rewind; tape play; "
                          "go 0D00; until display \"09A3\"",
                          &error));
    ck_assert_mem_eq(&lab->board->ram[0x0880], &lab->board->ram[0x04F0], SIZE);
    session_destroy(lab);
}
END_TEST

/* There and back: hex-link takes them to the partner, and link returns them. */
START_TEST(the_links_carry_random_bytes)
{
    enum { SIZE = 0x0130 };
    Lab *lab = lab_with("program hex-link; wait 1500ms");
    random_bytes(&lab->board->ram[0x04F0], SIZE, &(Random){8});
    assert_ok(lab_execute(lab,
                          "select partner; go 8200; select kim; poke 17F5 F0 04 20 06; go 0003; "
                          "until display \"0000\"; press RS; install link; poke 0000 80 08; "
                          "select partner; press RS; install link-send; poke 0000 F0 04 20 06; "
                          "go 0200; select kim; go 2000; wait 48ms",
                          &error));
    ck_assert_mem_eq(&lab->board->ram[0x0880], &lab->board->ram[0x04F0], SIZE);
    session_destroy(lab);
}
END_TEST

void add_tests(TCase *tests)
{
    require_tool("minimodem");
    require_tool("castool");
    tcase_add_test(tests, minimodem_copies_what_rtty_sends);
    tcase_add_loop_test(tests, rtty_prints_what_minimodem_sends, 0, 2);
    tcase_add_loop_test(tests, serial_in_takes_an_unbroken_stream_with_one_stop_bit, 0, 3);
    tcase_add_loop_test(tests, trs80_read_takes_castool_audio, 0, 5);
    tcase_add_test(tests, trs80_read_takes_random_bytes_from_trs80_write);
    tcase_add_test(tests, the_links_carry_random_bytes);
}
