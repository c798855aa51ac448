; The teletype's receiver. A bit takes 72 cycles more than CNTH30 and CNTL30 hold, of which DELAY
; has 35.

; Out: seven bits of a character in A. Keeps C out of the matter, so that UIN may point here.
        entry GETTTY
        lda     #$40            ; falls out after seven bits
        sta     serial_byte
@mark:  bit     DRB
        bvc     @mark
@start: bit     DRB
        bvs     @start
        jsr     DEHALF
@bit:   jsr     DELAY
        lda     DRB
        asl     a
        asl     a
        ror     serial_byte
        jsr     pause_12
        nop
        nop
        nop
        nop
        bcc     @bit
        jsr     DELAY
        lda     serial_byte
        lsr     a
pause_12:
        rts

; Wait about a bit, and half of that.
        entry DELAY
        lda     CNTL30
        sta     T2L
        lda     CNTH30
; Starts timer 2 with A as its high byte, and waits for it.
run_timer:
        sta     T2H
        lda     #T2_FLAG
@wait:  bit     IFR
        beq     @wait
        rts

        falls_into DEHALF
        lda     CNTH30
        lsr     a
        pha
        lda     CNTL30
        ror     a
        sta     T2L
        pla
        jmp     run_timer
