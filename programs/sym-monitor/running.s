; The commands that start a program, and those for its registers.

; R
registers:
        lda     #'P'
        jsr     @name
        jsr     OUTPC
        jsr     COMMA
        jsr     INBYTE
        bcs     @no_byte
        tax
        jsr     INBYTE
        bcs     @half
        sta     PCLR
        stx     PCHR
@next:  cpy     #YREG + 1 - SREG
        bcc     @show
        ldy     #0
        beq     registers
@show:  lda     @names,y
        jsr     @name
        lda     SREG,y
        jsr     OUTBYT
        jsr     COMMA
        iny
        jsr     INBYTE
        bcs     @no_byte
        sta     SREG - 1,y
        bcc     @next
@no_byte:
        beq     @done
        cmp     #' '
        beq     @next
        cmp     #'>'            ; the keypad has no blank
        beq     @next
@half:  sec
        rts
@done:  clc
        rts
@name:  jsr     CRLF
        jsr     OUTCHR
        jmp     SPACE
@names: .byte   "SFAXY"

; J n
jump:   lda     PARM3
        ldx     PARM3 + 1
        bne     @none
        cmp     #8
        bcs     @none
        asl
        tax
        lda     JTABLE,x
        sta     PARM3
        lda     JTABLE + 1,x
        sta     PARM3 + 1
        bcc     go
@none:  lda     #'J'
        sec
        rts

; G a. The program's last RTS leads to MONITR.
go:     jsr     CRLF
        ldx     #$FF
        txs
        lda     #>(MONITR - 1)
        pha
        lda     #<(MONITR - 1)
        pha
        tsx
        stx     SREG
        lda     PARM3
        sta     PCLR
        lda     PARM3 + 1
        sta     PCHR
        jmp     resume
