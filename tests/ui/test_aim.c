/* The AIM-65's panel, in the real window. */
#include "ui/app.h"

START_TEST(it_is_clicked_and_typed_on)
{
    app_start("--board aim -e 'speed 8; until display \"<*>=2A0\" within 9000s; "
              "until display \"02A0 A9 05 E8\" within 9000s; board kim'");
    app_find_text("Welcome to the AIM-65");
    app_click("board/SHIFT");
    app_click("board/:");
    app_type("2a0");
    app_keys("Return");
    app_type("m2a1");
    app_keys("BackSpace 0 Return");
    app_type("/a905e8");
    app_click("dialog/Discard");
    app_find_text("Welcome to the KIM-1");
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, it_is_clicked_and_typed_on);
}
