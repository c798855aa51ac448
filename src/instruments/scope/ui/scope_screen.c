#include "instruments/scope/ui/scope_screen.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"

/* After this many time constants the afterglow is gone, and an unchanged picture can rest. */
#define AFTERGLOW_LIFETIMES 5

Sight sight_of(Scope *scope, Rect rect)
{
    return (Sight){&scope->knobs, &scope->device.sim->signals, scope_picture(scope), rect,
                   scope->device.bench};
}

float sight_x(const Sight *sight, double cycle)
{
    const double share = (cycle - sight->picture.from) / (sight->picture.to - sight->picture.from);
    return sight->rect.x + (float)CLAMP(share, -1, 2) * sight->rect.width;
}

double sight_cycle(const Sight *sight, float x)
{
    const double share = (x - sight->rect.x) / sight->rect.width;
    return sight->picture.from + share * (sight->picture.to - sight->picture.from);
}

float sight_y(const Sight *sight, size_t channel, double volts)
{
    const ScopeChannel *scale = &sight->knobs->channels[channel];
    const double divisions = volts / scale->division_volts + scale->position_divisions;
    return sight->rect.y + (float)(0.5 - divisions / SCOPE_ROWS) * sight->rect.height;
}

double sight_volts(const Sight *sight, size_t channel, float y)
{
    const ScopeChannel *scale = &sight->knobs->channels[channel];
    const double divisions = (0.5 - (y - sight->rect.y) / sight->rect.height) * SCOPE_ROWS;
    return (divisions - scale->position_divisions) * scale->division_volts;
}

const TubeView *scope_screen_view(const Sight *sight)
{
    static const TubeView *const views[] = {&wave_view, &fft_view, &logic_view};
    return sight->knobs->shows_bus ? &bus_view : views[sight->knobs->view];
}

void scope_screen_tag(Ui *ui, const Sight *sight, Point at, Align align, Color color,
                      const char *text)
{
    const TextStyle style = {FACE_MONO, 11.5F, color};
    const Rect room = rect_inset(sight->rect, 3, 3);
    Rect box = {.width = ceilf(label_width(ui, style, text)) + 12, .height = 19};
    box.x = CLAMP(at.x - box.width * (float)align / 2, room.x, rect_right(room) - box.width);
    box.y = CLAMP(at.y - box.height / 2, room.y, rect_bottom(room) - box.height);
    canvas_fill(ui->canvas, box, 4, color_fade(COLOR_SCREEN, 0.88F));
    canvas_outline(ui->canvas, box, 4, 1, color_fade(color, 0.35F));
    label_draw(ui, box, ALIGN_CENTRE, style, text);
}

uint64_t scope_screen_sample(ScopeScreen *screen, const Sight *sight, const Trace *trace,
                             size_t slot)
{
    const ScopePicture *picture = &sight->picture;
    const size_t count = (size_t)screen->column_count;
    TraceRaster raster = {picture->from, (picture->to - picture->from) / (double)count,
                          picture->capture->end};
    if (picture->trigger_at == CYCLE_NEVER) {
        /* A rolling picture moves by whole pixels, or its edges would shimmer. */
        const double pixel_cycles = PHOSPHOR_STROKES_PER_PIXEL * raster.column_cycles;
        raster.from = floor(raster.from / pixel_cycles) * pixel_cycles;
    }
    trace_columns(trace, raster, screen->columns[slot], count);
    return damage_hash(slot, screen->columns[slot], count * sizeof(TraceColumn));
}

static bool fit_phosphor(ScopeScreen *screen, const Canvas *canvas, const Sight *sight)
{
    const TubeView *view = scope_screen_view(sight);
    const Box box = canvas_pixels(canvas, sight->rect);
    const PhosphorShape shape = {MAX(box.right - box.left, 1),
                                 MAX(box.bottom - box.top, 1),
                                 canvas->scale,
                                 SCOPE_COLUMNS,
                                 view->rows,
                                 view == &wave_view,
                                 view->halo};
    if (!phosphor_shape(&screen->phosphor, shape)) {
        return false;
    }
    screen->column_count = shape.width * PHOSPHOR_STROKES_PER_PIXEL;
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        screen->columns[i] =
            memory_resize(screen->columns[i], (size_t)screen->column_count, sizeof(TraceColumn));
    }
    return true;
}

/* Afterglow would only smear a picture that is moving as a whole. */
static double afterglow_seconds(const Sight *sight)
{
    static const double seconds[] = {0, 0.05, 0.8, INFINITY};
    const ScopeStatus status = sight->picture.status;
    const bool smears =
        status == SCOPE_ROLLING || status == SCOPE_STOPPED ||
        (sight->knobs->view != VIEW_WAVE && sight->knobs->persistence == PERSIST_SHORT);
    return smears ? 0 : seconds[sight->knobs->persistence];
}

static void refresh(ScopeScreen *screen, const Ui *ui, const Scope *scope, const Sight *sight)
{
    const TubeView *view = scope_screen_view(sight);
    const Settings *settings = &scope->device.settings;
    const uint64_t knobs_hash =
        damage_hash(scope->stopped, settings->values, KNOB_CURSORS * sizeof *settings->values);
    const bool afresh = fit_phosphor(screen, ui->canvas, sight) || knobs_hash != screen->knobs_hash;
    if (afresh) {
        screen->spectra_hash = 0;
    }
    screen->knobs_hash = knobs_hash;

    const uint64_t content_hash = view->gather(screen, sight, ui->seconds);
    const double lifetime_seconds = afterglow_seconds(sight);
    const bool fading =
        isfinite(lifetime_seconds) &&
        screen->painted_seconds < screen->changed_seconds + AFTERGLOW_LIFETIMES * lifetime_seconds;
    if (afresh || content_hash != screen->content_hash) {
        screen->content_hash = content_hash;
        screen->changed_seconds = ui->seconds;
    } else if (!fading) {
        return;
    }
    const double retention = afresh || lifetime_seconds == 0
                                 ? 0
                                 : exp((screen->painted_seconds - ui->seconds) / lifetime_seconds);
    phosphor_fade(&screen->phosphor, (float)retention);
    if (sight->picture.capture) {
        view->paint(screen, sight);
    }
    phosphor_develop(&screen->phosphor);
    screen->painted_seconds = ui->seconds;
    screen->version++;
}

void scope_screen_draw(ScopeScreen *screen, Ui *ui, Scope *scope, const Sight *sight)
{
    if (!ui->drawing) {
        return;
    }
    refresh(screen, ui, scope, sight);
    canvas_image(ui->canvas, sight->rect, &screen->phosphor.image, screen->version);
    const Rect outside = canvas_clip(ui->canvas, sight->rect);
    scope_screen_view(sight)->label(screen, ui, sight);
    if (!sight->picture.capture) {
        scope_screen_tag(ui, sight, rect_centre(sight->rect), ALIGN_CENTRE, COLOR_ACCENT,
                         "Waiting for the trigger");
    }
    canvas_unclip(ui->canvas, outside);
}

void scope_screen_free(ScopeScreen *screen)
{
    phosphor_free(&screen->phosphor);
    decoding_free(&screen->decoding);
    for (size_t i = 0; i < SCOPE_CHANNELS; i++) {
        free(screen->columns[i]);
    }
}
