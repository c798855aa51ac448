; Games on the six digits: the frame that lights them, words and numbers, and the pages that slide
; by between two games. The game supplies `texts`, which begins with its title.

        .include "game.inc"

; A frame takes 10 ms. Each digit is lit for 1.4 ms, and the game has the rest for its work. The
; timer measures that part too, so neither pace nor brightness depends on how much there is to do.
DIGIT_STEPS     = 168           ; of 8 cycles
REST_STEPS      = 181

DIGITS          = 6
PAGE            = 8             ; six digits and a gap
PAGES           = 4

SEG_TOP         = $01
SEG_UPPER_RIGHT = $02
SEG_LOWER_RIGHT = $04
SEG_BOTTOM      = $08
SEG_LOWER_LEFT  = $10
SEG_UPPER_LEFT  = $20
SEG_MIDDLE      = $40

; From here on, text is assembled as segments.
        .charmap ' ', $00
        .charmap '-', $40
        .charmap '_', $08
        .charmap '1', $06
        .charmap 'A', $77
        .charmap 'b', $7C
        .charmap 'C', $39
        .charmap 'c', $58
        .charmap 'd', $5E
        .charmap 'E', $79
        .charmap 'F', $71
        .charmap 'G', $3D
        .charmap 'H', $76
        .charmap 'I', $30
        .charmap 'J', $1E
        .charmap 'K', $75
        .charmap 'L', $38
        .charmap 'n', $54
        .charmap 'O', $3F
        .charmap 'o', $5C
        .charmap 'P', $73
        .charmap 'Q', $6B
        .charmap 'r', $50
        .charmap 'S', $6D
        .charmap 't', $78
        .charmap 'U', $3E
        .charmap 'Y', $6E

        .segment "KEPT" : zeropage
screen:         .byte "        "        ; the segments of each digit, from the left
score_page:     .byte "Sc      "
best_page:      .byte "HI      "
                .byte "  GO    "

        .zeropage
view:           .res 1          ; how far the pages have slid; 0 during a game

        .segment "SHARED"

; Lights each digit once, and reads the keys.
; Out: A = the code of a key that has just gone down; N set if there is none. Changes X, Y.
frame:  jsr await_timer
        ldx #DIGITS-1
@digit: jsr light_digit
        lda #DIGIT_STEPS
        sta CLK8T
        jsr await_timer
        dex
        bpl @digit
        lda #REST_STEPS
        sta CLK8T
        inx
        stx SAD
        jmp end_frame

        .segment "LOW"

; Lights digit X, 0-5, and leaves it lit. Changes A, Y.
light_digit:
        lda #0
        sta SAD
        lda #SEGMENTS_OUT
        sta SADD
        txa
        asl a
        adc #DIGIT_1
        sta SBD
        txa
        adc view
        and #PAGES*PAGE-1
        tay
        lda screen,y
        sta SAD
        rts

; Shows the BCD number A, Y (high, low) as four digits from digit X on, without leading zeros.
; Changes A, X, Y.
show_number:
        sty scratch
        jsr show_byte
        lda scratch
        jsr show_byte
        ldy #3
@zero:  lda screen-4,x
        eor TABLE
        bne @done
        sta screen-4,x
        inx
        dey
        bne @zero
@done:  rts

; Shows A as two digits from digit X on. Out: X = the next digit. Changes A, Y.
show_byte:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr show_digit
        pla
        and #$0F

; The same for one digit.
show_digit:
        tay
        lda TABLE,y
        sta screen,x
        inx
        rts

        .segment "HIGH"

; Shows the six characters at texts+Y. Changes A, X, Y.
show_text:
        ldx #0
@next:  lda texts,y
        sta screen,x
        iny
        inx
        cpx #DIGITS
        bne @next
        rts

; Starts sound X, and shows the text at texts+Y for a second. Changes A, X, Y.
announce:
        jsr play
        jsr show_text

; Leaves the display as it is for a second. Changes A, X, Y.
linger: lda #SECOND
        jmp pause

; Shows the display as it is, the score, the best score and "GO" in turn, until GO or PC is pressed.
; Out: A = that key; the score is 0. Changes X, Y.
await_go:
        jsr keep_best
        lda score+1
        ldy score
        ldx #score_page+2-screen
        jsr show_number
        lda best+1
        ldy best
        ldx #best_page+2-screen
        jsr show_number
@page:  lda #SECOND*5/4
@step:  sta delay
@frame: jsr frame
        bmi @no_key
        cmp #KEY_GO
        bcs @go
@no_key:
        dec delay
        bne @frame
        inc view
        lda view
        and #PAGE-1
        beq @page
        lda #4
        bne @step               ; always
@go:    ldx #0
        stx view
        stx score
        stx score+1
        rts

        .code

        ldy #0
        sty view
        jsr show_text
