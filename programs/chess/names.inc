; The chess program's constants and variables.

; A square is 16 * rank + file, from 0 for a1 to $77 for h8. Any step that leaves the board gives
; a number with a bit of OFF_BOARD, and `board` has a WALL there.
OFF_BOARD       = $88
SQUARE_BITS     = $77
RANK_BITS       = $70
FILE_BITS       = $07
ONE_RANK        = $10
LAST_RANK       = $70
NO_SQUARE       = $FF

; A man is a colour plus a number from 0 to 15. Number 0 is the king.
WHITE           = $10
BLACK           = $20
BOTH            = WHITE | BLACK
WALL            = BOTH
MEN_END         = BLACK + 16

PAWN            = 1
KNIGHT          = 2
BISHOP          = 3
ROOK            = 4
QUEEN           = 5
KING            = 6
KIND_BITS       = $07

; The ways of attacking, as bits.
BY_WHITE_PAWN   = $01
BY_BLACK_PAWN   = $02
BY_KNIGHT       = $04
BY_KING         = $08
BY_DIAGONAL     = $10
BY_STRAIGHT     = $20
BY_LINE         = BY_DIAGONAL | BY_STRAIGHT

; A move is two squares. In a promotion, the second has these spare bits set.
TO_ROOK         = $08
TO_BISHOP       = $80
TO_KNIGHT       = $88

; What a move did besides going from one square to another.
WAS_PROMOTION   = $80
WAS_CASTLING    = $40
WAS_PASSANT     = $01

; Rights to castle.
WHITE_SHORT     = 1
WHITE_LONG      = 2
BLACK_SHORT     = 4
BLACK_LONG      = 8

FIFTY_MOVES     = 100           ; in plies, which are the moves of one side
MAX_PLY         = 30
LIST_PAGES      = 5             ; for the lists of moves of all plies together
RECORD_LIMIT    = 250           ; plies; then the oldest RECORD_DROP are forgotten
RECORD_DROP     = 100
LINE_LIMIT      = 100

; A diagram is a position apart from the men's numbers. Its squares hold a colour plus a kind, and
; the rest lies in the gap beside the first rank.
DIAGRAM_SIZE    = $78
DIAGRAM_SIDE    = $08
DIAGRAM_RIGHTS  = $09
DIAGRAM_PASSANT = $0A
DIAGRAM_CLOCK   = $18           ; these two are no part of a repetition
DIAGRAM_NUMBER  = $19           ; two bytes

        .zeropage
; The position.
side:           .res 1          ; the colour that is to move
enemy:          .res 1
rights:         .res 1
passant:        .res 1          ; the square that a pawn has just passed over, or NO_SQUARE
clock:          .res 1          ; plies since a capture or a pawn's move
score:          .res 2          ; for `side`, in hundredths of a pawn
ply:            .res 1          ; how many moves deep the search has gone
age:            .res 1          ; plies since `start`, those of the search included

; The move in hand.
from:           .res 1
coded_to:       .res 1          ; with the bits of a promotion
to:             .res 1
mover:          .res 1
victim:         .res 1
oddity:         .res 1          ; WAS_ bits

; The list of moves of this ply.
list_from:      .res 2
list_to:        .res 2
list_rank:      .res 2          ; the higher, the sooner it is tried
count:          .res 1
wants_quiet:    .res 1          ; 0 if only captures and queening are listed
direction:      .res 1
last_direction: .res 1
stride:         .res 1
target:         .res 1

; The search.
result:         .res 2
worth:          .res 2          ; points at the worths of one kind of man
is_late:        .res 1          ; bit 7: time is up
ticks:          .res 1
hunter:         .res 1          ; the colour that only has to give mate, or 0
is_careful:     .res 1          ; bit 7: no move is passed over for its score

text:           .res 2
work:           .res 4          ; any routine may change these
seed:           .res 2
digit:          .res 1
leds:           .res 6

        .segment "TABLES"
board:          .res 256        ; the man on each square, or 0
reach:          .res 256        ; by the difference of two squares: the BY_ bits that span it
heading:        .res 256        ; by the same: one step of the way
noise:          .res 256
hash_low:       .res 256        ; by age
hash_high:      .res 256
worths:         .res 6 * 256    ; a page for each kind: White's squares, then Black's
lists_from:     .res LIST_PAGES * 256
lists_to:       .res LIST_PAGES * 256
lists_rank:     .res LIST_PAGES * 256
record_from:    .res 256        ; the game since `start`
record_to:      .res 256

; By man.
place:          .res MEN_END
kind:           .res MEN_END
attack:         .res MEN_END    ; BY_ bits; 0 for a man that is not on the board
force:          .res BLACK + 1  ; by colour: 1 for a knight or bishop, 2 for others; 2 can mate

        .bss
; By ply: what is needed to take a move back.
old_from:       .res MAX_PLY + 2
old_coded_to:   .res MAX_PLY + 2
old_victim:     .res MAX_PLY + 2
old_attack:     .res MAX_PLY + 2
old_oddity:     .res MAX_PLY + 2
old_rights:     .res MAX_PLY + 2
old_passant:    .res MAX_PLY + 2
old_clock:      .res MAX_PLY + 2
old_score_low:  .res MAX_PLY + 2
old_score_high: .res MAX_PLY + 2
in_check:       .res MAX_PLY + 2
list_size:      .res MAX_PLY + 2
list_next:      .res MAX_PLY + 2

; Diagrams.
start:          .res DIAGRAM_SIZE
draft:          .res DIAGRAM_SIZE
spare:          .res DIAGRAM_SIZE

; The game.
recorded:       .res 1          ; plies in the record
is_from_array:  .res 1          ; bit 7: `start` is the usual position
outcome:        .res 1          ; 0 while the game goes on
human:          .res 1          ; the colours that are typed
bottom:         .res 1          ; the colour at the bottom of the board
level:          .res 1
has_screen:     .res 1          ; bit 7: the terminal obeys ANSI sequences

        .code

.macro copy_word source, destination
        lda source
        sta destination
        lda source+1
        sta destination+1
.endmacro

; Prints the text; see `say_inline`.
.macro say words
        jsr say_inline
        .byte words, 0
.endmacro

; Prints the text, and returns from the routine with the carry set.
.macro refuse words
        jsr refuse_inline
        .byte words, 0
.endmacro
