; Setting up a position, from a list of men or from Forsyth-Edwards notation (FEN), and printing it
; as FEN. The readers fill `draft`; they set the carry after printing what is wrong.

        .bss
colour:         .res 1
census:         .res BLACK + 8  ; by colour and kind
        .code

right_letters:  .byte "KQkq"

; Reads "white Ke1 Ra1 e2 black Ke8". The colour that is named first is to move.
; Changes A, X, Y.
read_men:
        jsr clear_draft
        jsr @colour
        bcs @wrong
        lda colour
        sta draft+DIAGRAM_SIDE
        lda #WHITE_SHORT | WHITE_LONG | BLACK_SHORT | BLACK_LONG
        sta draft+DIAGRAM_RIGHTS
@word:  jsr @colour
        bcc @word
        jsr skip_spaces
        cmp #1
        bcc @done
        ldy #PAWN
        jsr take_square
        bcc @put
        jsr peek_kind
        bcs @wrong
        inc at
        jsr take_square
        bcs @wrong
@put:   tax
        lda draft,x
        bne @twice
        tya
        ora colour
        sta draft,x
        bne @word
@colour:
        lda #<@names
        sta text
        lda #>@names
        sta text+1
        ldy #0
        jsr take_word
        lda #WHITE
        bcc @named
        iny
        jsr take_word
        lda #BLACK
        bcs @done
@named: sta colour
@done:  rts
@twice: refuse "Two pieces are on one square."
@wrong: refuse "Write it as: setup white Ke1 Ra1 e2 black Ke8. The first colour moves."
@names: .byte "white", 0, "black", 0

; Reads FEN. The fields after the side to move may be left out. Changes A, X, Y.
read_fen:
        jsr clear_draft
        lda #LAST_RANK
        sta to
@item:  jsr peek
        cmp #' ' + 1
        bcc @placed
        cmp #'/'
        beq @rank
        sbc #'1'
        cmp #8
        bcc @skip
        jsr peek_kind
        bcs @board
        lda line,x
        and #$20
        bne @man                ; which is BLACK
        lda #WHITE
@man:   sty work
        ora work
        ldy to
        sta draft,y
        tya
        and #8
        bne @board
@skip:  sec
        adc to
        tay
        eor to
        and #RANK_BITS
        bne @board
        sty to
        tya
        and #15
        cmp #9
        bcs @board
        inc at
        bne @item
@rank:  lda to
        eor #8
        sec
        sbc #ONE_RANK
        sta to
        inc at
        and #$8F
        beq @item
@board: refuse "The FEN needs eight ranks of eight squares."
@placed:
        lda to
        cmp #8
        bne @board
        jsr skip_spaces
        cmp #'w'
        beq @side
        cmp #'b'
        bne @fields
        asl draft+DIAGRAM_SIDE
@side:  inc at
        jsr skip_spaces
@right: ldx at
        lda line,x
        cmp #' ' + 1
        bcc @passant
        inc at
        cmp #'-'
        beq @passant
        ldx #3
        ldy #BLACK_LONG
        sty work
@letter:
        cmp right_letters,x
        beq @grant
        lsr work
        dex
        bpl @letter
        bmi @fields
@grant: lda work
        ora draft+DIAGRAM_RIGHTS
        sta draft+DIAGRAM_RIGHTS
        bne @right
@passant:
        jsr skip_spaces
        beq @whole
        cmp #'-'
        beq @dash
        jsr take_square
        bcs @fields
        sta draft+DIAGRAM_PASSANT
        bcc @counts
@dash:  inc at
@counts:
        jsr skip_spaces
        beq @whole
        jsr take_number
        bcc @clock
@fields:
        refuse "The FEN goes on as in: w KQkq - 0 1"
@whole: clc
        rts
@clock: lda #FIFTY_MOVES
        ldx number+1
        bne @limit
        cmp number
        bcc @limit
        lda number
@limit: sta draft+DIAGRAM_CLOCK
        jsr skip_spaces
        beq @whole
        jsr take_number
        bcs @fields
        jsr skip_spaces
        bne @fields
        copy_word number, draft+DIAGRAM_NUMBER
        clc
        rts

; Begins a game from `draft` if it is a possible position, and otherwise keeps the present one.
; Out: carry set if it is not. Changes A, X, Y.
adopt_draft:
        jsr count_men
        bcs @done
        jsr check_passant
        bcs @done
        jsr trim_rights
        copy_diagram start, spare
        copy_diagram draft, start
        jsr rewind
        ldy enemy
        lda place,y
        ldx side
        jsr is_attacked
        bcs @check
        jsr begin_game
        clc
@done:  rts
@check: copy_diagram spare, start
        jsr replay
        refuse "The side that is not to move is in check."

; Changes A, X, Y.
count_men:
        ldx #BLACK + 7
        lda #0
@clear: sta census,x
        dex
        bpl @clear
@square:
        tay
        ldx draft,y
        inc census,x
        txa
        and #KIND_BITS
        cmp #PAWN
        bne @next
        tya
        jsr is_end_rank
        bne @next
        refuse "A pawn cannot stand on the first or the last rank."
@next:  tya
        jsr next_square
        bpl @square
        ldx #WHITE
        jsr @army
        bcs @done
        ldx #BLACK
@army:  lda census+KING,x
        cmp #1
        beq @extra
        refuse "Each side needs one king."
@extra: lda census+PAWN,x       ; every piece beyond the usual ones was a pawn
        sta work
        ldy #QUEEN - KNIGHT
@kind:  lda census+KNIGHT,x
        sec
        sbc @usual,y
        bcc @fewer
        clc
        adc work
        sta work
@fewer: inx
        dey
        bpl @kind
        lda work
        cmp #8 + 1
        bcs @many
@done:  rts
@many:  refuse "One side has too many pieces."
@usual: .byte 1, 2, 2, 2

; An en passant square must lie behind an enemy pawn that can just have come two squares.
; Changes A, X, Y.
check_passant:
        lda draft+DIAGRAM_PASSANT
        bmi @fine
        tax
        ldy draft+DIAGRAM_SIDE
        cpy #WHITE
        beq @rank
        eor #RANK_BITS
@rank:  and #RANK_BITS
        cmp #5 * ONE_RANK
        bne @wrong
        txa
        eor #ONE_RANK
        tay
        lda draft,y
        eor draft+DIAGRAM_SIDE
        cmp #BOTH | PAWN
        bne @wrong
        txa                     ; where it came from: the seventh rank, or the second
        eor #3 * ONE_RANK
        tay
        lda draft,y
        ora draft,x
        bne @wrong
@fine:  clc
        rts
@wrong: refuse "No pawn can just have passed that en passant square."

; Takes away the rights whose king or rook is not at home. Changes A, X, Y.
trim_rights:
        ldx #HOME_COUNT - 1
@home:  ldy homes,x
        lda draft,y
        cmp @owners,x
        beq @next
        lda rights_of_home,x
        eor #$FF
        and draft+DIAGRAM_RIGHTS
        sta draft+DIAGRAM_RIGHTS
@next:  dex
        bpl @home
        rts
@owners:
        .byte WHITE | ROOK, WHITE | KING, WHITE | ROOK, BLACK | ROOK, BLACK | KING, BLACK | ROOK

; Changes A, X, Y.
put_fen:
        lda #0
        sta work                ; empty squares that are not yet printed
@square:
        sta view
        eor #RANK_BITS
        tay
        jsr content_of
        bne @man
        inc work
        bne @next
@man:   pha
        jsr @gap
        pla
        jsr letter_of
        jsr put
@next:  lda view
        jsr next_square
        bmi @fields
        pha
        and #FILE_BITS
        bne @on
        jsr @gap
        lda #'/'
        jsr put
@on:    pla
        bpl @square
@gap:   lda work
        beq @done
        ora #'0'
        jsr put
        lda #0
        sta work
@done:  rts
@fields:
        jsr @gap
        jsr put_space
        lda #'w'
        ldx side
        cpx #WHITE
        beq @side
        lda #'b'
@side:  jsr put
        jsr put_space
        ldx #0
        lda rights
        sta work
        bne @right
        lda #'-'
        jsr put
@right: lsr work
        bcc @other
        lda right_letters,x
        jsr put
@other: inx
        cpx #4
        bne @right
        jsr put_space
        lda passant
        bpl @passed
        lda #'-'
        jsr put
        jmp @counts
@passed:
        jsr put_square
@counts:
        jsr put_space
        lda clock
        jsr put_byte
        jsr put_space
        lda age
        jsr move_number
        jmp put_number
