; Maze: each digit is a room seen from above, with its outer segments as walls, so the display is one
; row of the maze. Find the way out at the top before the time is up.

        .include "game_leds.inc"

; A room is stored as the segments that show it. A row has six rooms and two unused bytes, so that
; a step off either side never lands in a room.
ROW             = 8
FIRST_ROWS      = 3
MOST_ROWS       = 12
WALL_LEFT       = SEG_UPPER_LEFT|SEG_LOWER_LEFT
WALL_RIGHT      = SEG_UPPER_RIGHT|SEG_LOWER_RIGHT
COIN            = SEG_MIDDLE
UNDUG           = $80
SOLID           = UNDUG|SEG_TOP|WALL_RIGHT|SEG_BOTTOM|WALL_LEFT

; Seconds, in BCD.
FIRST_TIME      = $30
MAZE_TIME       = $12
COIN_TIME       = $02
SHORT_TIME      = $10

        .zeropage
size:           .res 1          ; of the maze, in bytes
here:           .res 1
count:          .res 1
turns:          .res 1
seconds:        .res 1
frames_left:    .res 1          ; of this second

        .bss
rooms:          .res MOST_ROWS*ROW      ; the bottom row first

        .code

new_game:
        jsr await_go
        lda #FIRST_ROWS*ROW
        sta size
        lda #FIRST_TIME
        sta seconds

new_maze:
        jsr dig
        lda #SECOND
        sta frames_left
        jsr show_time
        jsr linger

walk:   jsr show_row
        lda held
        and #BIT_FIRE
        beq @frame
        jsr show_time
@frame: jsr frame
        ldy #3
@way:   cmp way_keys,y
        beq step
        dey
        bpl @way

clock:  dec frames_left
        bne walk
        lda #SECOND
        sta frames_left
        sed
        sec
        lda seconds
        sbc #1
        sta seconds
        cld
        beq time_up
        cmp #SHORT_TIME
        bcs walk
        ldx #SOUND_TICK
sound:  jsr play
        jmp walk

time_up:
        ldx #SOUND_LOSE
        ldy #lost_text-texts
        jsr announce
        beq new_game            ; always

; Goes in direction Y if no wall is in the way.
step:   ldx here
        lda rooms,x
        ldx #SOUND_BUMP
        and walls,y
        bne sound
        sta ticks               ; the blinking starts afresh, with the player lit
        lda here
        tax
        clc
        adc strides,y
        cmp size
        bcs escaped
        sta here
        tya
        lsr a
        bcs @arrive             ; sideways
        beq @slide              ; upwards, so X is the lower row
        ldx here
@slide: jsr show_half_way
@arrive:
        ldx here
        lda rooms,x
        cmp #COIN
        bcc clock
        eor #COIN
        sta rooms,x
        lda #$05
        jsr add_score
        lda #COIN_TIME
        jsr add_time
        ldx #SOUND_GOOD
        bne sound               ; always

escaped:
        lda seconds
        jsr add_score
        lda #MAZE_TIME
        jsr add_time
        ldx #SOUND_WIN
        ldy #free_text-texts
        jsr announce
        lda size
        cmp #MOST_ROWS*ROW
        bcs @next
        adc #ROW
        sta size
@next:  jmp new_maze

; Digs from room to room at random, never into one that is dug already. At a dead end it goes on from
; some other dug room. So there is exactly one way between any two rooms.
; Out: here = the start. Changes A, X, Y.
dig:    ldx size
        lda #<-1                ; of the rooms to dig, which leaves out the first
        sta count
@fill:  dex
        txa
        and #ROW-1
        cmp #DIGITS
        lda #0
        bcs @store
        inc count
        lda #SOLID
@store: sta rooms,x
        txa
        bne @fill
        lda #SOLID-UNDUG
        sta rooms

@dig:   stx here
        lda #4
        sta turns
        jsr random_below
        tay
@try:   lda here
        clc
        adc strides,y
        tax
        cpx size
        bcs @turn
        lda rooms,x
        bmi @break
@turn:  iny
        tya
        and #3
        tay
        dec turns
        bne @try
        jsr random_dug_room
        bpl @dig                ; always

@break: eor walls+2,y           ; the same wall, from the other side
        eor #UNDUG
        sta rooms,x
        txa
        pha
        ldx here
        lda walls,y
        jsr toggle
        pla
        tax
        dec count
        bne @dig

        ldy size                ; about a coin to a row
@coin:  jsr random_dug_room
        cpx #ROW                ; but none in the player's own
        bcc @coin
        ora #COIN
        sta rooms,x
        tya
        sbc #ROW                ; C is set
        tay
        bne @coin

        lda #DIGITS
        jsr random_below
        sta here
        lda #DIGITS
        jsr random_below
        adc size                ; C is clear
        sbc #ROW-1
        tax
        lda #SEG_TOP            ; the way out

; Changes segments A of room X. Changes A.
toggle: eor rooms,x
        sta rooms,x
        rts

        .segment "LOW"

; Out: X = a room that has been dug; A = its segments, with N clear. Keeps Y.
random_dug_room:
        lda size
        jsr random_below
        tax
        and #ROW-1
        cmp #DIGITS
        bcs random_dug_room
        lda rooms,x
        bmi random_dug_room
        rts

; Adds A seconds, up to 99. Changes A.
add_time:
        sed
        clc
        adc seconds
        bcc @store
        lda #$99
@store: sta seconds
        cld
        rts

; Shows the seconds that are left. Changes A, X, Y.
show_time:
        ldy #time_text-texts
        jsr show_text
        lda seconds
        ldx #4
        jmp show_byte

; Up, right, down and left.
way_keys:       .byte KEY_UP, KEY_RIGHT, KEY_DOWN, KEY_LEFT
strides:        .byte ROW, 1, <-ROW, <-1
walls:          .byte SEG_TOP, WALL_RIGHT, SEG_BOTTOM, WALL_LEFT, SEG_TOP, WALL_RIGHT

texts:          .byte "ESCAPE"
time_text:      .byte "SEC   "
free_text:      .byte "FrEE  "
lost_text:      .byte "LOSt  "

        .code

; Shows the player's row, with the player blinking. Changes A, X, Y.
show_row:
        lda here
        and #<-ROW
        tay
        ldx #0
@room:  lda ticks
        and #$10
        cmp #1                  ; C is clear while the player is lit
        lda rooms,y
        bcs @store
        cpy here
        bne @store
        ora #SEG_MIDDLE
@store: sta screen,x
        iny
        inx
        cpx #DIGITS
        bne @room
        rts

; Shows for a moment the top half of room X's row and the bottom half of the row above, so that the
; maze is seen to slide. Changes A, X, Y.
show_half_way:
        txa
        and #<-ROW
        tay
        ldx #0
@room:  lda rooms,y
        lsr a
        lda rooms+ROW,y
        and #SEG_UPPER_LEFT|SEG_UPPER_RIGHT
        bcc @open
        ora #SEG_MIDDLE
@open:  sta screen,x
        lda rooms,y
        and #SEG_LOWER_LEFT|SEG_LOWER_RIGHT
        ora screen,x
        sta screen,x
        iny
        inx
        cpx #DIGITS
        bne @room
        lda #5
        jmp pause
