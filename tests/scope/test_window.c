/* The scope and the sound, in the real window. */
#include <math.h>
#include <stdlib.h>

#include "host/file.h"
#include "ui/app.h"

enum { TRACE_RGB = 0x7DFCB0, TOLERANCE = 45 };

/* Of 50 places on a sine of 2.55 V, at the scope's first scales, how many the trace passes. */
static int places_on_sine(Area screen, double hz)
{
    app_look();
    int hits = 0;
    for (int i = 0; i < 50; i++) {
        const double across = 0.04 + 0.92 * i / 49;
        const double volts = 2.55 * sin(2 * PI * hz * (across - 0.5) * 0.005);
        const int x = screen.x + (int)(across * screen.width);
        const int y = screen.y + (int)((3 - volts) / 8 * screen.height);
        hits += app_count_pixels((Area){x - 5, y - 4, 11, 9}, TRACE_RGB, TOLERANCE) > 0;
    }
    return hits;
}

static void wait_for_sine(double hz, double other_hz)
{
    const Area screen = app_find("scope/screen");
    while (places_on_sine(screen, hz) < 50 || places_on_sine(screen, other_hz) > 20) {
        app_keep_waiting("the sine");
    }
}

START_TEST(the_function_generator_shows_its_sine)
{
    app_start("funcgen");
    app_find_text("CH1  440.0 Hz  5.10 Vpp  1.80 Vrms");
    wait_for_sine(440, 1000);
    static const char *const keys[] = {"board/ST", "board/1", "board/0",
                                       "board/0",  "board/0", "board/A"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        app_click(keys[i]);
    }
    app_find_text("CH1  1.000 kHz");
    wait_for_sine(1000, 440);

    app_click("scope/FFT");
    app_find_text("1.000 kHz  5.1 dBV");
    app_click("scope/Wave");
    app_click("scope/Autoset");
    app_find_text("200 µs/div");
    app_choose("scope/CH2", "lowpass");
    app_find_text("CH2  LOWPASS");
    app_stop();
}
END_TEST

static void drag(const char *widget, int right, int down)
{
    const Area area = app_find(widget);
    const int x = area.x + area.width / 2;
    const int y = area.y + area.height / 2;
    app_drag(x, y, x + right, y + down);
}

START_TEST(markers_and_cursors_are_dragged_and_a_stopped_picture_is_explored)
{
    app_start("funcgen");
    const Area screen = app_find("scope/screen");
    app_find_text("Triggered");
    drag("scope/level", 0, -screen.height);
    app_find_text("Free run");
    drag("scope/level", 0, screen.height / 4);
    app_find_text("Triggered");
    const int zero_y = app_find("scope/position2").y;
    drag("scope/position2", 0, -40);
    while (abs(app_find("scope/position2").y - (zero_y - 40)) > 2) {
        app_keep_waiting("channel 2 to move");
    }

    app_click("scope/Cursors");
    app_find_text("Δt 2.000 ms  1/Δt 500.0 Hz");
    drag("scope/x2", screen.width / 3, 0);
    app_find_text("Δt 3.500 ms");
    drag("scope/y2", 0, screen.height / 2);
    app_find_text("ΔV 6.00 V");
    app_click("scope/Cursors");
    app_wait_until_gone("Δt");

    app_click("scope/Single");
    app_find_text("Stopped");
    app_wheel("scope/screen", 1);
    app_find_text("200 µs/div");
    const int trigger_x = app_find("scope/delay").x;
    drag("scope/screen", 100, 0);
    while (abs(app_find("scope/delay").x - (trigger_x + 100)) > 2) {
        app_keep_waiting("the picture to pan");
    }

    app_choose("scope/Export", "Export the screen…");
    app_choose_file("screen.png");
    app_wait_for_file("screen.png");
    ck_assert_mem_eq(read_whole("screen.png")->bytes, "\x89PNG", 4);
    ck_assert_uint_gt(read_whole("screen.png")->size, 20000);

    app_click("scope/Run");
    app_find_text("Triggered");
    app_wait_until_gone("middle at");
    app_choose("scope/Export", "Record from now on…");
    app_choose_file("tone.wav");
    app_find_text("● Rec");
    app_choose("scope/Export", "Stop recording");
    app_wait_for_file("tone.wav");
    app_stop();
}
END_TEST

/* Of the loop's INC 1700, NOP and JMP, only the first makes an edge. */
START_TEST(a_click_on_an_edge_goes_to_its_instruction)
{
    app_start(
        "-e 'poke 200 A9 FF 8D 01 17 EA EE 00 17 EA 4C 05 02; go 200; wait 10ms; scope single'");
    app_find_text("Stopped");
    const Area screen = app_find("scope/screen");
    app_click_at(screen.x + screen.width / 2 + 5, screen.y + screen.height * 7 / 8, 1);
    app_find_text("PA7 at cycle");
    app_click("menu/Go to the instruction that made this edge");
    app_find_text("Paused at 0206");
    app_find("scope/Run");
    app_stop();
}
END_TEST

START_TEST(characters_are_shown_over_the_line)
{
    app_start("--tty -e 'set scope time=10ms trigger=line slope=falling line=tty.tx delay=40000;"
              "scope single; type \"0W \"'");
    app_find_text("Stopped");
    app_click("scope/Logic");
    app_choose("scope/Decode", "Serial");
    app_find_text("auto: 1200 Bd");
    app_find_text("TTY.TX");
    app_wheel("scope/time+", -1);
    app_find_text("CR $0D");
    app_stop();
}
END_TEST

/* SDL's disk driver stands in for a sound device. */
static bool is_sounding(void)
{
    enum { LATEST = 4800 };
    const Buffer *sound = read_whole("sound.raw");
    const size_t count = sound->size / sizeof(float);
    float loudest = 0;
    for (size_t i = count > LATEST ? count - LATEST : 0; i < count; i++) {
        float sample;
        memcpy(&sample, sound->bytes + i * sizeof sample, sizeof sample);
        loudest = MAX(loudest, fabsf(sample));
    }
    return loudest > 0.1F;
}

static void wait_for_sound(bool sounding)
{
    while (is_sounding() != sounding) {
        app_keep_waiting(sounding ? "sound" : "silence");
    }
}

START_TEST(sound_starts_muted_and_is_quiet_in_warp_and_pause)
{
    setenv("SDL_AUDIODRIVER", "disk", 1);
    setenv("SDL_DISKAUDIOFILE", "sound.raw", 1);
    app_start("funcgen");
    app_find_text("440.0 Hz");
    ck_assert(!file_exists("sound.raw"));
    app_click("bar/Sound");
    app_wait_for_file("sound.raw");
    wait_for_sound(true);
    app_click("bar/Warp");
    wait_for_sound(false);
    app_click("bar/1 MHz");
    wait_for_sound(true);
    app_click("bar/Pause");
    wait_for_sound(false);
    app_stop();

    app_start("-e 'sound off; wait 50ms; poke 200 EE 00 17 CA D0 FD 4C 00 02; poke 1701 01; go 200;"
              "sound on'");
    app_find_text("There is a tone on pa0");
    app_wait_for_state("bar/Sound", true);
    app_stop();

    setenv("SDL_AUDIODRIVER", "none-such", 1);
    app_start("funcgen");
    app_wait_for_state("bar/Sound", true);
    app_find_text("No sound device was found");
    app_stop();

    shell("echo 'sound.on = off' > \"$XDG_CONFIG_HOME/kimlab/settings\"");
    app_start("funcgen");
    app_click("bar/Sound");
    app_find_text("No sound device was found");
    app_wait_for_state("bar/Sound", false);
    app_stop();
}
END_TEST

void add_tests(TCase *tests)
{
    app_require();
    tcase_add_test(tests, the_function_generator_shows_its_sine);
    tcase_add_test(tests, markers_and_cursors_are_dragged_and_a_stopped_picture_is_explored);
    tcase_add_test(tests, a_click_on_an_edge_goes_to_its_instruction);
    tcase_add_test(tests, characters_are_shown_over_the_line);
    tcase_add_test(tests, sound_starts_muted_and_is_quiet_in_warp_and_pause);
}
