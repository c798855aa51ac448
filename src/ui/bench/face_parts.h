/* What faces are drawn from. */
#ifndef KIMLAB_UI_BENCH_FACE_PARTS_H
#define KIMLAB_UI_BENCH_FACE_PARTS_H

#include "ui/bench/face.h"

#define COLOR_LAMP_RED 0xFFFF5A45U
#define COLOR_LAMP_AMBER 0xFFF2B544U
#define COLOR_LAMP_GREEN 0xFF5CCB8AU
#define COLOR_PLOT_GRID 0xFF17301FU

/* A sunken ground for a face. Returns the room inside it. */
Rect face_well(Ui *ui, Rect rect, Color color);

/* `glow` is from 0 to 1. */
void face_lamp(Ui *ui, Point centre, float radius, Color color, float glow);

/* `heights` are from 0 at the bottom to 1 at the top. */
void face_curve(Canvas *canvas, Rect plot, const float *heights, size_t count);

/* Port A above port B, with bit 7 at the left. */
typedef void FaceDrawPin(FaceCall call, Rect cell, SignalId pin);
void face_ports(FaceCall call, Rect rect, FaceDrawPin *draw_pin);

/* A click there shows the instrument's page in the Printers tab. */
void face_lead_to_page(FaceCall call, Rect rect);

/* The whole face of a printer: the last lines of its paper. */
void face_draw_paper(FaceCall call, Rect rect);

#endif
