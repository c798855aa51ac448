/* Corsham's SD card system: the protocol at the pins, the folder's limits, and going back. */
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"
#include "bench/probes.h"
#include "cards/sd/sd.h"
#include "history/history.h"

enum { DIRECTION = 1, STROBE = 2, ACK = 4, PAD = 0x1700, PADD, PBD, PBDD };

static void set_port(uint16_t address, uint8_t value)
{
    run("poke %04X %02X", address, value);
}

static void expect_ack(bool high)
{
    ck_assert(signals_level(&rig.lab->sim.signals, SIGNAL_PB2) == high);
}

static void take_port(void)
{
    run("wait 1ms; poke 1702 01 03");
    user_memory_accept(&rig.lab->user_memory, rig.lab->board);
}

static void send_bytes(const char *bytes, size_t size)
{
    set_port(PBD, DIRECTION);
    set_port(PADD, 0xFF);
    for (size_t i = 0; i < size; i++) {
        expect_ack(false);
        set_port(PAD, (uint8_t)bytes[i]);
        set_port(PBD, DIRECTION | STROBE);
        expect_ack(true);
        set_port(PBD, DIRECTION);
    }
}

/* The reply, with each byte that is not printable as <HH>. */
static const char *receive(void)
{
    static char text[2048];
    const Signals *signals = &rig.lab->sim.signals;
    text[0] = '\0';
    set_port(PADD, 0);
    for (set_port(PBD, 0); signals_level(signals, SIGNAL_PB2); set_port(PBD, 0)) {
        const uint8_t byte = port_a_bits(signals->levels);
        const size_t used = strlen(text);
        text_format(text + used, sizeof text - used, byte >= ' ' && byte < 0x7F ? "%c" : "<%02X>",
                    byte);
        set_port(PBD, STROBE);
        expect_ack(false);
    }
    ck_assert_uint_eq(port_a_bits(signals->levels), 0xFF);
    return text;
}

#define SEND(bytes) send_bytes(bytes, sizeof(bytes) - 1)
#define EXCHANGE(bytes, reply)                                                                     \
    do {                                                                                           \
        SEND(bytes);                                                                               \
        ck_assert_str_eq(receive(), reply);                                                        \
    } while (0)

static const char *open_named(char command, const char *name)
{
    send_bytes(&command, 1);
    send_bytes(name, strlen(name) + 1);
    return receive();
}

static void send_sector(char filling)
{
    char bytes[256];
    memset(bytes, filling, sizeof bytes);
    send_bytes(bytes, sizeof bytes);
}

/* Eight sectors, each full of its own letter. */
static void write_disk(const char *path)
{
    char bytes[8 * 256 + 1] = "";
    for (size_t i = 0; i + 1 < sizeof bytes; i++) {
        bytes[i] = (char)('a' + i / 256);
    }
    write_text(path, bytes);
}

static const char *sectors_of(const char *path)
{
    static char letters[16];
    const Buffer *disk = read_whole(path);
    memset(letters, 0, sizeof letters);
    for (size_t i = 0; i < disk->size; i++) {
        letters[i / 256] =
            i % 256 == 0 || letters[i / 256] == (char)disk->bytes[i] ? (char)disk->bytes[i] : '?';
    }
    return letters;
}

static void set_up_card(void)
{
    ck_assert(mkdir("card", 0777) == 0);
    write_text("card/hello.txt", "HELLO");
    write_disk("card/A.DSK");
    write_text("card/SD.CFG", "# boot\r\n0:a.dsk\r\n2R: A.DSK\r\n");
    run("attach sd folder=card clock=2000");
    take_port();
}

START_TEST(files_are_listed_read_and_replaced)
{
    shell("cd card; mkdir FOLDER; touch _HIDDEN much-too-long.txt A.TEXT 'A B' .DOT");
    EXCHANGE("\x05", "<85>");
    EXCHANGE("\xFF\x01\x06\x1A", "");
    EXCHANGE("\x81", "<81><01>");
    EXCHANGE("\x10", "<90>A.DSK<00><90>HELLO.TXT<00><90>SD.CFG<00><91>");
    ck_assert_str_eq(run("sd files"), "A.DSK\nHELLO.TXT\nSD.CFG\n");
    ck_assert_str_eq(open_named(0x16, "NONE"), "<83><0C>");
    ck_assert_str_eq(open_named(0x16, "Hello.TXT"), "<82>");
    EXCHANGE("\x17\x03", "<92><03>HEL");
    EXCHANGE("\x1C\x01X", "<83><12>");
    EXCHANGE("\x17\xFF", "<92><02>LO");
    EXCHANGE("\x17\xFF", "<92><00>");

    ck_assert_str_eq(open_named(0x1B, "HELLO.TXT"), "<82>");
    EXCHANGE("\x1C\x02HI", "<82>");
    ck_assert_str_eq(buffer_text(read_whole("card/hello.txt")), "HI");
    send_bytes("\x1C", 2);
    send_sector('!');
    ck_assert_str_eq(receive(), "<82>");
    EXCHANGE("\x15", "");
    EXCHANGE("\x1C\x01X", "<83><12>");
    ck_assert_uint_eq(read_whole("card/hello.txt")->size, 258);
}

START_TEST(disks_are_mounted_read_and_written)
{
    EXCHANGE("\x11",
             "<95><00><00>A.DSK<00><95><01><00><00><95><02><01>A.DSK<00><95><03><00><00><91>");
    EXCHANGE("\x14\x01", "<93><00>");
    EXCHANGE("\x14\x02", "<93><03>");
    SEND("\x18\x00\x02\x01\x02\x03");
    const char *sector = receive();
    ck_assert(strncmp(sector, "<94>", 4) == 0 && strspn(sector + 4, "f") == 256 && !sector[260]);
    SEND("\x1F\x02\x02\x00\x00\x00\x07");
    assert_contains(receive(), "<94>hhh");
    EXCHANGE("\x18\x00\x02\x00\x03\x03", "<83><10>");
    EXCHANGE("\x18\x00\x02\x03\x00\x03", "<83><0F>");
    EXCHANGE("\x1F\x00\x02\xFF\xFF\xFF\xFF", "<83><10>");
    EXCHANGE("\x18\x01\x02\x00\x00\x03", "<83><0A>");
    EXCHANGE("\x18\x04\x02\x00\x00\x03", "<83><0E>");

    static const char *const writes[][2] = {
        {"\x19\x00\x02\x00\x01\x04", "<82>"},
        {"\x19\x02\x02\x00\x02\x04", "<83><0D>"},
        {"\x20\x00\x02\x00\x00\x00\x06", "<82>"},
        {"\x20\x00\x02\x00\x00\x00\x08", "<83><10>"},
    };
    for (size_t i = 0; i < COUNT_OF(writes); i++) {
        send_bytes(writes[i][0], i < 2 ? 6 : 7);
        send_sector('X');
        ck_assert_str_eq(receive(), writes[i][1]);
    }
    ck_assert_str_eq(sectors_of("card/A.DSK"), "aXcdefXh");

    EXCHANGE("\x12\x00\x00HELLO.TXT\0", "<83><0B>");
    EXCHANGE("\x12\x01\x00NONE\0", "<83><0C>");
    EXCHANGE("\x13\x00", "<82>");
    EXCHANGE("\x12\x03\x00hello.txt\0", "<82>");
    EXCHANGE("\x1D", "<82>");
    ck_assert_str_eq(buffer_text(read_whole("card/SD.CFG")), "2R:A.DSK\r\n3:HELLO.TXT\r\n");
}

START_TEST(a_wrong_line_of_the_mounts_is_named)
{
    write_text("card/SD.CFG", "\xEF\xBB\xBF"
                              "1:A.DSK\n\n5:A.DSK\r0:../A.DSK\n3");
    run("detach sd; attach sd folder=card");
    assert_contains(notices(), "SD.CFG:3: write a drive");
    assert_contains(notices(), "SD.CFG:4: the card has no such file");
    assert_contains(notices(), "SD.CFG:5: write a drive");
    assert_contains(run("sd"), "card\ndrive 1: A.DSK\n");
    assert_contains(run_failing("attach sd folder=card/A.DSK"), "no such folder");
}

START_TEST(the_clock_runs_and_the_pulse_comes)
{
    EXCHANGE("\x07", "<87><01><01><00><00><00><00><00><07>");
    EXCHANGE("\x08\x02\x1C\x00\x18\x17\x3B\x3B\x07", "<82>");
    run("wait 2s");
    EXCHANGE("\x07", "<87><02><1D><00><18><00><00><01><01>");
    EXCHANGE("\x1E\x0A", "<83><14>");
    EXCHANGE("\x1E\x02", "<82>");
    assert_contains(run("measure sd.pulse 1s"), "freq=50.00");
    run("press RS");
    assert_contains(run("measure sd.pulse 1s"), "freq=0.00");
}

START_TEST(no_name_or_link_leads_out_of_the_folder)
{
    write_text("secret", "mine");
    shell("ln -s ../secret card/LINK; ln -s ../new card/DANGLES; ln -s .. card/UP; "
          "mkfifo card/PIPE; ln secret card/HARD");
    char endless[600];
    memset(endless, 'A', sizeof endless - 1);
    endless[sizeof endless - 1] = '\0';
    const char *const names[] = {"../secret",  "..",     ".",     "",    "/secret",
                                 "..\\secret", "LINK",   "link",  "UP",  "UP/new",
                                 "DANGLES",    "PIPE",   "C:NEW", "NUL", "con.txt",
                                 "NINECHARS",  "A.LONG", endless};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        ck_assert_str_eq(open_named(0x16, names[i]), "<83><0C>");
        ck_assert_str_eq(open_named(0x1B, names[i]), "<83><12>");
        SEND("\x12\x01");
        ck_assert_str_eq(open_named(0x00, names[i]), "<83><0C>");
    }
    ck_assert_str_eq(open_named(0x1B, "HARD"), "<83><12>");
    ck_assert_str_eq(buffer_text(read_whole("secret")), "mine");
    ck_assert(!file_exists("new"));
    ck_assert_str_eq(run("sd files"), "A.DSK\nHARD\nHELLO.TXT\nSD.CFG\n");
}

START_TEST(a_reset_is_not_taken_for_the_last_byte_of_a_sector)
{
    char bytes[255] = "";
    SEND("\x19\x00\x02\x00\x00\x04");
    send_bytes(bytes, sizeof bytes);
    run("press RS");
    take_port();
    EXCHANGE("\x05", "<85>");
    ck_assert_str_eq(sectors_of("card/A.DSK"), "abcdefgh");
}

START_TEST(a_script_or_a_snapshot_gets_no_folder_unasked)
{
    write_text("take.lab", "attach sd folder=card\n");
    write_text("set.lab", "set sd folder=own\n");
    run("snapshot save with.kimsnap; detach sd");
    assert_contains(run_failing("open take.lab"), "as you chose");
    assert_contains(run_failing("attach sd; open set.lab"), "as you chose");
    run("snapshot load with.kimsnap");
    ck_assert_int_eq(rig.questions, 3);
    assert_contains(run("sd"), "folder: none");
    assert_contains(shell("kimlab run take.lab").err, "cannot attach a folder unasked");
    assert_contains(shell("kimlab run -e 'snapshot load with.kimsnap; sd'").out, "/card\ndrive 0");
}

START_TEST(a_snapshot_from_before_a_write_must_not_write_again)
{
    run("snapshot save before.kimsnap");
    const char *look = "kimlab run -e 'snapshot load before.kimsnap; sd'";
    ck_assert(!strstr(shell("%s", look).out, "write-protected"));
    SEND("\x19\x00\x02\x00\x01\x04");
    send_sector('X');
    assert_contains(shell("%s", look).out, "write-protected until RS");
}

static void command(const char *line, const char *reply)
{
    run("type \"%s\\r\"; until tty \"%s\"; until tty \"SD> \"", line, reply);
}

static void start_manager(void)
{
    run("detach sd; program sd-files; attach sd folder=card; until tty \"SD> \"");
}

START_TEST(the_file_manager_saves_what_others_load_and_loads_what_they_save)
{
    start_manager();
    run("poke 0200 11 22; poke 0230 33; poke 00F0 44");
    command("s one.ptp 200 230", "SAVED");
    ck_assert_str_eq(shell("kimlab run -e 'load card/ONE.PTP; peek 0201; peek 0230'").out,
                     "0201: 22\n0230: 33\n");
    run("type \"S ONE.PTP 0 1\\r\"; until tty \"(Y/N) \"; type \"n\"; until tty \"SD> \"");
    shell("kimlab run -e 'poke 2000 5A; poke 21FF A5; save card/two.hex 2000 21FF'");
    run("poke 0200 00 00");
    command("L ONE.PTP", "LOADED AT 0200");
    command("load two.hex", "LOADED AT 2000");
    command("L HELLO.TXT 300", "LOADED AT 0300");
    run("peek 0200 2; expect \"11 22\"; peek 21FF; expect A5; peek 0300 6; expect \"48 45 4C 4C 4F "
        "00\"");
    command("T HELLO.TXT", "\\nHELLO");
    command("M 1 HELLO.TXT", "0:A.DSK\\n1:HELLO.TXT\\n2R:A.DSK\\n3:");
    command("M 1 A.DSK", "IN USE");
    command("U 0", "0:\\n1:HELLO.TXT");
    command("S A.PTP 300 200", "WRONG OR MISSING");
}

START_TEST(the_file_manager_loads_nothing_of_a_bad_file)
{
    write_text("card/SUM.PTP", ";01020042"
                               "0045\r\n;01020143"
                               "0000\r\n;0000020002\r\n");
    write_text("card/CUT.HEX", ":0102000042BB\r\n");
    write_text("card/ROM.HEX", ":0102000042BB\r\n:011C000042A1\r\n:00000001FF\r\n");
    start_manager();
    command("L SUM.PTP", "DAMAGED NEAR 0202");
    command("L CUT.HEX", "NO END RECORD");
    command("L ROM.HEX", "NO FREE RAM AT 1C00");
    command("L HELLO.TXT 8FFE", "NO FREE RAM AT 9000");
    run("peek 0200; expect \"0200: 00\"; peek 8FFE; expect \"8FFE: 00\"");
}

/* The lengths take the program's end across the end of a page. */
START_TEST(basic_keeps_programs_on_the_card)
{
    run("detach sd; program basic; type \"SAVE \\\"A\\\"\\r\"; until tty \"?FILE ERROR\"");
    run("attach sd folder=card; type \"10 PRINT 6*7\\r20 REM%0150d\\r\"", 0);
    for (int length = 70; length < 100; length++) {
        run("type \"30 REM%0*d\\rSAVE \\\"g%d.prg\\\"\\r\"", length, 1, length);
    }
    run("type \"NEW\\r\"");
    bool has_met_page_end = false;
    for (int length = 70; length < 100; length++) {
        char path[32];
        text_format(path, sizeof path, "card/G%d.PRG", length);
        has_met_page_end |= read_whole(path)->size == 256;
        run("type \"LOAD \\\"G%d.PRG\\\"\\rLIST 30\\r\"; until tty \"REM%0*d\"", length, length, 1);
        run("tty clear");
    }
    ck_assert(has_met_page_end);
    run("type \"LOAD \\\"NONE\\\"\\r\"; until tty \"?FILE ERROR\"");
    run("type \"LOAD \\\"HELLO.TXT\\\"\\r\"; until tty \"?BAD RECORDING\"");
    run("type \"RUN\\r\"; until tty \" 42 \"");
}

START_TEST(a_replay_leaves_the_folder_alone_and_reads_what_was_read)
{
    start_manager();
    history_start(rig.lab);
    const Cycle before = lab_now(rig.lab);
    command("L HELLO.TXT 300", "LOADED");
    command("S NEW.PTP 300 304", "SAVED");
    const Cycle after = lab_now(rig.lab);
    write_text("card/hello.txt", "OTHER");
    write_text("card/NEW.PTP", "newer work");
    run("back to %llu; peek 0300; expect \"0300: 00\"", (unsigned long long)before);
    run("wait %llucy", (unsigned long long)(after - before));
    run("peek 0300; expect \"0300: 48\"");
    ck_assert_str_eq(buffer_text(read_whole("card/NEW.PTP")), "newer work");
    command("S LATER.PTP 300 304", "SAVED");

    run("back to %llu", (unsigned long long)before);
    command("S THIRD.PTP 300 304", "CANNOT WRITE");
    ck_assert(!file_exists("card/THIRD.PTP"));
    assert_contains(run("sd"), "write-protected");
    run("tty on; go 9000; until tty \"SD> \"");
    command("S THIRD.PTP 300 304", "SAVED");
}

void add_tests(TCase *tests)
{
    rig_add_fixture(tests);
    tcase_add_checked_fixture(tests, set_up_card, NULL);
    tcase_add_test(tests, files_are_listed_read_and_replaced);
    tcase_add_test(tests, disks_are_mounted_read_and_written);
    tcase_add_test(tests, a_wrong_line_of_the_mounts_is_named);
    tcase_add_test(tests, the_clock_runs_and_the_pulse_comes);
    tcase_add_test(tests, no_name_or_link_leads_out_of_the_folder);
    tcase_add_test(tests, a_reset_is_not_taken_for_the_last_byte_of_a_sector);
    tcase_add_test(tests, a_script_or_a_snapshot_gets_no_folder_unasked);
    tcase_add_test(tests, a_snapshot_from_before_a_write_must_not_write_again);
    tcase_add_test(tests, the_file_manager_saves_what_others_load_and_loads_what_they_save);
    tcase_add_test(tests, the_file_manager_loads_nothing_of_a_bad_file);
    tcase_add_test(tests, basic_keeps_programs_on_the_card);
    tcase_add_test(tests, a_replay_leaves_the_folder_alone_and_reads_what_was_read);
}
