/* The real path, with audio that sox has saved in other ways or that castool has made. */
#include "deck/rig.h"

static const struct {
    TapeFormat format;
    const char *sox_arguments;
} resavings[] = {
    {TAPE_HYPER, "-r 8000 out.wav"},
    {TAPE_HYPER, "-r 11025 -b 8 out.wav"},
    {TAPE_HYPER, "-r 16000 -e mu-law out.wav"},
    {TAPE_HYPER, "-r 48000 -c 2 out.wav"},
    {TAPE_HYPER, "-r 96000 -b 24 out.wav"},
    {TAPE_HYPER, "-e ima-adpcm out.wav"},
    {TAPE_HYPER, "out.wav vol -1"},
    {TAPE_HYPER, "out.wav vol 0.005"},
    {TAPE_HYPER, "out.wav vol 0.3 dcshift 0.5"},
    {TAPE_HYPER, "out.wav speed 1.08"},
    {TAPE_HYPER, "out.wav speed 0.92"},
    {TAPE_3X, "-r 11025 -b 8 out.wav"},
    {TAPE_2X, "-r 22050 -b 8 out.wav"},
    {TAPE_2X, "-r 22050 -b 8 -D out.wav rate 22050 vol 1000"},
    {TAPE_STANDARD, "-r 8000 -b 8 out.wav"},
};

START_TEST(any_rate_depth_level_and_polarity_loads)
{
    const TapeRecord record = rig_record(resavings[_i].format, 16);
    rig_write("in.wav", &record, 1);
    ck_assert_int_eq(shell("sox -R in.wav %s", resavings[_i].sox_arguments).status, 0);
    ck_assert_msg(rig_play_to_monitor("out.wav"), "%s", resavings[_i].sox_arguments);
    ck_assert(rig_memory_holds(&record));
}

START_TEST(castool_audio_loads)
{
    desk_run("poke 200 A9 FF 00 12; save in.kim 200 203; poke 200 0 0 0 0");
    ck_assert_int_eq(shell("castool convert kim1 in.kim out.wav").status, 0);
    ck_assert(rig_play_to_monitor("out.wav"));
    ck_assert_str_eq(desk_run("peek 200 4"), "0200: A9 FF 00 12\n");
}

void add_tests(TCase *tests)
{
    require_tool("sox");
    require_tool("castool");
    desk_provide(tests);
    tcase_add_loop_test(tests, any_rate_depth_level_and_polarity_loads, 0, COUNT_OF(resavings));
    tcase_add_test(tests, castool_audio_loads);
}
