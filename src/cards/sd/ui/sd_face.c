#include <string.h>

#include "cards/sd/sd.h"
#include "ui/bench/face_parts.h"

#define LINE_HEIGHT 16.0F

static void draw_sd(FaceCall call, Rect rect)
{
    Ui *ui = call.ui;
    const SdCard *card = (const SdCard *)call.device;
    Rect well = face_well(ui, rect, COLOR_WELL);
    if (!call.device->settings.file[0]) {
        if (widget_button_with(
                ui, rect_centred(well, MIN(well.width, 190), THEME_CONTROL_HEIGHT),
                (Button){"Put in kimlab's own card", "own card",
                         .tip = "A folder among kimlab's own files; or choose one below"})) {
            shell_command(call.shell, "attach sd folder=own");
        }
        return;
    }
    Buffer text = {0};
    sd_describe(card, &text);
    char *line = strchr(buffer_text(&text), '\n') + 1; /* The knob shows the folder. */
    if (!*line) {
        label_draw(ui, well, ALIGN_CENTRE, STYLE_NOTE, "No disk image is mounted");
    }
    for (char *end; well.height >= LINE_HEIGHT && (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        label_draw(ui, rect_inset(rect_cut_top(&well, LINE_HEIGHT, 0), 4, 0), ALIGN_LEFT,
                   STYLE_MONO(COLOR_TEXT), line);
    }
    buffer_free(&text);
}

const FaceOps sd_face = {draw_sd, .least_height = 44, .best_height = 108};
