#include "instruments/deck/ui/waveform_picture.h"

#include <math.h>

#include "instruments/deck/ui/record_text.h"

enum { SLOT_US = CYCLES_PER_SECOND / TAPE_ENVELOPE_HZ };

static void follow_recording(WaveformPicture *picture, const Reel *reel)
{
    TrackPlace *place = &picture->followed;
    Buffer *envelope = &picture->live_envelope;
    if (picture->serial != reel->serial || place->index > reel->track.end.index) {
        *place = (TrackPlace){0};
        buffer_truncate(envelope, 0);
    }
    for (bool was_high = place->high; track_advance(&reel->track, place); was_high = place->high) {
        while (envelope->size <= place->at_us / SLOT_US) {
            buffer_append_byte(envelope, 0);
        }
        if (place->high != was_high && place->at_us > 0) {
            envelope->bytes[envelope->size - 1] = UINT8_MAX;
        }
    }
}

/* The peak is drawn dimly and the mean brightly, so that a dropout shows even in a long tape. */
static void paint_column(const Pixmap *pixels, int x, const uint8_t *levels, size_t count,
                         Color ink)
{
    unsigned peak = 0;
    size_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        peak = MAX(peak, levels[i]);
        sum += levels[i];
    }
    const float half = (float)pixels->height / 2;
    const float peak_height = MAX(half * (float)peak / UINT8_MAX, 0.8F);
    const float mean_height = half * (float)sum / (float)MAX(count, 1) / UINT8_MAX;
    for (int y = 0; y < pixels->height; y++) {
        const float distance = fabsf((float)y + 0.5F - half);
        const float in_peak = CLAMP(peak_height - distance + 0.5F, 0, 1);
        const float in_mean = CLAMP(mean_height - distance + 0.5F, 0, 1);
        pixmap_row(pixels, y)[x] = color_mix(
            COLOR_WELL, ink, 0.22F * in_peak + (0.34F - 0.26F * distance / half) * in_mean);
    }
}

static void paint(const WaveformPicture *picture, const TapeScan *scan)
{
    const Pixmap *pixels = &picture->pixels;
    const double column_s = picture->view.span_s / pixels->width;
    size_t index = 0;
    size_t last_painted = SIZE_MAX;
    for (int x = 0; x < pixels->width; x++) {
        const double from_s = picture->view.from_s + x * column_s;
        while (index < scan->record_count && scan->records[index].end_s < from_s) {
            index++;
        }
        const size_t first = MIN((size_t)(from_s * TAPE_ENVELOPE_HZ), scan->envelope_size);
        const size_t end = MAX((size_t)((from_s + column_s) * TAPE_ENVELOPE_HZ), first + 1);
        size_t count = MIN(end, scan->envelope_size) - first;
        Color ink = picture->is_live ? COLOR_BAD : COLOR_DIM;
        const bool in_record =
            index < scan->record_count && scan->records[index].start_s < from_s + column_s;
        if (in_record) {
            const TapeRecord *record = &scan->records[index];
            ink = record_color(record);
            /* Neighbours stay apart, however short the pause between them. */
            const bool is_wide = record->end_s - record->start_s > 2 * column_s;
            count = last_painted != SIZE_MAX && last_painted != index && is_wide ? 0 : count;
        }
        last_painted = in_record ? index : SIZE_MAX;
        paint_column(pixels, x, count ? scan->envelope + first : NULL, count, ink);
    }
}

void waveform_picture_draw(WaveformPicture *picture, Ui *ui, Rect rect, const Deck *deck,
                           TapeView view)
{
    const Box box = canvas_pixels(ui->canvas, rect);
    if (!ui->drawing || box_is_empty(box)) {
        return;
    }
    const bool is_live = deck->mode == DECK_RECORDING;
    TapeScan scan = deck->reel->scan;
    if (is_live) {
        follow_recording(picture, deck->reel);
        scan = (TapeScan){.envelope = picture->live_envelope.bytes,
                          .envelope_size = picture->live_envelope.size};
    } else {
        picture->followed.index = SIZE_MAX;
    }
    if (pixmap_resize(&picture->pixels, box.right - box.left, box.bottom - box.top) ||
        picture->serial != deck->reel->serial || picture->is_live != is_live ||
        picture->theme != theme_in_use() || picture->envelope_size != scan.envelope_size ||
        picture->view.from_s != view.from_s || picture->view.span_s != view.span_s) {
        picture->serial = deck->reel->serial;
        picture->is_live = is_live;
        picture->theme = theme_in_use();
        picture->envelope_size = scan.envelope_size;
        picture->view = view;
        picture->version++;
        paint(picture, &scan);
    }
    canvas_image(ui->canvas, rect, &picture->pixels, picture->version);
}

void waveform_picture_free(WaveformPicture *picture)
{
    pixmap_free(&picture->pixels);
    buffer_free(&picture->live_envelope);
}
