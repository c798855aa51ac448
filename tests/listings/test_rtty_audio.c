/* The printed RTTY station's audio, read by a decoder that is not ours. */
#include "support/support.h"

START_TEST(minimodem_reads_what_was_typed)
{
    ShellResult result =
        shell("kimlab run --tty=600 '%s' -e 'wire pb7 nmi; go 0; wait 500ms; record pa0 a.wav;"
              "wait 500ms; type \"RYRY CQ DE DL0ABC 599\\r\\n\"; wait 6s'",
              shared_path("listings/rtty.ptp"));
    ck_assert_msg(result.status == 0, "%s", result.err);
    result = shell("minimodem --rx --baudot --stopbits 2 -M 2125 -S 1275 -f a.wav %s",
                   _i ? "46" : "45.45");
    ck_assert_str_eq(result.out, "RYRY CQ DE DL0ABC 599\r\n");
}

void add_tests(TCase *tests)
{
    require_shared();
    require_tool("minimodem");
    tcase_add_loop_test(tests, minimodem_reads_what_was_typed, 0, 2);
}
