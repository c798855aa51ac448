; The game: a diagram to start from, and a record of moves. Taking back, and looking for a
; repetition, play the record through again.

; Outcomes.
CHECKMATE       = 1
STALEMATE       = 2
BY_FIFTY_MOVES  = 3
BY_MATERIAL     = 4
BY_REPETITION   = 5

        .bss
repeats:        .res 1
        .code

.macro copy_diagram source, destination
        ldx #DIAGRAM_SIZE - 1
:       lda source,x
        sta destination,x
        dex
        bpl :-
.endmacro

; Empties `draft`: White is to make move 1. Changes A, X.
clear_draft:
        ldx #DIAGRAM_SIZE - 1
        lda #0
@byte:  sta draft,x
        dex
        bpl @byte
        stx draft+DIAGRAM_PASSANT
        inc draft+DIAGRAM_NUMBER
        lda #WHITE
        sta draft+DIAGRAM_SIDE
        rts

; Changes A, X, Y.
new_game:
        jsr clear_draft
        ldx #7
@file:  lda @pieces,x
        ora #WHITE
        sta draft,x
        eor #BOTH
        sta draft+LAST_RANK,x
        lda #WHITE | PAWN
        sta draft+ONE_RANK,x
        eor #BOTH
        sta draft+LAST_RANK-ONE_RANK,x
        dex
        bpl @file
        lda #WHITE_SHORT | WHITE_LONG | BLACK_SHORT | BLACK_LONG
        sta draft+DIAGRAM_RIGHTS
        sec
        bcs begin_game
@pieces:
        .byte ROOK, KNIGHT, BISHOP, QUEEN, KING, BISHOP, KNIGHT, ROOK

; Begins a game from `draft`. In: carry set if that is the usual position. Changes A, X, Y.
begin_game:
        ror is_from_array
        copy_diagram draft, start
        lda #0
        sta recorded
        jmp judge_outcome

; Sets the men up as `start` has them. Changes A, X, Y.
rewind: jsr reset_lists
        ldx #0
        stx age
        stx force+WHITE
        stx force+BLACK
@clear: txa
        and #OFF_BOARD
        beq @store
        lda #WALL
@store: sta board,x
        inx
        bne @clear
        txa
        ldx #MEN_END - 1
@man:   sta attack,x
        dex
        bpl @man
@square:
        sta to
        tay
        lda start,y
        beq @next
        and #BOTH
        tax
        lda start,y
        and #KIND_BITS
        cmp #KING
        beq @put
@free:  inx
        ldy attack,x
        bne @free
@put:   jsr become
        ldy to
        txa
        sta board,y
        tya
        sta place,x
@next:  lda to
        jsr next_square
        bpl @square
        lda start+DIAGRAM_SIDE
        sta side
        eor #BOTH
        sta enemy
        lda start+DIAGRAM_RIGHTS
        sta rights
        lda start+DIAGRAM_PASSANT
        sta passant
        lda start+DIAGRAM_CLOCK
        sta clock
; After a move of the game: notes a check, and forgets an en passant square where no pawn can
; legally take, since that would hide a repetition. Changes A, X, Y.
settle: jsr look_for_check
        lda passant
        bmi @done
        eor #ONE_RANK
        tay
        dey
        jsr @try
        bcc @done
        lda passant
        eor #ONE_RANK
        tay
        iny
        jsr @try
        bcc @done
        lda #NO_SQUARE
        sta passant
@done:  rts
@try:   jsr content_of
        eor side
        cmp #PAWN
        sec
        bne @done
        sty from
        lda passant
        sta coded_to
        jsr try_move
        bcs @done
        jsr unmake_move
        clc
        rts

; Out: A = the colour and kind on square Y, or 0, with Z. Keeps Y. Changes X.
content_of:
        lda board,y
        beq @done
        tax
        and #BOTH
        cmp #WALL
        beq @done
        ora kind,x
@done:  rts

; Makes the next move of the record. Changes A, X, Y.
replay_move:
        ldx age
        lda record_from,x
        sta from
        lda record_to,x
        sta coded_to
        jsr make_move
        dec ply
        jmp settle

; Draws the position into `draft`. Changes A, X, Y.
draw_draft:
        jsr clear_draft
        lda #0
@square:
        tay
        jsr content_of
        sta draft,y
        tya
        jsr next_square
        bpl @square
        lda side
        sta draft+DIAGRAM_SIDE
        lda rights
        sta draft+DIAGRAM_RIGHTS
        lda passant
        sta draft+DIAGRAM_PASSANT
        lda clock
        sta draft+DIAGRAM_CLOCK
        lda age
        jsr move_number
        copy_word number, draft+DIAGRAM_NUMBER
        rts

; Out: number = that of the move to which ply A of the record belongs. Keeps X. Changes A, Y.
move_number:
        ldy start+DIAGRAM_SIDE
        cpy #BLACK
        adc #0
        lsr
        jsr set_number
        clc
        adc start+DIAGRAM_NUMBER
        sta number
        lda start+DIAGRAM_NUMBER+1
        adc #0
        sta number+1
        rts

; Sets the men up after the first `recorded` plies. Changes A, X, Y.
replay: jsr rewind
@move:  lda age
        cmp recorded
        beq @done
        jsr replay_move
        jmp @move
@done:  rts

; Plays the legal move in hand. Changes A, X, Y.
play_move:
        ldx recorded
        lda from
        sta record_from,x
        lda coded_to
        sta record_to,x
        inx
        cpx #RECORD_LIMIT
        bne @room
        lda #RECORD_DROP
        sta recorded
        jsr replay
        jsr draw_draft
        copy_diagram draft, start
        ldx #0
        stx is_from_array
@shift: lda record_from+RECORD_DROP,x
        sta record_from,x
        lda record_to+RECORD_DROP,x
        sta record_to,x
        inx
        cpx #RECORD_LIMIT - RECORD_DROP
        bne @shift
        stx recorded
        beq judge_outcome
@room:  stx recorded
        jsr replay_move
        jmp find_outcome

; Sets the men up, and then does the same as find_outcome.
judge_outcome:
        jsr replay
; Out: outcome. Changes A, X, Y.
find_outcome:
        jsr is_stuck
        bcc @moves
        lda #STALEMATE
        sbc in_check
        bne @done
@moves: jsr lacks_material
        lda #BY_MATERIAL
        bcs @done
        lda #BY_FIFTY_MOVES
        ldx clock
        cpx #FIFTY_MOVES
        bcs @done
        lda #0
        cpx #8
        bcc @done
        jsr count_repeats
        cmp #3
        lda #BY_REPETITION
        bcs @done
        lda #0
@done:  sta outcome
        rts

; Out: carry set if the kings have only one knight with them, or only bishops of one shade.
; Changes A, X, Y.
lacks_material:
        lda #0
        sta work                ; 1 and 2 for bishops of each shade, 4 for every knight
        ldx #WHITE
@man:   lda attack,x
        beq @next
        cmp #BY_KING
        beq @next
        cmp #BY_DIAGONAL
        beq @bishop
        cmp #BY_KNIGHT
        bne @enough
        lda work
        adc #4 - 1
        bne @note
@bishop:
        lda place,x
        jsr shade_of
        lda #1
        adc #0
        ora work
@note:  sta work
@next:  inx
        cpx #MEN_END
        bne @man
        lda work
        cmp #3
        beq @enough
        lda #4
        cmp work
        rts
@enough:
        clc
        rts

; Out: carry set if square A is a light one. Keeps X, Y.
shade_of:
        and #ONE_RANK | 1
        beq @dark
        eor #ONE_RANK | 1
@dark:  cmp #1
        rts

; Out: A = how often the game has been in this position. Changes X, Y.
count_repeats:
        jsr draw_draft
        copy_diagram draft, spare
        lda #1
        sta repeats
        jsr rewind
@ply:   lda age
        cmp recorded
        beq @done
        jsr @compare
        jsr replay_move
        jmp @ply
@compare:
        lda side
        cmp spare+DIAGRAM_SIDE
        bne @done
        lda rights
        cmp spare+DIAGRAM_RIGHTS
        bne @done
        lda passant
        cmp spare+DIAGRAM_PASSANT
        bne @done
        lda #0
@square:
        tay
        jsr content_of
        cmp spare,y
        bne @done
        tya
        jsr next_square
        bpl @square
        inc repeats
@done:  lda repeats
        rts
