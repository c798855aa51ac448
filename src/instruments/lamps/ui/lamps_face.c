#include <math.h>

#include "base/text.h"
#include "instruments/lamps/lamps.h"
#include "ui/bench/face_parts.h"

enum { GLOW_STEPS = 12 };

typedef struct {
    float glow[LAMP_COUNT];
    LampReading reading;
    Cycle looked_at;
} LampsFace;

static void update(FaceCall call)
{
    LampsFace *face = call.state;
    const Lab *lab = shell_lab(call.shell);
    if (!lab->paused && lab_now(lab) == face->looked_at) {
        return;
    }
    const LampReading reading = lamps_read(call.device);
    for (size_t pin = 0; pin < LAMP_COUNT; pin++) {
        const double light = lamps_brightness(&face->reading, &reading, (SignalId)pin);
        face->glow[pin] = (float)round(sqrt(light) * GLOW_STEPS) / GLOW_STEPS;
    }
    face->reading = reading;
    face->looked_at = lab_now(lab);
}

static void draw_lamp(FaceCall call, Rect cell, SignalId pin)
{
    const float glow = ((const LampsFace *)call.state)->glow[pin];
    char name[24];
    text_format(name, sizeof name, "lamp %s", call.device->sim->signals.names[pin]);
    ui_name(call.ui, cell, name, glow > 0.5F);
    face_lamp(call.ui, rect_centre(cell), MIN(MIN(cell.width, cell.height) * 0.3F, 9),
              COLOR_LAMP_RED, glow);
}

static void draw_lamps(FaceCall call, Rect rect)
{
    face_ports(call, rect, draw_lamp);
}

const FaceOps lamps_face = {draw_lamps,
                            .least_height = 68,
                            .best_height = 96,
                            .comes_forward = true,
                            .state_size = sizeof(LampsFace),
                            .update = update};
