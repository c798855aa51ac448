/* The published programs that join an AIM-65 to another machine. */
#include "support/support.h"
#include "sym/rig.h"

/* The receiver stores from its pointer + 1. */
START_TEST(the_parallel_link_sends_to_the_kim)
{
    run("board kim; load \"%s\"", shared_path("listings/link-receive.ptp"));
    run("poke 0 00 04; attach partner board=aim; select partner; load \"%s\"",
        shared_path("listings/family/aim-link-send.ptp"));
    for (unsigned i = 0; i < 40; i++) {
        lab_board(lab)->ram[0x300 + i] = (uint8_t)(7 * i + 1);
    }
    run("poke 0 00 03 28 03; keys \"*200\\rG.\"; select kim; go 2000; select partner");
    assert_contains(run("until display \"<022E 48 PHA\"; display"), "<022E 48 PHA");
    for (unsigned i = 0; i < 40; i++) {
        ck_assert_uint_eq(lab->board->ram[0x401 + i], (uint8_t)(7 * i + 1));
    }
    ck_assert_uint_eq(lab->board->ram[0x401 + 40], 0);
}
END_TEST

START_TEST(the_hex_link_makes_the_teletype_the_user_device)
{
    run("board aim; load \"%s\"; poke A417 02 FD", shared_path("listings/family/aim-hex-link.ptp"));
    run("poke 900 12 34; keys \"D900\\r901\\rUN\"; until tty \";0209001234\"");
    run("keys \"LU\"; type \"\\r;02090056780000\"");
    assert_contains(run("wait 1s; display"), "ERROR 0902");
    assert_contains(run("peek 900 2"), "56 78");
}
END_TEST

void add_tests(TCase *tests)
{
    require_shared();
    rig_add_fixture(tests);
    tcase_add_test(tests, the_parallel_link_sends_to_the_kim);
    tcase_add_test(tests, the_hex_link_makes_the_teletype_the_user_device);
}
