; Counts seconds by interrupt. F5 runs it; RST stops it.
; Timer 1 of the first 6522 runs freely and pulls IRQ low.
; The main loop only lights the LEDs.
;
; Needs: keypad

        .include "sym.inc"      ; the names of the SYM-1

TICK_COUNT  = 50000 - 2         ; the timer adds two cycles
TICKS       = 20                ; in a second
RUN_FREELY  = $40               ; for ACR1
ALLOW_T1    = $C0               ; for IER1

ticks   = $00                   ; left in this second
seconds = $01

        .org $0200

start:  sei                     ; no interrupt until all is set
        jsr ACCESS              ; the vectors are protected
        lda #<tick              ; the monitor jumps through UIRQV
        sta UIRQV
        lda #>tick
        sta UIRQV + 1
        lda #TICKS
        sta ticks
        lda #0
        sta seconds
        lda #RUN_FREELY
        sta ACR1
        lda #<TICK_COUNT
        sta T1CL1
        lda #>TICK_COUNT
        sta T1CH1               ; this starts it
        lda #ALLOW_T1
        sta IER1
        cli

show:   ldx #4                  ; four dark digits
blank:  jsr SPACE
        dex
        bne blank
        lda seconds
        jsr OUTBYT              ; and two of the count
wait:   pha
        jsr SCAND
        pla
        cmp seconds
        beq wait
        jmp show

; The handler can come between any two instructions, so it
; must put back every register that it uses. RTI restores
; the flags.
tick:   pha
        lda T1CL1               ; reading this lets IRQ go
        dec ticks
        bne done
        lda #TICKS
        sta ticks
        sed                     ; count in decimal
        clc
        lda seconds
        adc #1
        sta seconds
done:   pla
        rti
