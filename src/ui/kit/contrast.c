#include "ui/kit/contrast.h"

#include <math.h>

#define BLACK 0xFF000000U
#define WHITE 0xFFFFFFFFU

enum { SHARE_ALLOWED = 10, LEAST_COVERAGE = 0x60, INK_STEPS = 16 };

static double linear(Color channel)
{
    const double value = (channel & 0xFFU) / 255.0;
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double luminance(Color color)
{
    return 0.2126 * linear(color >> 16) + 0.7152 * linear(color >> 8) + 0.0722 * linear(color);
}

double contrast_ratio(Color a, Color b)
{
    const double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return ratio >= 1 ? ratio : 1 / ratio;
}

Color contrast_ink(Color color, Color ground)
{
    if (contrast_ratio(color, ground) >= CONTRAST_FOR_TEXT) {
        return color;
    }
    const Color far = contrast_ratio(WHITE, ground) > contrast_ratio(BLACK, ground) ? WHITE : BLACK;
    for (int step = 1; step < INK_STEPS; step++) {
        const Color ink = color_mix(color, far, (float)step / INK_STEPS);
        if (contrast_ratio(ink, ground) >= CONTRAST_FOR_TEXT) {
            return ink;
        }
    }
    return far;
}

typedef struct {
    Pixmap ground, letters;
    Buffer *list;
} Survey;

static void measure(void *context, const CanvasText *text)
{
    const Survey *survey = context;
    const Box box = text->bounds;
    raster_box(&survey->letters, box, box, &(Brush){.color = BLACK, .bottom_color = BLACK});
    font_paint(text->font, &survey->letters, box, text->start, WHITE, text->bytes, text->size);
    size_t inked = 0;
    size_t faint = 0;
    double least = CONTRAST_FOR_TEXT;
    for (int y = box.top; y < box.bottom; y++) {
        for (int x = box.left; x < box.right; x++) {
            if ((pixmap_row(&survey->letters, y)[x] & 0xFFU) >= LEAST_COVERAGE) {
                const Color ground = pixmap_row(&survey->ground, y)[x];
                const Color ink = color_mix(ground, text->color, (float)(text->color >> 24) / 255);
                const double ratio = contrast_ratio(ink, ground);
                inked++;
                faint += ratio < CONTRAST_FOR_TEXT;
                least = MIN(least, ratio);
            }
        }
    }
    if (faint * SHARE_ALLOWED > inked) {
        buffer_printf(survey->list, "off %d %d %d %d faint/%.2f %.*s\n", box.left, box.top,
                      box.right - box.left, box.bottom - box.top, least, (int)text->size,
                      text->bytes);
    }
}

void contrast_list_faint_texts(Canvas *canvas, Buffer *list)
{
    Survey survey = {.list = list};
    pixmap_resize(&survey.ground, canvas->damage.width, canvas->damage.height);
    pixmap_resize(&survey.letters, canvas->damage.width, canvas->damage.height);
    canvas_paint_grounds(canvas, &survey.ground, measure, &survey);
    pixmap_free(&survey.ground);
    pixmap_free(&survey.letters);
}
