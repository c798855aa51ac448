#include "instruments/teletype/charset.h"

#include "instruments/teletype/lines.h"

enum { CP437_BLANK = 0xFF };

/* clang-format off */
static const char upper_half[128][4] = {
    "Ç", "ü", "é", "â", "ä", "à", "å", "ç", "ê", "ë", "è", "ï", "î", "ì", "Ä", "Å",
    "É", "æ", "Æ", "ô", "ö", "ò", "û", "ù", "ÿ", "Ö", "Ü", "¢", "£", "¥", "₧", "ƒ",
    "á", "í", "ó", "ú", "ñ", "Ñ", "ª", "º", "¿", "⌐", "¬", "½", "¼", "¡", "«", "»",
    "░", "▒", "▓", "│", "┤", "╡", "╢", "╖", "╕", "╣", "║", "╗", "╝", "╜", "╛", "┐",
    "└", "┴", "┬", "├", "─", "┼", "╞", "╟", "╚", "╔", "╩", "╦", "╠", "═", "╬", "╧",
    "╨", "╤", "╥", "╙", "╘", "╒", "╓", "╫", "╪", "┘", "┌", "█", "▄", "▌", "▐", "▀",
    "α", "ß", "Γ", "π", "Σ", "σ", "µ", "τ", "Φ", "Θ", "Ω", "δ", "∞", "φ", "ε", "∩",
    "≡", "±", "≥", "≤", "⌠", "⌡", "÷", "≈", "°", "∙", "·", "√", "ⁿ", "²", "■", " ",
};
/* clang-format on */

uint8_t charset_code(Charset charset, uint8_t byte)
{
    if (charset == CHARSET_ASCII) {
        return byte & ASCII_MASK;
    }
    return byte == CP437_BLANK ? ' ' : byte;
}

void charset_append_utf8(Buffer *text, uint8_t code)
{
    if (code > ASCII_MASK) {
        buffer_append_text(text, upper_half[code & ASCII_MASK]);
    } else {
        buffer_append_byte(text, code);
    }
}
