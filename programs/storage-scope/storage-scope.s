; Storage oscilloscope: records 512 samples of a slow voltage, and replays them through the DAC
; fast enough for an ordinary oscilloscope.
;
; A recording of T seconds needs a sample every T/512 s. So the timer ticks 512 times a second,
; and a sample is taken at every T-th tick: no division is needed, and T can stay in BCD.

        .include "kim.inc"

TICK_STEPS      = 243           ; of 8 cycles; restarting the timer makes up the 1953
KEY_ERASE       = $0C
ZERO_VOLTS      = $80

seconds         := INH          ; three bytes of BCD, where the monitor displays them

        .bss
samples:        .res 512

        .zeropage
pointer:        .res 2
ticks_left:     .res 3

        .code

; The start, and also where ST leads.
begin:  cld
        ldx #$FF
        txs
        stx PADD
        inx
        stx PBDD
        stx NMIV                ; `begin` is 0000
        stx NMIV+1
        stx seconds
        stx seconds+1
        stx seconds+2
command:
        jsr await_key
        ldy #0
        sty pointer
        ldx #>samples
        stx pointer+1
        cmp #KEY_AD
        beq record
        cmp #KEY_DA
        beq replay
        cmp #KEY_ERASE
        beq erase
        cmp #10
        bcs command
        ldx #4                  ; a digit: shift it in from the right
@shift: asl seconds
        rol seconds+1
        rol seconds+2
        dex
        bne @shift
        ora seconds
        sta seconds
        jmp command

erase:  lda #ZERO_VOLTS
        sta (pointer),y
        jsr next_sample
        bcc erase
        bcs command

; Each sweep opens with a pulse of the full swing, for the oscilloscope's trigger.
replay: sty PAD
        jsr rest
        dec PAD
        jsr rest
        lda #>samples
        sta pointer+1
@next:  lda (pointer),y
        sta PAD
        jsr next_sample
        bcc @next
        bcs replay

record: lda seconds
        ora seconds+1
        ora seconds+2
        beq command
        lda #TICK_STEPS
        sta TIMER_8
@sample:
        jsr convert
        sta (pointer),y
        ldx #2
@copy:  lda seconds,x
        sta ticks_left,x
        dex
        bpl @copy
@tick:  jsr await_tick
        bne @tick
        jsr next_sample
        bcc @sample
        jmp begin

; Waits for the timer, restarts it, and counts `ticks_left` down in BCD.
; Out: Z set if that is now 0. Changes A, X.
await_tick:
        lda #TICK_STEPS
@wait:  bit TIMER_FLAG
        bpl @wait
        sta TIMER_8
        sed
        clc                     ; a borrow, which subtracts the 1
        ldx #<-3                ; zero-page indexing wraps, so X can count up to 0
@byte:  lda ticks_left+3,x
        sbc #0
        sta ticks_left+3,x
        inx
        bne @byte
        cld
        ora ticks_left
        ora ticks_left+1
        rts

; Moves `pointer` and Y on to the next sample. Out: C set after the last. Changes A.
next_sample:
        iny
        bne @check
        inc pointer+1
@check: lda pointer+1
        cmp #>(samples+512)
rest:   rts

        .include "converter.inc"
        .segment "SUBROUTINES"
        .include "keypad.inc"
