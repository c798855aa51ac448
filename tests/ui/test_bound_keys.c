/* Host keys that a script has bound, in the real window. */
#include "ui/app.h"

START_TEST(bound_keys_are_held_together_and_let_go_apart)
{
    app_start("-e 'bind left 4 \"steer\"; bind up 9; bind w 9'");
    app_find_text("steer");
    app_find_text("keypad 4");
    app_xdotool("keydown Left keydown Up keydown w");
    app_wait_for_state("board/4", true);
    app_wait_for_state("board/9", true);
    app_xdotool("keyup Up keyup Left");
    app_wait_for_state("board/4", false);
    app_wait_for_state("board/9", true);
    app_xdotool("keyup w");
    app_wait_for_state("board/9", false);
    app_stop();
}

START_TEST(the_briefest_taps_count_once_each_and_lose_their_usual_meaning)
{
    app_start("-e 'bind space 5; bind a 7'");
    app_keys("space space");
    app_wait_for_leds("0055 00");
    app_keys("a");
    app_wait_for_leds("0557 00");
    app_keys("b");
    app_wait_for_leds("557B 00");
    app_stop();
}

START_TEST(a_game_on_the_leds_shows_them_close_up)
{
    app_start("dodger");
    app_find_text("top lane");
    app_find("board/Whole board");
    ck_assert_int_gt(app_find("board/9").width, 55);
    app_stop();
}

START_TEST(a_game_on_the_k1008_is_large_and_takes_keys_without_a_click)
{
    app_start("--tty -e 'wait 100ms; program bricks; wait 600ms; press GO; wait 300ms'");
    ck_assert_int_ge(app_find("printers/picture").width, 640);
    app_resize(1060, 700);
    while (app_find("printers/picture").width >= 640) {
        app_keep_waiting("the picture to shrink");
    }
    const Area picture = app_find("printers/picture");
    ck_assert_int_gt(picture.width, 450);
    const Area corner = {picture.x + 8 * picture.width / 320,
                         picture.y + 187 * picture.height / 200, 12, 5};
    app_wait_until_gone("Starting");
    app_xdotool("keydown Left");
    do {
        app_keep_waiting("the bat to reach the corner");
        app_look();
    } while (app_count_pixels(corner, 0xD6F5E2, 20) < corner.width * corner.height / 2);
    app_xdotool("keyup Left");
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, bound_keys_are_held_together_and_let_go_apart);
    tcase_add_test(tests, the_briefest_taps_count_once_each_and_lose_their_usual_meaning);
    tcase_add_test(tests, a_game_on_the_leds_shows_them_close_up);
    tcase_add_test(tests, a_game_on_the_k1008_is_large_and_takes_keys_without_a_click);
}
