/* The colours, sizes and type that every pane shares. */
#ifndef KIMLAB_UI_KIT_THEME_H
#define KIMLAB_UI_KIT_THEME_H

#include "ui/kit/font.h"

typedef enum { THEME_DARK, THEME_LIGHT, THEME_COUNT } Theme;

/* Every ink has a contrast of 4.5:1 or more on every ground. */
typedef struct {
    Color desk, card, well, popup, control, control_hover, accent_fill, selected; /* The grounds. */
    Color bright, text, dim, faint, accent, good, bad, channels[2];               /* The inks. */
    Color edge, shadow;
} Palette;

extern const Palette *theme_palette;

/* The COLOR_ names stand for that theme's colours from now on. Returns the theme before.
 *
 * A thing with a dark ground of its own, such as a circuit board or a scope's screen, looks the
 * same in both themes: draw it between `outer = theme_use(THEME_DARK)` and `theme_use(outer)`. */
Theme theme_use(Theme theme);
Theme theme_in_use(void);

/* These are no constants, so they cannot stand in a static table. */
#define COLOR_DESK (theme_palette->desk) /* Behind the panes. */
#define COLOR_CARD (theme_palette->card) /* A pane. */
#define COLOR_WELL (theme_palette->well) /* A sunken area in a pane. */
#define COLOR_POPUP (theme_palette->popup)
#define COLOR_CONTROL (theme_palette->control)
#define COLOR_CONTROL_HOVER (theme_palette->control_hover)
#define COLOR_SELECTED (theme_palette->selected) /* Behind selected text. */
#define COLOR_EDGE (theme_palette->edge)
#define COLOR_SHADOW (theme_palette->shadow)

#define COLOR_BRIGHT (theme_palette->bright) /* The strongest ink: nearly black on light. */
#define COLOR_TEXT (theme_palette->text)
#define COLOR_DIM (theme_palette->dim)
#define COLOR_FAINT (theme_palette->faint)

#define COLOR_ACCENT (theme_palette->accent)
#define COLOR_ACCENT_FILL (theme_palette->accent_fill)
#define COLOR_GOOD (theme_palette->good)
#define COLOR_BAD (theme_palette->bad)
#define COLOR_CHANNEL_1 (theme_palette->channels[0])
#define COLOR_CHANNEL_2 (theme_palette->channels[1])

/* Things that are the same in both themes. */
#define COLOR_PAPER 0xFFF0E9D4U
#define COLOR_INK 0xFF2D2A24U
#define COLOR_SCREEN 0xFF06110BU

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
