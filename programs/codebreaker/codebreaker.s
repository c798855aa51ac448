; Code breaker: find four secret digits in nine tries. Each answer counts the digits that are in the
; right place, and those that belong elsewhere. Every code that is broken adds a digit to choose from.

        .include "game_leds.inc"

PLACES          = 4
TRIES           = 9
FIRST_RANGE     = 4
LAST_RANGE      = 9

KEY_EARLIER     = $A
KEY_LATER       = $B
KEY_ERASE       = $E

        .zeropage
secret:         .res PLACES
guess:          .res PLACES
unmatched:      .res PLACES     ; the secret, less the digits that the guess has used up
range:          .res 1          ; the digits run from 1 to this
typed:          .res 1
tries_left:     .res 1
exact:          .res 1
elsewhere:      .res 1
log_end:        .res 1          ; places in the log
log_shown:      .res 1

        .bss
log:            .res TRIES*DIGITS       ; each try with its answer, as segments

        .code

new_game:
        jsr await_go
        lda #FIRST_RANGE
        sta range

new_code:
        ldy #range_text-texts
        jsr show_text
        lda range
        dex
        jsr show_digit
        jsr linger
        ldx #PLACES-1
@draw:  lda range
        jsr random_below
        sta secret,x
        inc secret,x
        dex
        bpl @draw
        inx
        stx typed
        stx log_end
        lda #TRIES
        sta tries_left

prompt: jsr show_typing
listen: jsr frame
        bmi listen
        beq @refuse
        cmp #KEY_EARLIER
        beq @earlier
        cmp #KEY_LATER
        beq @later
        cmp #KEY_ERASE
        beq @erase
        cmp range
        beq digit
        bcc digit
@refuse:
        ldx #SOUND_BUMP
        jsr play
        jmp listen

@erase: lda typed
        beq prompt
        dec typed
        bpl prompt              ; always

@later: lda log_shown
        clc
        adc #DIGITS
        cmp log_end
        bcs prompt
        bcc recall              ; always

@earlier:
        lda log_shown
        beq @refuse
        sec
        sbc #DIGITS

; Shows the try at place A of the log.
recall: sta log_shown
        tay
        ldx #0
@copy:  lda log,y
        sta screen,x
        iny
        inx
        cpx #DIGITS
        bne @copy
        beq listen              ; always

digit:  ldx typed
        sta guess,x
        ldx #SOUND_TICK
        jsr play
        inc typed
        lda typed
        cmp #PLACES
        bne prompt

        jsr show_typing
        jsr judge
        ldx #PLACES
        lda exact
        jsr show_digit
        lda elsewhere
        jsr show_digit
        ldy log_end
        ldx #0
        stx typed
@log:   lda screen,x
        sta log,y
        iny
        inx
        cpx #DIGITS
        bne @log
        sty log_end

        lda exact
        cmp #PLACES
        beq broken
        ldx #SOUND_GOOD
        jsr play
        dec tries_left
        beq locked
        jmp listen

broken: jsr linger
        lda tries_left          ; ten points for each
        asl a
        asl a
        asl a
        asl a
        jsr add_score
        ldx #SOUND_WIN
        ldy #open_text-texts
        jsr announce
        lda range
        cmp #LAST_RANGE
        beq @next
        inc range
@next:  jmp new_code

locked: jsr linger
        ldx #SOUND_LOSE
        ldy #locked_text-texts
        jsr announce
        ldy #secret_text-texts
        jsr show_text
        ldx #0
@tell:  lda secret,x
        jsr show_digit
        cpx #PLACES
        bne @tell
        jmp new_game

; Shows the digits typed so far and the tries that are left. Changes A, X, Y.
show_typing:
        lda log_end
        sta log_shown
        ldy #typing_text-texts
        jsr show_text
        dex
        lda tries_left
        jsr show_digit
        ldx #0
@next:  cpx typed
        beq @done
        lda guess,x
        jsr show_digit
        bne @next               ; always
@done:  rts

; Compares the guess with the secret. No digit of either counts twice.
; Out: exact, elsewhere. Changes A, X, Y and the guess.
judge:  ldy #0
        sty exact
        sty elsewhere
        ldx #PLACES-1
@place: lda secret,x
        cmp guess,x
        bne @keep
        inc exact
        sty guess,x
        tya
@keep:  sta unmatched,x
        dex
        bpl @place

        ldy #PLACES-1
@digit: lda guess,y
        beq @next
        ldx #PLACES-1
@seek:  cmp unmatched,x
        beq @found
        dex
        bpl @seek
        bmi @next               ; always
@found: inc elsewhere
        lda #0
        sta unmatched,x
@next:  dey
        bpl @digit
        rts

        .segment "LOW"

texts:          .byte "CodE  "
range_text:     .byte "1 to  "
typing_text:    .byte "____t "
open_text:      .byte "OPEn  "
locked_text:    .byte "FAILEd"
secret_text:    .byte "    --"
