#include "ui/shell/magnify.h"

static Point magnify_point(Point point, float factor)
{
    return (Point){point.x / factor, point.y / factor};
}

Rect magnify_rect(Rect rect, float factor)
{
    return (Rect){rect.x / factor, rect.y / factor, rect.width / factor, rect.height / factor};
}

static void magnify_stop(Stop *stop, float factor)
{
    stop->rect = magnify_rect(stop->rect, factor);
    stop->clip = magnify_rect(stop->clip, factor);
    stop->scrolled /= factor;
}

Magnifier magnify_begin(Ui *ui, float factor)
{
    Canvas *canvas = ui->canvas;
    const Magnifier before = {factor,
                              canvas->scale,
                              canvas->clip,
                              ui->cover,
                              ui->pointer,
                              ui->press_point,
                              ui->ring.target,
                              ui->ring_places[LAYER_PANES].stop,
                              ui->ring.stops.count};
    if (factor > 1) {
        canvas->scale *= factor;
        canvas->clip = magnify_rect(canvas->clip, factor);
        ui->cover = magnify_rect(ui->cover, factor);
        ui->tip_anchor = magnify_rect(ui->tip_anchor, factor);
        ui->pointer = magnify_point(ui->pointer, factor);
        ui->press_point = magnify_point(ui->press_point, factor);
        magnify_stop(&ui->ring.target, factor);
        magnify_stop(&ui->ring_places[LAYER_PANES].stop, factor);
    }
    return before;
}

void magnify_end(Ui *ui, const Magnifier *magnifier)
{
    if (magnifier->factor > 1) {
        ui->canvas->scale = magnifier->scale;
        ui->canvas->clip = magnifier->clip;
        ui->cover = magnifier->cover;
        ui->tip_anchor = magnify_rect(ui->tip_anchor, 1 / magnifier->factor);
        ui->pointer = magnifier->pointer;
        ui->press_point = magnifier->press_point;
        ui->ring.target = magnifier->ring_target;
        ui->ring_places[LAYER_PANES].stop = magnifier->ring_stop;
        for (size_t i = magnifier->stop_count; i < ui->ring.stops.count; i++) {
            magnify_stop(&ui->ring.stops.all[i], 1 / magnifier->factor);
        }
    }
}
