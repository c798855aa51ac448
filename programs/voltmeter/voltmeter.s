; Voltmeter: measures the comparator's input and shows it from -2.54 to 2.54 V. The display has no
; decimal point, so the gap before its last two digits stands for one.

        .include "kim.inc"

MINUS           = %01000000     ; segment g
ZERO_VOLTS      = $80
SCANS           = 50            ; about 0.14 s a reading, so that the digits can be read

        .zeropage
sign:           .res 1
scans_left:     .res 1

        .code

begin:  cld
        ldx #$FF
        stx PADD
        inx
        stx PBDD

; `convert` gives the step below the input. The one above it is right for a round voltage.
measure:
        jsr convert
        cmp #$FF
        bne @fits
        lda #$FE
@fits:  ldx #0
        sec
        sbc #ZERO_VOLTS-1
        bcs @size
        ldx #MINUS
        eor #$FF                ; negate: the carry is clear here
        adc #1
@size:  stx sign
        asl a                   ; a step is two hundredths of a volt
        sta z:binary            ; z: because the name is not defined until below
        jsr bin2dec
        lda z:tens_and_units
        sta INH
        lda #SCANS
        sta scans_left

; The monitor's routines light one digit each, and move X on to the next.
show:   lda #SEGMENTS_OUT
        sta SADD
        ldx #DIGIT_3
        lda sign
        jsr CONVD_PATTERN
        lda z:hundreds
        jsr CONVD
        ldy #1
        jsr SCAND_PART
        dec scans_left
        bne show
        beq measure

        .include "converter.inc"
        .include "bin2dec.inc"
