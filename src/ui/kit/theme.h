/* The colours, sizes and type that every pane shares. */
#ifndef KIMLAB_UI_KIT_THEME_H
#define KIMLAB_UI_KIT_THEME_H

#include "ui/kit/font.h"

#define COLOR_DESK 0xFF141518U /* Behind the panes. */
#define COLOR_CARD 0xFF1D1F24U /* A pane. */
#define COLOR_WELL 0xFF111215U /* A sunken area in a pane. */
#define COLOR_POPUP 0xFF23262DU
#define COLOR_CONTROL 0xFF292C34U
#define COLOR_CONTROL_HOVER 0xFF343843U
#define COLOR_EDGE 0xFF363A44U
#define COLOR_SHADOW 0x90000000U

#define COLOR_BRIGHT 0xFFF2F3F5U
#define COLOR_TEXT 0xFFCDD1D9U
#define COLOR_DIM 0xFF9297A1U
#define COLOR_FAINT 0xFF5E636DU

#define COLOR_ACCENT 0xFFF2B544U
#define COLOR_ACCENT_FILL 0xFF3C3322U
#define COLOR_GOOD 0xFF5CCB8AU
#define COLOR_BAD 0xFFF0705FU

#define COLOR_PAPER 0xFFF0E9D4U
#define COLOR_INK 0xFF2D2A24U
#define COLOR_SCREEN 0xFF06110BU
#define COLOR_CHANNEL_1 0xFF7DFCB0U
#define COLOR_CHANNEL_2 0xFF5CC2FFU

#define THEME_CONTROL_HEIGHT 26.0F
#define THEME_CONTROL_RADIUS 5.0F
#define THEME_CARD_RADIUS 8.0F
#define THEME_GAP 6.0F      /* Between controls. */
#define THEME_PADDING 12.0F /* Inside a card. */

#define STYLE_SANS(color) ((TextStyle){FACE_SANS, 12.5F, color})
#define STYLE_SMALL(color) ((TextStyle){FACE_SANS, 11.5F, color})
#define STYLE_CAPTION(color) ((TextStyle){FACE_BOLD, 11.0F, color})
#define STYLE_MONO(color) ((TextStyle){FACE_MONO, 12.5F, color})
#define STYLE_BODY STYLE_SANS(COLOR_TEXT)
#define STYLE_NOTE STYLE_SMALL(COLOR_DIM)
#define STYLE_TITLE ((TextStyle){FACE_BOLD, 14.0F, COLOR_BRIGHT})

#endif
