#include "ui/circuit/etching.h"

#include "base/macros.h"
#include "ui/circuit/components.h"

void etching_paint(const Pen *pen, const Etching *etching, Color desk)
{
    const float left = etching->has_tongues ? 10.4F : 0;
    const Rect pieces[] = {{left, 0, etching->width - left, etching->height},
                           {0, 11.8F, 16, 89.5F},
                           {0, 170.8F, 16, 89.5F}};
    raster_box(pen->target, pen->clip, pen->clip, &(Brush){desk, desk, 0, 0, 0});
    copper_laminate(pen, pieces, etching->has_tongues ? COUNT_OF(pieces) : 1);
    copper_bundles(pen, etching->tracks, etching->track_count);
    copper_links(pen, etching->parts, etching->part_count);
    for (size_t i = 0; i < COUNT_OF(etching->screws); i++) {
        copper_hole(pen, etching->screws[i], etching->screw_radius);
    }
    for (const SilkText *silk = etching->texts; silk < etching->texts + etching->text_count;
         silk++) {
        lettering_paint(pen, silk->centre, silk->style, silk->text);
    }
    if (etching->name_frame.width > 0) {
        pen_frame(pen, etching->name_frame, 2.5F, 0.5F, COLOR_SILK);
    }
    components_paint(pen, etching->parts, etching->part_count);
}
