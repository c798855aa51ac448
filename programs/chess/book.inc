; The opening book. Each line is its length in plies, and then their squares.

.macro opening moves
        .byte (.strlen(moves) + 1) / 5
    .repeat (.strlen(moves) + 1) / 5, n
        .byte .strat(moves, 5 * n) - 'a' + ONE_RANK * (.strat(moves, 5 * n + 1) - '1')
        .byte .strat(moves, 5 * n + 2) - 'a' + ONE_RANK * (.strat(moves, 5 * n + 3) - '1')
    .endrepeat
.endmacro

book:
        opening "e2e4 e7e5 g1f3 b8c6 f1b5 a7a6 b5a4 g8f6 e1g1 f8e7"   ; Ruy Lopez
        opening "e2e4 e7e5 g1f3 b8c6 f1b5 g8f6 d2d3 f8c5"             ; Ruy Lopez, Berlin
        opening "e2e4 e7e5 g1f3 b8c6 f1c4 f8c5 c2c3 g8f6 d2d3 d7d6"   ; Italian
        opening "e2e4 e7e5 g1f3 b8c6 d2d4 e5d4 f3d4 g8f6 b1c3 f8b4"   ; Scotch
        opening "e2e4 e7e5 g1f3 b8c6 b1c3 g8f6 f1b5 f8b4 e1g1 e8g8"   ; Four knights
        opening "e2e4 e7e5 g1f3 g8f6 f3e5 d7d6 e5f3 f6e4 d2d4 d6d5"   ; Petrov
        opening "e2e4 e7e5 b1c3 g8f6 f1c4 b8c6 d2d3 f8c5"             ; Vienna
        opening "e2e4 c7c5 g1f3 d7d6 d2d4 c5d4 f3d4 g8f6 b1c3 a7a6"   ; Sicilian
        opening "e2e4 c7c5 b1c3 b8c6 g2g3 g7g6 f1g2 f8g7"             ; Sicilian, closed
        opening "e2e4 e7e6 d2d4 d7d5 b1c3 g8f6 c1g5 f8e7"             ; French
        opening "e2e4 c7c6 d2d4 d7d5 b1c3 d5e4 c3e4 c8f5 e4g3 f5g6"   ; Caro-Kann
        opening "e2e4 d7d5 e4d5 d8d5 b1c3 d5a5 d2d4 g8f6"             ; Scandinavian
        opening "d2d4 d7d5 c2c4 e7e6 b1c3 g8f6 c1g5 f8e7 e2e3 e8g8"   ; Queen's gambit declined
        opening "d2d4 d7d5 c2c4 d5c4 g1f3 g8f6 e2e3 e7e6 f1c4 c7c5"   ; Queen's gambit accepted
        opening "d2d4 d7d5 c2c4 c7c6 g1f3 g8f6 e2e3 c8f5"             ; Slav
        opening "d2d4 d7d5 g1f3 g8f6 c1f4 e7e6 e2e3 c7c5"             ; London
        opening "d2d4 g8f6 c2c4 e7e6 b1c3 f8b4 e2e3 e8g8"             ; Nimzo-Indian
        opening "d2d4 g8f6 c2c4 g7g6 b1c3 f8g7 e2e4 d7d6 g1f3 e8g8"   ; King's Indian
        opening "c2c4 e7e5 b1c3 g8f6 g1f3 b8c6 g2g3 d7d5"             ; English
        opening "c2c4 c7c5 g1f3 g8f6 b1c3 b8c6"                       ; English, symmetrical
        opening "g1f3 d7d5 g2g3 g8f6 f1g2 e7e6 e1g1 f8e7"             ; Reti
        opening "g1f3 g8f6 c2c4 e7e6 d2d4 b7b6"                       ; Queen's Indian
        .byte 0

; Draws lots among the lines that begin as this game has. In: the legal moves are listed.
; Out: carry clear if there was one, with its next move in from and coded_to. Changes A, X, Y.
consult_book:
        bit is_from_array
        bpl @none
        lda #<book
        sta text
        lda #>book
        sta text+1
        lda #0
        sta work                ; the highest lot so far
@line:  ldy #0
        lda (text),y
        beq @end
        lda recorded
        cmp (text),y
        bcs @next
        ldx #0
@ply:   iny
        cpx recorded
        beq @fits
        lda (text),y
        cmp record_from,x
        bne @next
        iny
        lda (text),y
        cmp record_to,x
        bne @next
        inx
        bne @ply
@fits:  jsr random
        tax
        lda noise,x
        ora #1
        cmp work
        bcc @next
        sta work
        lda (text),y
        sta from
        iny
        lda (text),y
        sta coded_to
@next:  ldy #0
        lda (text),y
        asl
        sec
        adc text
        sta text
        bcc @line
        inc text+1
        bne @line
@end:   lda work
        beq @none
        jmp find_move
@none:  sec
        rts
