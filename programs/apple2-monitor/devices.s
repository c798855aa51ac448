; The mask and the vectors for input and output.

        entry SETINV
        lda #$3F
        bne set_mask            ; always
        falls_into SETNORM
        lda #$FF
set_mask:
        sta INVFLG
        rts

        falls_into SETKBD
        lda #>KEYIN
        sta KSWH
        lda #<KEYIN
        sta KSWL
        rts

        entry SETVID
        lda #>COUT1
        sta CSWH
        lda #<COUT1
        sta CSWL
        rts
