; Interrupt clock: the timer interrupts four times a second, by a wire from PB7 to NMI, and the
; handler keeps the time of day behind the back of whatever else is running.

        .include "kim.inc"

; A tick is 250000 cycles. The timer counts 249857 of them; the rest pass between its running out
; and its restart, in the interrupt sequence, the monitor's jump and the handler's idle loop.
TICK_STEPS      = 244           ; of 1024 cycles
TRIM_ROUNDS     = 22            ; of 5 cycles: one more makes the clock 20 ppm slower

        .segment "TIME" : zeropage
days:           .byte $00       ; all in BCD
hours:          .byte $12
minutes:        .byte $00
seconds:        .byte $00
quarters:       .byte $00

        .code

; Starts the clock. Any count will do for the first tick.
begin:  lda #<tick
        sta NMIV
        lda #>tick
        sta NMIV+1
        sta TIMER_1024_IRQ

; Shows the time until key 0 is pressed, then goes to the monitor.
show:   lda hours
        sta POINTH
        lda minutes
        sta POINTL
        lda seconds
        sta INH
        jsr SCANDS
        jsr GETKEY
        tax
        bne show
        jmp DISPZ
        .assert show = $03AD, error, "users know this entry by its address"

        .segment "HANDLER"

; The value at which each cell goes back to 0. BCD never reaches $FF, so the days wrap after 99.
limits: .byte $FF, $24, $60, $60, $04

; The interrupt handler. Changes only the time.
tick:   pha
        txa
        pha
        ldx #TRIM_ROUNDS
@trim:  dex
        bne @trim
        nop
        nop
        lda #TICK_STEPS
        sta TIMER_1024_IRQ      ; lets PB7 go high, ready for the next falling edge

        sed                     ; RTI brings the old mode back
        sec                     ; the 1 to add; from then on, whether the cell below has wrapped
        ldx #quarters-days
@cell:  lda days,x
        adc #0
        cmp limits,x
        bcc @store
        lda #0
@store: sta days,x
        dex
        bpl @cell

        pla
        tax
        pla
        rti
