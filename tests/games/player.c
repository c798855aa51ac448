#include "games/player.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "app/catalog.h"
#include "base/text.h"
#include "script/execute.h"
#include "session/session.h"

Lab *lab;
uint8_t seen[DIGITS];

static const uint8_t glyphs[128] = {
    ['0'] = 0x3F, ['1'] = 0x06, ['2'] = 0x5B, ['3'] = 0x4F, ['4'] = 0x66, ['5'] = 0x6D,
    ['6'] = 0x7D, ['7'] = 0x07, ['8'] = 0x7F, ['9'] = 0x6F, ['-'] = 0x40, ['_'] = 0x08,
    ['A'] = 0x77, ['b'] = 0x7C, ['C'] = 0x39, ['c'] = 0x58, ['d'] = 0x5E, ['E'] = 0x79,
    ['F'] = 0x71, ['G'] = 0x3D, ['H'] = 0x76, ['I'] = 0x30, ['J'] = 0x1E, ['K'] = 0x75,
    ['L'] = 0x38, ['n'] = 0x54, ['O'] = 0x3F, ['o'] = 0x5C, ['P'] = 0x73, ['Q'] = 0x6B,
    ['r'] = 0x50, ['S'] = 0x6D, ['t'] = 0x78, ['U'] = 0x3E, ['Y'] = 0x6E,
};

const char *act(const char *format, ...)
{
    char commands[8192];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(commands, sizeof commands, format, arguments);
    va_end(arguments);
    Error error;
    if (!lab_execute(lab, commands, &error)) {
        ck_abort_msg("%s: %s", commands, error.message);
    }
    return buffer_text(&lab->result);
}

void sit_down(const char *game, const char *ram, int seed)
{
    Error error;
    lab = session_create(&core_catalog, &(Options){0}, &(Frontend){0}, &error);
    assert_ok(lab);
    act("power %s; program %s; wait %dms", ram, game, 300 + 70 * seed);
}

void get_up(void)
{
    session_destroy(lab);
}

void hold_only(const char *keys)
{
    act(keys[0] ? "release; hold %s" : "release%s", keys);
}

double seconds(void)
{
    return (double)lab_now(lab) / 1e6;
}

void look(void)
{
    const char *text = act("segments");
    for (size_t i = 0; i < DIGITS; i++) {
        seen[i] = (uint8_t)strtoul(text + 3 * i, NULL, 16);
    }
}

bool sees(const char *text)
{
    for (size_t i = 0; text[i]; i++) {
        if (text[i] != '*' && seen[i] != glyphs[(uint8_t)text[i]]) {
            return false;
        }
    }
    return true;
}

void await(const char *text)
{
    const double limit = seconds() + 10;
    uint8_t before[DIGITS];
    look();
    do {
        if (seconds() > limit) {
            ck_abort_msg("no '%s' by %.2f s, but %s", text, seconds(), act("segments"));
        }
        memcpy(before, seen, DIGITS);
        look();
    } while (!sees(text) || memcmp(before, seen, DIGITS) != 0);
}

int number_at(int first, int count)
{
    int number = 0;
    for (int i = first; i < first + count; i++) {
        const uint8_t *glyph = memchr(&glyphs['0'], seen[i] ? seen[i] : glyphs['0'], 10);
        if (!glyph) {
            return NO_DIGIT;
        }
        number = 10 * number + (int)(glyph - &glyphs['0']);
    }
    return number;
}

void expect_scores(int score, int best)
{
    char text[16];
    text_format(text, sizeof text, "Sc%4d", score);
    await(text);
    text_format(text, sizeof text, "HI%4d", best);
    await(text);
}
