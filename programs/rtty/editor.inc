; The editor of the stored texts. It stores what is typed from `texts` on, until ESC.
; It talks through the monitor, so the tone must be off: press RS first.

NO_TELETYPE     = $01           ; what GETCH returns while the jumper is open

        .segment "EDITOR"

edit:   jsr INIT1
        lda #<texts
        sta POINTL
        lda #>texts
        sta POINTH
@line:  jsr CRLF
@key:   jsr GETCH
        cmp #BS
        bne @not_back
        jsr step_back
        jmp @key
@not_back:
        cmp #NO_TELETYPE
        beq @end
        cmp #ESC
        bne @store
@end:   lda #0                  ; the end of the texts
@store: ldy #0
        sta (POINTL),y
        cmp (POINTL),y
        bne @overflow           ; there is no RAM here
        jsr INCPT
        cmp #CR
        beq @line
        tay
        bne @key
@leave: lda POINTL              ; the end address, ready for saving on cassette
        sta EAL
        lda POINTH
        sta EAH
        jmp START

@overflow:
        jsr step_back           ; the last character makes way for the end mark
        tya
        sta (POINTL),y
        jsr INCPT
        tax
@print: lda overflow_text,x
        beq @leave
        jsr OUTCH
        inx
        bne @print              ; always

        .segment "SUBROUTINES"

; Opens the cell before, unless this is the first of the texts. Changes A and X.
step_back:
        ldx POINTL
        cpx #<texts
        bne @step
        lda POINTH
        cmp #>texts
        beq @done
@step:  txa
        bne @low
        dec POINTH
@low:   dec POINTL
@done:  rts

overflow_text:
        .byte CR, LF, BEL, "MEMORY OVERFLOW", 0
