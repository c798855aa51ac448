; Numbers as segments in `leds`.

        .include "kim.inc"

        .export _leds_hex, _leds_decimal
        .import _leds, popax
        .importzp ptr1

LAST_DIGIT      = 5

number          = ptr1

; void leds_hex(unsigned left, unsigned char right)
_leds_hex:
        ldy #LAST_DIGIT
        jsr put_byte
        jsr popax
        stx number
        ldy #LAST_DIGIT - 2
        jsr put_byte
        lda number

; In: A = a byte, Y = the index of its right digit. Out: Y - 2. Changes A and X.
put_byte:
        pha
        and #$0F
        jsr put_digit
        pla
        lsr a
        lsr a
        lsr a
        lsr a

; In: A = a digit, Y = its index. Out: Y - 1. Changes A and X.
put_digit:
        tax
        lda TABLE,x
        sta _leds,y
        dey
        rts

; void leds_decimal(unsigned number)
_leds_decimal:
        sta number
        stx number+1
        ldy #LAST_DIGIT
@digit: lda #0                  ; divides by ten, and leaves the remainder in A
        ldx #16
@bit:   asl number
        rol number+1
        rol a
        cmp #10
        bcc @next
        sbc #10
        inc number
@next:  dex
        bne @bit
        jsr put_digit
        lda number
        ora number+1
        bne @digit
@blank: sta _leds,y
        dey
        bpl @blank
        rts
