/* What is on the scope's screen: the traces of one of three views, and their labels. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_UI_SCOPE_SCREEN_H
#define KIMLAB_INSTRUMENTS_SCOPE_UI_SCOPE_SCREEN_H

#include "instruments/scope/decode.h"
#include "instruments/scope/spectrum.h"
#include "instruments/scope/ui/phosphor.h"
#include "ui/kit/kit.h"

/* The scope at one moment, laid on a rectangle. */
typedef struct {
    const ScopeKnobs *knobs;
    const Signals *signals;
    ScopePicture picture;
    Rect rect;
    const Bench *bench;
} Sight;

/* Starts zeroed. */
typedef struct {
    Phosphor phosphor;
    uint64_t version;
    uint64_t knobs_hash, content_hash;
    double changed_seconds, painted_seconds;

    TraceColumn *columns[SCOPE_CHANNELS];
    int column_count;

    Spectrum spectra[SCOPE_CHANNELS];
    bool has_spectrum[SCOPE_CHANNELS];
    double spectra_seconds;
    uint64_t spectra_hash;

    Decoding decoding;
} ScopeScreen;

/* Does nothing in a pass that does not draw. */
void scope_screen_draw(ScopeScreen *screen, Ui *ui, Scope *scope, const Sight *sight);
void scope_screen_free(ScopeScreen *screen);

Sight sight_of(Scope *scope, Rect rect);
float sight_x(const Sight *sight, double cycle);
double sight_cycle(const Sight *sight, float x);
float sight_y(const Sight *sight, size_t channel, double volts);
double sight_volts(const Sight *sight, size_t channel, float y);

static inline Color channel_color(size_t channel)
{
    return channel == 0 ? COLOR_CHANNEL_1 : COLOR_CHANNEL_2;
}

/* Text on a dark ground, to be read over a trace. It is kept within the screen. */
void scope_screen_tag(Ui *ui, const Sight *sight, Point at, Align align, Color color,
                      const char *text);

/* Samples a trace, a column for each stroke of the phosphor, and returns their hash. */
uint64_t scope_screen_sample(ScopeScreen *screen, const Sight *sight, const Trace *trace,
                             size_t slot);

typedef struct {
    int rows; /* Of the graticule. */
    float halo;
    /* Gathers what is to be painted. The hash that it returns changes when that does. */
    uint64_t (*gather)(ScopeScreen *screen, const Sight *sight, double seconds);
    void (*paint)(ScopeScreen *screen, const Sight *sight);
    void (*label)(const ScopeScreen *screen, Ui *ui, const Sight *sight);
    /* The signal that is drawn at a point, or NO_SIGNAL. */
    SignalId (*signal_at)(const Sight *sight, Point point);
} TubeView;

extern const TubeView wave_view, fft_view, logic_view, bus_view;

const TubeView *scope_screen_view(const Sight *sight);

#endif
