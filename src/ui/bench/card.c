#include "ui/bench/card.h"

#include <string.h>

#include "base/text.h"
#include "ui/bench/signal_menus.h"

#define TITLE_HEIGHT 22.0F
#define TITLE_GAP 4.0F
enum { TITLE_JACKS = 3 }; /* With more, the face draws them. */

static float fixed_height(const FaceOps *face, const Device *device, float width)
{
    return TITLE_HEIGHT + TITLE_GAP + (face->replaces_knobs ? 0 : knobs_height(device, width));
}

float card_height(Shell *shell, const Device *device, float width, float room_height)
{
    const FaceOps *face = face_of(shell, device);
    const float fixed = fixed_height(face, device, width);
    return fixed + CLAMP(room_height - fixed, face->least_height, face->best_height);
}

void card_draw_jack(FaceCall call, Rect *row, SignalId signal, const char *label)
{
    Ui *ui = call.ui;
    const Bench *bench = call.device->bench;
    const TextStyle style = {FACE_MONO, 11, COLOR_DIM};
    const Color probe = signal_menus_probe_color(bench, signal);
    const Rect rect = rect_cut_right(row, label_width(ui, style, label) + 24, 0);
    char name[48];
    text_format(name, sizeof name, "jack %s", call.device->sim->signals.names[signal]);
    const bool clicked = widget_button_with(
        ui, rect, (Button){.name = name, .flat = true, .tip = "Probe, hear or wire this signal"});
    Rect inside = rect_inset(rect, 4, 0);
    const Rect ring = rect_centred(rect_cut_left(&inside, 11, 3), 11, 11);
    if (probe) {
        canvas_fill(ui->canvas, rect_inset(ring, -1, -1), 6.5F, probe);
        label_draw(ui, ring, ALIGN_CENTRE, (TextStyle){FACE_BOLD, 9, COLOR_CARD},
                   probe == COLOR_CHANNEL_1 ? "1" : "2");
    } else {
        canvas_fill(ui->canvas, ring, 5.5F, 0xFF050506U);
        canvas_outline(ui->canvas, ring, 5.5F, 2, 0xFF9297A1U);
    }
    label_draw(ui, inside, ALIGN_LEFT,
               (TextStyle){style.face, style.size, probe ? probe : style.color}, label);
    if (clicked || command_menu_may_be_open(call.shell)) {
        CommandMenu menu = {0};
        signal_menus_add_uses(&menu, bench, signal);
        command_menu_show(&menu, call.shell, rect, clicked, name);
    }
}

void card_detach(Shell *shell, const Device *device)
{
    const DeviceOps *ops = device->ops;
    char command[48];
    text_format(command, sizeof command, "detach %s", ops->name);
    if (ops->machine || (ops->paper && ops->paper(device)->size > 0)) {
        shell_ask(shell, &(Question){.title = "Take it off the bench?",
                                     .text = ops->machine ? "What is in its memory will be gone."
                                                          : "What it has printed will be gone.",
                                     .buttons = {"Detach", "Cancel"},
                                     .risky = true,
                                     .command = command});
    } else {
        shell_command(shell, "%s", command);
    }
}

static void draw_title(FaceCall call, Rect row)
{
    const DeviceOps *ops = call.device->ops;
    char name[48];
    text_format(name, sizeof name, "detach %s", ops->name);
    if (widget_button_with(call.ui, rect_cut_right(&row, TITLE_HEIGHT, 2),
                           (Button){"×", name, "Take it off the bench", .flat = true})) {
        card_detach(call.shell, call.device);
    }
    for (size_t i = ops->own_signals[TITLE_JACKS].name ? 0 : TITLE_JACKS; i-- > 0;) {
        const char *signal_name = ops->own_signals[i].name;
        if (signal_name) {
            const char *dot = strchr(signal_name, '.');
            const char *label = dot ? dot + 1 : ops->own_signals[1].name ? "out" : signal_name;
            card_draw_jack(call, &row, (SignalId)(call.device->signal + i), label);
        }
    }
    label_draw(call.ui, row, ALIGN_LEFT, (TextStyle){FACE_BOLD, 12.5F, COLOR_BRIGHT}, ops->title);
    ui_tooltip(call.ui, row, ops->summary);
}

void card_draw(FaceCall call, Knobs *knobs, Rect rect)
{
    const FaceOps *face = face_of(call.shell, call.device);
    const float face_height = rect.height - fixed_height(face, call.device, rect.width);
    draw_title(call, rect_cut_top(&rect, TITLE_HEIGHT, TITLE_GAP));
    face->draw(call, rect_cut_top(&rect, face_height, 0));
    if (!face->replaces_knobs) {
        knobs_draw(knobs, call.shell, rect, call.device);
    }
}
