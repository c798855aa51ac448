; Frequency counter: counts the rising edges on PB3 for a tenth of a second, and shows ten times
; the count. The counting loop has no time to watch the timer, so the timer's interrupt, wired from
; PB7 to NMI, ends it.

        .include "kim.inc"

INPUT           = %00001000     ; PB3
GATE_STEPS      = 98            ; of 1024 cycles: 352 more than the gate of 100000
SURPLUS_ROUNDS  = 68            ; of 5 cycles: with the code around them, they use up those 352
SHOW_STEPS      = 255           ; 261 ms
ZERO_VOLTS      = $80

        .zeropage
count:          .res 2

        .code

; Sets up the ports and the interrupt.
begin:  cld
        ldx #$FF
        stx PADD                ; port A drives the DAC, which is the comparator's threshold
        inx
        stx PBDD
        stx NMIV+1              ; the handler is in page 0
        lda #<gate_closed
        sta NMIV
        lda #ZERO_VOLTS
        sta PAD

; Counts in X (low) and Y (high) until the interrupt comes.
measure:
        ldx #$FF
        txs
        lda #GATE_STEPS
        sta TIMER_1024_IRQ
        ldx #SURPLUS_ROUNDS
@idle:  dex
        bne @idle
        ldy #0
        lda #INPUT
await_low:
        bit PBD
        bne await_low
@high:  bit PBD
        beq @high
        inx
carry_begins:
        bne await_low
        iny
carry_ends:
        jmp await_low

; The interrupt. It does not return; the address that it pushed only tells where the loop was.
gate_closed:
        bit PBD
        bmi measure             ; PB7 is high, so this was the ST key and not the timer
        pla
        pla
        cpx #0
        bne @whole
        cmp #<carry_begins      ; X has wrapped to 0. Had Y been told yet?
        bcc @whole
        cmp #<carry_ends
        bcs @whole
        iny
@whole: stx count
        sty count+1
        lda #SHOW_STEPS
        sta TIMER_1024          ; this also lets PB7 go high again
        jsr count_to_display

; Shows the result until the timer runs out. A hex key k sets the DAC to k * 16.
show:   jsr SCANDS
        jsr GETKEY
        cmp #$10
        bcs @wait
        asl a
        asl a
        asl a
        asl a
        sta PAD
@wait:  bit TIMER_FLAG
        bpl show
        bmi measure

; Puts ten times `count` in INH, POINTL and POINTH, in BCD. Each bit is shifted out of the count
; and added to the doubled result in decimal mode. Changes A, X, Y and `count`.
count_to_display:
        lda #0
        sta INH
        sta POINTL
        sta POINTH
        sed
        ldy #16
@bit:   asl count
        rol count+1
        ldx #<-3                ; zero-page indexing wraps, so X can count up to 0
@byte:  lda POINTH+1,x
        adc POINTH+1,x
        sta POINTH+1,x
        inx
        bne @byte
        dey
        bne @bit
        cld
        ldy #4                  ; in BCD, times ten is one digit to the left
@shift: asl INH
        rol POINTL
        rol POINTH
        dey
        bne @shift
        rts
