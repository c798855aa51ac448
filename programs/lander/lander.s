; Lunar lander, in real time and in metres and seconds. All sums are in BCD. A frame is a hundredth
; of a second, so dividing by the frame rate is only a shift by one byte.

        .include "game_leds.inc"

GRAVITY         = 162           ; cm/s/s
THRUST          = 157500        ; over the mass, it gives cm/s/s
DRY_MASS        = 220           ; in units of fuel
BURN_FRAMES     = 16            ; that one unit lasts

; In BCD.
SAFE_SPEED      = $05           ; m/s; a landing must be slower
SOFT_SPEED      = $02
FIRST_SPEED     = $10
SPEED_STEP      = $02
FIRST_TANK      = $99
TANK_STEP       = $08
LAST_TANK       = $51
LOW_FUEL        = $15
MINUS           = $99           ; the top byte of a negative number

        .zeropage
speed:          .res 4          ; downwards, low byte first, with two bytes after the point
height:         .res 5          ; with three bytes after the point
fuel:           .res 1
burn_left:      .res 1          ; frames, of the present unit
tank:           .res 1          ; the fuel and the speed with which a descent begins
entry_speed:    .res 1

whole_speed     := speed+2
speed_sign      := speed+3
metres          := height+3
hectometres     := height+4

        .code

new_game:
        jsr await_go
        lda #FIRST_TANK
        sta tank
        lda #FIRST_SPEED
        sta entry_speed

descent:
        lda #0
        ldx #fuel-speed-1
@clear: sta speed,x
        dex
        bpl @clear
        lda #10                 ; from 200 to 290 m
        jsr random_below
        asl a
        asl a
        asl a
        asl a
        sta metres
        lda #2
        sta hectometres
        lda entry_speed
        sta whole_speed
        lda tank
        sta fuel
        lda #BURN_FRAMES
        sta burn_left
        jsr show_fuel
        jsr linger

@fly:   jsr show_gauges
        jsr frame
        jsr run_engine
        jsr move
        lda hectometres
        cmp #MINUS
        bne @fly

        lda whole_speed
        cmp #SAFE_SPEED
        bcs crash
        ldy #landed_text-texts
        cmp #SOFT_SPEED
        bcs @landed
        lda #$50
        jsr add_score
        ldy #soft_text-texts
@landed:
        lda #$50
        jsr add_score
        lda fuel
        jsr add_score
        ldx #SOUND_WIN
        jsr announce
        jsr show_impact
        jsr linger

        lda tank
        cmp #LAST_TANK
        beq descent
        sed
        sbc #TANK_STEP          ; C is set
        sta tank
        lda entry_speed
        clc
        adc #SPEED_STEP
        sta entry_speed
        cld
        jmp descent

crash:  ldx #SOUND_LOSE
        ldy #crash_text-texts
        jsr announce
        jsr show_impact
        jmp new_game

; Burns fuel while UP or FIRE is held. Out: X = the place in the tables of acceleration. Changes A.
run_engine:
        ldx #COASTING
        lda held
        and #BIT_FIRE
        bne @wanted
        lda held+1
        and #BIT_UP
        beq @done
@wanted:
        lda fuel
        beq @done
        lsr a
        lsr a
        lsr a
        lsr a
        tax
        lda seed                ; a low pitch that never stays the same is a rumble
        ora #$C0
        sta pitch
        lda #1
        sta sound_left
        dec burn_left
        bne @done
        lda #BURN_FRAMES
        sta burn_left
        sed
        sec
        lda fuel
        sbc #1
        sta fuel
        cld
@done:  rts

; Adds acceleration X to the speed, and takes the speed from the height. Changes A, X, Y.
move:   ldy #0
        cpx #COASTING
        beq @add
        ldy #MINUS
@add:   sed
        clc
        lda speed
        adc acceleration_low,x
        sta speed
        lda speed+1
        adc acceleration_high,x
        sta speed+1
        tya
        adc whole_speed
        sta whole_speed
        tya
        adc speed_sign
        sta speed_sign
        sec
        ldx #0
        ldy #4
@byte:  lda height,x
        sbc speed,x
        sta height,x
        inx
        dey
        bne @byte
        lda hectometres
        sbc speed_sign
        sta hectometres
        cld
        rts

; Shows the fuel as bars, the height and the speed; or the fuel as a number while DOWN is held.
; Changes A, X, Y.
show_gauges:
        lda held
        and #BIT_DOWN
        bne show_fuel
        ldy metres
        lda hectometres
        cmp #$10
        bcc @height
        lda #$09                ; the altimeter stops at 999
        ldy #$99
@height:
        ldx #0
        jsr show_number

        lda fuel
        beq @gauge
        ldy #SEG_BOTTOM|SEG_MIDDLE|SEG_TOP
        cmp #$60
        bcs @bars
        ldy #SEG_BOTTOM|SEG_MIDDLE
        cmp #$30
        bcs @bars
        ldy #SEG_BOTTOM
        cmp #LOW_FUEL
        bcs @bars
        lda ticks
        and #$10
        beq @gauge
@bars:  tya
@gauge: sta screen

        lda speed_sign
        beq show_speed
        lda #MINUS              ; climbing: -0 to -9. No digit borrows, so binary will do
        sec
        sbc whole_speed
        cmp #$09
        bcc @climb
        lda #$09
@climb: jsr show_right
        lda #'-'
        sta screen+4
        rts

; Each shows what it says, with the number on the right. Changes A, X, Y.
show_fuel:
        ldy #fuel_text-texts
        jsr show_text
        lda fuel
        jmp show_right
show_impact:
        ldy #impact_text-texts
        jsr show_text
show_speed:
        lda whole_speed
show_right:
        ldx #4
        jmp show_byte

        .segment "LOW"

; Gravity less thrust over mass, for each ten units of fuel, as a ten's complement: the craft gets
; livelier as it gets lighter. Gravity alone comes last.
COASTING        = 10

.macro  bcd_byte value
        .byte (value) / 10 .mod 10 * 16 + (value) .mod 10
.endmacro

.macro  accelerations divisor
        .repeat COASTING, tens
        bcd_byte (10000 + GRAVITY - THRUST / (DRY_MASS + 10 * tens + 5)) / divisor
        .endrepeat
        bcd_byte GRAVITY / divisor
.endmacro

acceleration_low:
        accelerations 1
acceleration_high:
        accelerations 100

texts:          .byte "LAndEr"
fuel_text:      .byte "FUEL  "
landed_text:    .byte "LAndEd"
soft_text:      .byte "SOFt  "
crash_text:     .byte "CrASH "
impact_text:    .byte "SPd   "
