; Bytes, characters and bits from tape. PB7 reads 0 during the high tone and 1 during the low one.

TIMER_FULL      = $FF
CHATTER_LOOPS   = 12            ; about 60 cycles

; Advances TAPE_POINTER. Out: N and Z of the last byte changed.
        entry INCVEB
        inc TAPE_POINTER
        bne @done
        inc TAPE_POINTER+1
@done:  rts

; Reads two hex digits. Out: A = SAVX = the byte; Y and Z as PACKT leaves them.
        entry RDBYT
        jsr RDCHT
        jsr PACKT
        jsr RDCHT
        jmp PACKT

; Shifts hex character A into SAVX.
; Out: A = SAVX and Y = 0; for any other character A kept and Y + 1. N and Z of Y. Changes C and V.
        entry PACKT
        cmp #'0'
        bcc @done
        cmp #'F' + 1
        bcs @done
        cmp #'@'
        bcc @digit
        sbc #'A' - ('9' + 1)
@digit: and #$0F
        ldy #3
@shift: asl SAVX
        dey
        bpl @shift
        ora SAVX
        sta SAVX
@done:  iny
        rts

; Reads eight bits. Out: TAPE_CHAR = all of them, A = the low seven, Y = 0, C clear, N and Z of X.
        entry RDCHT
        lda #$80                ; this bit drops out of TAPE_CHAR when it is full
        sta TAPE_CHAR
@bit:   jsr RDBIT
        asl a
        ror TAPE_CHAR
        bcc @bit
        lda TAPE_CHAR
        and #$7F
        clc
        inx
        dex
        rts

; Reads a bit: 1 if its low tone outlasts its high tone. The timer is left running from the bit's
; end, so the next call may come at any time during the high tone.
; Out: A = $80 or 0, with N and Z; Y = 0. Changes C and V.
        entry RDBIT
@high:  bit SBD
        bpl @high
        lda CLKRDT              ; the timer counts down: the shorter tone leaves more
        ldy #TIMER_FULL
        sty CLK64T
        ldy #CHATTER_LOOPS      ; the comparator may bounce at an edge
@settle:
        dey
        bpl @settle
@low:   bit SBD
        bmi @low
        cmp CLKRDT
        sty CLK64T              ; Y = TIMER_FULL again
        ldy #3                  ; the same wait for bounces, as far as fast tapes leave time
@pause: dey
        bne @pause
        tya
        ror a
        rts
