; Characters to cassette at Hypertape speed, about 800 bits a second.
;
; A bit is high tone followed by low tone, and is a 1 if the low tone lasts longer. The monitor's
; loader asks no more than that, so a sixth of the monitor's half-waves will do.
;
; The timer paces the half-waves. A routine returns as its last one begins, so the caller has about
; 150 cycles until the next character without leaving a gap.

        .include "ascii.inc"

LEADER_LENGTH   = 100
HIGH_TICKS      = 128           ; with the polling of the timer, a half-wave of about 137 cycles
LOW_TICKS       = 197           ; about 207 cycles

TAPE_OUT        = $80           ; in SBD
TAPE_PORT       = $27           ; SBD: the tape input is off, and the teletype line at rest
TAPE_DIRECTION  = $BF           ; SBDD: PB7 is an output

; The serial routines' scratch is free meanwhile.
tape_bits       := CHAR
leader_left     := TMPX

; Ends a record. Changes A, X and Y.
tape_trailer:
        jsr @once
@once:  lda #EOT
        bne tape_char           ; always

; Sets the port up and begins a record with the leader and its `*`. Changes A, X and Y.
tape_leader:
        lda #TAPE_PORT
        sta SBD
        lda #TAPE_DIRECTION
        sta SBDD
        sta CLK1T               ; the first half-wave also waits for a time-out
set_leader_length:
        lda #LEADER_LENGTH
        sta leader_left
@next:  lda #SYN
        jsr tape_char
        dec leader_left
        bne @next
        lda #'*'

; Writes the eight bits of A, lowest first. Changes A, X and Y.
tape_char:
        sec                     ; a 1 follows the bits through `tape_bits` and marks their end
        ror a
        sta tape_bits
tape_bit:
        ldx #3
        bcs set_high_tone
        ldx #6
set_high_tone:
        ldy #HIGH_TICKS
        jsr tape_tone
        ldx #4
        bcs set_low_tone
        ldx #2
set_low_tone:
        ldy #LOW_TICKS
        jsr tape_tone
        lsr tape_bits
        bne tape_bit
        rts

; Begins X half-waves of Y ticks each. Keeps C and Y. Changes A and X.
tape_tone:
        bit CLKRDI
        bpl tape_tone
        sty CLK1T
        lda SBD
        eor #TAPE_OUT
        sta SBD
        dex
        bne tape_tone
        rts
