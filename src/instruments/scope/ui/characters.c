#include "instruments/scope/ui/characters.h"

#include "base/text.h"
#include "bench/ita2.h"

#define NARROWEST_BOX 6.0F
#define ROOM_FOR_CODE 56.0F

static void spell(char *text, size_t size, const LineCharacter *character, LineCode code)
{
    const bool baudot = code == DECODE_BAUDOT || code == DECODE_BAUDOT_US;
    const char *name = character->broken                           ? "?"
                       : baudot && character->code == ITA2_FIGURES ? "FIGS"
                       : baudot && character->code == ITA2_LETTERS ? "LTRS"
                       : character->ascii == '\r'                  ? "CR"
                       : character->ascii == '\n'                  ? "LF"
                       : character->ascii == ' '                   ? "␣"
                       : character->ascii == 0x7F                  ? "DEL"
                       : character->code == 0                      ? "NUL"
                                                                   : NULL;
    if (name) {
        text_copy(text, size, name);
    } else if (character->ascii > ' ') {
        text_format(text, size, "%c", character->ascii);
    } else {
        text_format(text, size, "$%02X", character->code);
    }
}

static void draw_box(Ui *ui, Rect box, const LineCharacter *character, LineCode code)
{
    const Color color = character->broken ? COLOR_BAD : COLOR_ACCENT;
    canvas_fill(ui->canvas, box, 3, color_mix(COLOR_SCREEN, color, 0.2F));
    if (box.width > 2 * NARROWEST_BOX) {
        canvas_outline(ui->canvas, box, 3, 1, color_fade(color, 0.7F));
    }
    char name[8];
    char text[16];
    spell(name, sizeof name, character, code);
    text_copy(text, sizeof text, name);
    if (box.width > ROOM_FOR_CODE && name[0] != '$') {
        text_format(text, sizeof text, "%s $%02X", name, character->code);
    }
    if (character->broken) {
        canvas_line(ui->canvas, (Point){box.x + 1, rect_bottom(box) - 1},
                    (Point){rect_right(box) - 1, box.y + 1}, 1, color_fade(color, 0.5F));
    }
    TextStyle style = {FACE_MONO, 11.5F, color_mix(color, COLOR_BRIGHT, 0.5F)};
    if (label_width(ui, style, text) > box.width) {
        style.size = 8.5F;
    }
    label_draw(ui, rect_inset(box, -1, 0), ALIGN_CENTRE, style,
               label_width(ui, style, text) <= box.width + 2 ? text : "·");
}

static void draw_run(Ui *ui, Rect run)
{
    if (run.width > 0) {
        canvas_fill(ui->canvas, run, 0, COLOR_ACCENT);
    }
}

void characters_draw(Ui *ui, const Sight *sight, const Decoding *decoding, float top)
{
    Rect run = {0, top + CHARACTERS_HEIGHT / 2 - 2, 0, 4}; /* Of those too narrow to be read. */
    for (size_t i = 0; i < decoding->count; i++) {
        const LineCharacter *character = &decoding->characters[i];
        if (character->to < sight->picture.from || character->from > sight->picture.to) {
            continue;
        }
        const float left = MAX(sight_x(sight, character->from), sight->rect.x - NARROWEST_BOX);
        const float right =
            MIN(sight_x(sight, character->to), rect_right(sight->rect) + NARROWEST_BOX);
        const double width = (character->to - character->from) * sight->rect.width /
                             (sight->picture.to - sight->picture.from);
        if (width >= NARROWEST_BOX) {
            draw_box(ui, (Rect){left, top, right - left - 1, CHARACTERS_HEIGHT}, character,
                     sight->knobs->code);
            continue;
        }
        if (left > rect_right(run) + NARROWEST_BOX) {
            draw_run(ui, run);
            run.x = left;
        }
        run.width = right - run.x;
    }
    draw_run(ui, run);
}
