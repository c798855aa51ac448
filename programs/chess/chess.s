; Chess on the teletype. Start at 2000 for a printing terminal, or at 2003 for an ANSI screen.
;
; This file has the commands. names.inc explains how a position is kept; rules.inc and moves.inc
; know the laws, and judge.inc, search.inc and book.inc choose a move.

        .include "kim.inc"
        .include "ascii.inc"
        .include "names.inc"

FIRST_LEVEL     = 3
DEEPEST_COUNT   = 5

on_paper:
        jmp begin_on_paper
on_screen:
        lda #$80
        bne begin
begin_on_paper:
        lda #0
begin:  sta has_screen
        ldx #$FF
        txs
        jsr INIT1
        ldx #0
        stx digit
        stx word_size
        stx column
        stx seed                ; so that `noise` is the same in every game
        stx seed+1
        jsr darken_leds
        lda #SEGMENTS_OUT
        sta SADD
        jsr make_tables
        lda #FIRST_LEVEL
        sta level
        lda #WHITE
        sta human
        sta bottom
        jsr new_game
        jsr draw_afresh
        say "You are White. Type a move, such as e2e4, or help."
next_line:
        jsr prompt
        jsr read_line
        php
        jsr begin_reply
        plp
        jsr obey
        jmp next_line

; Carries out the line. In: carry set if it was too long. Changes A, X, Y.
obey:   bcc @move
        refuse "That line is too long."
@move:  jsr skip_spaces
        beq @done
        jsr take_move
        bcs @words
        jmp do_move
@words: lda #<commands
        sta text
        lda #>commands
        sta text+1
        ldy #0
        sty at
@word:  jsr take_word
        iny
        bcc @found
        iny
        iny
        iny
        lda (text),y
        bne @word
        jsr take_short_move
        bcs @wrong
        jsr find_short_move
        bcs @done
        jmp do_move
@wrong: refuse "Type a move, such as e2e4, or help."
@found: jsr skip_spaces
        beq @run
        lda (text),y
        beq @wrong
@run:   iny
        lda (text),y
        pha
        iny
        lda (text),y
        pha
@done:  rts

ALONE           = 0
WITH_MORE       = 1

.macro command name, form, routine
        .byte name, 0, form, >(routine - 1), <(routine - 1)
.endmacro

commands:
        command "new", ALONE, do_new
        command "white", ALONE, do_white
        command "black", ALONE, do_black
        command "both", ALONE, do_both
        command "go", ALONE, do_go
        command "undo", ALONE, do_undo
        command "hint", ALONE, do_hint
        command "level", WITH_MORE, do_level
        command "moves", ALONE, do_moves
        command "board", ALONE, draw_afresh
        command "setup", WITH_MORE, do_setup
        command "fen", WITH_MORE, do_fen
        command "perft", WITH_MORE, do_perft
        command "screen", ALONE, do_screen
        command "paper", ALONE, do_paper
        command "o-o", ALONE, do_short
        command "0-0", ALONE, do_short
        command "o-o-o", ALONE, do_long
        command "0-0-0", ALONE, do_long
        command "help", ALONE, do_help
        command "?", ALONE, do_help
        command "quit", ALONE, do_quit
        .byte 0
        .assert * - commands <= 256, error, "the commands are indexed by one byte"

; Each command may change A, X and Y.

do_help:
        jsr begin_long_reply
        say "e2e4    or Nf3|e1g1    castles|e7e8n   promotes|undo    takes back|"
        say "hint    suggests|moves   lists them|new     a new game|white   you play it|"
        say "black   you play it|both    two players|go      I move now|level N 1 to 6|"
        say "board   draws it|setup   a position|fen     shows, sets|perft N counts|"
        say "screen  in colour|paper   in letters|quit    to KIM"
        rts

do_short:
        lda #6
        bne castle
do_long:
        lda #2
castle: sta to
        ldx side
        lda place,x
        sta from
        and #RANK_BITS
        ora to
        sta to
        lda #0
        sta wanted_kind
        jsr own_rights
        and #WHITE_SHORT | WHITE_LONG
        bne do_move
        jmp refuse_castling

do_move:
        jsr check_move
        bcs @done
        jsr play_move
        jmp carry_on
@done:  rts

do_new: lda human
        cmp #BOTH
        beq @begin
        lda bottom
        sta human
@begin: jsr new_game
        say "A new game.|"
        jmp carry_on

do_white:
        lda #WHITE
        bne take_colour
do_black:
        lda #BLACK
take_colour:
        sta human
        jsr turn_board
        say "You are "
        lda human
        jsr put_colour
        say ".|"
        jmp carry_on

; Puts colour A at the bottom. Changes A, X, Y.
turn_board:
        cmp bottom
        beq @done
        sta bottom
        bit has_screen
        bpl @done
        jsr clear_screen
        lda #MESSAGE_ROW
        jmp open_row
@done:  rts

do_both:
        lda #BOTH
        sta human
        say "You play both sides."
        rts

do_go:  lda outcome
        beq @swap
        jmp refuse_when_over
@swap:  lda enemy
        sta human
; Moves if it is the program's turn, and shows how the game stands.
carry_on:
        jsr show_position
        lda outcome
        bne report
        lda side
        and human
        bne report
        jsr think
        say "I play "
        jsr put_move
        say ".|"
        jsr play_move
        jsr show_position
report: bit has_screen
        bmi @state
        jsr print_board
@state: ldx outcome
        beq @check
        cpx #CHECKMATE
        bne @draw
        say "Checkmate.|"
        lda enemy
        jsr put_colour
        say " wins."
@done:  rts
@check: lda in_check
        beq @done
        say "Check."
        rts
@draw:  say "A draw by "
        dex
        dex
        jsr say_one_of
        .byte "stalemate.", 0, "the fifty-move rule.", 0, "insufficient material.", 0
        .byte "repetition.", 0

do_undo:
        lda recorded
        bne @back
        refuse "There is no move to take back."
@back:  dec recorded
        beq @taken
        lda enemy
        and human
        bne @taken
        dec recorded            ; that was the program's move, so yours goes too
@taken: jsr judge_outcome
        say "Taken back.|"
; Shows a position in which the person at the keys is to move.
hand_over:
        lda side
        bit human
        bne @show
        sta human
@show:  jmp carry_on

do_hint:
        lda outcome
        beq @think
        jmp refuse_when_over
@think: jsr think
        say "Try "
        jsr put_move
        say "."
        jmp show_last_move

do_level:
        jsr skip_spaces
        beq @tell
        lda #LEVEL_COUNT
        jsr take_count
        bcc @set
        refuse "The levels are 1 to 6."
@set:   sta level
        jsr show_position
@tell:  say "Level "
        lda level
        jsr put_byte
        say "."
        rts

do_moves:
        jsr begin_long_reply
        jsr list_legal_moves
        bne @move
        refuse "There is no legal move."
@move:  ldy list_next
        jsr fetch_move
        jsr put_move
        jsr put_space
        inc list_next
        lda list_next
        cmp list_size
        bne @move
        rts

do_setup:
        jsr read_men
        jmp adopt
do_fen: jsr skip_spaces
        bne @read
        jmp put_fen
@read:  jsr read_fen
adopt:  bcs @done
        jsr adopt_draft
        bcs @done
        say "The position is set up.|"
        jmp hand_over
@done:  rts

do_perft:
        lda #DEEPEST_COUNT
        jsr take_count
        bcc @count
        refuse "Give perft a depth of 1 to 5."
@count: sta last_ply
        lda #0
        jsr set_number
        jsr count_games
        jsr put_number
        say " ways."
        rts

do_screen:
        sec
        ror has_screen
        bmi draw_afresh
do_paper:
        jsr leave_screen
draw_afresh:
        bit has_screen
        bpl @show
        jsr clear_screen
        lda #MESSAGE_ROW
        jsr open_row
@show:  jsr show_position
        jmp report

; Changes A, X, Y.
leave_screen:
        bit has_screen
        bpl @done
        jsr clear_screen
        ldx #1
        txa
        jsr put_cursor
@done:  lda #0
        sta has_screen
        rts

do_quit:
        jsr leave_screen
        lda #<on_paper
        sta POINTL
        lda #>on_paper
        sta POINTH
        jmp START

        .include "rules.inc"
        .include "moves.inc"
        .include "judge.inc"
        .include "search.inc"
        .include "book.inc"
        .include "game.inc"
        .include "terminal.inc"
        .include "display.inc"
        .include "typing.inc"
        .include "notation.inc"
        .include "setup.inc"
