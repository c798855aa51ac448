/* Both show where the card lies among all 64K addresses. */
#include "base/text.h"
#include "board/memory.h"
#include "cards/memory/rom.h"
#include "ui/bench/face_parts.h"

#define LINE_HEIGHT 17.0F
#define SCALE_HEIGHT 12.0F
#define COLOR_MAP_RAM 0xFF2C4A3AU
#define COLOR_MAP_OTHER 0xFF5A5F69U

static Rect stretch_of(Rect map, uint32_t first, uint32_t end)
{
    const float scale = map.width / (float)BOARD_ADDRESSES;
    return (Rect){map.x + scale * (float)first, map.y, MAX(scale * (float)(end - first), 2),
                  map.height};
}

static Color color_at(const Board *board, uint32_t address)
{
    const Cell cell = board_decode(board, (uint16_t)address);
    if (cell.region == REGION_EMPTY || cell.address != address) {
        return COLOR_CONTROL;
    }
    return cell.region == REGION_RAM ? COLOR_MAP_RAM : COLOR_MAP_OTHER;
}

static void draw_map(FaceCall call, Rect rect, Color own_color)
{
    Ui *ui = call.ui;
    const Device *device = call.device;
    const Rect scale = rect_cut_bottom(&rect, SCALE_HEIGHT, 1);
    for (uint32_t first = 0, end = 0; first < BOARD_ADDRESSES; first = end) {
        const Color color = color_at(device->board, first);
        while (end < BOARD_ADDRESSES && color_at(device->board, end) == color) {
            end += 0x100;
        }
        canvas_fill(ui->canvas, stretch_of(rect, first, end), 0, color);
    }
    for (const Card *card = device->cards; card < device->cards + device->card_count; card++) {
        canvas_fill(ui->canvas, stretch_of(rect, card->range.first, card->range.last + 1U), 0,
                    own_color);
        if (card->has_vectors) {
            canvas_fill(ui->canvas, stretch_of(rect, BOARD_VECTORS, BOARD_ADDRESSES), 0, own_color);
        }
    }
    for (int quarter = 0; quarter < 4; quarter++) {
        label_printf(ui, rect_column(scale, quarter, 4, 0), ALIGN_LEFT,
                     (TextStyle){FACE_MONO, 10, COLOR_DIM}, "%04X", quarter * 0x4000);
    }
    ui_tooltip(ui, rect, "This card is bright. Other RAM is dark green; ROM and chips are grey");
}

static void draw_card(FaceCall call, Rect rect, Color color, const char *note)
{
    Rect well = face_well(call.ui, rect, COLOR_WELL);
    Rect line = rect_cut_top(&well, LINE_HEIGHT, 3);
    if (call.device->card_count > 0) {
        const Card *card = &call.device->cards[0];
        const unsigned last =
            card->has_vectors ? card->range.last : MIN(card->range.last, BOARD_VECTORS - 1);
        rect_cut_left(&line,
                      label_printf(call.ui, line, ALIGN_LEFT, STYLE_MONO(COLOR_TEXT), "%04X-%04X",
                                   card->range.first, last),
                      8);
    }
    label_draw(call.ui, line, ALIGN_RIGHT, STYLE_NOTE, note);
    draw_map(call, well, color);
}

static void format_size(char *text, size_t room, uint32_t bytes)
{
    if (bytes % 1024 == 0) {
        text_format(text, room, "%uK", (unsigned)(bytes / 1024));
    } else {
        text_format(text, room, "%u bytes", (unsigned)bytes);
    }
}

static void draw_rom(FaceCall call, Rect rect)
{
    const RomLayout *layout = &((const RomCard *)call.device)->layout;
    char size[24];
    char note[64] = "The socket is empty: choose a file";
    format_size(size, sizeof size, layout->size);
    if (layout->bank_count > 1) {
        text_format(note, sizeof note, "%u banks of %s", layout->bank_count, size);
    } else if (layout->bank_count == 1) {
        text_copy(note, sizeof note, size);
    }
    draw_card(call, rect, layout->bank_count ? COLOR_LAMP_AMBER : COLOR_DIM, note);
}

static void draw_ram(FaceCall call, Rect rect)
{
    const AddressRange range = call.device->cards[0].range;
    char size[24];
    format_size(size, sizeof size, range.last + 1U - range.first);
    draw_card(call, rect, COLOR_LAMP_GREEN, size);
}

const FaceOps rom_face = {draw_rom, .least_height = 52, .best_height = 60};
const FaceOps ram_face = {draw_ram, .least_height = 52, .best_height = 60};
