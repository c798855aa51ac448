; Blinks a greeting on the LEDs. F5 runs it; RS stops it.
; Change BLINK_SCANS or the segments, and press F5 again.

        .include "kim.inc"      ; the names of the KIM-1

BLINK_SCANS = 100               ; a scan takes about 4 ms

scans   = $00                   ; a variable in page zero

        .org $0200

start:  lda #SEGMENTS_OUT       ; let port A drive the LEDs
        sta SADD

blink:  ldy #word - patterns
        jsr show
        ldy #dark - patterns
        jsr show
        jmp blink

; Shows the six patterns from Y on, for a while. Only one
; digit can be lit at a time, so they take quick turns.
show:   lda #BLINK_SCANS
        sta scans
scan:   ldx #DIGIT_1            ; the leftmost digit
digit:  sty TEMP                ; the monitor takes Y from here
        lda patterns,y
        jsr CONVD_PATTERN       ; light it; X = the next digit
        iny
        cpx #DIGIT_6 + 2
        bne digit
        tya                     ; back to the first pattern
        sec
        sbc #6
        tay
        dec scans
        bne scan
        rts

; A bit for each segment:        -01-
;                               20  02
;                                -40-
;                               10  04
;                                -08-
patterns:
word:   .byte $7D, $6D, $3F, $5B, $76, $06      ; 6502 HI
dark:   .byte $00, $00, $00, $00, $00, $00
