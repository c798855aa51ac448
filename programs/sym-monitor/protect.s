; W xyz. A low pin protects: PA1 for x, PA2 for y, PA3 for z.
protect:
        lda     ORA3
        ora     #$0E
        lsr     PARM3 + 1
        bcc     @second
        eor     #$02
@second:
        lsr     PARM3
        bcc     @third
        eor     #$08
@third: tax
        lda     PARM3
        and     #$08            ; y, shifted once
        beq     @set
        txa
        eor     #$04
        tax
@set:   stx     ORA3
        lda     DDRA3
        ora     #$0E
        sta     DDRA3
        clc
        rts
