; Characters in and out, and the serial lines. Their pins are low for a mark.
;
; A bit takes 166 + 42 * SDBYT cycles, of which DLYF has 80 + 42 * SDBYT.

; Reads through INVEC. Out: the character in A, as a capital and without bit 7; Z=1 for CR.
        entry INCHR
        jsr     SAVER
@next:  jsr     to_input
        and     #$7F
        jsr     to_capital
        cmp     #CTRL_O
        bne     @done
        lda     TECHO
        eor     #$40
        sta     TECHO
        jmp     @next
@done:  cmp     #CR
        jmp     RESXAF

; Prints the low digit of A, and leaves its character there.
        entry NBASOC
        jsr     NIBASC

; Prints A through OUTVEC. Keeps the flags too.
        falls_into OUTCHR
        jsr     SAVER
        bit     TECHO
        bvs     @muted
        jsr     to_output
@muted: jmp     RESALL

; Receives a character, and echoes each bit in its middle. Out: all eight bits in A.
        entry INTCHR
        jsr     SAVER
        cld
@mark:  jsr     TSTAT
        bcs     @mark
@start: lda     PBDA
        and     TOUTFL
        and     #SERIAL_IN
        beq     @start
        jsr     DLYH
        jsr     pause_26
        ldx     #9              ; the start bit passes through, and falls out
@bit:   lda     PBDA
        and     TOUTFL
        and     #SERIAL_IN
        eor     #$FF
        cmp     #$FF            ; C=1 for a mark
        bit     TECHO
        bmi     @echo
        jsr     pause_26
        bpl     @keep
@echo:  jsr     put_bit
@keep:  ror     serial_byte
        jsr     DLYF
        jsr     pause_26
        dex
        bne     @bit
        same_page @bit
        jmp     end_receiving

; Sends A. A mark comes first, as the stop bit of an echo may only just have begun.
        entry TOUT
        jsr     SAVER
        cld
        sta     serial_byte
        and     #$7F
        tay
        sec
        jsr     send_bit
        ldx     #10
        clc
@bit:   jsr     send_bit
        sec
        ror     serial_byte
        dex
        bne     @bit
        same_page @bit
        cpy     #CR
        beq     @pad
        cpy     #LF
        bne     @done
@pad:   ldx     PADBIT
        beq     @done
@stop:  sec
        jsr     send_bit
        dex
        bne     @stop
@done:  jmp     RESALL

; Sends C, and waits out all but 12 cycles of the bit. Changes A.
send_bit:
        jsr     put_bit
        jsr     pause_26
        nop
        nop
        nop
        nop
        jsr     DLYF
        rts

; Wait about a bit, and half a bit. Keep the flags too.
        entry DLYF
        jsr     DLYH
        falls_into DLYH
        php
        pha
        txa
        pha
        ldx     SDBYT
@wait:  jsr     return
        nop
        nop
        dex
        bne     @wait
        same_page @wait
        pla
        tax
        pla
        plp
        rts

; Takes 26 cycles, with its JSR.
pause_26:
        .res    7, $EA
return: rts

; Puts C on the lines in use, in 28 cycles with its JSR. In: D=0. Changes A; keeps C.
put_bit:
        lda     #$FF
        adc     #0
        and     TOUTFL
        and     #SERIAL_OUT
        ora     #SELECT_NOTHING
        sta     PBDA
        rts

end_receiving:
        sec
        jsr     put_bit
        lda     serial_byte
        jmp     RESXAF

; Turns a small letter in A into a capital.
to_capital:
        cmp     #'a'
        bcc     @done
        cmp     #'z' + 1
        bcs     @done
        and     #$5F
@done:  rts

; Out: C=1 if a line in use is at space. Changes A.
        entry TSTAT
        lda     PBDA
        and     TOUTFL
        and     #SERIAL_IN
        cmp     #1
        rts
