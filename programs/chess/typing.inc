; Reading the typed line: its words, a move, and why a move is refused.

        .bss
wanted_kind:    .res 1          ; the letter after a move, as a kind, or 0
        .code

; Out: A = the next character as a small letter, with Z set at the end; X = at. Keeps Y.
peek:   ldx at
        lda line,x
        beq @done
        cmp #'A'
        bcc @done
        ora #$20
@done:  rts

; The same, after any spaces.
skip_spaces:
        jsr peek
        cmp #' '
        bne peek
        inc at
        bne skip_spaces

; Takes a square. Out: carry clear and A = the square, or carry set with nothing taken. Keeps Y.
take_square:
        jsr peek
        sec
        sbc #'a'
        cmp #8
        bcs @done
        sta work
        lda line+1,x
        sbc #'1' - 1
        cmp #8
        bcs @done
        inc at
        inc at
        asl
        asl
        asl
        asl
        ora work
@done:  rts

; Out: carry clear and A = the kind whose letter comes next, which is not taken. Changes X, Y.
peek_kind:
        jsr peek
        eor #$20
        ldy #KING
@kind:  cmp letters,y
        beq @found
        dey
        bne @kind
        sec
        rts
@found: tya
        clc
        rts

; Takes a number of up to four digits. Out: carry clear and `number`. Changes A, X, Y.
take_number:
        lda #0
        jsr set_number
        jsr skip_spaces
@digit: jsr peek
        eor #'0'
        cmp #10
        bcs @end
        inc at
        iny
        pha
        copy_word number, work
        ldx #9
@times: lda number
        clc
        adc work
        sta number
        lda number+1
        adc work+1
        sta number+1
        dex
        bne @times
        pla
        clc
        adc number
        sta number
        bcc @digit
        inc number+1
        bcs @digit
@end:   dey
        cpy #4
        rts

; Takes a number from 1 to A that ends the line. Out: carry clear and A = it. Changes X, Y.
take_count:
        sta work+2
        jsr take_number
        bcs @done
        jsr skip_spaces
        ora number+1
        cmp #1
        bcs @done
        ldx number
        dex
        cpx work+2
        lda number
@done:  rts

; Takes the next word if it is the one at (text),Y, which ends with 0.
; Out: carry clear if it was; Y = the place of that 0. Changes A, X.
take_word:
        jsr skip_spaces
        stx work
@letter:
        lda (text),y
        beq @whole
        jsr peek
        cmp (text),y
        bne @other
        inc at
        iny
        bne @letter
@whole: jsr peek
        cmp #' ' + 1
        bcc @done
        dey
@other: iny
        lda (text),y
        bne @other
        lda work
        sta at
        sec
@done:  rts

; Takes the rest of the line as a move: e2e4, e2-e4, e4xd5, e7e8n or e7e8=n.
; Out: carry clear, with from, to and wanted_kind. Changes A, X, Y.
take_move:
        jsr skip_spaces
        jsr take_square
        bcs @done
        sta from
        jsr skip_spaces
        cmp #'-'
        beq @mark
        cmp #'x'
        bne @to
@mark:  inc at
        jsr skip_spaces
@to:    jsr take_square
        bcs @done
        sta to
        bcc take_ending         ; always
@done:  rts

; Takes what may follow a move's last square: the piece of a promotion, and marks such as + and #.
; Out: carry clear if that ends the line; wanted_kind. Changes A, X, Y.
take_ending:
        lda #0
        sta wanted_kind
        jsr skip_spaces
        cmp #'='
        bne @kind
        inc at
@kind:  jsr peek_kind
        bcs @end
        sta wanted_kind
@mark:  inc at
@end:   jsr skip_spaces
        cmp #'+'
        beq @mark
        cmp #'#'
        beq @mark
        cmp #1
        rts

; Checks the move from `from` to `to`, with wanted_kind.
; Out: carry clear, with the move in hand; or carry set, and the reason is printed. Changes A, X, Y.
check_move:
        lda outcome
        beq @man
        jmp refuse_when_over
@man:   ldy from
        lda board,y
        bne @colour
        say "There is no piece on "
        lda from
        jsr put_square
        refuse "."
@colour:
        and side
        bne @promotion
        refuse "That is not your piece."
@promotion:
        lda to
        sta coded_to
        ldx wanted_kind
        bne @letter
        jmp @listed
@letter:
        ldx board,y
        ldy kind,x
        jsr is_end_rank
        bne @not_due
        cpy #PAWN
        beq @due
@not_due:
        refuse "Only a pawn that reaches the last rank is promoted."
@due:   ldx wanted_kind
        lda @bits-1,x
        cmp #1
        bne @code
        refuse "A pawn becomes a queen, rook, bishop or knight: q, r, b or n."
@bits:  .byte 1, TO_KNIGHT, TO_BISHOP, TO_ROOK, 0, 1
@code:  ora to
        sta coded_to
@listed:
        lda from
        pha
        jsr list_moves
        pla
        sta from
        jsr find_move
        bcs explain_move
        jsr try_move
        bcs @check
        jsr unmake_move
        clc
        rts
@check: lda in_check
        bne @still
        refuse "That would put your king in check."
@still: refuse "Your king would still be in check."

; Says why list_moves does not have the move. Out: carry set. Changes A, X, Y.
explain_move:
        ldy from
        ldx board,y
        stx mover
        lda to
        sec
        sbc from
        sta stride
        bne @king
        refuse "The piece has to move."
@king:  cpx side
        bne @own
        tya
        and #FILE_BITS
        cmp #4
        bne @own
        tya
        jsr is_end_rank
        bne @own
        lda stride
        cmp #2
        beq @castling
        cmp #<-2
        bne @own
@castling:
        jmp explain_castling
@own:   ldy to
        lda board,y
        and side
        beq @shape
        refuse "Your own piece stands there."
@shape: ldy stride
        lda reach,y
        and attack,x
        ldy kind,x
        cpy #PAWN
        beq @pawn
        cmp #0
        bne @blocked
@wrong: say "A "
        ldy mover
        ldx kind,y
        jsr @name
        refuse " does not move that way."
@blocked:
        refuse "The way is blocked."
@pawn:  cmp #0
        bne @nothing
        lda stride
        cpx #BLACK
        bcc @ahead
        eor #$FF
        adc #0
@ahead: cmp #ONE_RANK
        beq @blocked
        cmp #2 * ONE_RANK
        bne @wrong
        lda from
        cpx #BLACK
        bcc @rank
        eor #RANK_BITS
@rank:  cmp #2 * ONE_RANK
        bcc @blocked
        refuse "A pawn goes two squares only on its first move."
@nothing:
        refuse "A pawn goes diagonally only to capture."
@name:  jsr say_one_of
        .byte 0, "pawn", 0, "knight", 0, "bishop", 0, "rook", 0, "queen", 0, "king", 0

; The same for castling. In: stride = 2 or -2.
explain_castling:
        jsr own_rights
        ldy from
        bit stride
        bmi @long
        lsr
        lda board+1,y
        ora board+2,y
        jmp @right
@long:  lsr
        lsr
        lda board-1,y
        ora board-2,y
        ora board-3,y
@right: bcs @between
        jmp refuse_castling
@between:
        beq @check
        refuse "You cannot castle: a piece is in the way."
@check: lda in_check
        beq @through
        refuse "You cannot castle out of check."
@through:
        refuse "You cannot castle through check."

refuse_castling:
        refuse "You cannot castle: the king or that rook has moved."

refuse_when_over:
        refuse "The game is over. Type new, or undo."
