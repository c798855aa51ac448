; Listing moves. A list keeps every rule but one: a move in it may leave its own king in check.

RANK_OF_KILLER  = 1             ; other quiet moves have 0
RANK_OF_QUEENING = $F0

; By kind: which of `steps` it takes.
first_step:     .byte 0, 0, 0, FIRST_DIAGONAL, FIRST_STRAIGHT, FIRST_DIAGONAL, FIRST_DIAGONAL
end_of_steps:   .byte 0, 0, FIRST_DIAGONAL, FIRST_STRAIGHT, STEP_COUNT, STEP_COUNT, STEP_COUNT

; Puts the list of ply 0 at the start of the room for lists. Changes A.
reset_lists:
        lda #0
        sta ply
        sta list_from
        sta list_to
        sta list_rank
        lda #>lists_from
; Sets the high bytes of all three pointers from that of list_from, in A.
set_list_pages:
        sta list_from+1
        clc
        adc #LIST_PAGES
        sta list_to+1
        adc #LIST_PAGES
        sta list_rank+1
        rts

; Moves the pointers past the list of ply X - 1, or back to that of ply X. Both keep X and Y.
enter_list:
        lda list_from
        clc
        adc list_size-1,x
        sta list_from
        sta list_to
        sta list_rank
        bcc @done
        inc list_from+1
        inc list_to+1
        inc list_rank+1
@done:  rts

leave_list:
        lda list_from
        sec
        sbc list_size,x
        sta list_from
        sta list_to
        sta list_rank
        bcs @done
        dec list_from+1
        dec list_to+1
        dec list_rank+1
@done:  rts

; Takes move Y of the list in hand. Keeps X, Y.
fetch_move:
        lda (list_from),y
        sta from
        lda (list_to),y
        sta coded_to
        rts

; Lists the capture by `mover` on square X. The greatest victim is tried first, and by the least
; attacker. Keeps X. Changes A, Y.
add_capture:
        ldy board,x
        lda kind,y
        asl
        asl
        asl
        ora #7
        ldy mover
        sec
        sbc kind,y
; Lists the move from `from` to X, with the rank A. Keeps X. Changes A, Y.
add_move:
        ldy count
        sta (list_rank),y
        txa
        sta (list_to),y
        lda from
        sta (list_from),y
        inc count
        rts

; Lists all moves of `side`, or with list_captures only its captures and queenings.
; Out: X = ply, with its list_size, and list_next = 0. Changes A, Y.
list_moves:
        lda #1
        bne list_some
list_captures:
        lda #0
list_some:
        sta wants_quiet
        lda #0
        sta count
        lda side
        ora #15
        sta mover
@man:   ldx mover
        lda attack,x
        beq @next
        ldy place,x
        sty from
        ldy kind,x
        cpy #PAWN
        bne @piece
        jsr list_pawn
        jmp @next
@piece: ldx end_of_steps,y
        stx last_direction
        ldx first_step,y
        and #BY_LINE
        beq @steps
        jsr list_slides
        jmp @next
@steps: jsr list_steps
@next:  lda mover
        dec mover
        cmp side
        bne @man
        lda wants_quiet
        beq @done
        lda rights
        beq @done
        jsr list_castling
@done:  ldx ply
        lda count
        sta list_size,x
        lda #0
        sta list_next,x
        rts

; Lists a knight's or a king's moves, from direction X to last_direction. Changes A, X, Y.
list_steps:
        lda from
        clc
        adc steps,x
        tay
        lda board,y
        bit side
        bne @next               ; its own man, or the wall
        ora wants_quiet
        beq @next
        stx direction
        tya
        tax
        lda board,x
        beq @quiet
        jsr add_capture
        jmp @added
@quiet: jsr add_move
@added: ldx direction
@next:  inx
        cpx last_direction
        bne list_steps
        rts

; The same for a bishop, a rook or a queen.
list_slides:
        stx direction
        lda steps,x
        sta stride
        ldx from
        lda wants_quiet
        bne @quiet
@skip:  txa
        clc
        adc stride
        tax
        lda board,x
        beq @skip
        bne @met
@empty: jsr add_move
@quiet: txa
        clc
        adc stride
        tax
        lda board,x
        beq @empty
@met:   and side
        bne @next
        jsr add_capture
@next:  ldx direction
        inx
        cpx last_direction
        bne list_slides
        rts

; Lists the moves of the pawn on `from`. In: A = its BY_ bit. Changes A, X, Y.
list_pawn:
        lsr
        lda #ONE_RANK
        bcs @ahead
        lda #<-ONE_RANK
@ahead: sta stride
        clc
        adc from
        tax
        dex
        jsr @take
        inx
        inx
        jsr @take
        dex
        lda board,x
        bne @done
        jsr is_on_end_rank
        beq list_promotions
        lda wants_quiet
        beq @done
        lda #0
        jsr add_move
        lda from                ; a pawn on its first square has the end rank behind it
        sec
        sbc stride
        jsr is_end_rank
        bne @done
        txa
        clc
        adc stride
        tax
        lda board,x
        bne @done
        jmp add_move
@take:  lda board,x
        beq @empty
        and side
        bne @done
        jsr is_on_end_rank
        beq list_promotions
        jmp add_capture
@empty: cpx passant
        bne @done
        lda #8 * PAWN + 7 - PAWN
        jmp add_move
@done:  rts

; Out: Z set if square X, or for is_end_rank square A, is on the first or the last rank. Keeps X, Y.
is_on_end_rank:
        txa
is_end_rank:
        and #RANK_BITS
        beq @done
        cmp #LAST_RANK
@done:  rts

; Lists the pawn's promotions on square X. Keeps X. Changes A, Y.
list_promotions:
        lda #RANK_OF_QUEENING
        jsr add_move
        lda wants_quiet
        beq @done
        lda #TO_KNIGHT
        jsr @lesser
        lda #TO_ROOK
        jsr @lesser
        lda #TO_BISHOP
@lesser:
        pha
        lda #0
        jsr add_move
        pla
        ora (list_to),y
        sta (list_to),y
@done:  rts

; Out: A = the rights of `side`, as if it were White.
own_rights:
        lda side
        cmp #BLACK
        lda rights
        bcc @done
        lsr
        lsr
@done:  rts

; Lists castling. The square on which the king lands is left to try_move. Changes A, X, Y.
list_castling:
        ldx ply
        lda in_check,x
        bne @done
        ldx side
        ldy place,x
        sty from
        jsr own_rights
        and #WHITE_SHORT
        beq @long
        lda board+1,y
        ora board+2,y
        bne @long
        iny
        jsr @pass
@long:  jsr own_rights
        and #WHITE_LONG
        beq @done
        ldy from
        lda board-1,y
        ora board-2,y
        ora board-3,y
        bne @done
        dey
@pass:  tya
        ldx enemy
        jsr is_attacked
        bcs @done
        lda target
        asl
        sec
        sbc from
        tax
        lda #0
        jmp add_move
@done:  rts

; Lists the legal moves alone. Out: X = ply, A = how many, with Z. Changes Y.
list_legal_moves:
        jsr list_moves
@move:  lda list_next,x
        cmp list_size,x
        beq @done
        tay
        jsr fetch_move
        jsr try_move
        bcs @drop
        jsr unmake_move
        inc list_next,x
        bne @move
@drop:  dec list_size,x
        ldy list_size,x
        jsr fetch_move
        lda (list_rank),y
        ldy list_next,x
        jsr store_move
        jmp @move
@done:  lda #0
        sta list_next,x
        lda list_size,x
        rts

; Puts the move in hand at place Y of the list, with the rank A. Keeps X, Y.
store_move:
        sta (list_rank),y
        lda from
        sta (list_from),y
        lda coded_to
        sta (list_to),y
        rts

; Out: carry set if `side` has no legal move; X = ply. Changes A, Y.
is_stuck:
        jsr list_moves
@move:  lda list_next,x
        cmp list_size,x
        bcs @done
        inc list_next,x
        tay
        jsr fetch_move
        jsr try_move
        bcs @move
        jsr unmake_move
        clc
@done:  rts

; Looks for the move in hand in the list of this ply.
; Out: carry clear if it is there, at Y; X = ply. Changes A.
find_move:
        ldx ply
        ldy list_size,x
        lda coded_to
@move:  dey
        cpy #$FF
        beq @done               ; with the carry set
        cmp (list_to),y
        bne @move
        lda (list_from),y
        eor from
        cmp #1
        lda coded_to
        bcs @move
@done:  rts

; Adds to `number` the ways in which the game can go on until ply `last_ply`. Changes A, X, Y.
count_games:
        jsr list_moves
@move:  lda list_next,x
        cmp list_size,x
        beq @done
        inc list_next,x
        tay
        jsr fetch_move
        jsr try_move
        bcs @move
        cpx last_ply
        beq @leaf
        jsr enter_list
        jsr count_games
        jsr unmake_move
        jsr leave_list
        jmp @move
@leaf:  ldx #$FF
@carry: inx
        inc number,x
        beq @carry
        jsr unmake_move
        jmp @move
@done:  rts
