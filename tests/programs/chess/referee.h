/* The laws of chess, written plainly and apart from the 6502 program, in order to judge it. */
#ifndef KIMLAB_TESTS_PROGRAMS_CHESS_REFEREE_H
#define KIMLAB_TESTS_PROGRAMS_CHESS_REFEREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FEN_OF_A_NEW_GAME "rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1"

enum { MOVES_LIMIT = 256, FEN_SIZE = 100, QUIET_PLIES_LIMIT = 100 };

typedef struct {
    char squares[8][8]; /* By rank and file: FEN's letters, or 0. */
    bool white_moves;
    char rights[5];
    int passant_file; /* -1 unless a pawn can legally take there. */
    int quiet_plies, move_number;
} Position;

typedef struct {
    char text[6]; /* e2e4, or e7e8q. */
} Move;

typedef struct {
    Move moves[MOVES_LIMIT];
    size_t count;
} MoveList;

typedef struct {
    Position now;
    Position earlier[QUIET_PLIES_LIMIT]; /* Since the last capture or pawn's move. */
    size_t earlier_count;
} Game;

typedef enum { GOES_ON, CHECKMATE, STALEMATE, NO_MATERIAL, FIFTY_MOVES, REPETITION } Outcome;

Position referee_read(const char *fen);
void referee_write(const Position *position, char fen[FEN_SIZE]);
MoveList referee_moves(const Position *position);
bool referee_in_check(const Position *position);
uint64_t referee_perft(const Position *position, int depth);

/* False, with nothing changed, if the move is illegal. */
bool referee_play(Game *game, const char *move);
Outcome referee_outcome(const Game *game);

#endif
