; Dodger: the top, middle and bottom segments are three lanes, along which barriers rush at the player
; in the left digit. Hold UP or DOWN to leave the middle lane.

        .include "game_leds.inc"

LIVES           = 3
LANES           = SEG_TOP|SEG_MIDDLE|SEG_BOTTOM
HIGH_COIN       = SEG_UPPER_LEFT|SEG_UPPER_RIGHT
LOW_COIN        = SEG_LOWER_LEFT|SEG_LOWER_RIGHT
STAGE_BARRIERS  = 10
COIN_POINTS     = $05

        .zeropage
road:           .res DIGITS     ; as segments
lane:           .res 1          ; the player's segment
lives:          .res 1
stage:          .res 1
barriers_left:  .res 1          ; in this stage
gap_left:       .res 1          ; digits before the next barrier
frames_left:    .res 1          ; until the road moves
last_barrier:   .res 1

        .code

new_game:
        jsr await_go
        stx stage               ; X = 0
        lda #LIVES
        sta lives

new_life:
        lda #0
        ldx #DIGITS-1
@clear: sta road,x
        dex
        bpl @clear
        lda #SEG_MIDDLE
        sta lane
        lda #2
        sta gap_left
        lda #STAGE_BARRIERS
        sta barriers_left

next_step:
        ldx stage
        lda step_frames,x
        sta frames_left
@frame: jsr show_road
        jsr frame
        jsr steer
        dec frames_left
        bne @frame
        jsr move_road

        lda road
        bit lane
        bne crash
        and #LANES
        bne passed
        lda lane                ; a coin lies in the top or the bottom lane
        ldx #HIGH_COIN
        cmp #SEG_TOP
        beq @coin
        ldx #LOW_COIN
        cmp #SEG_BOTTOM
        bne next_step
@coin:  cpx road
        bne next_step
        lda #0
        sta road
        lda #COIN_POINTS
        ldx #SOUND_GOOD
reward: jsr add_score
        jsr play
        jmp next_step

passed: ldx #SOUND_TICK
        dec barriers_left
        bne @score
        lda #STAGE_BARRIERS
        sta barriers_left
        lda stage
        cmp #LAST_STAGE
        beq @score
        inc stage
        ldx #SOUND_WIN
@score: lda #1
        bne reward              ; always

crash:  ldx #SOUND_LOSE
        jsr play
        jsr show_road
        lda #$7F
        sta screen
        lda #SECOND/2
        jsr pause
        lda stage               ; the next life begins a little slower
        beq @count
        dec stage
@count: dec lives
        beq @over
        ldy #lives_text-texts
        jsr show_text
        lda lives
        dex
        jsr show_digit
        jsr linger
        jmp new_life
@over:  ldy #crash_text-texts
        jsr show_text
        jmp new_game

; Sets the lane by the keys. If both are held, the later one counts. Changes A, X, Y.
steer:  lda held
        and #BIT_DOWN
        tay
        ldx #SEG_TOP
        lda held+1
        and #BIT_UP
        bne @up
        ldx #SEG_MIDDLE
        tya
        beq @set
@down:  ldx #SEG_BOTTOM
@set:   stx lane
        rts
@up:    tya
        beq @set
        lda key
        cmp #KEY_UP
        beq @set
        cmp #KEY_DOWN
        beq @down
        rts

; Moves the road one digit to the left, and lays a new piece: a barrier, a coin or nothing.
; Changes A, X.
move_road:
        ldx #0
@move:  lda road+1,x
        sta road,x
        inx
        cpx #DIGITS-1
        bne @move
        dec gap_left
        bmi @barrier
        lda #12
        jsr random_below
        tax
        lda #0
        cpx #2
        bcs @lay
        lda coins,x
        bne @lay                ; always
@barrier:
        ldx stage
        lda gaps,x
        sta gap_left
@draw:  lda #KINDS
        jsr random_below
        cmp last_barrier
        beq @draw
        sta last_barrier
        tax
        lda barriers,x
@lay:   sta road+DIGITS-1
        rts

; Shows the road, and the player blinking. Changes A, X.
show_road:
        ldx #DIGITS-1
@copy:  lda road,x
        sta screen,x
        dex
        bpl @copy
        lda ticks
        and #$0C
        beq @done
        lda lane
        ora screen
        sta screen
@done:  rts

coins:          .byte HIGH_COIN, LOW_COIN
barriers:       .byte SEG_MIDDLE, SEG_TOP|SEG_MIDDLE, SEG_MIDDLE|SEG_BOTTOM, SEG_TOP|SEG_BOTTOM
                .byte SEG_TOP, SEG_BOTTOM
KINDS           = * - barriers

; For each stage: the frames between two moves of the road, and the digits between two barriers.
step_frames:    .byte 32, 27, 23, 20, 26, 23, 20, 18, 16, 14, 12, 10
gaps:           .byte  2,  2,  2,  2,  1,  1,  1,  1,  1,  1,  1,  1
LAST_STAGE      = * - gaps - 1

texts:          .byte "dodGE "
lives_text:     .byte "LIFE  "
crash_text:     .byte "CrASH "
