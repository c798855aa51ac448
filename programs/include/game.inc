; What every game needs: a start, debounced keys, random numbers, sound effects and a score.
; A game includes game_leds.inc or game_screen.inc, which include this file and add `frame`.
; The program starts here, and runs on into the code that follows that include.

        .include "kim.inc"

; These keys form a cross on the keypad.
KEY_UP          = 9
KEY_LEFT        = 4
KEY_FIRE        = 5
KEY_RIGHT       = 6
KEY_DOWN        = 1

; Their bits in `held` and `fresh`. Only UP is in the second byte.
BIT_UP          = $10
BIT_LEFT        = $04
BIT_FIRE        = $02
BIT_RIGHT       = $01
BIT_DOWN        = $20

SELECT_KEYS     = $01           ; the value of SBD for keys 0-6; each further row is 2 more
SPEAKER         = $01           ; PA0
FEEDBACK        = $D7           ; gives the shift register its full period of 65535
SECOND          = 100           ; frames

SOUND_TICK      = 0             ; places in `effects`
SOUND_BUMP      = 3
SOUND_GOOD      = 6
SOUND_WIN       = 9
SOUND_LOSE      = 12

        .segment "KEPT" : zeropage
seed:           .word 1
score:          .word 0         ; in BCD, low byte first
best:           .word 0

        .zeropage
held:           .res 3          ; a bit for each key that is down, a byte for each row
held_before:    .res 3
fresh:          .res 3          ; the same for keys that have just gone down
key:            .res 1          ; the code of such a key; negative if there is none
ticks:          .res 1          ; counts frames
delay:          .res 1
pitch:          .res 1          ; half a wave, in steps of 8 cycles
glide:          .res 1          ; is added to the pitch in each frame
sound_left:     .res 1          ; frames
limit:          .res 1
scratch:        .res 1

        .segment "SHARED"

; Does the work that ends a frame. A key is fresh only if it was up in both frames before, so a
; contact may bounce for 20 ms. Needs SAD = 0.
; Out: A = key, with N. Changes X, Y.
end_frame:
        inc ticks
        jsr random_bit          ; so what comes next depends on when the player acts
        lda sound_left
        beq @keys
        dec sound_left
        lda pitch
        clc
        adc glide
        sta pitch
@keys:  ldx #SELECT_KEYS
        stx SBD                 ; first, since a line that is an input lights its segment
        dex
        stx SADD
        dex
        stx key
        ldx #2
@row:   txa
        sec
        rol a
        sta SBD
        lda held,x
        tay
        ora held_before,x
        sty held_before,x
        sta scratch
        lda SAD
        eor #$FF
        and #$7F
        sta held,x
        ora scratch
        eor scratch
        sta fresh,x
        beq @next
        ldy row_ends,x
@column:
        dey
        lsr a
        bcc @column
        sty key
@next:  dex
        bpl @row
        lda key
        rts

row_ends:
        .byte 7, 14, 21

; Keeps the sound going until the system timer has run out. Changes A.
await_timer:
        jsr sing
        bit CLKRDI
        bpl await_timer
        rts

; Moves the speaker if half a wave is over. Long work should call it now and then. Changes A.
sing:   lda sound_left
        beq @done
        bit TIMER_FLAG
        bpl @done
        lda pitch
        sta TIMER_8
        inc PAD
@done:  rts

; Starts sound X, such as SOUND_TICK. Changes A.
play:   lda effects,x
        sta pitch
        lda effects+1,x
        sta glide
        lda effects+2,x
        sta sound_left
        rts

effects:                        ; pitch, glide, frames
        .byte 60, 0, 2
        .byte 200, 8, 6
        .byte 70, <-4, 10
        .byte 150, <-3, 40
        .byte 70, 3, 60

; Lets A frames pass. Changes A, X, Y.
pause:  sta delay
@frame: jsr frame
        dec delay
        bne @frame
        rts

; Out: C = a random bit. Keeps A, X, Y.
random_bit:
        asl seed
        rol seed+1
        bcc @done
        pha
        lda seed
        eor #FEEDBACK
        sta seed
        pla
@done:  rts

; Draws as many bits as A has, until they make a smaller number: so each is equally likely.
; In: A = 1-255. Out: A = a random number below it. Keeps X, Y.
random_below:
        sta limit
@again: lda limit
        sta scratch
        lda #0
@bit:   jsr random_bit
        rol a
        lsr scratch
        bne @bit
        cmp limit
        bcs @again
        rts

; Adds A, in BCD, to the score, which stops at 9999. Changes A.
add_score:
        sed
        clc
        adc score
        sta score
        lda score+1
        adc #0
        bcc @store
        lda #$99
        sta score
@store: sta score+1
        cld
        rts

        .segment "LOW"

; Makes the score the best one if it is higher. Changes A, X.
keep_best:
        lda score
        cmp best
        lda score+1
        tax
        sbc best+1
        bcc @done
        stx best+1
        lda score
        sta best
@done:  rts

        .code

start:  ldx #$FF
        txs
        stx held+2              ; the GO that started the program is still down
        jsr INIT1
        lda #SPEAKER
        sta PADD
        sta sound_left
        sta TIMER_1             ; both timers must have run out once
        sta CLK1T
