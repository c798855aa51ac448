; Games on a K-1008 at A000: the frame that paces them, and tiles, words and numbers on its screen.
; A place is a column of eight dots, 0-39, and a line, 0-199. The game supplies `texts`; each text
; is a column, a line, its characters and a zero.

        .include "game.inc"

PICTURE         := $A000
COLUMNS         = 40
LINES           = 200
TILE_LINES      = 8
FRAME_STEPS     = 156           ; of 64 cycles, which makes 10 ms

        .zeropage
column:         .res 1
line:           .res 1
dots:           .res 2          ; points into the picture
tile:           .res 2          ; points to eight lines of dots
large:          .res 1          ; bit 7 is set for characters of twice the size
halves:         .res 2

        .segment "PICTURE"
        .res COLUMNS*LINES

        .segment "SHARED"

; Waits until 10 ms have passed since it last returned, and reads the keys.
; Out: A = the code of a key that has just gone down; N set if there is none. Changes X, Y.
frame:  jsr await_timer
        lda #FRAME_STEPS
        sta CLK64T
        lda #0
        sta SAD
        jmp end_frame

; Waits for GO. Changes A, X, Y.
await_go:
        jsr frame
        cmp #KEY_GO
        bne await_go
        rts

; Points `dots` at the start of line Y. Changes A.
find_line:
        lda lines_low,y
        sta dots
        lda lines_high,y
        sta dots+1
        rts

; Moves `dots` one line down. Changes A.
next_line:
        lda dots
        clc
        adc #COLUMNS
        sta dots
        bcc @done
        inc dots+1
@done:  rts

; Darkens the whole picture. Changes A, X, Y.
clear_picture:
        ldy #0
        sty column
        ldx #LINES
        lda #COLUMNS

; Darkens A columns and X lines, from `column` and line Y on. Changes A, X, Y.
clear_area:
        sta limit
        jsr find_line
@line:  ldy column
        lda limit
        sta scratch
        lda #0
@byte:  sta (dots),y
        iny
        dec scratch
        bne @byte
        jsr next_line
        jsr sing
        dex
        bne @line
        rts

; Draws tile A of the game's `tiles`, 0-31, and moves on a column. Changes A, Y.
draw_tile:
        asl a
        asl a
        asl a
        adc #<tiles
        sta tile
        lda #>tiles
        adc #0
        sta tile+1

; The same for the dots that `tile` points to.
draw_dots:
        ldy line
        lda lines_low,y
        clc
        adc column
        sta dots
        lda lines_high,y
        adc #0
        sta dots+1
        inc column
        ldy #0
@line:  lda (tile),y
        sta (dots),y
        lda dots                ; a line down, less the byte that Y moves on
        clc
        adc #COLUMNS-1
        sta dots
        bcc @same_page
        inc dots+1
@same_page:
        iny
        cpy #TILE_LINES
        bne @line
        jmp sing

; Draws the BCD number at X of the zero page, low byte first, as four digits. Changes A, Y.
draw_number:
        lda 1,x
        jsr draw_byte
        lda 0,x

; Draws A as two digits. Changes A, Y.
draw_byte:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr draw_glyph
        pla
        and #$0F

; Draws tile A of the font, in the size that `large` gives. Changes A, Y.
draw_glyph:
        ldy #>font
        asl a
        asl a
        asl a
        bcc @offset
        iny
        clc
@offset:
        adc #<font
        sta tile
        bcc @page
        iny
@page:  sty tile+1
        bit large
        bpl draw_dots

        txa
        pha
        ldy line
        jsr find_line
        ldx #0
@line:  txa
        lsr a
        tay
        lda (tile),y
        ldy #8
@double:
        lsr a
        php
        ror halves
        ror halves+1
        plp
        ror halves
        ror halves+1
        dey
        bne @double
        ldy column
        lda halves
        sta (dots),y
        iny
        lda halves+1
        sta (dots),y
        jsr next_line
        jsr sing
        inx
        cpx #2*TILE_LINES
        bne @line
        iny
        sty column
        pla
        tax
        rts

; Each draws the text at texts+X.
; Out: X = the next text. Changes A, Y.
draw_large_text:
        sec
        bcs draw_sized_text     ; always
draw_text:
        clc
draw_sized_text:
        ror large
        lda texts,x
        sta column
        lda texts+1,x
        sta line
@next:  inx
        lda texts+1,x
        beq @done
        sec
        sbc #'0'
        bcs @visible
        lda #FONT_SPACE
        bne @draw               ; always
@visible:
        cmp #FONT_LETTERS
        bcc @draw
        sbc #'A'-'0'-FONT_LETTERS
@draw:  jsr draw_glyph
        jmp @next
@done:  inx
        inx
        lsr large
        rts

        .rodata

lines_low:
        .repeat LINES, number
        .byte <(PICTURE + number * COLUMNS)
        .endrepeat
lines_high:
        .repeat LINES, number
        .byte >(PICTURE + number * COLUMNS)
        .endrepeat

        .include "game_font.inc"

        .code

        lsr large
