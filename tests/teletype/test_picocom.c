/* A real terminal program on the pseudo-terminal. */
#include <signal.h>

#include "base/text.h"
#include "teletype/peer.h"

START_TEST(picocom_drives_the_monitor_and_may_be_killed)
{
    char name[64];
    Peer kimlab = peer_start_kimlab("pty", name);
    char command[128];
    text_format(command, sizeof command, "picocom --nolock -b 9600 %s", name);

    Peer picocom = peer_start(command);
    hear(picocom.keyboard, "Terminal ready");
    say(picocom.keyboard, "0200 A9.42.");
    hear(picocom.keyboard, "0202 00 ");
    peer_stop(&picocom, SIGKILL);

    picocom = peer_start(command);
    hear(picocom.keyboard, "Terminal ready");
    say(picocom.keyboard, "0201 ");
    hear(picocom.keyboard, "0201 42 ");
    say(picocom.keyboard, "\x01\x18");
    ck_assert_int_eq(peer_stop(&picocom, 0), 0);
    ck_assert_int_eq(peer_stop(&kimlab, SIGTERM), 0);
}

void add_tests(TCase *tests)
{
    require_tool("picocom");
    tcase_add_test(tests, picocom_drives_the_monitor_and_may_be_killed);
}
