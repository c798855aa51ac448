/* The tracks are not the real ones: they only run as such tracks would. */
#include "boards/sym/ui/artwork.h"

#include "base/macros.h"
#include "boards/sym/layout.h"
#include "ui/circuit/etching.h"

const Panel sym_panel = {{132, 137.6F, PANEL_FILTER_MM, 20.4F}, {132, 163, 70, 97}};

static const Bundle tracks[] = {
    /* On the back: the bus, down through the large chips, and across to the memory. */
    {8, TRACK_BEHIND, {{53.2F, 18, 2.54F, 0}, {53.2F, 216, 2.54F, 0}}},
    {8,
     TRACK_BEHIND,
     {{14, 57, 0, 3.96F}, {22, 57, 0, 3.96F}, {34, 73, 0, 1.3F}, {198, 73, 0, 1.3F}}},
    {10,
     TRACK_BEHIND,
     {{14, 17, 0, 3.96F}, {24, 17, 0, 3.96F}, {36, 36, 0, 1.3F}, {198, 36, 0, 1.3F}}},
    {7,
     TRACK_BEHIND,
     {{14, 180, 0, 3.96F}, {24, 180, 0, 3.96F}, {36, 182, 0, 2}, {136, 182, 0, 2}}},
    /* The supply. */
    {1,
     TRACK_SUPPLY,
     {{20, 3.6F, 0, 0}, {206.6F, 3.6F, 0, 0}, {206.6F, 269.8F, 0, 0}, {20, 269.8F, 0, 0}}},
    {1,
     TRACK_SUPPLY,
     {{9, 98.1F, 0, 0},
      {13, 98.1F, 0, 0},
      {19.5F, 104.6F, 0, 0},
      {19.5F, 166, 0, 0},
      {12, 174, 0, 0},
      {9, 174, 0, 0}}},
    {1, TRACK_SUPPLY, {{98, 3.6F, 0, 0}, {98, 269.8F, 0, 0}}},
    /* From the connectors. */
    {7,
     TRACK_PLAIN,
     {{9, 15, 0, 3.96F},
      {18, 15, 1.2F, 3.96F},
      {18, 7, 1.2F, 1.2F},
      {86.3F, 7, -2.54F, 1.2F},
      {86.3F, 18, -2.54F, 0}}},
    {8,
     TRACK_PLAIN,
     {{9, 42.7F, 0, 3.96F},
      {20, 42.7F, 1.2F, 3.96F},
      {27, 38, 1.2F, 1.3F},
      {55.8F, 38, 2.54F, 1.3F},
      {55.8F, 33.2F, 2.54F, 0}}},
    {5, TRACK_TO_HOLE, {{9, 74.4F, 0, 3.96F}, {28, 74.4F, -1.5F, 3.96F}}},
    {7,
     TRACK_PLAIN,
     {{9, 201.7F, 0, -3.96F},
      {22, 201.7F, 1.8F, -3.96F},
      {22, 226, 1.8F, -1.3F},
      {55.8F, 226, -2.54F, -1.3F},
      {55.8F, 215.2F, -2.54F, 0}}},
    {6,
     TRACK_PLAIN,
     {{9, 237.4F, 0, 3.96F},
      {15, 237.4F, 0, 3.96F},
      {38, 261.2F, -3.2F, 1.15F},
      {140, 261.2F, 2.54F, 1.15F},
      {140, 256, 2.54F, 0}}},
    /* The ROM sockets and the RAM. */
    {11, TRACK_TO_HOLE, {{105.3F, 12, 2.54F, 0}, {105.3F, 112, 2.54F, 0.4F}}},
    {8, TRACK_TO_HOLE, {{149.3F, 11, 2.54F, 0}, {149.3F, 76, 2.54F, 0.5F}}},
    {8, TRACK_TO_HOLE, {{178.3F, 11, 2.54F, 0}, {178.3F, 76, 2.54F, 0.5F}}},
    /* The port chips and the decoders. */
    {9, TRACK_TO_HOLE, {{40.5F, 69.2F, 2.54F, 0}, {40.5F, 76, 2.54F, 1}}},
    {9, TRACK_TO_HOLE, {{40.5F, 105.2F, 2.54F, 0}, {40.5F, 112, 2.54F, 1}}},
    {6,
     TRACK_PLAIN,
     {{48.5F, 135.6F, 2.54F, 0},
      {48.5F, 148, 2.54F, -1.2F},
      {66, 154, 2.54F, -1.2F},
      {66, 162, 2.54F, 0}}},
    {5, TRACK_TO_HOLE, {{78.5F, 135.6F, 2.54F, 0}, {78.5F, 141, 2.54F, 1.4F}}},
    /* The display and the keypad. */
    {6, TRACK_PLAIN, {{104, 150, 2.54F, 0}, {104, 139, 2.54F, 1.6F}, {134, 139, 0, 1.6F}}},
    {8, TRACK_PLAIN, {{140, 130.7F, 6.5F, 0}, {140, 139, 6.5F, 0}}},
    {8, TRACK_TO_HOLE, {{140, 118, 6.5F, 0}, {140, 114, 6.5F, 0}}},
    {7,
     TRACK_PLAIN,
     {{55.8F, 177.2F, 2.54F, 0}, {55.8F, 188.6F, 2.54F, -1.3F}, {134, 188.6F, 0, -1.3F}}},
    {4,
     TRACK_PLAIN,
     {{106.5F, 217.6F, 2.54F, 0}, {106.5F, 226, 2.54F, -1.4F}, {134, 226, 0, -1.4F}}},
};

/* A brass disc in a black holder. */
static void paint_beeper(const Pen *pen, Point centre)
{
    const Rect spot = {centre.x, centre.y, 0, 0};
    pen_shadow(pen, rect_centred(spot, 22, 22), 11, 4);
    pen_gradient(pen, rect_centred(spot, 22, 22), 11, 0xFF4A4B50U, 0xFF0B0B0DU);
    pen_gradient(pen, rect_centred(spot, 19.4F, 19.4F), 9.7F, 0xFFF2D273U, 0xFFB58C2CU);
    pen_gradient(pen, rect_centred(spot, 13, 13), 6.5F, 0xFFF1EEE4U, 0xFFCFCBBEU);
    pen_disc(pen, (Point){centre.x + 2.5F, centre.y + 1.5F}, 1.2F, 0xFFA9AFB2U);
}

static const SilkText texts[] = {
    {{158, 106}, {6.6F, 0.2F, COLOR_SILK, false}, "SYM-1"},
    {{188, 107}, {1.9F, 0.14F, COLOR_SILK, false}, "BEEPER"},
    {{24.5F, 116}, {2, 0.14F, COLOR_SILK, true}, "EXPANSION"},
    {{24, 160}, {2, 0.14F, COLOR_SILK, true}, "APPLICATION"},
    {{52, 252}, {1.9F, 0.14F, COLOR_SILK, false}, "CASSETTE"},
    {{110, 242}, {1.9F, 0.14F, COLOR_SILK, false}, "TTY / CRT"},
};

void sym_paint_board(const Pen *pen, Color desk)
{
    static const Etching etching = {
        .width = SYM_WIDTH_MM,
        .height = SYM_HEIGHT_MM,
        .has_tongues = true,
        .tracks = tracks,
        .track_count = COUNT_OF(tracks),
        .parts = sym_parts,
        .part_count = SYM_PART_COUNT,
        .texts = texts,
        .text_count = COUNT_OF(texts),
        .screws = {{16, 5.6F}, {202, 8.5F}, {16, 267}, {202, 265}},
        .screw_radius = 2.6F,
    };
    etching_paint(pen, &etching, desk);
    paint_beeper(pen, (Point){188, 92.5F});
    panel_paint(pen, &sym_panel, DIGITS_WITH_POINTS);
}
