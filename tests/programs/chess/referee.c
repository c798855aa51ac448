#include "programs/chess/referee.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

typedef struct {
    int rank, file;
} Square;

static char at(const Position *position, Square square)
{
    return position->squares[square.rank][square.file];
}

static Square square_at(int index)
{
    return (Square){index / 8, index % 8};
}

static Square square_named(const char *name)
{
    return (Square){name[1] - '1', name[0] - 'a'};
}

static bool belongs_to(char man, bool white)
{
    return man && (isupper(man) != 0) == white;
}

static int sign(int number)
{
    return (number > 0) - (number < 0);
}

static bool is_clear_between(const Position *position, Square from, Square to)
{
    const Square step = {sign(to.rank - from.rank), sign(to.file - from.file)};
    for (Square on = {from.rank + step.rank, from.file + step.file};
         on.rank != to.rank || on.file != to.file; on.rank += step.rank, on.file += step.file) {
        if (at(position, on)) {
            return false;
        }
    }
    return true;
}

static bool attacks(const Position *position, Square from, Square to)
{
    const int ranks = abs(to.rank - from.rank);
    const int files = abs(to.file - from.file);
    const bool diagonal = ranks == files && ranks > 0;
    const bool straight = (ranks == 0) != (files == 0);
    switch (tolower(at(position, from))) {
    case 'p':
        return files == 1 && to.rank - from.rank == (at(position, from) == 'P' ? 1 : -1);
    case 'n':
        return ranks * files == 2;
    case 'b':
        return diagonal && is_clear_between(position, from, to);
    case 'r':
        return straight && is_clear_between(position, from, to);
    case 'q':
        return (diagonal || straight) && is_clear_between(position, from, to);
    default:
        return (diagonal || straight) && ranks <= 1 && files <= 1;
    }
}

static bool is_attacked(const Position *position, Square square, bool by_white)
{
    for (int i = 0; i < 64; i++) {
        if (belongs_to(at(position, square_at(i)), by_white) &&
            attacks(position, square_at(i), square)) {
            return true;
        }
    }
    return false;
}

static bool king_is_attacked(const Position *position, bool white)
{
    int king = 0;
    while (at(position, square_at(king)) != (white ? 'K' : 'k')) {
        king++;
    }
    return is_attacked(position, square_at(king), !white);
}

bool referee_in_check(const Position *position)
{
    return king_is_attacked(position, position->white_moves);
}

static bool may_castle(const Position *position, Square from, Square to)
{
    const bool white = position->white_moves;
    const bool is_short = to.file > from.file;
    return to.rank == from.rank && abs(to.file - from.file) == 2 &&
           strchr(position->rights, (white ? "QK" : "qk")[is_short]) &&
           is_clear_between(position, from, (Square){from.rank, is_short ? 7 : 0}) &&
           !is_attacked(position, from, !white) &&
           !is_attacked(position, (Square){from.rank, (from.file + to.file) / 2}, !white);
}

static bool can_go(const Position *position, Square from, Square to)
{
    const bool white = position->white_moves;
    const int man = tolower(at(position, from));
    if (belongs_to(at(position, to), white)) {
        return false;
    }
    if (man != 'p') {
        return attacks(position, from, to) || (man == 'k' && may_castle(position, from, to));
    }
    if (attacks(position, from, to)) {
        return at(position, to) ||
               (to.file == position->passant_file && to.rank == (white ? 5 : 2));
    }
    const int ahead = (to.rank - from.rank) * (white ? 1 : -1);
    return to.file == from.file && !at(position, to) &&
           (ahead == 1 ||
            (ahead == 2 && from.rank == (white ? 1 : 6) && is_clear_between(position, from, to)));
}

static void trim_rights(Position *position)
{
    char kept[sizeof position->rights] = "";
    for (const char *right = position->rights; *right; right++) {
        const bool white = isupper(*right) != 0;
        const char *rank = position->squares[white ? 0 : 7];
        if (rank[4] == (white ? 'K' : 'k') &&
            rank[tolower(*right) == 'k' ? 7 : 0] == (white ? 'R' : 'r')) {
            kept[strlen(kept)] = *right;
        }
    }
    memcpy(position->rights, kept, sizeof kept);
}

static Position moved(const Position *position, Square from, Square to, char promotion)
{
    Position next = *position;
    const char man = at(position, from);
    const bool is_pawn = tolower(man) == 'p';
    char *rank = next.squares[from.rank];
    if (is_pawn && from.file != to.file && !at(position, to)) {
        rank[to.file] = 0;
    }
    if (tolower(man) == 'k' && abs(to.file - from.file) == 2) {
        const int corner = to.file > from.file ? 7 : 0;
        rank[(from.file + to.file) / 2] = rank[corner];
        rank[corner] = 0;
    }
    rank[from.file] = 0;
    next.squares[to.rank][to.file] = (char)(!promotion              ? man
                                            : position->white_moves ? toupper(promotion)
                                                                    : promotion);
    next.passant_file = is_pawn && abs(to.rank - from.rank) == 2 ? from.file : -1;
    next.quiet_plies = is_pawn || at(position, to) ? 0 : position->quiet_plies + 1;
    next.move_number += !position->white_moves;
    next.white_moves = !position->white_moves;
    trim_rights(&next);
    return next;
}

static bool is_legal(const Position *position, Square from, Square to)
{
    if (!can_go(position, from, to)) {
        return false;
    }
    const Position next = moved(position, from, to, 0);
    return !king_is_attacked(&next, position->white_moves);
}

static void trim_passant(Position *position)
{
    const bool white = position->white_moves;
    const Square passed = {white ? 5 : 2, position->passant_file};
    bool can_take = false;
    for (int file = 0; file < 8 && passed.file >= 0; file++) {
        const Square from = {white ? 4 : 3, file};
        can_take |= at(position, from) == (white ? 'P' : 'p') && is_legal(position, from, passed);
    }
    position->passant_file = can_take ? passed.file : -1;
}

static Position after(const Position *position, const char *move)
{
    Position next = moved(position, square_named(move), square_named(move + 2), move[4]);
    trim_passant(&next);
    return next;
}

static void add_moves(MoveList *list, const Position *position, Square from, Square to)
{
    const bool promotes = tolower(at(position, from)) == 'p' && to.rank % 7 == 0;
    for (int i = 0; i < (promotes ? 4 : 1); i++) {
        text_format(list->moves[list->count++].text, sizeof(Move), "%c%d%c%d%.*s", 'a' + from.file,
                    from.rank + 1, 'a' + to.file, to.rank + 1, promotes, &"qrbn"[i]);
    }
}

MoveList referee_moves(const Position *position)
{
    MoveList list = {0};
    for (int from = 0; from < 64; from++) {
        for (int to = 0;
             to < 64 && belongs_to(at(position, square_at(from)), position->white_moves); to++) {
            if (is_legal(position, square_at(from), square_at(to))) {
                add_moves(&list, position, square_at(from), square_at(to));
            }
        }
    }
    return list;
}

uint64_t referee_perft(const Position *position, int depth)
{
    const MoveList list = referee_moves(position);
    uint64_t count = 0;
    for (size_t i = 0; depth > 1 && i < list.count; i++) {
        const Position next = after(position, list.moves[i].text);
        count += referee_perft(&next, depth - 1);
    }
    return depth > 1 ? count : list.count;
}

Position referee_read(const char *fen)
{
    Position position = {0};
    for (Square on = {7, 0}; *fen != ' '; fen++) {
        if (*fen == '/') {
            on = (Square){on.rank - 1, 0};
        } else if (isdigit(*fen)) {
            on.file += *fen - '0';
        } else {
            position.squares[on.rank][on.file++] = *fen;
        }
    }
    position.white_moves = fen[1] == 'w';
    memcpy(position.rights, fen + 3, strspn(fen + 3, "KQkq"));
    const char *passant = strchr(fen + 3, ' ') + 1;
    position.passant_file = *passant == '-' ? -1 : *passant - 'a';
    char *rest = NULL;
    position.quiet_plies = (int)strtol(strchr(passant, ' '), &rest, 10);
    position.move_number = (int)strtol(rest, NULL, 10);
    trim_passant(&position);
    return position;
}

void referee_write(const Position *position, char fen[FEN_SIZE])
{
    size_t size = 0;
    for (int i = 0; i < 64; i++) {
        const char man = position->squares[7 - i / 8][i % 8];
        if (i > 0 && i % 8 == 0) {
            fen[size++] = '/';
        }
        if (!man && size > 0 && isdigit(fen[size - 1])) {
            fen[size - 1]++;
        } else {
            fen[size++] = (char)(man ? man : '1');
        }
    }
    char passant[3] = "-";
    if (position->passant_file >= 0) {
        text_format(passant, sizeof passant, "%c%d", 'a' + position->passant_file,
                    position->white_moves ? 6 : 3);
    }
    text_format(fen + size, FEN_SIZE - size, " %c %s %s %d %d", position->white_moves ? 'w' : 'b',
                position->rights[0] ? position->rights : "-", passant, position->quiet_plies,
                position->move_number);
}

bool referee_play(Game *game, const char *move)
{
    const MoveList list = referee_moves(&game->now);
    for (size_t i = 0; i < list.count; i++) {
        if (strcmp(list.moves[i].text, move) == 0) {
            game->earlier[game->earlier_count++] = game->now;
            game->now = after(&game->now, move);
            game->earlier_count = game->now.quiet_plies > 0 ? game->earlier_count : 0;
            return true;
        }
    }
    return false;
}

static bool lacks_material(const Position *position)
{
    int knights = 0;
    int bishops[2] = {0};
    for (int i = 0; i < 64; i++) {
        const int man = tolower(at(position, square_at(i)));
        if (man == 'p' || man == 'r' || man == 'q') {
            return false;
        }
        knights += man == 'n';
        bishops[(i / 8 + i) % 2] += man == 'b';
    }
    return knights + (bishops[0] > 0) + (bishops[1] > 0) <= 1;
}

Outcome referee_outcome(const Game *game)
{
    const Position *now = &game->now;
    if (referee_moves(now).count == 0) {
        return referee_in_check(now) ? CHECKMATE : STALEMATE;
    }
    if (lacks_material(now)) {
        return NO_MATERIAL;
    }
    if (now->quiet_plies >= QUIET_PLIES_LIMIT) {
        return FIFTY_MOVES;
    }
    int times = 1;
    for (size_t i = 0; i < game->earlier_count; i++) {
        const Position *then = &game->earlier[i];
        times += memcmp(then->squares, now->squares, sizeof now->squares) == 0 &&
                 then->white_moves == now->white_moves && strcmp(then->rights, now->rights) == 0 &&
                 then->passant_file == now->passant_file;
    }
    return times >= 3 ? REPETITION : GOES_ON;
}
