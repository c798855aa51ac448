#include "cards/k1008/k1008.h"
#include "cards/k1008/ui/k1008_view.h"
#include "ui/bench/face_parts.h"

static void draw_k1008(FaceCall call, Rect rect)
{
    k1008_view_draw(call.state, call.ui, rect, call.device);
    face_lead_to_page(call, rect);
}

static void draw_page(FaceCall call, PaneRoom room)
{
    static const FileFormat formats[] = {{"Picture", ".png"}, {0}};
    const Rect button = rect_cut_right(&room.toolbar, widget_width(call.ui, "Save…"), THEME_GAP);
    if (widget_button_with(call.ui, button, (Button){.label = "Save…"})) {
        shell_choose_file(call.shell, &(FileRequest){.title = "Save the picture",
                                                     .saving = true,
                                                     .name = "k1008.png",
                                                     .formats = formats,
                                                     .command = "picture"});
    }
    k1008_view_draw(call.state, call.ui, room.body, call.device);
}

static void close_face(void *view)
{
    k1008_view_free(view);
}

const FaceOps k1008_face = {draw_k1008,          .least_height = 60,
                            .best_height = 208,  .state_size = sizeof(K1008View),
                            .close = close_face, .draw_page = draw_page};
