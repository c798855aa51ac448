/* The Wiring and Printers tabs, in the real window. */
#include "ui/app.h"

static int middle_x(Area area)
{
    return area.x + area.width / 2;
}

static int middle_y(Area area)
{
    return area.y + area.height / 2;
}

static const char *saved_by(const char *button, const char *name)
{
    app_click(button);
    app_choose_file(name);
    app_wait_for_file(name);
    return buffer_text(read_whole(name));
}

START_TEST(a_bench_is_built_by_clicking_and_saved)
{
    app_start("");
    app_click("tabs/Wiring");
    app_choose("wiring/Attach", "Generator");
    app_choose("wiring/generator shape", "square");
    app_click("wiring/generator freq");
    app_type("440");
    app_keys("Return");
    app_click("wiring/generator amp+");

    app_click_at(middle_x(app_find("wiring/pb3")), middle_y(app_find("wiring/Generator")), 1);
    app_click("menu/gen → pb3");
    app_find("wiring/unwire gen pb3");
    app_click("wiring/pb3");
    app_find_text("440.0 Hz");

    const Area from = app_find("wiring/pb7");
    const Area to = app_find("wiring/nmi");
    app_drag(middle_x(from), middle_y(from), middle_x(to), middle_y(to));
    app_find("wiring/unwire pb7 nmi");
    app_choose("wiring/Wire", "lowpass");
    app_click("menu/lowpass → speaker");
    app_choose("wiring/jack gen", "CH2");
    app_choose("wiring/Attach", "Comparator");
    app_find_text("two outputs would drive pb3");

    const char *script = saved_by("wiring/Save set-up…", "bench.lab");
    assert_contains(script, "attach generator shape=square freq=440 amp=1.25\n");
    assert_contains(script, "ch1=pb3 ch2=gen");
    assert_contains(script, "wire gen pb3\nwire pb7 nmi\nwire lowpass speaker\n");

    app_click("wiring/unwire gen pb3");
    app_wait_until_gone("gen → pb3");
    app_click("wiring/detach generator");
    app_wait_until_gone("wiring/Generator");
    app_stop();
}

START_TEST(switches_lamps_and_the_partner_have_working_faces)
{
    app_start("-e 'attach switches; attach lamps; attach partner;"
              "select partner; poke 0 7B; select kim'");
    app_wait_for_state("wiring/pa2", true);
    app_click("wiring/switch pa2");
    app_wait_for_state("wiring/pa2", false);
    app_click("wiring/Lamps");
    app_wait_for_state("wiring/lamp pa2", false);
    app_wait_for_state("wiring/lamp pa3", true);
    app_look();
    ck_assert_int_gt(app_count_pixels(app_find("wiring/lamp pa3"), 0xFF5A45, 20), 50);
    ck_assert_int_eq(app_count_pixels(app_find("wiring/lamp pa2"), 0xFF5A45, 20), 0);

    app_click("wiring/Partner");
    const Area digit = app_find("wiring/digit 6");
    for (app_look(); app_count_pixels(digit, 0xFF5A45, 40) < 20; app_look()) {
        app_keep_waiting("the partner's digits");
    }
    app_click("wiring/Select");
    app_wait_for_leds("0000 7B");
    app_click("wiring/detach partner");
    app_click("dialog/Detach");
    app_wait_for_leds("0000 00");
    app_stop();
}

START_TEST(a_station_prints_on_paper_that_is_copied_saved_and_torn_off)
{
    app_start("-e 'attach modem out=pa7 baud=50; speed 10'");
    app_click("printers/Teleprinter");
    app_wait_for_state("printers/Teleprinter", true);
    app_click("tabs/Wiring");
    app_click("wiring/FSK modem");
    app_click("wiring/station");
    app_type("ryry de k1im");
    app_keys("Return");
    app_click("tabs/Printers");
    app_find_text("RYRY DE K1IM");
    ck_assert_str_eq(saved_by("printers/Save…", "roll.txt"), "RYRY DE K1IM\n");
    app_click("printers/Copy");
    app_click("printers/Tear off");
    app_click("dialog/Tear off");
    app_find_text("Nothing printed yet");

    app_click("tabs/Wiring");
    app_click("wiring/station");
    app_keys("ctrl+a ctrl+v");
    app_click("wiring/Send");
    app_click("tabs/Printers");
    app_find_text("RYRY DE K1IM");
    app_stop();
}

START_TEST(the_printer_stays_in_view_while_a_program_is_typed_to)
{
    app_start("baudot-out -e 'speed 10'");
    app_find_text("AT 50 BAUD");
    app_type("typed live");
    app_find_text("TYPED LIVE");
    ck_assert(app_has("printers/Tear off"));
    app_stop();
}

START_TEST(the_k1008_shows_its_dots)
{
    app_start("-e 'attach k1008; poke A000 80; poke BF3F 03'");
    const Area picture = app_find("printers/picture");
    ck_assert(picture.width == 320 && picture.height == 200);
    for (app_look(); app_count_pixels(picture, 0xD6F5E2, 10) != 3; app_look()) {
        app_keep_waiting("three dots");
    }
    ck_assert_uint_eq(app_pixel(picture.x, picture.y), 0xD6F5E2);
    ck_assert_uint_eq(app_pixel(picture.x + 319, picture.y + 199), 0xD6F5E2);
    assert_contains(saved_by("printers/Save…", "dots.png"), "PNG");
    app_stop();
}

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, a_bench_is_built_by_clicking_and_saved);
    tcase_add_test(tests, switches_lamps_and_the_partner_have_working_faces);
    tcase_add_test(tests, a_station_prints_on_paper_that_is_copied_saved_and_torn_off);
    tcase_add_test(tests, the_printer_stays_in_view_while_a_program_is_typed_to);
    tcase_add_test(tests, the_k1008_shows_its_dots);
}
