; The short notation of chess books, which names the piece and where it goes: e4, Nf3, exd5, Rad1.

B_FILE          = 1
SMALL_LETTER    = $20
NOT_GIVEN       = $FF

        .bss
named_kind:     .res 1
goal:           .res 1
from_file:      .res 1
from_rank:      .res 1          ; as RANK_BITS
first_letter:   .res 1          ; these two are as they were typed, small or capital
goal_letter:    .res 1
matches:        .res 1
matched_from:   .res 1
        .code

; Takes the whole line as such a move.
; Out: carry clear, with the variables above and wanted_kind. Changes A, X, Y.
take_short_move:
        lda #NOT_GIVEN
        sta from_file
        sta from_rank
        lda #PAWN
        sta named_kind
        jsr skip_spaces
        lda line,x
        sta first_letter
        sta goal_letter
        jsr take_square         ; b4 is a square, and not a bishop
        bcc @goal
        jsr peek_kind
        bcs @part
        sta named_kind
@skip:  inc at
@part:  ldx at
        lda line,x
        sta goal_letter
        jsr take_square
        bcc @goal
        jsr peek
        cmp #'x'
        beq @skip
        sec
        sbc #'a'
        cmp #8
        bcs @rank
        sta from_file
        bcc @skip               ; always
@rank:  sbc #<('1' - 'a')
        cmp #8
        bcs @done
        asl
        asl
        asl
        asl
        sta from_rank
        bcc @skip               ; always
@goal:  sta goal
        jmp take_ending
@done:  rts

; Finds the one legal move that take_short_move has described.
; Out: carry clear, with from and to; or carry set, and the reason is printed. Changes A, X, Y.
find_short_move:
        lda outcome
        beq @list
        jmp refuse_when_over
@list:  jsr list_legal_moves
        lda #0
        sta matches
        lda named_kind
        cmp #BISHOP
        bne @plain
        jsr match_letter_b
        jmp @judge
@plain: cmp #PAWN
        bne @match
        bit from_file
        bpl @match
        lda goal                ; a pawn that captures has its file named
        and #FILE_BITS
        sta from_file
@match: jsr match_moves
@judge: ldx matches
        bne @some
        refuse "That move is not legal. Type moves to see those that are."
@some:  dex
        beq @one
        refuse "Two pieces can go there. Give both squares, as in e2e4."
@one:   lda matched_from
        sta from
        lda goal
        sta to
        clc
        rts

; Bxc3 is a bishop's move, and bxc3 a pawn's if there is such a pawn. BXC3 may be either.
; Changes A, X, Y.
match_letter_b:
        lda first_letter
        and #SMALL_LETTER
        beq @capital
        jsr match_b_pawn
        lda matches
        beq match_moves
        rts
@capital:
        jsr match_moves
        lda goal_letter
        and #SMALL_LETTER
        beq match_b_pawn
        rts

; The same as match_moves, for a capture by a pawn on the b file.
match_b_pawn:
        lda goal
        and #FILE_BITS
        cmp #B_FILE
        beq @done
        bit from_file
        bpl @done
        lda #B_FILE
        sta from_file
        lda #PAWN
        sta named_kind
        jsr match_moves
        lda #NOT_GIVEN
        sta from_file
        lda #BISHOP
        sta named_kind
@done:  rts

; Adds the listed moves that fit to `matches`. Of four promotions only the queen's has the plain
; square. Out: matched_from. Changes A, X, Y.
match_moves:
        ldy #0
@move:  cpy list_size
        beq @done
        jsr fetch_move
        iny
        lda coded_to
        cmp goal
        bne @move
        ldx from
        lda board,x
        tax
        lda kind,x
        cmp named_kind
        bne @move
        lda from_file
        bmi @rank
        eor from
        and #FILE_BITS
        bne @move
@rank:  lda from_rank
        bmi @fits
        eor from
        and #RANK_BITS
        bne @move
@fits:  lda from
        sta matched_from
        inc matches
        bne @move               ; always
@done:  rts
