; The LEDs and the keys of kim.h. The monitor's routines do the work.

        .include "kim.inc"

        .export _leds, _leds_refresh, _delay_ms, _key_down, _key_wait
        .importzp ptr1

DIGITS          = 6
LEFT_DIGIT      = $09
COUNTS_PER_MS   = 121           ; of 8 cycles; the loop takes the rest

left_ms         = ptr1

        .bss
_leds:  .res DIGITS

        .code

; Out: Z is set if no key is down.
_leds_refresh:
        jsr start_at_left
@digit: jsr light_digit
        bne @digit
        jmp KEYIN

; In: A, X = milliseconds. One digit shines in each.
_delay_ms:
        sta left_ms
        stx left_ms+1
@left:  jsr start_at_left
@digit: lda left_ms
        bne @count
        lda left_ms+1
        beq @end
        dec left_ms+1
@count: dec left_ms
        lda #COUNTS_PER_MS
        sta CLK8T
        jsr light_digit
@wait:  bit CLKRDI
        bpl @wait
        cpy #DIGITS
        bne @digit
        beq @left
@end:   jmp KEYIN

; Out: A, X = the key.
_key_wait:
        jsr _leds_refresh
        bne _key_wait
@up:    jsr _leds_refresh
        beq @up
        jsr _leds_refresh       ; the contact bounces meanwhile
        jsr _key_down
        cmp #KEY_NONE
        bcs @up
        rts

; Out: A, X = the key, or KEY_NONE.
_key_down:
        jsr GETKEY
        ldx #0
        rts

; Out: X = the left digit's code, and Y = its index.
start_at_left:
        lda #SEGMENTS_OUT
        sta SADD
        ldx #LEFT_DIGIT
        ldy #0
        rts

; In and out: X and Y, which move on to the next digit. Z is set after the last.
light_digit:
        sty TEMP
        lda _leds,y
        jsr CONVD_PATTERN
        iny
        cpy #DIGITS
        rts
