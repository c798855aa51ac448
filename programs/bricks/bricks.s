; Bricks, on the K-1008: keep the ball in play with the bat until the wall is gone. Where the ball
; meets the bat decides its angle.
;
; Nothing is ever rubbed out and drawn again, so nothing flickers. The ball and the bat move one dot
; at a time, and only the dots that differ are inverted.

        .include "game_screen.inc"

; X counts dots from the left edge of the court, which begins at column 1; Y is the line.
COURT_COLUMNS   = 30
COURT_WIDTH     = COURT_COLUMNS * 8
COURT_TOP       = 8
PANEL           = 33            ; the column of the scores

BALL            = 6             ; dots across
SPRITE_LINES    = BALL + 1
LAST_BALL_Y     = LINES - SPRITE_LINES
BAT_WIDTH       = 40
BAT_LINES       = 5
BAT_Y           = 186
SLOW_FRAMES     = 5             ; for which the bat creeps after a key goes down

WALL_TOP        = 32
WALL_ROWS       = 8
WALL_COLUMNS    = 10            ; of bricks, each three columns wide
TOUGH           = 4             ; the kind of brick that takes two hits; 0 is none

; Speeds are in 64ths of a dot a frame.
ONE_DOT         = 64
FIRST_SPEED     = 76
SPEED_STEP      = 8             ; from wall to wall
TOP_SPEED       = 168
LIVES           = 3
MOST_LIVES      = 6

        .zeropage
ball_x:         .res 1          ; its top left corner
ball_y:         .res 1
way_x:          .res 1          ; 1 or -1
way_y:          .res 1
rate_x:         .res 1          ; the sine and cosine of its angle, in 256ths
rate_y:         .res 1
part_x:         .res 1          ; the fractions of its position
part_y:         .res 1
speed:          .res 1
serve_speed:    .res 1
distance:       .res 1          ; that it has still to go in this frame
serving:        .res 1          ; not 0 while it lies on the bat
bat_x:          .res 1
bat_frames:     .res 1          ; for which a key has been held
count:          .res 1
bricks_left:    .res 1
rally:          .res 1          ; bricks hit since the ball left the bat
lives:          .res 1
wall_number:    .res 1          ; in BCD
design:         .res 1          ; a place in `designs`
probe_x:        .res 1
probe_y:        .res 1

        .bss
bricks:         .res WALL_ROWS*WALL_COLUMNS

        .code

        jsr reset_game
        jsr draw_court
        jsr build_wall
        ldx #title_text-texts
invite: jsr draw_large_text
        ldx #invite_text-texts
        jsr draw_text
        jsr await_go
        jsr reset_game

new_wall:
        jsr build_wall
new_ball:
        jsr clear_floor
        jsr draw_panel
        lda #(COURT_WIDTH-BAT_WIDTH)/2
        sta bat_x
        ldy #BAT_WIDTH
@bat:   tya
        clc
        adc #(COURT_WIDTH-BAT_WIDTH)/2-1
        jsr invert_bat_column
        dey
        bne @bat
        lda #(COURT_WIDTH-BALL)/2
        sta ball_x
        lda #BAT_Y-BALL
        sta ball_y
        sta serving
        jsr invert_ball
        lda serve_speed
        sta speed

@aim:   jsr move_bat
        jsr frame
        cmp #KEY_FIRE
        beq @serve
        cmp #KEY_UP
        beq @serve
        cmp #KEY_GO
        bne @aim
@serve: lda #0
        sta serving
        sta distance
        lda #4
        jsr random_below
        tax
        inx
        jsr leave_bat

@play:  jsr frame
        jsr move_bat
        lda distance
        clc
        adc speed
        sta distance
@dot:   lda distance
        sec
        sbc #ONE_DOT
        bcc @play
        sta distance
        jsr move_ball
        lda bricks_left
        beq cleared
        lda ball_y
        cmp #LAST_BALL_Y
        bcc @dot

        jsr invert_ball
        ldx #SOUND_LOSE
        jsr play
        dec lives
        jsr draw_panel
        lda #SECOND
        jsr pause
        lda lives
        beq @over
        jmp new_ball
@over:  jsr keep_best
        jsr draw_panel
        ldx #over_text-texts
        jmp invite

cleared:
        jsr invert_ball
        ldx #SOUND_WIN
        jsr play
        ldx #clear_text-texts
        jsr draw_large_text
        lda #$50
        jsr add_score
        lda lives
        cmp #MOST_LIVES
        bcs @faster
        inc lives
@faster:
        lda serve_speed
        cmp #TOP_SPEED-SPEED_STEP
        bcs @count
        adc #SPEED_STEP
        sta serve_speed
@count: sed
        clc
        lda wall_number
        adc #1
        sta wall_number
        cld
        lda #SECOND*3/2
        jsr pause
        jmp new_wall

; Changes A.
reset_game:
        lda #0
        sta score
        sta score+1
        sta design
        lda #1
        sta wall_number
        lda #LIVES
        sta lives
        lda #FIRST_SPEED
        sta serve_speed
        rts

; ---- The bat ----

; Moves the bat while LEFT or RIGHT is held: slowly at first, so that a tap can aim it.
; Changes A, X, Y.
move_bat:
        lda held
        and #BIT_LEFT|BIT_RIGHT
        beq @rest
        cmp #BIT_LEFT|BIT_RIGHT
        bne @move
@rest:  lda #0
        sta bat_frames
        rts
@move:  ldx #1
        lda bat_frames
        cmp #SLOW_FRAMES
        bcc @young
        inx
        cmp #2*SLOW_FRAMES
        bcc @young
        inx
        dec bat_frames
@young: inc bat_frames
        stx count
@step:  lda held
        and #BIT_LEFT
        beq @right
        lda bat_x
        beq @done
        dec bat_x
        jsr invert_bat_ends
        lda serving
        beq @next
        dec ball_x
        jsr invert_across
        jmp @next
@right: lda bat_x
        cmp #COURT_WIDTH-BAT_WIDTH
        beq @done
        jsr invert_bat_ends
        inc bat_x
        lda serving
        beq @next
        jsr invert_across
        inc ball_x
@next:  dec count
        bne @step
@done:  rts

; Inverts the dots in which the bat differs from one that is a dot further right. Changes A, X.
invert_bat_ends:
        lda bat_x
        jsr invert_bat_column
        lda bat_x
        clc
        adc #BAT_WIDTH

; Inverts the bat's dots at X = A. Changes A, X.
invert_bat_column:
        pha
        and #7
        tax
        lda dot_masks,x
        sta scratch
        pla
        lsr a
        lsr a
        lsr a
        tax
        .repeat BAT_LINES, number
        lda PICTURE+(BAT_Y+number)*COLUMNS+1,x
        eor scratch
        sta PICTURE+(BAT_Y+number)*COLUMNS+1,x
        .endrepeat
        jmp sing

; Sends the ball upwards at angle X, 0-5 from the left, give or take a little. Changes A.
leave_bat:
        lda #<-1
        sta way_y
        cpx #3
        bcc @way
        lda #1
@way:   sta way_x
        lda #24
        jsr random_below
        adc sines,x             ; C is clear
        sta rate_x
        lda cosines,x
        sta rate_y
        lda #0
        sta rally
        ldx #SOUND_BUMP
        jmp play

; ---- The ball ----

; Moves the ball a dot's length along its path. Changes A, X, Y.
move_ball:
        lda part_x
        clc
        adc rate_x
        sta part_x
        bcc @down
        jsr step_across
@down:  lda part_y
        clc
        adc rate_y
        sta part_y
        bcs step_down
        rts

; Moves the ball a dot up or down, or turns it back. Changes A, X, Y.
step_down:
        ldx ball_x
        ldy ball_y
        bit way_y
        bpl @falling
        cpy #COURT_TOP
        beq @ceiling
        dey
        jsr hit_along
        bcs @turn
        dec ball_y
        jmp invert_down
@ceiling:
        ldx #SOUND_TICK
        jsr play
@turn:  lda way_y
        eor #$FE
        sta way_y
        rts
@falling:
        cpy #BAT_Y-BALL
        bcc @open
        cpy #BAT_Y-1            ; a late bat still catches it
        bcs @fall
        txa
        adc #BALL-1             ; C is clear
        sec
        sbc bat_x
        cmp #BAT_WIDTH+BALL-1
        bcs @fall
        adc #2
        lsr a
        lsr a
        lsr a
        tax
        jmp leave_bat
@open:  tya
        adc #BALL               ; C is clear
        tay
        jsr hit_along
        bcs @turn
@fall:  jsr invert_down
        inc ball_y
        rts

; The same to the left or right.
step_across:
        ldx ball_x
        ldy ball_y
        bit way_x
        bpl @right
        txa
        beq @side
        dex
        jsr hit_beside
        bcs @turn
        dec ball_x
        jmp invert_across
@right: txa
        cmp #COURT_WIDTH-BALL
        beq @side
        adc #BALL               ; C is clear
        tax
        jsr hit_beside
        bcs @turn
        jsr invert_across
        inc ball_x
        rts
@side:  ldx #SOUND_TICK
        jsr play
@turn:  lda way_x
        eor #$FE
        sta way_x
        rts

; Each hits a brick at either end of an edge of the ball that begins at X, Y: a level edge, or an
; upright one. Out: C set if there was one. Changes A, X, Y.
hit_along:
        jsr hit_brick
        bcs hit_done
        lda probe_x
        adc #BALL-1
        tax
        ldy probe_y
        jmp hit_brick
hit_beside:
        jsr hit_brick
        bcs hit_done
        lda probe_y
        adc #BALL-1
        tay
        ldx probe_x

; The same for the one dot at X, Y, which it leaves in probe_x and probe_y.
hit_brick:
        stx probe_x
        sty probe_y
        tya
        sec
        sbc #WALL_TOP
        cmp #WALL_ROWS*TILE_LINES
        bcc @in_wall
@none:  clc
        rts
@in_wall:
        lsr a
        lsr a
        lsr a
        tay
        txa
        lsr a
        lsr a
        lsr a
        tax
        lda thirds,x
        clc
        adc row_starts,y
        tax
        lda bricks,x
        beq @none
        cmp #TOUGH
        lda #TOUGH-1
        bcs @damage
        dec bricks_left
        lda #0
@damage:
        sta bricks,x
        jsr draw_brick
        lda speed
        cmp #TOP_SPEED
        bcs @rally
        inc speed
@rally: lda rally               ; each brick of a rally is worth a point more, and sounds higher
        cmp #9
        bcs @score
        inc rally
@score: ldx #SOUND_GOOD
        jsr play
        ldx rally
        lda rally_pitches-1,x
        sta pitch
        lda #0
        sta glide
        txa
        jsr add_score
        jsr draw_score
        sec
hit_done:
        rts

; Each inverts dots at the ball's place: the ball itself, or those in which it differs from one that
; is a dot further right, or a dot further down. Changes A, X, Y.
invert_ball:
        lda #0
        beq invert_sprite       ; always
invert_across:
        lda #8*8
        bne invert_sprite       ; always
invert_down:
        lda #2*8*8
invert_sprite:
        sta scratch
        lda ball_x
        and #7
        asl a
        asl a
        asl a
        ora scratch
        tax
        ldy ball_y
        jsr find_line
        lda ball_x
        lsr a
        lsr a
        lsr a
        sec                     ; the court begins at column 1
        adc dots
        sta dots
        bcc @lines
        inc dots+1
@lines:
        .repeat SPRITE_LINES, number
        ldy #number*COLUMNS
        lda (dots),y
        eor sprites_left+number,x
        sta (dots),y
        iny
        lda (dots),y
        eor sprites_right+number,x
        sta (dots),y
        .endrepeat
        jmp sing

; ---- The wall and the court ----

; Builds and draws the next design. Each row of it gives the left half, which is mirrored.
; Changes A, X, Y.
build_wall:
        jsr clear_floor
        ldx #0
        stx bricks_left
@row:   ldy design
        lda #WALL_COLUMNS/2
        sta count
@left:  jsr lay_brick
        iny
        dec count
        bne @left
        sty design
        lda #WALL_COLUMNS/2
        sta count
@right: dey
        jsr lay_brick
        dec count
        bne @right
        cpx #WALL_ROWS*WALL_COLUMNS
        bne @row
        lda design
        cmp #DESIGNS_SIZE
        bcc @done
        lda #0
        sta design
@done:  rts

; Lays brick X from place Y of the designs. Out: X + 1. Changes A.
lay_brick:
        tya
        pha
        lda designs,y
        and #$0F
        sta bricks,x
        beq @draw
        inc bricks_left
@draw:  jsr draw_brick
        inx
        pla
        tay
        rts

; Draws brick X, or the gap that it has left. Changes A, Y.
draw_brick:
        ldy #WALL_TOP-TILE_LINES
        sty line
        txa
@row:   tay
        lda line
        clc
        adc #TILE_LINES
        sta line
        tya
        sec
        sbc #WALL_COLUMNS
        bcs @row
        sty column
        tya
        asl a
        sec
        adc column
        sta column
        lda bricks,x
        asl a
        adc bricks,x
        sta scratch
        jsr @third
        jsr @third
@third: lda scratch
        inc scratch
        jmp draw_tile

; Darkens the court below the wall. Changes A, X, Y.
clear_floor:
        lda #1
        sta column
        ldy #WALL_TOP+WALL_ROWS*TILE_LINES
        ldx #LINES-WALL_TOP-WALL_ROWS*TILE_LINES
        lda #COURT_COLUMNS
        jmp clear_area

; Draws the frame and the panel on a dark picture. Changes A, X, Y.
draw_court:
        jsr clear_picture
        lda #0
        sta column
        sta line
        ldx #COURT_COLUMNS+2
@top:   lda #TILE_BEAM
        jsr draw_tile
        dex
        bne @top
        ldx #LINES/TILE_LINES-1
@sides: lda line
        clc
        adc #TILE_LINES
        sta line
        lda #0
        jsr @post
        lda #COURT_COLUMNS+1
        jsr @post
        dex
        bne @sides
        ldx #panel_texts-texts
@label: jsr draw_text
        cpx #panel_texts_end-texts
        bne @label
        beq draw_panel          ; always
@post:  sta column
        lda #TILE_POST
        jmp draw_tile

; Draws the numbers and the balls that are left. Changes A, X, Y.
draw_panel:
        lda #68
        jsr go_to_panel
        ldx #best
        jsr draw_number
        lda #108
        jsr go_to_panel
        lda wall_number
        jsr draw_byte
        lda #148
        jsr go_to_panel
        ldx #0
@life:  lda #TILE_BALL
        cpx lives
        bcc @draw
        lda #0
@draw:  jsr draw_tile
        inx
        cpx #MOST_LIVES
        bne @life
draw_score:
        lda #28
        jsr go_to_panel
        ldx #score
        jmp draw_number

; Goes to line A of the panel. Changes A.
go_to_panel:
        sta line
        lda #PANEL
        sta column
        rts

        .rodata

texts:
title_text:     .byte 10, 116, "BRICKS", 0
over_text:      .byte 7, 116, "GAME OVER", 0
clear_text:     .byte 7, 116, "WELL DONE", 0
invite_text:    .byte 12, 148, "PRESS GO", 0
panel_texts:    .byte PANEL, 16, "SCORE", 0
                .byte PANEL, 56, "BEST", 0
                .byte PANEL, 96, "WALL", 0
                .byte PANEL, 136, "BALLS", 0
panel_texts_end:

sines:          .byte 198, 142, 62, 62, 142, 198
cosines:        .byte 147, 204, 245, 245, 204, 147
rally_pitches:  .byte 119, 106, 95, 80, 71, 60, 53, 47, 40     ; a pentatonic scale
dot_masks:      .byte $80, $40, $20, $10, $08, $04, $02, $01
row_starts:
        .repeat WALL_ROWS, number
        .byte number * WALL_COLUMNS
        .endrepeat
thirds:
        .repeat COURT_COLUMNS, number
        .byte number / 3
        .endrepeat

; The ball and its two differences, each at all eight places in a byte. The low byte of a line is
; what spills into the byte on the right.
.macro  sprite_lines drop, l0, l1, l2, l3, l4, l5, l6
        .repeat 8, shift
        .byte <(l0 << 8 >> shift >> drop), <(l1 << 8 >> shift >> drop)
        .byte <(l2 << 8 >> shift >> drop), <(l3 << 8 >> shift >> drop)
        .byte <(l4 << 8 >> shift >> drop), <(l5 << 8 >> shift >> drop)
        .byte <(l6 << 8 >> shift >> drop), 0
        .endrepeat
.endmacro

.macro  sprites drop
        sprite_lines drop, $78, $FC, $FC, $FC, $FC, $78, $00
        sprite_lines drop, $44, $82, $82, $82, $82, $44, $00
        sprite_lines drop, $78, $84, $00, $00, $00, $84, $78
.endmacro

sprites_left:
        sprites 8
sprites_right:
        sprites 0

; Three tiles for each kind of brick.
tiles:  .res 3*TILE_LINES, 0
        .byte $3F, $7F, $7F, $7F, $7F, $7F, $3F, $00    ; plain
        .byte $FF, $FF, $FF, $FF, $FF, $FF, $FF, $00
        .byte $FC, $FE, $FE, $FE, $FE, $FE, $FC, $00
        .byte $3F, $55, $6A, $55, $6A, $55, $3F, $00    ; grey
        .byte $FF, $55, $AA, $55, $AA, $55, $FF, $00
        .byte $FC, $56, $AA, $56, $AA, $56, $FC, $00
        .byte $3F, $40, $40, $40, $40, $40, $3F, $00    ; hollow, which a tough one becomes
        .byte $FF, $00, $00, $00, $00, $00, $FF, $00
        .byte $FC, $02, $02, $02, $02, $02, $FC, $00
        .byte $3F, $40, $5F, $5F, $5F, $40, $3F, $00    ; tough
        .byte $FF, $00, $FF, $FF, $FF, $00, $FF, $00
        .byte $FC, $02, $FA, $FA, $FA, $02, $FC, $00
TILE_BEAM       = (* - tiles) / TILE_LINES
        .byte $00, $FF, $99, $33, $66, $CC, $FF, $00
TILE_POST       = (* - tiles) / TILE_LINES
        .byte $66, $4E, $5A, $72, $66, $4E, $5A, $72
TILE_BALL       = (* - tiles) / TILE_LINES
        .byte $78, $FC, $FC, $FC, $FC, $78, $00, $00

; The left half of each wall, row by row: a kind of brick, or a space for none.
designs:
        .byte "     ", "11111", "22222", "33333", "     ", "     ", "     ", "     "
        .byte "    4", "   11", "  222", " 3333", "11111", "     ", "     ", "     "
        .byte "1 1 1", "2 2 2", "1 1 1", "2 2 2", "4 4 4", "     ", "     ", "     "
        .byte "  1  ", "   11", "  222", " 24 2", "22222", "3 333", "3 3  ", "   3 "
        .byte "44444", "1    ", "1 222", "1 233", "1 222", "1    ", "4444 ", "     "
DESIGNS_SIZE    = * - designs
