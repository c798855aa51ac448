#include "instruments/scope/ui/photograph.h"

#include <stdlib.h>

#include "base/memory.h"
#include "host/picture.h"
#include "instruments/scope/ui/cursors.h"
#include "instruments/scope/ui/readouts.h"
#include "instruments/scope/ui/units.h"
#include "ui/kit/pass.h"

enum { WIDTH_PIXELS = 1386, HEIGHT_PIXELS = 810 };

#define SCALE 1.5F

static void draw_scales(Ui *ui, const Sight *sight, Rect row)
{
    const ScopeKnobs *knobs = sight->knobs;
    if (knobs->view != VIEW_FFT) {
        label_printf(ui, row, ALIGN_RIGHT, STYLE_MONO(COLOR_TEXT), "%s/div",
                     quantity((double)knobs->division_cycles / CYCLES_PER_SECOND, 0, "s").text);
    }
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        const ScopeChannel *channel = &knobs->channels[i];
        const bool has_scale = knobs->view == VIEW_WAVE && channel->signal != NO_SIGNAL;
        label_printf(ui, rect_cut_left(&row, 280, 0), ALIGN_LEFT, STYLE_MONO(channel_color(i)),
                     "CH%zu  %s  %s", i + 1, signal_name(sight->bench, channel->signal).text,
                     has_scale ? quantity(channel->division_volts, 0, "V/div").text : "");
    }
}

bool photograph_save(Scope *scope, const char *path, Error *error)
{
    Canvas canvas;
    if (!canvas_open(&canvas, error)) {
        return false;
    }
    const Theme outer = theme_use(THEME_DARK);
    Ui ui = {0};
    canvas_begin(&canvas, WIDTH_PIXELS, HEIGHT_PIXELS, SCALE, true);
    ui_begin(&ui, &canvas, NULL, 0);
    canvas_fill(&canvas, ui.window, 0, COLOR_CARD);
    Rect room = rect_inset(ui.window, THEME_PADDING, THEME_GAP);
    const Rect top = rect_cut_top(&room, THEME_CONTROL_HEIGHT, 4);
    const Rect bottom = rect_cut_bottom(&room, THEME_CONTROL_HEIGHT, 4);
    cursors_make_room(&scope->knobs, &room);
    const Sight sight = sight_of(scope, room);
    ScopeScreen *screen = memory_new(1, sizeof *screen);
    scope_screen_draw(screen, &ui, scope, &sight);
    cursors_show(&ui, &sight);
    cursors_draw_readouts(&ui, &sight, screen);
    draw_scales(&ui, &sight, top);
    readouts_draw(&(Readouts){0}, &ui, &sight, bottom);
    ui_end(&ui);
    theme_use(outer);

    Pixmap picture = {0};
    pixmap_resize(&picture, WIDTH_PIXELS, HEIGHT_PIXELS);
    canvas_paint(&canvas, &picture);
    const bool ok = picture_write_png(path, picture.pixels, WIDTH_PIXELS, HEIGHT_PIXELS,
                                      (size_t)picture.stride, error);
    pixmap_free(&picture);
    scope_screen_free(screen);
    free(screen);
    ui_free(&ui);
    canvas_close(&canvas);
    return ok;
}
