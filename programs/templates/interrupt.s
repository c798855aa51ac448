; Counts seconds by interrupt. F5 runs it; RS stops it.
; The timer pulls PB7 low when it runs out, and a wire leads
; from there to IRQ. The main loop only lights the LEDs.
;
; Needs: timer irq

        .include "kim.inc"      ; the names of the KIM-1

TICK_STEPS  = 244               ; x 1024 cycles = 1/4 second
TICKS       = 4                 ; in a second

ticks   = $00                   ; left in this second

        .org $0200

start:  sei                     ; no interrupt until all is set
        lda #0
        sta PBDD                ; PB7 must be an input
        sta POINTH              ; SCANDS shows these three
        sta POINTL
        sta INH
        lda #TICKS
        sta ticks
        lda #<tick              ; the monitor jumps through IRQV
        sta IRQV
        lda #>tick
        sta IRQV + 1
        lda #TICK_STEPS
        sta TIMER_1024_IRQ
        cli

main:   jsr SCANDS
        jmp main

; The handler can come between any two instructions, so it
; must put back every register that it uses. RTI restores
; the flags.
tick:   pha
        lda #TICK_STEPS         ; start again; this lets PB7 go
        sta TIMER_1024_IRQ
        dec ticks
        bne done
        lda #TICKS
        sta ticks
        sed                     ; count in decimal
        clc
        lda INH
        adc #1
        sta INH
        lda POINTL
        adc #0
        sta POINTL
done:   pla
        rti
