#include "ui/bench/face.h"

#include <stdlib.h>

#include "base/memory.h"

static void draw_summary(FaceCall call, Rect rect)
{
    canvas_fill(call.ui->canvas, rect, THEME_CONTROL_RADIUS, COLOR_WELL);
    label_wrapped(call.ui, rect_inset(rect, 8, 5), STYLE_NOTE, call.device->ops->summary);
}

const FaceOps plain_face = {draw_summary, .least_height = 60, .best_height = 60};

const FaceOps *face_of(Shell *shell, const Device *device)
{
    const Catalog *catalog = shell_lab(shell)->catalog;
    size_t index = 0;
    while (catalog->devices[index] != device->ops) {
        index++;
    }
    return catalog->faces[index];
}

void faces_open(Faces *faces, Shell *shell)
{
    const Lab *lab = shell_lab(shell);
    for (size_t i = 0; i < lab->bench.device_count; i++) {
        faces->states[i] = memory_new(1, MAX(lab->catalog->faces[i]->state_size, 1));
    }
}

void faces_close(Faces *faces, Shell *shell)
{
    const Lab *lab = shell_lab(shell);
    for (size_t i = 0; i < lab->bench.device_count; i++) {
        if (lab->catalog->faces[i]->close) {
            lab->catalog->faces[i]->close(faces->states[i]);
        }
        free(faces->states[i]);
    }
}

FaceCall faces_call(const Faces *faces, Shell *shell, size_t index, const Readings *readings)
{
    return (FaceCall){shell, shell_ui(shell), shell_lab(shell)->bench.devices[index],
                      faces->states[index], readings};
}
