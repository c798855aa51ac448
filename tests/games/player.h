/* A player at the keypad, who knows of a game only what the LEDs or the picture show. */
#ifndef KIMLAB_TESTS_GAMES_PLAYER_H
#define KIMLAB_TESTS_GAMES_PLAYER_H

#include "lab/lab.h"
#include "support/support.h"

enum { SEEDS = 3, DIGITS = 6, NO_DIGIT = -1 };
enum { SEG_TOP = 0x01, SEG_RIGHT = 0x06, SEG_BOTTOM = 0x08, SEG_LEFT = 0x30, SEG_MIDDLE = 0x40 };

extern Lab *lab;
extern uint8_t seen[DIGITS]; /* At the last look. */

/* Starts a library program with that RAM, and lets its title show for a time that `seed` sets. */
void sit_down(const char *game, const char *ram, int seed);
void get_up(void);

/* Runs commands, which must succeed, and returns the last one's result. */
const char *act(const char *format, ...) PRINTF_LIKE(1, 2);

/* Holds exactly these keys, such as "4 9". */
void hold_only(const char *keys);

double seconds(void);

/* Takes 40 ms. */
void look(void);

/* Whether the last look began with this text, in which * stands for anything. */
bool sees(const char *text);

/* Looks until two looks in a row are the same and show the text. Fails after 10 s. */
void await(const char *text);

/* The decimal number in these digits of the last look, dark ones counting as 0; or NO_DIGIT. */
int number_at(int first, int count);

/* Reads the pages that slide by after a game. */
void expect_scores(int score, int best);

void add_arcade_tests(TCase *tests);
void add_binding_tests(TCase *tests);
void add_thinking_tests(TCase *tests);
void add_screen_tests(TCase *tests);

#endif
