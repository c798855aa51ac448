; The terminal, at 600 Bd. The monitor's routines count cycles, and the tone takes up to a fifth
; of those. These go by the system timer, which runs on during an interrupt.

TERMINAL_BIT_STEPS = 203        ; of 8 cycles; the code around them makes up 1667

; Waits for a character. Out: A = its low seven bits. Changes X, Y.
terminal_in:
        bit SAD                 ; the line is bit 7
        bmi terminal_in
        ldy #TERMINAL_BIT_STEPS / 2
        jsr terminal_pause      ; to the middle of the start bit
        ldx #8
@bit:   jsr terminal_bit
        ldy SAD
        cpy #$80                ; into the carry
        ror a
        dex
        bne @bit
        and #$7F                ; and on into the stop bit

; Waits for one bit, or for Y steps. Changes Y.
terminal_bit:
        ldy #TERMINAL_BIT_STEPS
terminal_pause:
        sty CLK8T
        jmp await_timer

; Prints A, with one stop bit. Changes A, X, Y.
terminal_out:
        ldx #10
        clc                     ; the start bit
@bit:   ldy #%00000110          ; SBD as the monitor keeps it, with the line in bit 0
        bcc @level
        iny
@level: sty SBD
        jsr terminal_bit
        sec                     ; the first of these ones becomes the stop bit
        ror a
        dex
        bne @bit
        rts
