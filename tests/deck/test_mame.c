/* Our audio, through another simulator's tape input. It runs our monitor as its ROM. */
#include "support/support.h"

START_TEST(our_audio_loads_in_mame)
{
    ck_assert_int_eq(shell("mkdir kim1; kimlab run -e 'save kim1/6530-003.bin 1800 1BFF;"
                           "save kim1/6530-002.bin 1C00 1FFF;"
                           "poke 200 01 23 45 67 89 AB CD EF; save a.wav 200 207'")
                         .status,
                     0);
    const ShellResult result =
        shell("PATH=$PATH:/usr/games SDL_VIDEODRIVER=dummy HOME=$PWD mame kim1 -noreadconfig "
              "-rompath . -skip_gameinfo -sound none -video none -nothrottle -seconds_to_run 20 "
              "-cass a.wav -autoboot_script '%s'",
              source_path("tests/deck/mame_load.lua"));
    assert_contains(result.out, "shows 0000: 01 23 45 67 89 AB CD EF");
}

void add_tests(TCase *tests)
{
    require_tool("mame");
    tcase_add_test(tests, our_audio_loads_in_mame);
}
