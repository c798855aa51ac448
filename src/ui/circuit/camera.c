#include "ui/circuit/camera.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

#define LARGEST_SCALE 36.0F
#define DOUBLINGS_A_NOTCH 0.34F

/* The origin lies on a whole pixel, so that a picture can be moved without being painted again. */
static View centred_on(const Canvas *canvas, Rect port, float scale, Point centre)
{
    const Point middle = rect_centre(port);
    return (View){port,
                  scale,
                  {roundf((middle.x - centre.x * scale) * canvas->scale) / canvas->scale,
                   roundf((middle.y - centre.y * scale) * canvas->scale) / canvas->scale}};
}

static float fitting_scale(Rect port, Rect subject)
{
    return MAX(MIN(port.width / subject.width, port.height / subject.height), 0.05F);
}

View view_of(const Canvas *canvas, Rect port, Rect subject)
{
    return centred_on(canvas, port, fitting_scale(port, subject), rect_centre(subject));
}

Point view_point(const View *view, Point on_board)
{
    return (Point){view->origin.x + on_board.x * view->scale,
                   view->origin.y + on_board.y * view->scale};
}

Rect view_rect(const View *view, Rect on_board)
{
    const Point corner = view_point(view, (Point){on_board.x, on_board.y});
    return (Rect){corner.x, corner.y, on_board.width * view->scale, on_board.height * view->scale};
}

Point view_to_board(const View *view, Point in_window)
{
    return (Point){(in_window.x - view->origin.x) / view->scale,
                   (in_window.y - view->origin.y) / view->scale};
}

View camera_view(const Camera *camera, const Canvas *canvas, Rect port, Rect board)
{
    const Point centre = rect_centre(board);
    return centred_on(canvas, port, fitting_scale(port, board) * exp2f(camera->closeness),
                      (Point){centre.x + camera->shift.x, centre.y + camera->shift.y});
}

/* Brings `on_board` to `in_window`, as far as the board stays in sight. */
static void pin_down(Camera *camera, Rect port, Rect board, Point on_board, Point in_window)
{
    const float whole = fitting_scale(port, board);
    camera->closeness = CLAMP(camera->closeness, 0, MAX(log2f(LARGEST_SCALE / whole), 0));
    const float scale = whole * exp2f(camera->closeness);
    const Point middle = rect_centre(port);
    const Point centre = rect_centre(board);
    const float freedom = MIN(camera->closeness, 1) / 2;
    const Point shift = {on_board.x - (in_window.x - middle.x) / scale - centre.x,
                         on_board.y - (in_window.y - middle.y) / scale - centre.y};
    camera->shift = (Point){CLAMP(shift.x, -freedom * board.width, freedom * board.width),
                            CLAMP(shift.y, -freedom * board.height, freedom * board.height)};
}

void camera_zoom(Camera *camera, const View *view, Rect board, Point fixed, float doublings)
{
    camera->closeness += doublings;
    pin_down(camera, view->port, board, view_to_board(view, fixed), fixed);
}

void camera_frame(Camera *camera, const View *view, Rect board, Rect subject)
{
    camera->closeness =
        log2f(fitting_scale(view->port, subject) / fitting_scale(view->port, board));
    pin_down(camera, view->port, board, rect_centre(subject), rect_centre(view->port));
}

Touch camera_follow_input(Camera *camera, Ui *ui, const View *view, Rect board)
{
    const float notches = ui_wheel(ui, view->port);
    if (notches != 0) {
        camera_zoom(camera, view, board, ui->pointer, notches * DOUBLINGS_A_NOTCH);
    }
    const Touch touch = ui_drag(ui, view->port, NULL, camera);
    if (touch.pressed) {
        camera->grip = view_to_board(view, ui->pointer);
    } else if (touch.held && ui->input.kind == INPUT_MOVE) {
        pin_down(camera, view->port, board, camera->grip, ui->pointer);
    }
    return touch;
}

static void move_pixels(const Pixmap *image, int right, int down)
{
    const size_t size = (size_t)(image->width - abs(right)) * sizeof(Color);
    for (int i = 0; i < image->height - abs(down); i++) {
        const int y = down > 0 ? image->height - 1 - i : i;
        memmove(pixmap_row(image, y) + MAX(right, 0), pixmap_row(image, y - down) + MAX(-right, 0),
                size);
    }
}

bool picture_update(Picture *picture, const Canvas *canvas, const View *view, uint64_t subject,
                    PicturePainter *paint, const void *context)
{
    const Box box = canvas_pixels(canvas, view->port);
    const Pixmap *image = &picture->image;
    Pen *pen = &picture->pen;
    const bool resized = pixmap_resize(&picture->image, box.right - box.left, box.bottom - box.top);
    if (resized) {
        free(pen->coverage);
        pen->coverage = memory_new((size_t)image->width, 1);
    }
    const Pen before = *pen;
    const Box all = {0, 0, image->width, image->height};
    *pen = (Pen){image,
                 all,
                 view->scale * canvas->scale,
                 {roundf(view->origin.x * canvas->scale) - (float)box.left,
                  roundf(view->origin.y * canvas->scale) - (float)box.top},
                 pen->coverage};
    const int right = (int)(pen->origin.x - before.origin.x);
    const int down = (int)(pen->origin.y - before.origin.y);
    if (resized || subject != picture->subject || pen->scale != before.scale ||
        abs(right) >= all.right || abs(down) >= all.bottom) {
        paint(pen, context);
    } else if (right != 0 || down != 0) {
        move_pixels(image, right, down);
        const Box bared[] = {
            {right > 0 ? 0 : all.right + right, 0, right > 0 ? right : all.right, all.bottom},
            {0, down > 0 ? 0 : all.bottom + down, all.right, down > 0 ? down : all.bottom},
        };
        for (size_t i = 0; i < COUNT_OF(bared); i++) {
            Pen strip = *pen;
            strip.clip = bared[i];
            if (!box_is_empty(strip.clip)) {
                paint(&strip, context);
            }
        }
    } else {
        return false;
    }
    picture->subject = subject;
    picture->version++;
    return true;
}

const Pen *picture_retouch(Picture *picture)
{
    picture->version++;
    return &picture->pen;
}

void picture_draw(const Picture *picture, Canvas *canvas, const View *view)
{
    canvas_image(canvas, view->port, &picture->image, picture->version);
}

void picture_free(Picture *picture)
{
    pixmap_free(&picture->image);
    free(picture->pen.coverage);
    *picture = (Picture){.version = picture->version};
}
