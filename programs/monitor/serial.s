; The serial line, bit by bit. A bit lasts B = 64 + 14 * N + 5 * (N div 256) cycles, where N is in
; CNTL30/CNTH30. DELAY takes B - 22 of them, so each loop over the bits takes 22 of its own.

; Waits for a character. Out: CHAR = its 8 bits; A = the low 7, with N and Z; Y = FF; C, V clear.
; If the jumper is open: at once A = 1, Z clear, X lost, V too, Y and C kept. Changes TMPX and TIMH.
        entry GETCH
        stx TMPX
        ldx #WHOLE_FRAME
receive:
        lda #SOH                ; both the mask for PA0 and the result if that is high
@wait:  bit SAD
        bne received
        bmi @wait
        jsr DEHALF
receive_bits:
        jsr DELAY
        lda SAD
        asl a
        ror CHAR
        clv
        dex
        txa
        asl a                   ; bit 7 of X is no part of the count
        bne receive_bits
        bcs @stop_bit
        jsr DEHALF
@stop_bit:
        jsr DELAY
        ldx TMPX
        lda CHAR
        and #$7F
received:
        rts

; Selects address mode, then as INIT1.
        entry INITS
        ldx #1
        stx MODE

; Sets the standard ports and binary mode, and masks IRQ. Out: X = 7, with N and Z.
        falls_into INIT1
        ldx #0

; The same, but with X as the directions of port A.
        falls_into INIT_SADD
        stx SADD
        ldx #STANDARD_SBDD
        stx SBDD
        ldx #SELECT_JUMPER
        stx SBD
        sei
        cld
        rts

; Prints a space.
        entry OUTSP
        lda #' '

; Idles for one bit, then sends A with a start and a stop bit, in 11 * B - 24 cycles.
; Out: A = Y = FF, CHAR = 0, C clear, N and Z of X. Changes V, TMPX and TIMH.
        falls_into OUTCH
        sta CHAR
        stx TMPX
        ldx #9                  ; the start bit and the data
        ldy CNTL30
        cpy #2
        bcc @idle
        dey                     ; two counts less of idling pay for the work outside the bits
        dey
        nop
@idle:  jsr delay_from_y
        lda SBD
        lsr a
        clc
@bit:   rol a                   ; C takes the place of PB0
        sta SBD
        jsr DELAY
        lda SBD
        lsr a
        lsr CHAR
        dex
        bne @bit
        sec
        rol a
        sta SBD
        jsr DELAY
        ldx TMPX
        rts

; Waits B - 22 cycles, or hardly at all if N is negative. Does not depend on the decimal flag.
; Out: A = Y = FF, N set, Z and C clear. Changes TIMH.
        entry DELAY
        ldy CNTL30
delay_from_y:
        lda CNTH30
        sta TIMH
count_down:                     ; TIMH and Y, to -1; 14 cycles, and 5 for a borrow
        cpy #1
        dey
        bcs @test
        dec TIMH
@test:  lda TIMH
        bpl count_down
        rts

; As DELAY, for half a bit.
        entry DEHALF
        lda CNTH30
        cmp #$80                ; a negative N stays negative
        ror a
        sta TIMH
        lda CNTL30
        ror a
        tay
        jmp count_down
