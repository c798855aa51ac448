; Characters on the six digits.

; Remembers the character in A, and shifts it into the display. Changes A and X.
show_character:
        pha
        ldx     #JTABLE - SCPBUF - 1
@older: lda     SCPBUF - 1,x
        sta     SCPBUF,x
        dex
        bne     @older
        pla
        sta     SCPBUF
        cmp     #','
        beq     @point
        jsr     to_capital
        sec
        sbc     #' '
        cmp     #$40
        bcs     @done
        pha
@left:  lda     DISBUF + 1,x
        sta     DISBUF,x
        inx
        cpx     #DIGITS - 1
        bne     @left
        pla
        tax
        lda     segments,x
        bcs     @last
@point: lda     DISBUF + DIGITS - 1
        ora     #POINT
@last:  sta     DISBUF + DIGITS - 1
@done:  rts

; The segments for the characters 20-5F, a in bit 0.
segments:
        .byte   $00, $86, $22, $49, $69, $24, $7B, $20, $39, $0F, $63, $46, $80, $40, $80, $52
        .byte   $3F, $06, $5B, $4F, $66, $6D, $7D, $07, $7F, $6F, $09, $0D, $58, $48, $4C, $53
        .byte   $5F, $77, $7C, $39, $5E, $79, $71, $3D, $76, $06, $1E, $75, $38, $37, $54, $3F
        .byte   $73, $67, $50, $6D, $78, $3E, $1C, $2A, $64, $6E, $5B, $39, $64, $0F, $23, $08
