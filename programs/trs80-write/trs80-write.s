; TRS-80 tape writer: records a block of memory as hex digits, which BASIC reads as a string.
;
; Every bit has a cell of 2 ms that opens with a clock pulse; a 1 has a second pulse in the middle.
; The timer runs from one half of a cell to the next, so the work between them costs no time.

        .include "kim.inc"

SIGNAL          = %00000001     ; PB0: high in a pulse
MOTOR_OFF       = %00000010     ; PB1
HALF_CELL_STEPS = 123           ; of 8 cycles; with the code around them, 1 ms
SYNC            = $A5
CR              = $0D

count           := $DC          ; of bytes, low byte first; a TRS-80 takes at most 7C
address         := $DE          ; of the block; ends just past it

        .zeropage
bits:   .res 1

        .code

begin:  cld
        lda #0
        sta PBD
        lda #SIGNAL | MOTOR_OFF
        sta PBDD
        jsr await_motor
        ldx leader_bytes
@leader:
        lda #0
        jsr write_byte
        dex
        bne @leader
        lda #SYNC
        jsr write_byte

        lda count               ; counted in the monitor's cells, so that it stays for the next block
        sta INL
        lda count+1
        sta INH
next:   lda INL
        bne @more
        lda INH
        beq finish
        dec INH
@more:  dec INL
        lda (address,x)         ; X is still 0
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr write_digit
        pla
        jsr write_digit
        inc address
        bne next
        inc address+1
        jmp next

finish: lda #CR
        jsr write_byte
        jsr await_motor
        lda #MOTOR_OFF
        sta PBD
        lda address             ; the monitor shows where the next block begins
        sta POINTL
        lda address+1
        sta POINTH
        jmp START

; Gives the motor time to start, or the tape a gap. Changes A.
await_motor:
        lda motor_steps
        sta TIMER_1024
@wait:  bit TIMER_FLAG
        bpl @wait
        lda #HALF_CELL_STEPS
        sta TIMER_8
        rts

; Writes bits 0-3 of A as a hex digit. Changes A and Y.
write_digit:
        jsr hex_character

; Writes A, highest bit first. Changes A and Y.
write_byte:
        sec                     ; a 1 follows the bits out, so that 0 is left after the eighth
        rol a
        sta bits
@cell:  lda #SIGNAL
        jsr half_cell
        lda #0
        rol a                   ; the bit has waited in the carry
        jsr half_cell
        asl bits
        bne @cell
        rts

; Waits for the next half of a cell, and opens it with a pulse if A is 1. Changes Y; keeps C.
half_cell:
        bit TIMER_FLAG
        bpl half_cell
        ldy #HALF_CELL_STEPS
        sty TIMER_8
        sta PBD
        ldy pulse_loops
@pulse: dey
        bne @pulse
        sty PBD
        rts

        .include "hex_character.inc"

; What a user may wish to change.
leader_bytes:   .byte 100       ; of eight clock pulses each
motor_steps:    .byte 255       ; of 1024 cycles
pulse_loops:    .byte 20        ; of 5 cycles
