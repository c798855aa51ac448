#include "ui/kit/theme.h"

static const Palette palettes[THEME_COUNT] = {
    [THEME_DARK] = {.desk = 0xFF141518U,
                    .card = 0xFF1D1F24U,
                    .well = 0xFF111215U,
                    .popup = 0xFF23262DU,
                    .control = 0xFF292C34U,
                    .control_hover = 0xFF30343EU,
                    .accent_fill = 0xFF3A3121U,
                    .selected = 0xFF1B354EU,
                    .bright = 0xFFF2F3F5U,
                    .text = 0xFFD3D7DEU,
                    .dim = 0xFFAAAFB9U,
                    .faint = 0xFF989DA7U,
                    .accent = 0xFFF2B544U,
                    .good = 0xFF5CCB8AU,
                    .bad = 0xFFFA8373U,
                    .channels = {0xFF7DFCB0U, 0xFF5CC2FFU},
                    .edge = 0xFF3B404BU,
                    .shadow = 0x90000000U},
    [THEME_LIGHT] = {.desk = 0xFFE1E3E8U,
                     .card = 0xFFFDFDFEU,
                     .well = 0xFFF2F3F6U,
                     .popup = 0xFFFFFFFFU,
                     .control = 0xFFECEEF2U,
                     .control_hover = 0xFFE0E3E9U,
                     .accent_fill = 0xFFFDE9C2U,
                     .selected = 0xFFCDE2FAU,
                     .bright = 0xFF0F1115U,
                     .text = 0xFF272B33U,
                     .dim = 0xFF4C525DU,
                     .faint = 0xFF5D636EU,
                     .accent = 0xFF964800U,
                     .good = 0xFF0B6B38U,
                     .bad = 0xFFB41F24U,
                     .channels = {0xFF08694AU, 0xFF0B58ADU},
                     .edge = 0xFFC2C7D0U,
                     .shadow = 0x48141A28U},
};

const Palette *theme_palette = &palettes[THEME_DARK];

Theme theme_in_use(void)
{
    return (Theme)(theme_palette - palettes);
}

Theme theme_use(Theme theme)
{
    const Theme previous = theme_in_use();
    theme_palette = &palettes[theme];
    return previous;
}
