; Text formatter: prints the text at 0201 with a straight right margin.
;
; Each line is looked at twice: first to find where it must break and how many blanks it is short
; of, then to print it with those blanks shared out among the gaps.

        .include "kim.inc"
        .include "ascii.inc"

DEFAULT_WIDTH   = 64

width           := $EE          ; set by the user
cursor          := POINTL       ; the next character to print

        .segment "USERDATA"
text:   .res $01FF              ; ended by 00; it may run on into added RAM

        .zeropage
taken:          .res 1          ; characters of the text in this line
gaps:           .res 1          ; blanks among them, apart from the last
shortfall:      .res 1          ; blanks still to be added
widening:       .res 1          ; blanks to add to one gap

        .code

begin:  lda #<text
        sta cursor
text_page:
        lda #>text
        sta cursor+1
        jsr INIT1
        lda width
        bne measure
        lda #DEFAULT_WIDTH
        sta width

; Takes as many whole words as fit, each with its blank.
measure:
        jsr CRLF
        lda width
        sta taken               ; a word that is longer than the line is cut
        ldx #$FF                ; counts the blanks, less one
        ldy #0
@look:  lda (cursor),y
        beq @last_line
        iny
        cmp #' '
        bne @letter
        sty taken
        inx
@letter:
        cpy width
        bne @look
        beq share_out           ; always
@last_line:
        lda width               ; as if it were full, so that nothing is added
        sta taken

; widening = shortfall / gaps + 1, by repeated subtraction. In: X = gaps, or $FF with no shortfall.
share_out:
        stx gaps
        sec
        lda width
        sbc taken
        sta shortfall
        ldy #1
        cpx #0                  ; also sets C
        beq @done
@divide:
        sbc gaps
        bcc @done
        iny
        bne @divide             ; always
@done:  sty widening

print:  ldy #0
        lda (cursor),y
        beq finish
        tax
        jsr OUTCH
        jsr INCPT
        cpx #' '
        bne @next
        ldx widening
@widen: lda shortfall
        beq @next_after_blank
        dec shortfall
        jsr OUTSP
        dex
        bne @widen
@next_after_blank:
        ldx #' '
@next:  dec taken
        bne print

; A word that fills its line exactly has left its blank behind, which must not begin the next.
        cpx #' '
        beq @more
        jsr skip_blank
@more:  ldy #0
        lda (cursor),y
        bne measure
finish: jmp START

; Moves the cursor on if it is at a blank. Changes A and Y.
skip_blank:
        ldy #0
        lda (cursor),y
        cmp #' '
        bne @done
        jsr INCPT
@done:  rts

        .assert text_page + 1 = $0005, lderror, "the text's page number has moved"

        .segment "ENTRY"

; Stores what is typed as the new text, and formats it at ESC. CR counts as a blank.
enter:  jsr INIT1
        lda #<text
        sta cursor
        lda text_page+1
        sta cursor+1
@line:  jsr CRLF
@key:   lda #0
        tay
        sta (cursor),y          ; the text is complete at any moment
        jsr GETCH
        cmp #ESC
        bne @edit
        jmp begin
@edit:  cmp #BS
        beq @rub_out
        tax
        cmp #CR
        bne @store
        lda #' '
@store: cmp #' '
        bcc @key
        ldy #1
        sta (cursor),y          ; is there RAM for the closing 00?
        cmp (cursor),y
        bne @full
        dey
        sta (cursor),y
        jsr INCPT
        cpx #CR
        beq @line
        bne @key                ; always
@full:  lda #BEL
        jsr OUTCH
        jmp @key
@rub_out:
        ldx cursor
        lda cursor+1
        cmp text_page+1
        bne @back
        cpx #<text
        beq @key
@back:  dec cursor
        txa
        bne @key
        dec cursor+1
        jmp @key
