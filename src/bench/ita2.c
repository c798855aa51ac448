#include "bench/ita2.h"

#include <string.h>

#include "base/text.h"

enum { CODE_COUNT = 1 << ITA2_BITS };

/* clang-format off */
static const char letters_case[CODE_COUNT] = {
    0,   'E', '\n', 'A', ' ', 'S',  'I', 'U', '\r', 'D', 'R', 'J',  'N', 'F', 'C', 'K',
    'T', 'Z', 'L',  'W', 'H', 'Y',  'P', 'Q', 'O',  'B', 'G', 0,    'M', 'X', 'V', 0,
};
static const char figures_cases[][CODE_COUNT] = {
    [FIGURES_ITA2] = {
        0,   '3', '\n', '-', ' ', '\'', '8', '7', '\r', 0,   '4', '\a', ',', '[', ':', '(',
        '5', '+', ')',  '2', '!', '6',  '0', '1', '9',  '?', ']', 0,    '.', '/', '=', 0,
    },
    [FIGURES_US] = {
        0,   '3', '\n', '-', ' ', '\a', '8', '7', '\r', '$', '4', '\'', ',', '!', ':', '(',
        '5', '"', ')',  '2', '#', '6',  '0', '1', '9',  '?', '&', 0,    '.', '/', ';', 0,
    },
};
/* clang-format on */

const char *const ita2_figures_names[] = {"ita2", "us", NULL};

char ita2_decode(FiguresCase kind, uint8_t code, bool *figures)
{
    if (code == ITA2_FIGURES || code == ITA2_LETTERS) {
        *figures = code == ITA2_FIGURES;
    }
    return (*figures ? figures_cases[kind] : letters_case)[code % CODE_COUNT];
}

size_t ita2_encode(FiguresCase kind, const char *text, size_t size, Buffer *codes)
{
    const char *figures_case = figures_cases[kind];
    uint8_t known_shift = 0;
    for (size_t i = 0; i < size; i++) {
        const char *letter = memchr(letters_case, text_upper(text[i]), CODE_COUNT);
        const char *figure = memchr(figures_case, text[i], CODE_COUNT);
        if (!text[i] || (!letter && !figure)) {
            return i;
        }
        uint8_t shift = letter ? ITA2_LETTERS : ITA2_FIGURES;
        if (shift != known_shift && !(letter && figure)) {
            buffer_append_byte(codes, shift);
            known_shift = shift;
        }
        buffer_append_byte(codes,
                           (uint8_t)(letter ? letter - letters_case : figure - figures_case));
        if (text[i] == ' ' && known_shift == ITA2_FIGURES) {
            known_shift = 0;
        }
    }
    return size;
}
