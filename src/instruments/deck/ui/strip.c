#include "instruments/deck/ui/strip.h"

#include <math.h>

#include "base/text.h"
#include "instruments/deck/ui/actions.h"
#include "instruments/deck/ui/record_text.h"
#include "ui/circuit/look.h"

#define LABEL_HEIGHT 18.0F
#define LABEL_GAP 8.0F
#define RULER_HEIGHT 20.0F
#define RULER_SPACING 70.0
#define TALL_HEIGHT 100.0F
#define SHORTEST_SPAN_S 2.0
#define LIVE_SPAN_S 15.0
#define ZOOM_PER_NOTCH 1.5

enum { LABEL_SIZE = 128, LABEL_FORMS = 4 };

typedef struct {
    Shell *shell;
    Ui *ui;
    const Deck *deck;
    const TapeRecord *records;
    size_t count;
    Rect wave, labels;
    TapeView view;
} Layout;

static float x_of(const Layout *layout, double time_s)
{
    const double part = (time_s - layout->view.from_s) / layout->view.span_s;
    return layout->wave.x + layout->wave.width * (float)CLAMP(part, -1, 2);
}

static double time_at(const Layout *layout, float x)
{
    const double part = (x - layout->wave.x) / layout->wave.width;
    return layout->view.from_s + layout->view.span_s * CLAMP(part, 0, 1);
}

/* `count` if none lies within `slack_s`. */
static size_t record_at(const Layout *layout, double time_s, double slack_s)
{
    size_t nearest = layout->count;
    for (size_t i = 0; i < layout->count; i++) {
        const TapeRecord *record = &layout->records[i];
        const double distance_s = MAX(record->start_s - time_s, time_s - record->end_s);
        if (distance_s < slack_s) {
            slack_s = distance_s;
            nearest = i;
        }
    }
    return nearest;
}

static TapeView choose_view(Strip *strip, const Deck *deck)
{
    const double length_s = deck_length_s(deck);
    const double head_s = deck_position_s(deck);
    TapeView *zoom = &strip->zoom;
    if (deck->mode == DECK_RECORDING) {
        return (TapeView){0, LIVE_SPAN_S * exp2(ceil(log2(MAX(length_s / LIVE_SPAN_S, 1))))};
    }
    if (strip->serial != deck->reel->serial || zoom->span_s >= length_s) {
        strip->serial = deck->reel->serial;
        zoom->span_s = 0;
    }
    if (head_s != strip->followed_s &&
        (head_s < zoom->from_s || head_s > zoom->from_s + zoom->span_s)) {
        zoom->from_s = head_s - zoom->span_s / 10;
    }
    strip->followed_s = head_s;
    zoom->from_s = CLAMP(zoom->from_s, 0, length_s - zoom->span_s);
    return zoom->span_s > 0 ? *zoom : (TapeView){0, MAX(length_s, 0.1)};
}

static void follow_wheel(Strip *strip, const Layout *layout, float notches)
{
    const TapeView view = layout->view;
    const double held_s = time_at(layout, layout->ui->pointer.x);
    const double span_s = MAX(view.span_s * pow(ZOOM_PER_NOTCH, -notches), SHORTEST_SPAN_S);
    strip->zoom = (TapeView){held_s - (held_s - view.from_s) * span_s / view.span_s, span_s};
}

/* From all that there is to say, at form 0, down to the ID alone. */
static void format_label(const Layout *layout, size_t index, int form, char text[LABEL_SIZE])
{
    const TapeRecord *record = &layout->records[index];
    const char *title = reel_title(layout->deck->reel, record);
    const bool is_good = tape_record_is_flawless(record);
    const ShortText id = record_id_text(record);
    const ShortText range = record_range_text(record);
    const ShortText mark = record_mark_text(record);
    if (form == 0) {
        text_format(text, LABEL_SIZE, "%s  %s%s%s  %s %s%s", id.text, title, title[0] ? "  " : "",
                    range.text, record_format_text(record), is_good ? "" : " ", mark.text);
    } else if (form == 1) {
        text_format(text, LABEL_SIZE, "%s  %s", id.text,
                    !is_good   ? mark.text
                    : title[0] ? title
                               : range.text);
    } else {
        const char *sign = is_good ? " ✓" : record->verdict == TAPE_DAMAGED ? " ✗" : " ?";
        text_format(text, LABEL_SIZE, "%s%s", form == 2 || is_good ? id.text : sign + 1,
                    form == 2 ? sign : "");
    }
}

/* From the record's start up to the next one's. */
static Rect label_place(const Layout *layout, size_t index)
{
    Rect place = layout->labels;
    const float right = index + 1 < layout->count ? x_of(layout, layout->records[index + 1].start_s)
                                                  : rect_right(place) + LABEL_GAP;
    const float left = roundf(x_of(layout, layout->records[index].start_s));
    place.x = MAX(left, place.x);
    place.width = MIN(right - LABEL_GAP, rect_right(layout->labels)) - place.x;
    return place;
}

static float width_of_form(const Layout *layout, size_t index, int form, char text[LABEL_SIZE])
{
    format_label(layout, index, form, text);
    return ceilf(label_width(layout->ui, STYLE_NOTE, text));
}

/* One record is named in full; the others say as much as they have room for. */
static void draw_labels(const Layout *layout, size_t favoured)
{
    char text[LABEL_SIZE];
    Rect taken = {0};
    if (favoured < layout->count) {
        taken = label_place(layout, favoured);
        taken.width = width_of_form(layout, favoured, 0, text);
        taken.x = MAX(MIN(taken.x, rect_right(layout->labels) - taken.width), layout->labels.x);
        label_draw(layout->ui, taken, ALIGN_LEFT,
                   STYLE_SMALL(record_color(&layout->records[favoured])), text);
    }
    for (size_t i = 0; i < layout->count; i++) {
        Rect place = label_place(layout, i);
        if (favoured < i && place.x < rect_right(taken) + LABEL_GAP) {
            rect_cut_left(&place, rect_right(taken) + LABEL_GAP - place.x, 0);
            if (place.x + LABEL_GAP > x_of(layout, layout->records[i].end_s)) {
                continue;
            }
        }
        if (i < favoured && favoured < layout->count) {
            place.width = MIN(place.width, taken.x - LABEL_GAP - place.x);
        }
        for (int form = 0; i != favoured && place.width > LABEL_GAP && form < LABEL_FORMS; form++) {
            if (width_of_form(layout, i, form, text) <= place.width) {
                label_draw(layout->ui, place, ALIGN_LEFT,
                           STYLE_SMALL(record_color(&layout->records[i])), text);
                break;
            }
        }
    }
}

static void draw_marks(const Layout *layout, size_t favoured)
{
    Canvas *canvas = layout->ui->canvas;
    const Rect wave = layout->wave;
    const Rect outer = canvas_clip(canvas, rect_inset(wave, 0, -2));
    for (size_t i = 0; i < layout->count; i++) {
        const TapeRecord *record = &layout->records[i];
        const float left = x_of(layout, record->start_s);
        const float width = x_of(layout, record->end_s) - left;
        if (i == favoured) {
            canvas_fill(canvas, (Rect){left, rect_bottom(wave), MAX(width, 2), 2}, 0,
                        record_color(record));
        }
        if (record->verdict != TAPE_GOOD && width >= 1) {
            canvas_fill(canvas, (Rect){x_of(layout, record->damage.time_s), wave.y, 1, wave.height},
                        0, record_color(record));
        }
    }
    canvas_unclip(canvas, outer);
}

static void draw_ruler(const Layout *layout, Rect ruler)
{
    static const double steps_s[] = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 7200};
    const TapeView view = layout->view;
    size_t step = 0;
    while (step + 1 < COUNT_OF(steps_s) &&
           steps_s[step] / view.span_s * ruler.width < RULER_SPACING) {
        step++;
    }
    for (long i = lround(ceil(view.from_s / steps_s[step]));; i++) {
        const double time_s = (double)i * steps_s[step];
        const float x = roundf(x_of(layout, time_s));
        if (x + RULER_SPACING * 0.7 > rect_right(ruler)) {
            break;
        }
        canvas_fill(layout->ui->canvas, (Rect){x, ruler.y + 3, 1, ruler.height - 6}, 0, COLOR_EDGE);
        label_draw(layout->ui, (Rect){x + 5, ruler.y, (float)RULER_SPACING, ruler.height},
                   ALIGN_LEFT, STYLE_NOTE, record_clock_text(time_s).text);
    }
}

static void draw_head(const Layout *layout, Rect rect)
{
    const double head_s = deck_position_s(layout->deck);
    const TapeView view = layout->view;
    const double length_s = deck_length_s(layout->deck);
    if (head_s >= view.from_s && head_s <= view.from_s + view.span_s) {
        canvas_fill(layout->ui->canvas,
                    (Rect){roundf(x_of(layout, head_s)) - 1, rect.y, 2, layout->labels.y - rect.y},
                    1, layout->deck->mode == DECK_RECORDING ? COLOR_BAD : COLOR_ACCENT);
    }
    if (view.span_s < length_s) {
        const float scale = layout->wave.width / (float)length_s;
        canvas_fill(layout->ui->canvas,
                    (Rect){layout->wave.x + (float)view.from_s * scale, rect.y,
                           MAX((float)view.span_s * scale, 4), 2},
                    1, COLOR_DIM);
    }
}

/* Returns the record that is pointed at, or `count`. */
static size_t follow_pointer(const Layout *layout, Rect rect, Touch touch)
{
    Ui *ui = layout->ui;
    if (!touch.hovered) {
        return layout->count;
    }
    const double time_s = time_at(layout, ui->pointer.x);
    const size_t index = record_at(layout, time_s, 3 * layout->view.span_s / layout->wave.width);
    const bool on_record = index < layout->count;
    if (touch.double_clicked && on_record) {
        action_load_record(layout->shell, index);
    } else if (touch.pressed && on_record && ui->pointer.y >= layout->labels.y) {
        action_send(layout->shell, "tape seek %zu", index + 1);
    } else if (touch.pressed) {
        action_send(layout->shell, "tape seek %ldms", lround(time_s * 1000));
    }
    char tip[UI_TIP_SIZE] = "Click to seek, double-click to load, turn the wheel to zoom";
    if (on_record && !tape_record_is_flawless(&layout->records[index])) {
        char verdict[TAPE_DESCRIPTION_SIZE];
        tape_record_describe_verdict(&layout->records[index], verdict);
        text_copy(tip, sizeof tip, verdict);
    }
    ui_tooltip(ui, rect, tip);
    return index;
}

/* Left and Right go from record to record, and Enter loads the one at the head. */
static void follow_keys(const Layout *layout)
{
    Ui *ui = layout->ui;
    const double head_s = deck_position_s(layout->deck) + 1e-3;
    const size_t at = record_at(layout, head_s, INFINITY);
    if (at == layout->count) {
        return;
    }
    const double into_s = head_s - layout->records[at].start_s;
    if (ui_take_key(ui, SDLK_RIGHT, 0)) {
        action_send(layout->shell, "tape seek %zu", MIN(at + 1 + (into_s >= 0), layout->count));
    } else if (ui_take_key(ui, SDLK_LEFT, 0)) {
        action_send(layout->shell, "tape seek %zu", MAX(at + (into_s > 0.1), 1));
    } else if (ui_take_key(ui, SDLK_RETURN, 0) || ui_take_key(ui, SDLK_SPACE, 0)) {
        action_load_record(layout->shell, at);
    }
}

void strip_show(Strip *strip, Shell *shell, Rect rect)
{
    const Deck *deck = shell_deck(shell);
    const bool is_live = deck->mode == DECK_RECORDING;
    Layout layout = {.shell = shell,
                     .ui = shell_ui(shell),
                     .deck = deck,
                     .records = deck->reel->scan.records,
                     .count = is_live ? 0 : deck->reel->scan.record_count,
                     .wave = rect_inset(rect, 8, 3),
                     .view = choose_view(strip, deck)};
    Ui *ui = layout.ui;
    canvas_fill(ui->canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    if (rect.height >= TALL_HEIGHT) {
        draw_ruler(&layout, rect_cut_top(&layout.wave, RULER_HEIGHT, 2));
    }
    layout.labels = rect_cut_bottom(&layout.wave, LABEL_HEIGHT, 1);
    rect_cut_top(&layout.wave, 2, 0);

    if (!is_live && ui_stop(ui, rect, STOP_KEYED, "tape")) {
        follow_keys(&layout);
    }
    const Touch touch = is_live ? (Touch){0} : ui_sense(ui, rect, "tape");
    const size_t pointed_at = follow_pointer(&layout, rect, touch);
    const float notches = ui_wheel(ui, rect);
    if (notches != 0 && !is_live) {
        follow_wheel(strip, &layout, notches);
    }
    if (!ui->drawing) {
        return;
    }
    const double head_s = deck_position_s(deck);
    const bool shows_head =
        head_s >= layout.view.from_s && head_s <= layout.view.from_s + layout.view.span_s;
    const size_t favoured = pointed_at < layout.count || !shows_head
                                ? pointed_at
                                : record_at(&layout, head_s, layout.view.span_s);
    waveform_picture_draw(&strip->picture, ui, layout.wave, deck, layout.view);
    draw_marks(&layout, favoured);
    draw_labels(&layout, favoured);
    draw_head(&layout, rect);
    if (layout.count == 0) {
        const Lab *lab = shell_lab(shell);
        label_draw(ui, layout.labels, ALIGN_LEFT, STYLE_NOTE,
                   is_live ? look_of(lab, lab->board)->saving_hint : "No record found");
    }
}
