; The serial line: high at rest, a start bit and eight data bits, lowest first.

; Sends A with bit 7 set, as an Apple II does, then rests. Changes A and Y.
line_out:
        ora #$80
        sta bits
        clc                     ; the start bit
@bit:   lda #0
        bcc @level
        lda #LINE_OUT
@level: sta LINK_PORT
        jsr await_bit
        lsr bits                ; bit 7 is a 1, and the last to come out
        bcs @bit
        bne @bit
        jsr await_bit           ; the stop bit
line_rest:
        ldy pause_steps
        sty TIMER_1024
        jmp await_timer

; Waits for a character, and returns in its stop bit. Out: A = its low seven bits. Changes X and Y.
line_in:
        lda #LINE_IN
@start: bit LINK_PORT
        bne @start
        jsr await_half_bit
        ldx #9
@bit:   ror bits                ; the first time round this shifts in nothing that is kept
        jsr await_bit
        lda LINK_PORT
        and #LINE_IN
        cmp #LINE_IN            ; into the carry
        dex
        bne @bit
        lda bits
        and #$7F
        rts

; These change Y, and keep C.
await_bit:
        jsr await_half_bit
await_half_bit:
        ldy half_bit_steps
        sty TIMER_8
await_timer:
        bit TIMER_FLAG
        bpl await_timer
        rts

; Sets the monitor's ports and binary mode, and puts the outgoing line at rest. Changes A and X.
open_line:
        lda #LINE_OUT
        sta LINK_PORT
        sta LINK_DIRECTION
        jmp INIT1
