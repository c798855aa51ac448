; The calibration tone, and the spare room at the end of the cassette half.

; Sends 3 kHz, between the two tones, for setting the tape input's trimmer. Never returns.
        entry PLLCAL
        lda #SELECT_JUMPER | INPUT_OFF
        sta SBD
        ldx #STANDARD_SBDD | TAPE_LINE
        stx SBDD
@half_wave:                     ; 167 cycles
        eor #TAPE_LINE
        sta SBD
        ldy #31
@wait:  dey
        bne @wait
        nop
        jmp @half_wave

; The rest of DUMPT. The work for a byte is shared out between its two digits: all of it at once
; would stretch a half-wave.
save_data:
        lda TAPE_POINTER
        cmp EAL
        lda TAPE_POINTER+1
        sbc EAH
        bcs @trailer
        jsr VEB
        tay
        lsr a
        lsr a
        lsr a
        lsr a
        jsr write_digit
        tya
        jsr CHKT
        jsr INCVEB
        tya
        jsr write_digit
        jmp save_data
@trailer:
        lda #'/'
        jsr OUTCHT
        lda CHKL
        jsr OUTBT
        lda CHKH
        jsr OUTBT
        lda #EOT
        jsr OUTCHT
        lda #EOT
        jsr OUTCHT
@finish:
        bit CLKRDI              ; START would cut the last half-wave short
        bpl @finish
        jmp DISPZ

; The vectors of a board that has only this ROM at the top of its memory.
        entry $1BFA
        .addr PLLCAL, PLLCAL, PLLCAL
