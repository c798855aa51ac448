; Bytes, characters and tones to tape. The timer paces the half-waves, so the caller's work between
; two characters, up to about 110 cycles, is hidden in the last one.

HIGH_HALF_WAVES = 18            ; in a third of a bit
LOW_HALF_WAVES  = 12
HIGH_TICKS      = 128           ; the timer and the polling of it give 135-137 cycles
LOW_TICKS       = 197           ; 204-210 cycles

; Adds A to the checksum, then as OUTBT.
        entry OUTBTC
        jsr CHKT

; Writes A as two hex digits. Out: A kept, Y = A. Changes what OUTCHT does.
        falls_into OUTBT
        tay
        lsr a
        lsr a
        lsr a
        lsr a
        jsr write_digit
        tya
        jsr write_digit
        tya
        rts

; Writes the low digit of A; otherwise as OUTCHT.
        entry OUTCHT - 10
write_digit:
        and #$0F
        ora #'0'
        cmp #'9' + 1
        bcc OUTCHT
        adc #'A' - ('9' + 1) - 1

; Writes character A. Needs PB7 as an output.
; Out: A = 0, N and Z of Y. Changes C, V, SAVX, TAPE_CHAR, SBD and the timer.
        falls_into OUTCHT
        sty TAPE_CHAR
        sec                     ; a 1 follows the bits through SAVX and marks their end
        ror a
        sta SAVX
        txa
        pha
@bit:   jsr high_third
        bcs @one
        jsr high_third
        bcc @last               ; always
@one:   jsr low_third
@last:  jsr low_third
        lsr SAVX
        bne @bit
        pla
        tax
        lda #0
        ldy TAPE_CHAR
        rts

; A third of a bit in one tone; returns as its last half-wave begins. Keeps C; changes A, X and Y.
high_third:
        ldx #HIGH_HALF_WAVES
        ldy #HIGH_TICKS
        bne write_tone          ; always
low_third:
        ldx #LOW_HALF_WAVES
        ldy #LOW_TICKS
write_tone:
        lda #SELECT_JUMPER | INPUT_OFF
@wait:  bit CLKRDI
        bpl @wait
        sty CLK1T
        eor #TAPE_LINE
        sta SBD
        bit TEMP                ; 3 cycles, to meet the time-out at the right point of the polling
        dex
        bne @wait
        same_page @wait
        rts
