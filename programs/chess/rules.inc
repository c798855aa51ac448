; Making a move and taking it back, and what attacks what.

;                      pawn           knight     bishop       rook         queen    king
attack_of_kind: .byte 0, BY_WHITE_PAWN, BY_KNIGHT, BY_DIAGONAL, BY_STRAIGHT, BY_LINE, BY_KING
force_of_kind:  .byte 0, 2, 1, 1, 2, 2, 0

steps:          .byte $0E, $12, $1F, $21, $F2, $EE, $E1, $DF   ; a knight's
                .byte $0F, $11, $F1, $EF                       ; diagonal
                .byte $10, $01, $FF, $F0                       ; straight
FIRST_DIAGONAL  = 8
FIRST_STRAIGHT  = 12
STEP_COUNT      = 16

; The squares whose king or rook must not have moved, and the rights that depend on each.
homes:          .byte $00, $04, $07, $70, $74, $77
rights_of_home: .byte WHITE_LONG, WHITE_LONG | WHITE_SHORT, WHITE_SHORT
                .byte BLACK_LONG, BLACK_LONG | BLACK_SHORT, BLACK_SHORT
HOME_COUNT      = 6

; Fills `reach`, `heading` and `noise`. Changes A, X, Y.
make_tables:
        ldx #0
@clear: lda #0
        sta reach,x
        jsr random
        sta noise,x
        inx
        bne @clear
@step:  ldy steps,x
        lda #BY_KNIGHT
        cpx #FIRST_DIAGONAL
        bcc @near
        lda #BY_DIAGONAL
        cpx #FIRST_STRAIGHT
        bcc @line
        lda #BY_STRAIGHT
@line:  sta work
        lda #7
        sta work+1
@far:   lda work
        sta reach,y
        lda steps,x
        sta heading,y
        tya
        clc
        adc steps,x
        tay
        dec work+1
        bne @far
        ldy steps,x
        lda work
        ora #BY_KING
@near:  sta reach,y
        tya
        sta heading,y
        inx
        cpx #STEP_COUNT
        bne @step
        lda #BY_DIAGONAL | BY_KING | BY_WHITE_PAWN
        sta reach+$0F
        sta reach+$11
        lda #BY_DIAGONAL | BY_KING | BY_BLACK_PAWN
        sta reach+$F1
        sta reach+$EF
        rts

; Out: A = a random byte. Keeps X, Y.
random: lda seed                ; seed = 257 * seed + a constant, and the high byte is stirred
        clc
        adc #$3B
        sta seed
        lda seed+1
        asl
        bcc @plain
        eor #$1D
@plain: adc seed
        sta seed+1
        rts

; In: A = a square, X = a colour. Out: carry set if that colour attacks it. Changes A, X, Y.
is_attacked:
        sta target
@man:   lda target
        sec
        sbc place,x
        tay
        lda reach,y
        and attack,x
        bne @walk
@other: inx
        lda target
        sec
        sbc place,x
        tay
        lda reach,y
        and attack,x
        bne @walk
@pair:  inx
        txa
        and #15
        bne @man
        clc
        rts
@walk:  lda heading,y
        sta stride
        ldy place,x
@on:    tya
        clc
        adc stride
        cmp target
        beq @done               ; with the carry set
        tay
        lda board,y
        beq @on
        txa
        lsr
        bcc @other
        bcs @pair
@done:  rts

; Notes in `in_check` whether the side to move is. Out: X = ply. Changes A, Y.
look_for_check:
        ldy side
        lda place,y
        ldx enemy
        jsr is_attacked
        lda #0
        rol
        ldx ply
        sta in_check,x
        rts

; Makes man X one of kind A, and counts his force. Keeps X. Changes A, Y.
become: sta kind,x
        tay
        lda attack_of_kind,y
        cpy #PAWN
        bne @set
        cpx #BLACK
        bcc @set
        lda #BY_BLACK_PAWN
@set:   sta attack,x
; Counts the force of man X. Keeps X. Changes A, Y.
add_force:
        ldy kind,x
        lda force_of_kind,y
change_force:
        pha
        txa
        and #BOTH
        tay
        pla
        clc
        adc force,y
        sta force,y
        rts

; The opposite of add_force.
drop_force:
        ldy kind,x
        lda #0
        sec
        sbc force_of_kind,y
        jmp change_force

; Points `worth` at the table of man X. Keeps X, Y.
.macro point_at_worths
        txa
        and #BLACK
        asl
        asl                     ; 0 or $80, and a clear carry
        sta worth
        lda kind,x
        adc #>worths - 1
        sta worth+1
.endmacro

; Adds all that man X is worth to the score. Keeps X. Changes A, Y.
add_man:
        point_at_worths
        ldy place,x
        lda (worth),y
        adc score
        bcc @kind
        inc score+1
@kind:  ldy kind,x
        clc
        adc value_low,y
        sta score
        lda score+1
        adc value_high,y
        sta score+1
        rts

; Changes A.
negate_score:
        lda #0
        sec
        sbc score
        sta score
        lda #0
        sbc score+1
        sta score+1
        rts

; Moves man X to the empty square Y, and scores that. Keeps X. Changes A, Y.
shift_man:
        point_at_worths
        sty work
        txa
        sta board,y
        lda (worth),y
        adc score
        bcc @left
        inc score+1
@left:  ldy place,x
        sec
        sbc (worth),y
        sta score
        bcs @clear
        dec score+1
@clear: lda #0
        sta board,y
        lda work
        sta place,x
        rts

; Makes the move `from`, `coded_to`, which must be one that list_moves gives.
; Out: to, mover, victim, oddity; ply and age are one more. Changes A, X, Y.
make_move:
        ldx ply
        lda rights
        sta old_rights,x
        lda passant
        sta old_passant,x
        lda clock
        sta old_clock,x
        lda score
        sta old_score_low,x
        lda score+1
        sta old_score_high,x
        lda coded_to
        sta old_coded_to,x
        and #SQUARE_BITS
        sta to
        tay
        lda board,y
        sta victim
        lda #0
        sta oddity
        inc clock
        lda from
        sta old_from,x
        tay
        ldx board,y
        stx mover
        lda kind,x
        cmp #PAWN
        bne @piece
        jsr begin_pawn_move
        jmp @take
@piece: ldy #NO_SQUARE
        sty passant
        cmp #KING
        bne @take
        jsr castle_rook

@take:  ldx victim
        beq @go
        ldy place,x
        lda #0
        sta board,y
        sta clock
        ldy ply
        lda attack,x
        sta old_attack,y
        lda #0
        sta attack,x
        jsr add_man
        jsr drop_force
@go:    ldx mover
        ldy to
        jsr shift_man
        bit oddity
        bpl @moved
        jsr promote
@moved: lda rights
        beq @hash
        jsr lose_rights
@hash:  inc age
        lda clock
        beq @turn               ; no earlier position can come again, so any hash will do
        jsr hash_move
@turn:  ldx ply
        lda victim
        sta old_victim,x
        lda oddity
        sta old_oddity,x
        inc ply
        jsr negate_score
; Changes X, Y.
swap_sides:
        ldx side
        ldy enemy
        stx enemy
        sty side
        rts

; What is special to a pawn: en passant, the double step and promotion. Changes A, X, Y.
begin_pawn_move:
        lda #0
        sta clock
        lda to
        ldx passant
        ldy #NO_SQUARE
        sty passant
        cpx to
        bne @rank
        eor #ONE_RANK           ; the victim stands on the fourth or the fifth rank
        tay
        lda board,y
        sta victim
        lda #WAS_PASSANT
        sta oddity
        rts
@rank:  and #RANK_BITS
        beq @last
        cmp #LAST_RANK
        beq @last
        lda to
        eor from
        cmp #2 * ONE_RANK
        bne @done
        lda to
        eor #ONE_RANK
        sta passant
@done:  rts
@last:  lda #WAS_PROMOTION
        sta oddity
        rts

; In: A = a move's second square. Out: A = the kind that it promotes to. Changes Y.
promoted_kind:
        ldy #QUEEN
        asl
        bcc @low
        ldy #BISHOP
@low:   and #TO_ROOK << 1
        beq @done
        dey
@done:  tya
        rts

; Exchanges the pawn `mover` for its new piece. Changes A, X, Y.
promote:
        ldx mover
        jsr negate_score
        jsr add_man
        jsr negate_score
        jsr drop_force
        lda coded_to
        jsr promoted_kind
        jsr become
        jmp add_man

; In: A = the king's square after castling. Out: work+1 = the rook's corner, and Y = its square
; beside the king.
rook_squares:
        tay
        and #FILE_BITS
        cmp #4
        tya
        bcs @short
        and #RANK_BITS
        sta work+1
        iny
        rts
@short: ora #FILE_BITS
        sta work+1
        dey
        rts

; If the king's move is castling, moves the rook. Changes A, X, Y.
castle_rook:
        lda to
        sec
        sbc from
        tay
        lda reach,y
        and #BY_KING
        bne @done
        lda #WAS_CASTLING
        sta oddity
        lda to
        jsr rook_squares
        ldx work+1
        lda board,x
        tax
        jmp shift_man
@done:  rts

; Takes away the rights that a move from or to a home square ends. Changes A, X.
lose_rights:
        lda to
        jsr @square
        lda from
@square:
        cmp #ONE_RANK
        bcc @edge
        cmp #LAST_RANK
        bcc @done
@edge:  ldx #HOME_COUNT - 1
@home:  cmp homes,x
        beq @lose
        dex
        bpl @home
@done:  rts
@lose:  lda rights_of_home,x
        eor #$FF
        and rights
        sta rights
        rts

; Gives this age the hash of the one before, changed by the move. Changes A, X, Y.
.macro hash_byte hashes, salts
        ldx mover
        lda salts,x
        eor from
        tay
        lda salts,x
        eor to
        tax
        lda noise,x
        eor noise,y
        ldx age
        dex
        eor hashes,x
        inx
        sta hashes,x
.endmacro
hash_move:
        hash_byte hash_low, noise
        hash_byte hash_high, noise+MEN_END
        rts

; Takes back the last move that was made. Out: X = ply. Changes A, Y.
unmake_move:
        jsr swap_sides
        dec age
        dec ply
        ldx ply
        lda old_rights,x
        sta rights
        lda old_passant,x
        sta passant
        lda old_clock,x
        sta clock
        lda old_oddity,x
        sta oddity
        lda old_from,x
        sta from
        lda old_coded_to,x
        sta coded_to
        and #SQUARE_BITS
        tay
        ldx board,y
        lda #0
        sta board,y
        ldy from
        txa
        sta board,y
        tya
        sta place,x
        bit oddity
        bmi @demote
        bvc @victim
        lda coded_to
        jsr rook_squares
        ldx board,y
        ldy work+1
        jsr shift_man
        jmp @victim
@demote:
        jsr drop_force
        lda #PAWN
        jsr become
@victim:
        ldy ply
        ldx old_victim,y
        beq @score
        lda old_attack,y
        sta attack,x
        ldy place,x
        txa
        sta board,y
        jsr add_force
@score: ldx ply
        lda old_score_low,x
        sta score
        lda old_score_high,x
        sta score+1
        rts

; Out: Z clear if the square `from` lies on a line with the king of colour Y. Keeps X.
.macro test_line_to_king
        lda place,y
        sec
        sbc from
        tay
        lda reach,y
        and #BY_LINE
.endmacro

; Makes the move unless it leaves its own king in check, and notes whether it gives check. Most
; moves are too far from any line to a king to need the whole test.
; Out: carry set if it was illegal, and is not made; X = ply. Changes A, Y.
try_move:
        jsr make_move
        ldx ply
        lda in_check-1,x
        ora oddity
        bne @own
        ldy enemy
        cpy mover
        beq @own
        test_line_to_king
        beq @legal
@own:   ldy enemy
        lda place,y
        ldx side
        jsr is_attacked
        bcc @legal
        jsr unmake_move
        sec
        rts
@legal: lda oddity
        bne @other
        ldy side
        jsr may_check
        bne @other
        ldx ply
        sta in_check,x
        clc
        rts
@other: jsr look_for_check
        clc
        rts

; Out: A = 0 and Z set if the plain move of `mover`, `from`, `to` cannot check the king of colour Y.
; Changes X, Y.
may_check:
        lda place,y
        sec
        sbc to
        tax
        lda reach,x
        ldx mover
        and attack,x
        bne @done
        test_line_to_king
@done:  rts
