; Falling blocks, on the K-1008: fit the pieces so that they fill rows, which then vanish.
;
; The game works on the well, a byte for each cell. `refresh` compares it with what is on the screen,
; and draws only the cells that differ, so nothing flickers.

        .include "game_screen.inc"

; Each row ends in a cell of wall, which is also the left wall of the next. All that follows the
; last row is floor.
WIDTH           = 10
ROW             = WIDTH + 1
ROWS            = 20
CELLS           = ROWS * ROW
ENTRY           = 3             ; the cell at which a piece's box comes in

WELL_COLUMN     = 15
WELL_LINE       = 20
LEFT_PANEL      = 5
RIGHT_PANEL     = 29

KINDS           = 7
SQUARES         = 4             ; in a piece
SHAPE_SIZE      = 4 * SQUARES   ; in all four turns

; Tiles, and so the values of a cell. 0 is dark, and 1-7 are the kinds of piece.
EMPTY           = 0
TILE_GHOST      = 8
TILE_FLASH      = 9
TILE_WALL       = 10
TILE_GRID       = 11

; Frames.
REPEAT_DELAY    = 18            ; until a held key moves the piece again
REPEAT_FRAMES   = 5
SOFT_FRAMES     = 4             ; a row, while DOWN is held
REST_FRAMES     = 45            ; for which a piece that has landed can still be moved

        .zeropage
place:          .res 1          ; the cell at the top left of the piece's box
shape:          .res 1          ; a place in `shapes`
ghost:          .res 1          ; where it would land
trial_place:    .res 1
next_kind:      .res 1
bag:            .res KINDS      ; the kinds still to come before any comes again
bag_count:      .res 1
fall_frames:    .res 1          ; since it last fell
repeat_left:    .res 1
slide_way:      .res 1          ; 1 or -1
soft_allowed:   .res 1          ; 0 until DOWN is pressed anew for this piece
moved:          .res 1
rows_done:      .res 2          ; in BCD
level:          .res 1          ; from 0
full_rows:      .res 1
count:          .res 1
paint:          .res 1

        .bss
well:           .res 256
shown:          .res CELLS

        .code

        jsr reset_game
        jsr draw_surround
invite: ldx #invite_text-texts
        jsr draw_text
        jsr await_go
        jsr reset_game
        jsr draw_surround
        jsr pick_kind

new_piece:
        lda next_kind
        asl a
        asl a
        asl a
        asl a
        sta shape
        jsr pick_kind
        jsr draw_panels
        lda #ENTRY
        sta place
        ldx shape
        jsr fits
        bcc game_over
        lda #0
        sta fall_frames
        sta soft_allowed

@moved: jsr show_piece
@frame: lda #0
        sta moved
        jsr frame
        jsr turn
        jsr slide
        lda fresh
        and #BIT_FIRE
        bne @drop
        jsr fall
        bcs @land
        lda moved
        bne @moved
        beq @frame              ; always

@drop:  jsr find_ghost
        sta place
        lda #1
        jsr add_score
@land:  lda place
        jsr stamp_piece
        ldx #SOUND_BUMP
        jsr play
        jsr refresh
        jsr clear_rows
        jmp new_piece

game_over:
        ldx #SOUND_LOSE
        jsr play
        jsr keep_best
        jsr draw_panels
        lda #SECOND
        jsr pause
        lda #WELL_COLUMN
        sta column
        ldy #WELL_LINE+5*TILE_LINES
        ldx #10*TILE_LINES
        lda #WIDTH
        jsr clear_area
        ldx #over_text-texts
        jsr draw_large_text
        jsr draw_large_text
        jmp invite

; Empties the well, the bag and the numbers. Changes A, X, Y.
reset_game:
        ldx #0
        stx score
        stx score+1
        stx rows_done
        stx rows_done+1
        stx level
        stx bag_count
        stx repeat_left
        lda #TILE_WALL
@fill:  sta well,x
        inx
        bne @fill
@row:   ldy #WIDTH
        lda #EMPTY
@cell:  sta well,x
        inx
        dey
        bne @cell
        inx
        cpx #CELLS
        bne @row
        rts

; Takes the next kind out of the bag, which is filled when it is empty. Changes A, X, Y.
pick_kind:
        lda bag_count
        bne @take
        ldx #KINDS
        stx bag_count
@fill:  dex
        txa
        sta bag,x
        bne @fill
        lda #KINDS
@take:  jsr random_below
        tax
        lda bag,x
        sta next_kind
        dec bag_count
        ldy bag_count
        lda bag,y
        sta bag,x
        rts

; ---- Moving the piece ----

; Out: C set if shape X is free at place A; trial_place = A. Keeps X.
fits:   sta trial_place
        .repeat SQUARES, square
        lda trial_place
        clc
        adc shapes+square,x
        tay
        lda well,y
        bne blocked
        .endrepeat
        sec
        rts
blocked:
        clc
        rts

; Moves the piece to shape X at A cells from its place, if it fits there.
; Out: C set if it did. Keeps X.
try_move:
        clc
        adc place
        jsr fits
        bcc @done
        stx shape
        lda trial_place
        sta place
        inc moved
@done:  rts

; Turns the piece clockwise if UP has gone down. One that does not fit may move aside. Only the long
; piece, lying flat, may move two cells: any other could jump the wall. Changes A, X, Y.
turn:   lda fresh+1
        and #BIT_UP
        beq @done
        lda shape
        clc
        adc #SQUARES
        eor shape
        and #SHAPE_SIZE-1
        eor shape
        tax
        lda #0
        sta count
@try:   ldy count
        lda kicks,y
        jsr try_move
        bcs @turned
        inc count
        lda #NEAR_KICKS
        cpx #0
        beq @flat
        cpx #2*SQUARES
        bne @limit
@flat:  lda #ALL_KICKS
@limit: cmp count
        bne @try
@done:  rts
@turned:
        ldx #SOUND_TICK
        jmp play

; Moves the piece sideways when LEFT or RIGHT goes down, and again while it is held. Changes A, X, Y.
slide:  lda fresh
        ldx #<-1
        and #BIT_LEFT|BIT_RIGHT
        beq @repeat
        cmp #BIT_LEFT
        beq @first
        ldx #1
@first: stx slide_way
        lda #REPEAT_DELAY
        bne @move               ; always
@repeat:
        lda #BIT_LEFT
        bit slide_way
        bmi @held
        lda #BIT_RIGHT
@held:  and held
        beq @done
        dec repeat_left
        bne @done
        lda #REPEAT_FRAMES
@move:  sta repeat_left
        lda slide_way
        ldx shape
        jmp try_move
@done:  rts

; Lets the piece fall a row when that is due. Out: C set if it has lain long enough to stay.
; Changes A, X, Y.
fall:   inc fall_frames
        lda fresh
        and #BIT_DOWN
        ora soft_allowed
        sta soft_allowed
        ldx level
        ldy row_frames,x
        and held
        beq @due
        ldy #SOFT_FRAMES
@due:   sty count
        lda fall_frames
        cmp count
        bcc @done
        lda #ROW
        ldx shape
        jsr try_move
        bcs @fell
        lda fall_frames
        cmp #REST_FRAMES
@done:  rts
@fell:  lda #0
        sta fall_frames
        clc
        rts

; Out: A = ghost = the lowest place to which the piece could fall. Changes X, Y.
find_ghost:
        ldx shape
        lda place
@lower: sta ghost
        jsr sing
        lda ghost
        clc
        adc #ROW
        jsr fits
        lda trial_place
        bcs @lower
        lda ghost
        rts

; Writes the piece into the well at place A. Changes A, X, Y.
stamp_piece:
        pha
        lda shape
        lsr a
        lsr a
        lsr a
        lsr a
        tay
        iny
        pla

; The same, but with value Y.
stamp:  sta trial_place
        sty paint
        ldx shape
@square:
        lda trial_place
        clc
        adc shapes,x
        tay
        lda paint
        sta well,y
        inx
        txa
        and #SQUARES-1
        bne @square
        rts

; ---- Full rows ----

; Flashes the full rows, takes them out and scores them. Changes A, X, Y.
clear_rows:
        ldx #0
        stx full_rows
@row:   stx count
        ldy #WIDTH
@cell:  lda well,x
        beq @next
        inx
        dey
        bne @cell
        inc full_rows
        lda #TILE_FLASH
@light: dex
        sta well,x
        cpx count
        bne @light
@next:  jsr sing
        lda count
        clc
        adc #ROW
        tax
        cpx #CELLS
        bne @row
        lda full_rows
        bne @found
        rts

@found: ldx #SOUND_GOOD
        cmp #SQUARES
        bne @sound
        ldx #SOUND_WIN
@sound: jsr play
        jsr refresh
        lda #SECOND/4
        jsr pause

        ldx #CELLS              ; copies cells from X to Y, from the bottom up
        ldy #CELLS
@copy:  lda well-1,x
        cmp #TILE_FLASH
        bne @keep
        txa                     ; passes over a full row and the wall before it
        sbc #ROW                ; C is set
        tax
        bcs @more
        bcc @blank              ; the top row has no wall before it
@keep:  sta well-1,y
        dey
        dex
@more:  bne @copy
@blank: lda well-1,y            ; what is left at the top
        cmp #TILE_WALL
        beq @wall
        lda #EMPTY
        sta well-1,y
@wall:  dey
        bne @blank

        ldx level
        ldy full_rows
@score: lda row_points-1,y
        jsr add_score
        dex
        bpl @score
        lda rows_done
        sta count
        tya
        sed
        clc
        adc rows_done
        sta rows_done
        lda rows_done+1
        adc #0
        sta rows_done+1
        cld
        lda rows_done           ; a new level for every ten
        eor count
        and #$F0
        beq @done
        lda level
        cmp #LAST_LEVEL
        beq @done
        inc level
        ldx #SOUND_WIN
        jsr play
@done:  rts

; ---- Drawing ----

; Shows the well with the piece and its ghost, which are not left in it. Changes A, X, Y.
show_piece:
        jsr find_ghost
        ldy #TILE_GHOST
        jsr stamp
        lda place
        jsr stamp_piece
        jsr refresh
        lda ghost
        ldy #EMPTY
        jsr stamp
        lda place
        ldy #EMPTY
        jmp stamp

; Draws the cells that differ from the screen. Changes A, X, Y.
refresh:
        ldx #0
        lda #WELL_LINE
        sta line
@row:   ldy #WELL_COLUMN
@cell:  lda well,x
        cmp shown,x
        bne @draw
@next:  inx
        iny
        cpy #WELL_COLUMN+ROW
        bne @cell
        jsr sing
        jsr next_row
        cpx #CELLS
        bne @row
        rts
@draw:  sta shown,x
        sty column
        cmp #EMPTY
        bne @tile
        lda #TILE_GRID
@tile:  jsr draw_tile
        ldy column
        dey
        bne @next               ; always

; Goes down by a tile. Changes A.
next_row:
        lda line
        clc
        adc #TILE_LINES
        sta line
        rts

; Draws the well and the panels on a dark picture. Changes A, X, Y.
draw_surround:
        jsr clear_picture
        ldx #CELLS
        lda #$FF
@stale: sta shown-1,x
        dex
        bne @stale
        jsr refresh
        lda #WELL_LINE
        sta line
        ldx #ROWS
@left:  lda #WELL_COLUMN-1
        sta column
        lda #TILE_WALL
        jsr draw_tile
        jsr next_row
        dex
        bne @left
        dec column
        ldx #WIDTH+2
@floor: lda #TILE_WALL
        jsr draw_tile
        dex
        bne @floor
        ldx #title_text-texts
        jsr draw_large_text
        ldx #panel_texts-texts
@label: jsr draw_text
        cpx #panel_texts_end-texts
        bne @label
        beq draw_numbers        ; always

; Draws the next piece and the numbers. Changes A, X, Y.
draw_panels:
        lda #40
        sta line
        lda #0
        jsr draw_next_row
        jsr next_row
        lda #ROW
        jsr draw_next_row
draw_numbers:
        ldx #score
        lda #40
        jsr @left
        ldx #best
        lda #80
        jsr @left
        lda #RIGHT_PANEL
        sta column
        lda #120
        sta line
        ldx level
        lda level_numbers,x
        jsr draw_byte
        ldx #rows_done
        lda #120
@left:  sta line
        lda #LEFT_PANEL
        sta column
        jmp draw_number

; Draws four cells of the next piece's box, from cell A on. Changes A, X, Y.
draw_next_row:
        sta count
        lda #RIGHT_PANEL
        sta column
@cell:  lda next_kind
        asl a
        asl a
        asl a
        asl a
        tax
        ldy #SQUARES
@seek:  lda shapes,x
        cmp count
        beq @square
        inx
        dey
        bne @seek
        tya
        beq @draw               ; always
@square:
        lda next_kind
        adc #0                  ; C is set
@draw:  jsr draw_tile
        inc count
        lda column
        cmp #RIGHT_PANEL+SQUARES
        bne @cell
        rts

        .rodata

texts:
title_text:     .byte 14, 2, "BLOCKS", 0
over_text:      .byte 16, 68, "GAME", 0
                .byte 16, 86, "OVER", 0
invite_text:    .byte 16, 116, "PRESS GO", 0
panel_texts:    .byte LEFT_PANEL, 28, "SCORE", 0
                .byte LEFT_PANEL, 68, "BEST", 0
                .byte LEFT_PANEL, 108, "ROWS", 0
                .byte RIGHT_PANEL, 28, "NEXT", 0
                .byte RIGHT_PANEL, 108, "LEVEL", 0
panel_texts_end:

kicks:          .byte 0, <-1, 1
NEAR_KICKS      = * - kicks
                .byte <-2, 2
ALL_KICKS       = * - kicks

row_points:     .byte $04, $10, $18, $32        ; for one to four rows at once, times the level
level_numbers:  .byte $01, $02, $03, $04, $05, $06, $07, $08, $09, $10, $11, $12
row_frames:     .byte 70, 56, 45, 36, 28, 22, 17, 13, 10, 8, 6, 4
LAST_LEVEL      = * - row_frames - 1

; The four turns of a piece, from its squares (x, y) in a box whose last row and column is `last`.
.macro  piece last, x0, y0, x1, y1, x2, y2, x3, y3
        .byte y0*ROW+x0, y1*ROW+x1, y2*ROW+x2, y3*ROW+x3
        .byte x0*ROW+last-y0, x1*ROW+last-y1, x2*ROW+last-y2, x3*ROW+last-y3
        .byte (last-y0)*ROW+last-x0, (last-y1)*ROW+last-x1
        .byte (last-y2)*ROW+last-x2, (last-y3)*ROW+last-x3
        .byte (last-x0)*ROW+y0, (last-x1)*ROW+y1, (last-x2)*ROW+y2, (last-x3)*ROW+y3
.endmacro

shapes: piece 3, 0,1, 1,1, 2,1, 3,1     ; I
        piece 2, 1,0, 0,1, 1,1, 2,1     ; T
        piece 2, 0,0, 0,1, 1,1, 2,1     ; J
        piece 2, 2,0, 0,1, 1,1, 2,1     ; L
        piece 2, 1,0, 2,0, 0,1, 1,1     ; S
        piece 2, 0,0, 1,0, 1,1, 2,1     ; Z
        .repeat 4
        .byte 1, 2, ROW+1, ROW+2        ; O
        .endrepeat

tiles:  .byte $00, $00, $00, $00, $00, $00, $00, $00    ; dark
        .byte $FE, $FE, $FE, $FE, $FE, $FE, $FE, $00    ; I
        .byte $FE, $82, $BA, $BA, $BA, $82, $FE, $00    ; T
        .byte $FE, $FE, $C6, $C6, $C6, $FE, $FE, $00    ; J
        .byte $FE, $AA, $D6, $AA, $D6, $AA, $FE, $00    ; L
        .byte $FE, $FE, $EE, $C6, $EE, $FE, $FE, $00    ; S
        .byte $FE, $9E, $BE, $FE, $FE, $FE, $FE, $00    ; Z
        .byte $FE, $C6, $AA, $92, $AA, $C6, $FE, $00    ; O
        .byte $AA, $00, $82, $00, $82, $00, $AA, $00    ; ghost
        .byte $FF, $FF, $FF, $FF, $FF, $FF, $FF, $FF    ; flash
        .byte $EF, $EF, $EF, $00, $FE, $FE, $FE, $00    ; wall
        .byte $00, $00, $00, $10, $00, $00, $00, $00    ; grid
