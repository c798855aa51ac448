; Reaction duel: draw when the display says FIrE, and not before. One player meets ever quicker
; foes, or two players meet each other. The time is measured in milliseconds.

        .include "game_leds.inc"

LIVES           = 3
ROUNDS_TO_WIN   = 5             ; for two players
FIRST_FEINTER   = 2             ; the foe from whom on there are false signals
MILLISECOND     = 123           ; timer steps of 8 cycles; the loop around them takes the rest
HANDS           = BIT_LEFT|BIT_FIRE|BIT_RIGHT

        .zeropage
two_players:    .res 1          ; 0 for one
foe:            .res 1
lives:          .res 1
wins:           .res 2          ; of the left and the right player
time:           .res 2          ; milliseconds in BCD, low byte first
drawn:          .res 1          ; the bits of the keys that ended the round

        .code

new_game:
        jsr await_go
        eor #KEY_GO
        sta two_players
        stx foe                 ; X = 0
        stx wins
        stx wins+1
        bne match
        lda #LIVES
        sta lives

challenge:
        ldy #foe_text-texts
        ldx foe
        lda foe_times,x
        jsr tens_to_time
        jsr show_time
        jsr stand_off
        bcc @lost
        ldy #you_text-texts
        jsr show_time
        lda time                ; the hundreds and tens
        ldx #4
@shift: lsr time+1
        ror a
        dex
        bne @shift
        ldx foe
        cmp foe_times,x
        bcs @slow

        sed                     ; ten points, and one for each 10 ms to spare
        sta time
        lda foe_times,x
        sec
        sbc time
        jsr add_score
        lda #$10
        jsr add_score
        cpx #LAST_FOE
        beq @hit
        inc foe
@hit:   ldx #SOUND_WIN
        ldy #hit_text-texts
        jsr announce
        beq challenge           ; always

@slow:  ldx #SOUND_LOSE
        ldy #slow_text-texts
        jsr announce
@lost:  ldy #lives_text-texts
        jsr show_text
        dec lives
        lda lives
        dex
        jsr show_digit
        jsr linger
        lda lives
        bne challenge
        beq new_game            ; always

match:  jsr stand_off
        lda drawn
        bcs @fair
        eor #BIT_LEFT|BIT_RIGHT ; the round goes to the one who kept still
@fair:  ldx #0
        ldy #left_text-texts
        and #BIT_LEFT|BIT_RIGHT
        cmp #BIT_LEFT
        beq @point
        inx
        ldy #right_text-texts
        cmp #BIT_RIGHT
        bne @tally              ; both, or neither
@point: inc wins,x
        lda time
        ora time+1
        beq @tally
        jsr show_time
@tally: ldy #waiting_text-texts
        jsr show_text
        dex
        lda wins+1
        jsr show_digit
        ldx #0
        lda wins
        jsr show_digit
        jsr linger
        lda #ROUNDS_TO_WIN
        cmp wins
        beq @over
        cmp wins+1
        bne match
@over:  ldx #SOUND_WIN
        jsr play
        jmp new_game

; Waits for 1.3 to 3.8 s, perhaps with false signals, gives the signal and times the answer.
; Out: drawn; C set and time, or C clear and time = 0 if a key came too early. Changes A, X, Y.
stand_off:
        ldy #waiting_text-texts
        jsr show_text
        lda #0
        jsr tens_to_time
@rest:  jsr frame
        lda held
        bne @rest
        lda #SECOND*4/5
        jsr keep_still
        lda #255
        jsr random_below
        ora #1
        jsr keep_still
        lda foe
        ora two_players
        cmp #FIRST_FEINTER
        bcc @signal
        lda #3
        jsr random_below
        bne @signal             ; a feint in one round of three
        ldx #SOUND_BUMP
        jsr play
        ldy #feint_text-texts
        jsr show_text
        lda #SECOND*3/5
        jsr keep_still
        jmp stand_off
@signal:
        lda #SECOND/2
        jsr keep_still
        ldy #fire_text-texts
        jsr show_text

@sweep: ldx #DIGITS-1
@tick:  lda #MILLISECOND
        sta CLK8T
        lda #0
        sta SAD
        ldy #SELECT_KEYS
        sty SBD
        sta SADD
        lda #HANDS
        and SAD
        eor #HANDS
        sta drawn
        bne @done
        jsr light_digit
        sed
        clc
        lda time
        adc #1
        sta time
        lda time+1
        adc #0
        sta time+1
        cld
        cmp #$09                ; nobody is there
        beq @done
        inc PAD                 ; a tone of 500 Hz
@wait:  bit CLKRDI
        bpl @wait
        dex
        bpl @tick
        bmi @sweep              ; always
@done:  sec
        rts

; Lets A frames pass. If a key goes down, it says so and returns from its caller, with C clear.
; Changes A, X, Y.
keep_still:
        sta delay
@frame: jsr frame
        lda held
        and #HANDS
        bne @early
        dec delay
        bne @frame
        rts
@early: sta drawn
        pla
        pla
        ldx #SOUND_LOSE
        ldy #early_text-texts
        jsr announce
        clc
        rts

        .segment "LOW"

; Sets the time to A tens of milliseconds. Changes A, X.
tens_to_time:
        ldx #0
        stx time+1
        ldx #4
@shift: asl a
        rol time+1
        dex
        bne @shift
        sta time
        rts

        .code

; Shows the first three characters of text Y and the time, for a second. Changes A, X, Y.
show_time:
        jsr show_text
        ldx #3
        lda time+1
        jsr show_digit
        lda time
        jsr show_byte
        jmp linger

foe_times:                      ; in tens of milliseconds, BCD
        .byte $60, $50, $45, $40, $36, $33, $30, $28, $26, $24, $22, $20
LAST_FOE        = * - foe_times - 1

        .segment "LOW"

texts:          .byte "dUEL  "
waiting_text:   .byte "-    -"
fire_text:      .byte "FIrE  "
feint_text:     .byte "HOLd  "
early_text:     .byte "EArLY "
hit_text:       .byte "HIt   "
slow_text:      .byte "SHOt  "
lives_text:     .byte "LIFE "
foe_text:       .byte "FoE"
you_text:       .byte "YoU"
left_text:      .byte "L  "
right_text:     .byte "r  "
