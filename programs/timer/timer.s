; The 6530's timer and its interrupt. When the count runs out, the chip pulls PB7 low, which a wire
; takes to IRQ. The handler restarts the timer and turns PA0 over, while the main program goes on
; with the display and the keys as if nothing happened.

        .include "kim.inc"

COUNT           = 100

        .zeropage
divider:        .res 1          ; 0-3: a count lasts 1, 8, 64 or 1024 cycles

        .code

begin:  cld
        lda #%00000001
        sta PADD
        lda #0
        sta PBDD                ; PB7 must be an input for the timer to use it
        sta IRQV+1              ; the handler is in page 0
        lda #<timed_out
        sta IRQV
        lda #1

; Takes the divider in A, and shows it: its cycles on the left, its key on the right.
choose: sta divider
        sta INH
        tax
        lda cycles_high,x
        sta POINTH
        lda cycles_low,x
        sta POINTL
        lda #COUNT
        sta TIMER_1_IRQ,x       ; the address chooses the divider, the byte is the count
        cli
@key:   jsr await_key
        cmp #4
        bcs @key
        bcc choose

cycles_high:    .byte $00, $00, $00, $10        ; in BCD
cycles_low:     .byte $01, $08, $64, $24

; The interrupt handler. Changes only PA0 and the timer.
timed_out:
        pha
        txa
        pha
        ldx divider
        lda #COUNT
        sta TIMER_1_IRQ,x       ; a write clears the flag, and PB7 goes high again
        inc PAD
        pla
        tax
        pla
        rti

        .include "keypad.inc"
